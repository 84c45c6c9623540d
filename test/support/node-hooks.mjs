// Module hooks that give Node the source as the build and the test server have it. tsx would leave
// the text engine's dependencies without our fixes, and its naming of every closure slows layout.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';
import { textPlugins } from '../../scripts/text-dependencies.mjs';

const tsconfigRaw = await readFile(new URL('../../tsconfig.json', import.meta.url), 'utf8');

/** TypeScript names its neighbours by what they compile to. */
export function resolve(specifier, context, nextResolve) {
  const isNeighbour = context.parentURL?.endsWith('.ts') && specifier.startsWith('.');
  return nextResolve(isNeighbour ? specifier.replace(/\.js$/, '.ts') : specifier, context);
}

async function compile(sourcefile) {
  const options = { loader: 'ts', target: 'es2022', sourcemap: 'inline', sourcefile, tsconfigRaw };
  return (await transform(await readFile(sourcefile, 'utf8'), options)).code;
}

async function patch(source, path) {
  for (const plugin of textPlugins())
    source = (await plugin.transform(source, path))?.code ?? source;
  return source;
}

export async function load(url, context, nextLoad) {
  if (url.endsWith('.ts')) {
    return { format: 'module', source: await compile(fileURLToPath(url)), shortCircuit: true };
  }
  const loaded = await nextLoad(url, context);
  if (loaded.format !== 'module') return loaded;
  const source = Buffer.from(loaded.source).toString();
  return { ...loaded, source: await patch(source, fileURLToPath(url)) };
}
