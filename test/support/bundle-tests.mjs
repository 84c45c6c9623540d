// Serves the tests and the source as a few chunks. A page takes longer to load hundreds of modules,
// even from its cache, than most files take to run. What the source imports lazily stays lazy.
import { readFileSync } from 'node:fs';
import { extname, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { textPlugins } from '../../scripts/text-dependencies.mjs';

/** Packages that are few files already, which the browser can keep compiled from page to page. */
const UNBUNDLED = ['three', 'chai', 'fast-check', 'iwer', '@web/*'];

const urlOf = (path) => `/${relative('.', path).replaceAll(sep, '/')}`;

/** Fixes the text engine's dependencies, and lets a module find the files beside its source. */
const prepareModules = {
  name: 'prepare-modules',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.[jt]s$/ }, async ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const ownUrl = `new URL(${JSON.stringify(urlOf(path))}, location.href).href`;
      let contents = source.replaceAll('import.meta.url', ownUrl);
      for (const plugin of textPlugins()) {
        contents = (await plugin.transform(contents, path))?.code ?? contents;
      }
      return contents === source ? undefined : { contents, loader: extname(path).slice(1) };
    }),
};

/** Every test file, whichever are to run, so that a file has the same chunks alone as with the rest. */
async function bundle() {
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
    plugins: [prepareModules],
  });
  return new Map(outputFiles.map(({ path, text }) => [urlOf(path), text]));
}

export function bundleTests() {
  let outputs;
  return {
    name: 'bundle-tests',
    async serverStart({ config }) {
      // In watch mode, the runner learns what to watch from the modules that a page asks for.
      if (config.disableFileWatcher) outputs = await bundle();
    },
    serve: ({ path }) => outputs?.get(path),
  };
}
