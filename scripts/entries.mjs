// The package's entries, each with the file that it is built from.
import { existsSync, readdirSync } from 'node:fs';

export const entries = {
  glyphframe: 'elements/index.ts',
  layout: 'src/layout.ts',
  text: 'src/text.ts',
  three: 'src/three.ts',
};

const elementEntries = readdirSync('elements')
  .map((tag) => [`elements/${tag}`, `elements/${tag}/define.ts`])
  .filter(([, file]) => existsSync(file));

/** Bundlers also get an entry for each element. */
export const allEntries = { ...entries, ...Object.fromEntries(elementEntries) };

/** For bundlers, `three` is built as these two. */
export const threeParts = {
  'three/labels': 'src/three-labels.ts',
  'three/panels': 'src/three-panels.ts',
};
