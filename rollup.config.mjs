import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { importMetaAssets } from '@web/rollup-plugin-import-meta-assets';
import { transformSync } from 'esbuild';
import esbuild from 'rollup-plugin-esbuild';
import { minifySync } from 'vite';
import { allEntries, entries, threeParts } from './scripts/entries.mjs';
import { fewChunks } from './scripts/few-chunks.mjs';
import { licenses } from './scripts/licenses.mjs';
import { withArrows } from './scripts/shrink/arrows.mjs';
import { SHORT_NAMES, shrinker } from './scripts/shrink/shrink.mjs';
import { readSource } from './scripts/shrink/source.mjs';
import { NODE_ONLY, textPlugins } from './scripts/text-dependencies.mjs';

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');

const source = readSource(Object.values(allEntries));
// The declarations. They come from here so that the source is checked only once.
source.program.emit();
const shrink = shrinker(source);
mkdirSync('.cache', { recursive: true });
writeFileSync(SHORT_NAMES, JSON.stringify(Object.fromEntries(shrink.names), null, 2));

/** No function of ours is called with `new`, so each may become an arrow or a method. */
const compress = { passes: 2, keep_fargs: false, unsafe_arrows: true, unsafe_methods: true };

/** It comes first, and is no `load`, so that the source maps hold the source as it is written. */
const inlineConstants = {
  name: 'inline-constants',
  transform: (code, id) => ({ code: shrink.load(id) ?? code, map: null }),
};

const compileOurModules = [
  esbuild({ target: 'es2022', ...shrink.esbuildOptions }),
  {
    name: 'finish-source',
    transform: (code, id) => (id.endsWith('.ts') ? { code: shrink.finish(code), map: null } : null),
  },
];

/**
 * Does what not every bundler's minifier does, and keeps the lines and the comments that bundlers read.
 * It is slow, so it is only for the chunks that every page with an element loads.
 */
function compressCore() {
  const format = {
    beautify: true,
    indent_level: 2,
    preserve_annotations: true,
    comments: /@vite-|webpack[A-Z]/,
  };
  const [forSize, forSpeed] = [true, false].map((reduce_funcs) =>
    terser({
      ecma: 2020,
      mangle: false,
      keep_classnames: true,
      compress: { ...compress, reduce_funcs },
      format,
    }),
  );
  return {
    name: 'compress-core',
    renderChunk(code, chunk, options, { chunks }) {
      const core = new Set(['elements/flex-root.js']);
      for (const name of core) chunks[name]?.imports.forEach(core.add, core);
      if (!core.has(chunk.fileName)) return null;
      // A function that is moved to its only call is made anew each time, which slows the engine.
      const isEngine = chunk.moduleIds.some((id) => id.endsWith('build-boxes.ts'));
      return (isEngine ? forSpeed : forSize).renderChunk.call(
        this,
        withArrows(code),
        chunk,
        options,
      );
    },
  };
}

const arrows = { name: 'arrows', renderChunk: (code) => ({ code: withArrows(code), map: null }) };

/** Terser does more to the code, and Oxc then chooses names that compress better. */
const minifyAgain = {
  name: 'minify-again',
  renderChunk(code, { fileName }) {
    const options = { module: true, sourcemap: true, compress: { target: 'es2022' } };
    const result = minifySync(fileName, code, { ...options, codegen: { legalComments: 'inline' } });
    if (result.errors.length > 0) this.error(result.errors[0].message);
    return { code: result.code, map: result.map };
  },
};

/** Minifies the style sheets in templates, which a JavaScript minifier leaves as they are. */
const minifyStyles = {
  name: 'minify-styles',
  transform(code, id) {
    if (!id.endsWith('styles.ts')) return null;
    const minify = (sheet) => transformSync(sheet, { loader: 'css', minify: true }).code.trim();
    return {
      code: code
        .replace(/(?<=(\bcss|replaceSync\()`)[^`]*/g, minify)
        // Lit's tag only adds a check of what is filled in, and nothing is.
        .replace('import { css }', 'import { unsafeCSS as css }')
        .replace(/\bcss(`[^`]*`)/g, 'css($1)'),
      map: { mappings: '' },
    };
  },
};

/** Takes the comments and most spaces out of the templates that are marked as GLSL. */
const minifyShaders = {
  name: 'minify-shaders',
  transform(code, id) {
    if (!id.endsWith('.ts') || !code.includes('/* glsl */')) return null;
    // Every line keeps its number, in TypeScript's source map and in the compiler's log.
    const minify = (glsl) => glsl.replace(/(?<=\n) +| *\/\/.*| (?=[=*{] |\{\n)|(?<= [=*]|,) /g, '');
    return { code: code.replace(/(?<=\/\* glsl \*\/ `)[^`]*/g, minify), map: null };
  },
};

/** Lit's browser build throws in Node, where a server may import a page's scripts. */
const surviveNode = {
  name: 'survive-node',
  transform(code, id) {
    if (!id.endsWith('reactive-element.js')) return null;
    const base = 'extends (globalThis.HTMLElement ?? Object)';
    return { code: code.replace('extends HTMLElement', base), map: null };
  },
};

/**
 * Writes dist/three.js as nothing but a way to its parts. They alone end in .mjs, which `sideEffects` in
 * package.json does not list. So a bundle that has only labels leaves out the panels, with all that they import.
 */
const joinThreeParts = {
  name: 'join-three-parts',
  outputOptions: (options) => ({
    ...options,
    entryFileNames: ({ name }) => (name in threeParts ? '[name].mjs' : '[name].js'),
  }),
  generateBundle() {
    const lines = Object.keys(threeParts).map((part) => `export * from './${part}.mjs';\n`);
    this.emitFile({ type: 'asset', fileName: 'three.js', source: lines.join('') });
  },
};

const bundlerEntries = { ...allEntries, ...threeParts };
delete bundlerEntries.three;

function bundle({ dir, input, external = [], plugins = [], output }) {
  return {
    input,
    external: [...NODE_ONLY, 'three', ...external],
    onwarn(warning, report) {
      const isOthersCycle = warning.ids?.every((id) => id.includes('node_modules'));
      if (!(warning.code === 'CIRCULAR_DEPENDENCY' && isOthersCycle)) report(warning);
    },
    output: {
      dir,
      sourcemap: true,
      chunkFileNames: 'chunks/[name]-[hash:7].js',
      hashCharacters: 'hex',
      freeze: false,
      assetFileNames: '[name][extname]',
      ...output,
    },
    plugins: [
      inlineConstants,
      minifyStyles,
      minifyShaders,
      ...textPlugins(),
      nodeResolve({ browser: true }),
      ...compileOurModules,
      importMetaAssets(),
      ...plugins,
      licenses(dir),
    ],
  };
}

export default [
  // For bundlers and Node. The text engine's dependencies need our fixes, so they are built in.
  bundle({
    dir: 'dist',
    input: bundlerEntries,
    external: [/^@lit\//],
    plugins: [compressCore(), joinThreeParts],
  }),
  // For script tags.
  bundle({
    dir: 'dist/browser',
    input: entries,
    plugins: [surviveNode, arrows, terser({ ecma: 2020, compress }), minifyAgain],
    output: {
      manualChunks: fewChunks(),
      onlyExplicitManualChunks: true,
      // Every page fetches the names of the late chunks that it may import. A panel's are not among them.
      chunkFileNames: ({ isDynamicEntry, moduleIds }) => {
        const isNamed = !isDynamicEntry || moduleIds.some((id) => /src.(panel|three)\b/.test(id));
        return `chunks/${isNamed ? '[name]-' : ''}[hash:7].js`;
      },
    },
  }),
];
