// Unicode 17's own test files, through the steps that layoutText runs.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gunzipSync } from 'node:zlib';
import { bidiLibrary } from '../../src/font/faces/bidi-library.ts';
import { reorder, resolveLevels } from '../../src/text/analysis/bidi.ts';
import { markGraphemes } from '../../src/text/analysis/graphemes.ts';
import { GRAPHEME, HARD_BREAK, RTL_PARAGRAPH, SOFT_BREAK } from '../../src/text/analysis/marks.ts';
import { markOpportunities } from '../../src/text/analysis/opportunities.ts';

await bidiLibrary.load();

function rowsOf(name) {
  const file = new URL(`../../../shared/data/unicode-17/${name}.txt.gz`, import.meta.url);
  const rows = gunzipSync(readFileSync(file)).toString().split('\n');
  return rows.map((row) => row.replace(/#.*/, '').trim()).filter(Boolean);
}

const fields = (list) => list.split(/\s+/).filter(Boolean);
const characterOf = (hex) => String.fromCodePoint(parseInt(hex, 16));

/** Prints the score, and fails below `share` with the first misses. */
function report(context, total, misses, share) {
  context.diagnostic(`${total - misses.length} of ${total} cases pass`);
  assert.ok(total > 500, 'the file has its cases');
  assert.ok(misses.length <= total * (1 - share), misses.slice(0, 40).join('\n'));
}

/** The rows of a `÷` and `×` file whose boundaries `mark` gets wrong. */
function boundaryMisses(rows, mark, bits) {
  return rows.filter((row) => {
    let text = '';
    const expected = [];
    for (const field of fields(row)) {
      if (field === '÷' && text) expected.push(text.length);
      else if (field !== '÷' && field !== '×') text += characterOf(field);
    }
    const marks = new Uint8Array(text.length + 1);
    mark(text, marks);
    const found = [...marks.keys()].filter((offset) => offset > 0 && marks[offset] & bits);
    return found.join() !== expected.join();
  });
}

/** `levels` has an `x` for each character that the algorithm removes. */
function bidiMatches(characters, direction, { levels, order, paragraphLevel }) {
  const text = characters.join('');
  const marks = new Uint8Array(text.length + 1);
  const resolved = resolveLevels(text, { direction }, marks);
  let offset = 0;
  const kept = characters.flatMap((character, index) => {
    const level = resolved?.[offset] ?? 0;
    offset += character.length;
    return levels[index] === 'x' ? [] : { index, level };
  });
  const visual = reorder([...kept]).map(({ index }) => index);
  return (
    kept.every(({ index, level }) => level === Number(levels[index])) &&
    visual.join() === order.join() &&
    (paragraphLevel === undefined || paragraphLevel === (marks[0] & RTL_PARAGRAPH ? 1 : 0))
  );
}

test('graphemes: all of GraphemeBreakTest', (context) => {
  const rows = rowsOf('GraphemeBreakTest');
  report(context, rows.length, boundaryMisses(rows, markGraphemes, GRAPHEME), 1);
});

test('strict line breaks: 99.9% of LineBreakTest', (context) => {
  const rows = rowsOf('LineBreakTest');
  const misses = boundaryMisses(
    rows,
    (text, marks) => markOpportunities(text, marks, true),
    SOFT_BREAK | HARD_BREAK,
  );
  for (const row of misses) context.diagnostic(`differs: ${row}`);
  report(context, rows.length, misses, 0.999);
});

test('bidi: all of BidiCharacterTest', (context) => {
  const rows = rowsOf('BidiCharacterTest');
  const misses = rows.filter((row) => {
    const [codePoints, direction, paragraphLevel, levels, order] = row.split(';');
    return !bidiMatches(fields(codePoints).map(characterOf), ['ltr', 'rtl', 'auto'][direction], {
      levels: fields(levels),
      order: fields(order),
      paragraphLevel: Number(paragraphLevel),
    });
  });
  report(context, rows.length, misses, 1);
});

/** BidiTest names classes, and leaves the characters to us. */
const BASIC_PLANE = {
  ...{ L: '61', R: '5D0', AL: '627', EN: '31', ES: '2B', ET: '24', AN: '660', CS: '2C' },
  ...{ NSM: '300', BN: 'AD', B: '2029', S: '9', WS: '20', ON: '21' },
  ...{ LRE: '202A', RLE: '202B', PDF: '202C', LRO: '202D', RLO: '202E' },
  ...{ LRI: '2066', RLI: '2067', FSI: '2068', PDI: '2069' },
};
const OTHER_PLANES = {
  ...BASIC_PLANE,
  ...{ L: '10400', R: '1E900', AL: '1EE00', EN: '1D7CE', ET: '1E2FF', AN: '10E60' },
  ...{ NSM: '101FD', BN: 'E0001', ON: '1F600' },
};

for (const [name, samples] of Object.entries({ 'up to': BASIC_PLANE, past: OTHER_PLANES })) {
  test(`bidi: all of BidiTest, with characters ${name} U+FFFF`, (context) => {
    const expected = {};
    const misses = [];
    let total = 0;
    for (const row of rowsOf('BidiTest')) {
      const [head, tail] = row.split(/[:;]/);
      if (head.startsWith('@')) {
        expected[head === '@Levels' ? 'levels' : 'order'] = fields(tail);
        continue;
      }
      const characters = fields(head).map((type) => characterOf(samples[type]));
      ['auto', 'ltr', 'rtl'].forEach((direction, bit) => {
        if (!(Number(tail) & (1 << bit))) return;
        total++;
        if (!bidiMatches(characters, direction, expected)) misses.push(`${head}: ${direction}`);
      });
    }
    report(context, total, misses, 1);
  });
}
