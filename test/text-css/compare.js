// Sets the same content in a `<div>` and in a `<uni-text>`, and says how the two differ.
import { settled } from '../../elements/index.ts';
import { GENERATED } from './cases.js';

/** The browser rounds the width of each inline box up to a 64th of a pixel, and a font size down. */
const SIZE_TOLERANCE = 0.5;
const PLACE_TOLERANCE = 1;
/** Half the height of the lowest line. */
const LINE_TOLERANCE = 4;
/** Shaping lifts Arabic letters off the baseline. */
const IS_LIFTED = /^\p{sc=Arab}/u;

const INVISIBLE = /[\s\u00ad\u200b\ufffc]/;

/** The place of each visible UTF-16 unit of a block's own text nodes. */
function unitsOf(block) {
  const units = [];
  const visit = (node) => {
    if (node instanceof Text) {
      for (let offset = 0; offset < node.length; offset++)
        if (!INVISIBLE.test(node.data[offset])) units.push({ node, offset });
    } else if (node === block || /^(inline|contents)$/.test(getComputedStyle(node).display)) {
      node.childNodes.forEach(visit);
    }
  };
  visit(block);
  return units;
}

/** Where each grapheme is in both, as far as our lines go. Undefined if the texts are not the same. */
function placesOf(block, { cleanText, textLayout: layout }, generated) {
  const offsets = [...cleanText.split('').keys()].filter(
    (at) => !INVISIBLE.test(cleanText[at]) && !generated.test(cleanText[at]),
  );
  const units = unitsOf(block);
  if (units.length !== offsets.length) return undefined;
  const corner = block.getBoundingClientRect();
  const glyphs = [...layout.glyphs()].filter(({ advance }) => advance > 0);
  const baselines = new Map(glyphs.map(({ cluster, y }) => [cluster, y]));
  return offsets.flatMap((at, index) => {
    const { node, offset } = units[index];
    const range = new Range();
    range.setStart(node, offset);
    range.setEnd(node, Math.min(offset + layout.nextCaretOffset(at) - at, node.length));
    // After a soft hyphen, a character's first rectangle is the hyphen on the line above.
    const rect = [...range.getClientRects()].at(-1);
    const [ours] = layout.rangeRects(at, at + 1);
    if (!rect || !ours || !baselines.has(at)) return [];
    const { metrics, fontSize } = layout.shaped.styleAt(at);
    const baseline = rect.top - corner.top + Math.round(metrics.ascent * fontSize);
    const [left, right] = [rect.left - corner.left, rect.right - corner.left];
    return {
      word: cleanText.slice(at, at + 6),
      // The browser cuts a clamped line as it paints, and aligns the line as if it were whole.
      startsWord: INVISIBLE.test(cleanText[at - 1] ?? ' ') && !isCut(layout, ours.line),
      dx: Math.min(Math.abs(left - ours.x), Math.abs(right - ours.x - ours.width)),
      dy: Math.abs(baseline - baselines.get(at)),
    };
  });
}

const isCut = ({ truncated, lines }, line) => truncated && line === lines.length - 1;

/**
 * The worst way in which they differ, as `{ kind, detail }`, or undefined if they are alike: in `size`,
 * in `lines` if a grapheme is on another, or in `places` if a word is elsewhere on its line.
 * `generated` matches the characters that come from pseudo-elements.
 */
export function differenceOf(block, text, generated = GENERATED) {
  if (!text.textLayout) return { kind: 'size', detail: 'the browser has the text' };
  const [theirs, ours] = [block, text].map((element) => element.getBoundingClientRect());
  const size = ({ width, height }) => `${width.toFixed(2)} x ${height.toFixed(2)}`;
  if (['width', 'height'].some((side) => Math.abs(theirs[side] - ours[side]) > SIZE_TOLERANCE))
    return { kind: 'size', detail: `${size(ours)} and not ${size(theirs)}` };
  const places = placesOf(block, text, generated);
  if (!places) return { kind: 'lines', detail: `the text is ${JSON.stringify(text.cleanText)}` };
  const strayed = places.find(({ dy }) => dy > LINE_TOLERANCE);
  const moved = places.find(
    ({ startsWord, word, dx, dy }) =>
      startsWord && (dx > PLACE_TOLERANCE || (dy > PLACE_TOLERANCE && !IS_LIFTED.test(word))),
  );
  const found = strayed ?? moved;
  const detail = `"${found?.word}" is off by ${found?.dx.toFixed(1)}, ${found?.dy.toFixed(1)}`;
  return found && { kind: strayed ? 'lines' : 'places', detail };
}

/** Both break a word that is too long, which only we do by default. */
export const pairOf = ({ attributes = '', html, rules = '' }) =>
  `<style>${rules}</style><div style="overflow-wrap: break-word; font-size: 16px">` +
  `<div ${attributes}>${html}</div><uni-text ${attributes}>${html}</uni-text></div>`;

/** A warning stands for what we say that we cannot do. */
export async function compare(markup) {
  const page = document.body.appendChild(document.createElement('div'));
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    page.innerHTML = pairOf(markup);
    await settled();
    await document.fonts.ready;
    await settled();
    const difference = differenceOf(...page.lastChild.children);
    return { difference, warnings };
  } finally {
    console.warn = warn;
    page.remove();
  }
}
