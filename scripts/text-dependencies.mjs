// How the text engine's dependencies are bundled. The build and the test server both use this.
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** Node's built-in modules, which dependencies import only when they run in Node. */
export const NODE_ONLY = [/^module$/, /^node:/];

/** A quoted specifier by which the module `id` can import a file of src/. */
function specifierOf(path, id) {
  const file = fileURLToPath(new URL(`../src/${path}`, import.meta.url));
  return JSON.stringify(relative(dirname(id), file).replaceAll(sep, '/'));
}

/** Replaces what must be there, so that an upgrade cannot silently drop a fix. */
function replace(code, pattern, replacement) {
  if (!pattern.test(code)) throw new Error(`A dependency has changed: ${pattern} is gone.`);
  return code.replace(pattern, replacement);
}

/**
 * woff-lib's Brotli decoder throws on valid fonts, and unpacks without limit. This has it call
 * `unpackTables(bytes, header)`, which `declaration` must bring into scope.
 */
export function patchWoff2(code, declaration) {
  code = replace(code, /^import .* from "brotli-lib\/decode";/, declaration);
  code = replace(code, /\/\/#region src\/woff2\/decode\/brotli\.ts[^]*?\/\/#endregion/, '');
  return replace(
    code,
    /await decompress\((input\.subarray\(.*\))\);/,
    'await unpackTables($1, header);',
  );
}

/** brotli grows its output as far as the data asks. We always know the size, so more is damage. */
function patchBrotli(code) {
  return replace(
    code,
    /if \(pos \+ meta_block_remaining_len > output\.buffer\.length\) \{/,
    // The library also unpacks its own dictionary, and gives no size for that.
    '$& if (BrotliDictionary.dictionary) throw new Error("the data runs past its declared size");',
  );
}

/** linebreak's own classes of all code points, read out of its trie as runs. */
export async function lineBreakRuns(id) {
  const load = (path) => import(pathToFileURL(path));
  const { UnicodeTrie } = await load(createRequire(id).resolve('unicode-trie'));
  const trie = new UnicodeTrie((await load(join(dirname(id), 'classes-trie-data.js'))).default);
  const [values, lengths] = [[], []];
  for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
    const value = trie.get(codePoint);
    if (value !== values.at(-1)) lengths[values.push(value) - 1] = 0;
    lengths[values.length - 1]++;
  }
  return { trie, values, lengths };
}

/** An expression for a list of numbers. One letter for each of the small ones compresses best. */
function packed(numbers) {
  const text = numbers.map((each) => (each < 75 ? String.fromCharCode(48 + each) : `(${each})`));
  const read = `([one, many]) => many ? +many : one.charCodeAt(0) - 48`;
  return `Array.from(${JSON.stringify(text.join(''))}.matchAll(/\\((\\d+)\\)|./g), ${read})`;
}

async function patchLineBreaker(code, id) {
  const { values, lengths } = await lineBreakRuns(id);
  const table = `import { RunTable } from ${specifierOf('text/analysis/run-table.ts', id)};`;
  code = replace(code, /import \{ UnicodeTrie \} from 'unicode-trie';/, table);
  code = replace(code, /import data from '.\/classes-trie-data.js';/, '');
  return replace(code, /new UnicodeTrie\(data\)/, `new RunTable(${[values, lengths].map(packed)})`);
}

export const textPlugins = () => [
  {
    name: 'text-dependencies',
    async transform(code, id) {
      if (/linebreak.src.linebreaker\.js$/.test(id)) {
        return { code: await patchLineBreaker(code, id), map: null };
      }
      if (/woff-lib.dist.woff2-decode\.js$/.test(id)) {
        const declaration = `import { unpackTables } from ${specifierOf('font/files/brotli.ts', id)};`;
        return { code: patchWoff2(code, declaration), map: null };
      }
      return /brotli.dec.decode\.js$/.test(id) ? { code: patchBrotli(code), map: null } : null;
    },
  },
];
