// Fills src/font/bundled: HarfBuzz's WebAssembly, and the default font, cut from inter-ui.
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { decompress } from 'brotli/decompress';
import { woffEncode } from 'woff-lib/woff/encode';
import { smallWoff } from './small-woff.mjs';
import { patchWoff2 } from './text-dependencies.mjs';
import { CALLERS, trimHarfBuzz } from './trim-harfbuzz.mjs';

const OUTPUT = new URL('../src/font/bundled/', import.meta.url);
const installed = (path) => new URL(`../node_modules/${path}`, import.meta.url);

/** Western European letters, and the punctuation and signs that go with them. */
const LATIN = [
  [0x20, 0x7e],
  [0xa0, 0xff],
  [0x131, 0x131],
  [0x152, 0x153],
  [0x2000, 0x2015],
  [0x2018, 0x201e],
  [0x2020, 0x2022],
  [0x2026, 0x2026],
  [0x202f, 0x202f],
  [0x2039, 0x203a],
  [0x20ac, 0x20ac],
  [0x2122, 0x2122],
  [0x2190, 0x2193],
  [0x2212, 0x2212],
];

const CUTS = [
  // The weights under 400 are a quarter of the file, and few pages have them.
  { name: 'inter-latin.woff', from: 'InterVariable.woff2', ranges: LATIN, lightest: 400 },
  { name: 'inter-light-latin.woff', from: 'InterVariable.woff2', ranges: LATIN },
  { name: 'inter.woff', from: 'InterVariable.woff2' },
  { name: 'inter-italic-latin.woff', from: 'InterVariable-Italic.woff2', ranges: LATIN },
  { name: 'inter-italic.woff', from: 'InterVariable-Italic.woff2' },
];

const SETS_LAYOUT_FEATURE_TAG = 6;
const FLAGS_NOTDEF_OUTLINE = 0x40;
const tag = (name) => Buffer.from(name).readUInt32BE();

async function decodeWoff2(file) {
  const source = readFileSync(new URL(import.meta.resolve('woff-lib/woff2/decode')), 'utf8');
  const code = patchWoff2(source, 'let unpackTables; export const use = (f) => unpackTables = f;');
  const library = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  library.use((bytes) => decompress(bytes));
  return library.woff2Decode(readFileSync(file));
}

/** Keeps the weight axis, and pins optical size to that of static Inter. */
async function cut(font, { ranges, lightest }) {
  const wasm = readFileSync(installed('harfbuzzjs/dist/harfbuzz-subset.wasm'));
  const hb = (await WebAssembly.instantiate(wasm)).instance.exports;
  hb._initialize();
  const data = hb.malloc(font.length);
  new Uint8Array(hb.memory.buffer).set(font, data);
  const face = hb.hb_face_create(hb.hb_blob_create(data, font.length, 2, 0, 0), 0);

  const input = hb.hb_subset_input_create_or_fail();
  const characters = hb.hb_subset_input_unicode_set(input);
  if (!ranges) hb.hb_set_invert(characters);
  for (const [first, last] of ranges ?? []) {
    for (let codePoint = first; codePoint <= last; codePoint++)
      hb.hb_set_add(characters, codePoint);
  }
  // A Latin cut keeps the default features and `tnum`. src/font/stack.ts relies on that.
  const features = hb.hb_subset_input_set(input, SETS_LAYOUT_FEATURE_TAG);
  if (ranges) {
    for (const name of ['frac', 'numr', 'dnom']) hb.hb_set_del(features, tag(name));
    hb.hb_set_add(features, tag('tnum'));
  } else {
    hb.hb_set_clear(features);
    hb.hb_set_invert(features);
  }
  hb.hb_subset_input_set_flags(input, FLAGS_NOTDEF_OUTLINE);
  hb.hb_subset_input_pin_axis_location(input, face, tag('opsz'), 14);
  if (lightest) hb.hb_subset_input_set_axis_range(input, face, tag('wght'), lightest, 900, 400);

  const subset = hb.hb_subset_or_fail(face, input);
  if (!subset) throw new Error('HarfBuzz could not cut the default font.');
  const blob = hb.hb_face_reference_blob(subset);
  const start = hb.hb_blob_get_data(blob, 0);
  return new Uint8Array(hb.memory.buffer).slice(start, start + hb.hb_blob_get_length(blob));
}

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

async function make(name, sources, build) {
  const output = new URL(name, OUTPUT);
  const newest = Math.max(...[...sources, new URL(import.meta.url)].map(modified));
  if (modified(output) <= newest) writeFileSync(output, await build());
}

mkdirSync(OUTPUT, { recursive: true });
const wasm = installed('harfbuzzjs/dist/harfbuzz.wasm');
await make('harfbuzz.wasm', [wasm, ...CALLERS], () => trimHarfBuzz(readFileSync(wasm)));
for (const { name, from, ...part } of CUTS) {
  const source = installed(`inter-ui/variable/${from}`);
  await make(name, [source], async () => {
    const woff = await woffEncode(await cut(await decodeWoff2(source), part));
    // It is slow, and so is spent on the one file that nearly every page fetches.
    return part.lightest ? smallWoff(woff) : woff;
  });
}
