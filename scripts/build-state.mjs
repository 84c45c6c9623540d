// Tells whether dist/ is what `npm run build` would write now.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const FOLDERS = ['src', 'elements', 'types', 'scripts', 'licenses'];
const FILES = [
  'custom-elements.json',
  'package.json',
  'package-lock.json',
  'rollup.config.mjs',
  'tsconfig.json',
];

/** The last file that the build writes. */
const LAST_OUTPUT = 'dist/web-types.json';

export function isBuildCurrent() {
  if (!existsSync(LAST_OUTPUT)) return false;
  // The build makes the folder anew. Its last file would hide an edit made while it ran.
  const built = statSync('dist').birthtimeMs;
  const within = (folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  // A folder changes when a file leaves it.
  const inputs = [...FILES, ...FOLDERS, ...FOLDERS.flatMap(within)];
  return inputs.every((path) => statSync(path).mtimeMs < built);
}
