// How the text engine's dependencies are bundled. The build and the test server both use this.
import { dirname, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Node's built-in modules, which dependencies import only when they run in Node. */
export const NODE_ONLY = [/^module$/, /^node:/];

const inFontFolder = (path) => fileURLToPath(new URL(`../src/font/${path}`, import.meta.url));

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

export const textPlugins = () => [
  {
    name: 'text-dependencies',
    transform(code, id) {
      if (/woff-lib.dist.woff2-decode\.js$/.test(id)) {
        const path = relative(dirname(id), inFontFolder('brotli.ts')).replaceAll(sep, '/');
        const declaration = `import { unpackTables } from ${JSON.stringify(path)};`;
        return { code: patchWoff2(code, declaration), map: null };
      }
      return /brotli.dec.decode\.js$/.test(id) ? { code: patchBrotli(code), map: null } : null;
    },
  },
];
