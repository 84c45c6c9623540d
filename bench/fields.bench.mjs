// Distance fields beside webgl-sdf-generator's JavaScript path and @zappar/msdf-generator, in Node.
// Each side fills a grid of the same resolution and spread around the same glyphs.
import { readFileSync } from 'node:fs';
import createSdfGenerator from 'webgl-sdf-generator';
import { generateMsdf, generateSdf, layoutText, loadFont } from '../dist/text.js';
import { URLS } from '../test/font/urls.js';

/** Texels per em, and texels of spread: the fields of body text, and @zappar's defaults. */
const GRADES = [
  [64, 8],
  [48, 2],
];
const SCRIPTS = {
  Latin: [URLS.noto, 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'],
  CJK: [
    URLS.chinese,
    '的一是在不了有和人这中大为上个国我以要他时来用们生到作地于出就分对成会繁體龍鬱',
  ],
};
const ROUNDS = 3;
/** Each side repeats its glyphs for at least this many ms a round. */
const LEAST_TIME = 250;

/** Its WebAssembly alone, without the worker, the copying and the PNG that its own API adds. */
async function loadMsdfgen(fontBytes) {
  const wasm = new URL(import.meta.resolve('@zappar/msdf-generator/msdfgen_wasm.wasm'));
  const { default: create } = await import(new URL('msdfgen_wasm.js', wasm));
  const module = await create({ wasmBinary: readFileSync(wasm) });
  const [font, bytes] = [new module.Font(), new module.VectorUnsignedChar()];
  for (const byte of fontBytes) bytes.push_back(byte);
  if (!font.loadFromMemory(bytes)) throw new Error('@zappar/msdf-generator refused the font.');
  bytes.delete();
  return font;
}

function svgPath({ commands, coordinates }) {
  const values = Array.from(coordinates);
  const step = (command) => 'MLQC'[command] + values.splice(0, 2 * Math.max(command, 1)).join(',');
  return Array.from(commands, step).join('');
}

/** Each generator takes a glyph and gives its texels, with rows from the top. */
function generatorsFor(font, msdfgen, options) {
  const { scale, spread } = options;
  const resolution = scale * font.unitsPerEm;
  const { javascript } = createSdfGenerator();
  return {
    SDF: {
      // The peer is handed its outline, so we are too.
      ours: ({ outline }) => generateSdf(outline, options),
      theirs({ path, grid: { left, top, width, height } }) {
        const box = [left, -top - height, left + width, -top].map((edge) => edge / scale);
        const data = javascript.generate(width, height, path, box, spread / scale, 1);
        return { valueAt: (x, y) => data[(height - 1 - y) * width + x], free() {} };
      },
    },
    MSDF: {
      // The peer reads its outline from the font, so we do too.
      ours: ({ id }) => generateMsdf(font.outline(id), options),
      theirs({ codePoint, grid: { left, top, width, height } }, method) {
        const place = [-left / resolution, (top + height) / resolution, resolution];
        const { data } = msdfgen[method](codePoint, width, height, 2 * spread, ...place);
        const channels = (x, y) => [0, 1, 2].map((i) => data.get((y * width + x) * 3 + i));
        return {
          valueAt: (x, y) => channels(x, y).sort((a, b) => a - b)[1],
          free: () => data.delete(),
        };
      },
    },
  };
}

/** Throws unless the peer drew the same shape in the same place. */
function checkAlike({ grid, codePoint }, theirs) {
  const differs = (value, i) =>
    value > 127 !== theirs.valueAt(i % grid.width, Math.floor(i / grid.width)) > 127;
  const share = grid.data.filter(differs).length / grid.data.length;
  theirs.free();
  if (share > 0.02) throw new Error(`The fields of ${String.fromCodePoint(codePoint)} differ.`);
}

/** The CPU time of one glyph in µs, which counts the collector's and the compiler's threads. */
function timeOf(glyphs, generate) {
  const start = process.cpuUsage();
  for (let count = glyphs.length; ; count += glyphs.length) {
    for (const glyph of glyphs) generate(glyph).free?.();
    const { user, system } = process.cpuUsage(start);
    if (user + system >= LEAST_TIME * 1000) return (user + system) / count;
  }
}

/** The best round of each, taken in turns. */
function race(glyphs, ...sides) {
  const rounds = Array.from({ length: ROUNDS }, () => sides.map((side) => timeOf(glyphs, side)));
  return sides.map((_, i) => Math.min(...rounds.map((times) => times[i])));
}

const round = (value) => Number(value.toPrecision(3));
const rows = {};
for (const [script, [url, text]] of Object.entries(SCRIPTS)) {
  const bytes = readFileSync(new URL(`..${url}`, import.meta.url));
  const [font, msdfgen] = await Promise.all([loadFont(bytes), loadMsdfgen(bytes)]);
  for (const [resolution, spread] of GRADES) {
    const options = { scale: resolution / font.unitsPerEm, spread };
    const glyphs = Array.from(text, (character) => {
      const [{ id }] = layoutText(character, { fonts: [font] }).glyphs();
      const outline = font.outline(id);
      const grid = generateSdf(outline, options);
      return { id, codePoint: character.codePointAt(0), outline, path: svgPath(outline), grid };
    });
    const { SDF, MSDF } = generatorsFor(font, msdfgen, options);
    // It resolves overlapping contours by default, as we always do, but can be told not to.
    const resolving = (glyph) => MSDF.theirs(glyph, 'generateMSDFWithOverlapFix');
    const plain = (glyph) => MSDF.theirs(glyph, 'generateMSDF');
    for (const peer of [SDF.theirs, resolving]) {
      for (const glyph of glyphs.slice(0, 8)) checkAlike(glyph, peer(glyph));
    }
    const [sdf, sdfPeer] = race(glyphs, SDF.ours, SDF.theirs);
    const [msdf, ...msdfPeers] = race(glyphs, MSDF.ours, resolving, plain);
    const msdfPeer = Math.min(...msdfPeers);
    rows[`${script}, ${resolution} an em, spread ${spread}`] = {
      SDF: round(sdf),
      'webgl-sdf-generator': round(sdfPeer),
      'SDF ×': round(sdfPeer / sdf),
      MSDF: round(msdf),
      '@zappar, its faster way': round(msdfPeer),
      'MSDF ×': round(msdfPeer / msdf),
    };
  }
}
console.log(`CPU time of one glyph in Node ${process.versions.node}, in µs. Targets: 10× and 5×.`);
console.table(rows);
