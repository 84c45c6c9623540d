// Left to itself, Rollup makes a chunk for each set of entries that share code. A page would fetch
// fourteen small files, which compress worse than five.
import { resolve } from 'node:path';

/** A module goes in the first chunk that takes it. `has` says whether a source imports it statically. */
const CHUNKS = {
  engines: (has) => has('elements/index.ts') && (has('src/layout.ts') || has('src/text.ts')),
  elements: (has) => has('elements/index.ts'),
  shaping: (has) => has('src/dom/text/typesetting/uni-text-typesetter.ts') && has('src/text.ts'),
  // The rest of the page's drawing needs a DOM as it loads, and a server may import three.js.
  glyphs: (has) => has('src/dom/text/typesetting/uni-text-typesetter.ts') && has('src/three.ts'),
  drawing: (has) => has('src/dom/text/typesetting/uni-text-typesetter.ts'),
};

/** Rollup's `manualChunks`, for the script-tag build. */
export function fewChunks() {
  const closures = new Map();
  return (id, { getModuleInfo }) => {
    const has = (source) => {
      if (!closures.has(source)) {
        const closure = new Set([resolve(source)]);
        for (const each of closure) getModuleInfo(each).importedIds.forEach(closure.add, closure);
        closures.set(source, closure);
      }
      return closures.get(source).has(id);
    };
    if (getModuleInfo(id).isEntry) return undefined;
    return Object.keys(CHUNKS).find((name) => CHUNKS[name](has));
  };
}
