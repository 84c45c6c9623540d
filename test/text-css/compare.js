// Sets the same content in a `<div>` and in a `<uni-text>`, and says how the two differ.
import { settled } from '../../elements/index.ts';
import { GENERATED } from './cases.js';

/** The browser rounds the width of each inline box up to a 64th of a pixel, and a font size down. */
const SIZE_TOLERANCE = 0.5;
const PLACE_TOLERANCE = 1;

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

/**
 * The first grapheme of each of our lines and words must stand where the browser has it, on the same
 * baseline. That holds only if all lines start alike.
 */
function misplaced(block, text, generated) {
  const { cleanText, textLayout: layout } = text;
  const offsets = [...cleanText.split('').keys()].filter(
    (at) => !INVISIBLE.test(cleanText[at]) && !generated.test(cleanText[at]),
  );
  const units = unitsOf(block);
  if (units.length !== offsets.length) return `the text is ${JSON.stringify(cleanText)}`;
  const corner = block.getBoundingClientRect();
  const glyphs = new Map(Array.from(layout.glyphs(), (glyph) => [glyph.cluster, glyph]).reverse());
  const starts = new Set(layout.lines.map(({ start }) => start));
  // The browser cuts a clamped line when it paints, and leaves its boxes whole.
  const end = layout.truncated ? layout.lines.at(-1).start + 1 : Infinity;
  for (const [index, at] of offsets.entries()) {
    if (at >= end || !(starts.has(at) || INVISIBLE.test(cleanText[at - 1]))) continue;
    const { node, offset } = units[index];
    const range = new Range();
    range.setStart(node, offset);
    range.setEnd(node, Math.min(offset + layout.nextCaretOffset(at) - at, node.length));
    const theirs = [...range.getClientRects()].at(-1);
    const [ours] = layout.rangeRects(at, at + 1);
    if (!ours || !theirs) continue;
    const [left, right] = [theirs.left - corner.left, theirs.right - corner.left];
    const dx = Math.min(Math.abs(left - ours.x), Math.abs(right - ours.x - ours.width));
    const { metrics, fontSize } = layout.shaped.styleAt(at);
    const baseline = theirs.top - corner.top + Math.round(metrics.ascent * fontSize);
    const isPlain = !/[\u0600-\u0eff]/.test(cleanText[at]) && glyphs.has(at);
    const dy = isPlain ? Math.abs(baseline - glyphs.get(at).y) : 0;
    const isAligned = at < end - 1 || !layout.truncated;
    if ((isAligned && dx > PLACE_TOLERANCE) || dy > PLACE_TOLERANCE)
      return `"${cleanText.slice(at, at + 6)}" is at ${ours.x.toFixed(2)}, ${glyphs.get(at)?.y} and not ${left.toFixed(2)}, ${baseline}`;
  }
  return undefined;
}

/** Undefined if they are alike. `generated` matches the characters that come from pseudo-elements. */
export function differenceOf(block, text, generated = GENERATED) {
  if (!text.matches(':state(drawn)') && text.textLayout === undefined) return 'it is not drawn';
  const [theirs, ours] = [block, text].map((element) => element.getBoundingClientRect());
  const size = ({ width, height }) => `${width.toFixed(2)} x ${height.toFixed(2)}`;
  const isOff = ['width', 'height'].some(
    (side) => Math.abs(theirs[side] - ours[side]) > SIZE_TOLERANCE,
  );
  return isOff ? `it is ${size(ours)} and not ${size(theirs)}` : misplaced(block, text, generated);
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
