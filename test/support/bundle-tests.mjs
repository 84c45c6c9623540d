// Serves the tests and the source as a few chunks. A page takes longer to load hundreds of modules,
// even from its cache, than most files take to run. What the source imports lazily stays lazy.
import { readFileSync } from 'node:fs';
import { extname, relative, sep } from 'node:path';
import { build, transform } from 'esbuild';
import { textPlugins } from '../../scripts/text-dependencies.mjs';

/** Packages that are few files already, which the browser can keep compiled from page to page. */
const UNBUNDLED = ['three', 'chai', 'fast-check', 'iwer', '@web/*'];

const urlOf = (path) => `/${relative('.', path).replaceAll(sep, '/')}`;

/** What the build does to our modules. It takes a while to work out, so it is loaded when asked for. */
async function loadShrinker() {
  const { allEntries } = await import('../../scripts/entries.mjs');
  const { shrinker } = await import('../../scripts/shrink/shrink.mjs');
  const { readSource } = await import('../../scripts/shrink/source.mjs');
  return shrinker(readSource(Object.values(allEntries)));
}

async function compileShrunk(contents, sourcefile, { esbuildOptions, finish }) {
  const tsconfigRaw = readFileSync('tsconfig.json', 'utf8');
  const options = { loader: 'ts', target: 'es2022', sourcemap: 'inline', sourcefile, tsconfigRaw };
  return finish((await transform(contents, { ...options, ...esbuildOptions })).code);
}

/** Fixes the text engine's dependencies, and lets a module find the files beside its source. */
const prepareModules = (shrink) => ({
  name: 'prepare-modules',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.[jt]s$/ }, async ({ path }) => {
      const shrunk = shrink?.load(path);
      const source = shrunk ?? readFileSync(path, 'utf8');
      const ownUrl = `new URL(${JSON.stringify(urlOf(path))}, location.href).href`;
      let contents = source.replaceAll('import.meta.url', ownUrl);
      for (const plugin of textPlugins()) {
        contents = (await plugin.transform(contents, path))?.code ?? contents;
      }
      if (shrunk) return { contents: await compileShrunk(contents, path, shrink), loader: 'js' };
      return contents === source ? undefined : { contents, loader: extname(path).slice(1) };
    }),
});

/** Every test file, whichever are to run, so that a file has the same chunks alone as with the rest. */
async function bundle(isShrunk) {
  const { outputFiles } = await build({
    entryPoints: ['test/**/*.test.js'],
    outbase: '.',
    outdir: '.',
    write: false,
    allowOverwrite: true,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    conditions: ['production'],
    external: [...UNBUNDLED, 'module', 'node:*'],
    // The runner maps a failure's stack to the source only by a map within the file.
    sourcemap: 'inline',
    sourcesContent: false,
    plugins: [prepareModules(isShrunk ? await loadShrinker() : undefined)],
  });
  return new Map(outputFiles.map(({ path, text }) => [urlOf(path), text]));
}

/** With `isShrunk` the source is changed as the build changes it, and the tests are not. */
export function bundleTests(isShrunk) {
  let outputs;
  return {
    name: 'bundle-tests',
    async serverStart({ config }) {
      // In watch mode, the runner learns what to watch from the modules that a page asks for.
      if (config.disableFileWatcher) outputs = await bundle(isShrunk);
    },
    serve: ({ path }) => outputs?.get(path),
  };
}
