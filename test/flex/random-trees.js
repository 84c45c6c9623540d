// Seeded random trees that mix every style property with text and image leaves.

/** Mulberry32. */
export function randomSource(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (min, max) => min + Math.floor(next() * (max - min + 1));
  const pick = (...values) => values[int(0, values.length - 1)];
  return { next, int, pick, chance: (odds) => next() < odds };
}

const CONTENT_SIZES = ['min-content', 'max-content', 'fit-content'];
const KEYWORDS = [...CONTENT_SIZES, ...CONTENT_SIZES, 'stretch', '-webkit-fill-available'];
const POSITIONS = ['flex-start', 'flex-end', 'start', 'end', 'center'];
const SPREADS = ['normal', 'stretch', 'space-between', 'space-around', 'space-evenly'];
const SELF = ['normal', 'stretch', 'baseline', 'baseline', 'last baseline'];
const DIRECTIONS = ['row', 'column', 'column', 'row-reverse', 'column-reverse'];
const WRAPS = ['nowrap', 'wrap', 'wrap', 'wrap-reverse'];
const OVERFLOWS = ['visible', 'hidden', 'clip', 'auto', 'scroll'];

/** Mostly pixels up to `max`; else a percentage up to `percent`, a font unit or a keyword. */
function length(r, min, max, percent, ...keywords) {
  const kind = r.next();
  if (kind < 0.2 && keywords.length > 0) return r.pick(...keywords);
  if (kind < 0.22 && percent && r.chance(0.1))
    return `calc(${r.int(1, percent)}% ${r.pick('+', '-')} ${r.int(1, max / 2)}px)`;
  if (kind < 0.4 && percent) return `${r.int(min < 0 ? -percent / 2 : 0, percent)}%`;
  if (kind > 0.94) return `${r.int(min / 4, max / 4) / 4}${r.pick('em', 'rem')}`;
  return kind > 0.88 ? r.int(min * 4, max * 4) / 4 : r.int(min, max);
}

const size = (r) => length(r, 0, 200, 110, 'auto', ...KEYWORDS);
const minSize = (r) => length(r, 0, 100, 70, 'auto', 0, ...KEYWORDS);
const maxSize = (r) => length(r, 0, 200, 110, 'none', ...KEYWORDS);
const basis = (r) => length(r, 0, 160, 100, 0, 'auto', 'content', ...KEYWORDS);
const margin = (r) => length(r, -12, 24, 12, 'auto');
const padding = (r) => length(r, 0, 16, 10);
const border = (r) => length(r, 0, 8, 0, 'thin', 'thick');
const inset = (r) => length(r, -20, 60, 40, 'auto', 0);
const gap = (r) => length(r, 0, 20, 12, 'normal');
const factor = (r) => r.pick(0, 0, 1, 1, 1, 2, 3, 0.5, 0.25);
const overflow = (r) => r.pick(...OVERFLOWS);

const css = (value) => (typeof value === 'number' ? `${value}px` : value);
const repeat = (value, most) => (r) =>
  Array.from({ length: r.int(1, most) }, () => css(value(r))).join(' ');
const align = (positions, others) => (r) =>
  r.chance(0.5) ? r.pick(...others) : r.pick('', '', '', 'safe ', 'unsafe ') + r.pick(...positions);
const alignSelf = align([...POSITIONS, 'self-start', 'self-end'], SELF);

/** `[odds, generator]` by property. Each comes before those that beat it, as CSS needs. */
const FOR_CONTAINERS = {
  flexFlow: [0.1, (r) => `${r.pick(...WRAPS)} ${r.pick(...DIRECTIONS)}`],
  gap: [0.15, repeat(gap, 2)],
  flexDirection: [0.6, (r) => r.pick(...DIRECTIONS)],
  flexWrap: [0.35, (r) => r.pick(...WRAPS)],
  justifyContent: [0.35, align([...POSITIONS, 'left', 'right'], SPREADS)],
  alignContent: [0.25, align(POSITIONS, [...SPREADS, 'baseline'])],
  alignItems: [0.35, alignSelf],
  rowGap: [0.1, gap],
  columnGap: [0.1, gap],
};

const FOR_ALL = {
  flex: [0.15, (r) => r.pick('none', 'auto', 1, 2, `${factor(r)} ${factor(r)} ${css(basis(r))}`)],
  margin: [0.12, repeat(margin, 4)],
  padding: [0.15, repeat(padding, 4)],
  borderWidth: [0.1, repeat(border, 4)],
  inset: [0.04, repeat(inset, 4)],
  overflow: [0.06, repeat(overflow, 2)],
  ...Object.fromEntries(
    ['Inline', 'Block'].flatMap((axis) => [
      [`inset${axis}`, [0.02, repeat(inset, 2)]],
      [`margin${axis}`, [0.03, repeat(margin, 2)]],
      [`padding${axis}`, [0.03, repeat(padding, 2)]],
      [`border${axis}Width`, [0.015, repeat(border, 2)]],
    ]),
  ),
  display: [0.07, (r) => r.pick('none', 'none', ...Array(5).fill('contents'))],
  position: [0.3, (r) => r.pick('absolute', 'static', 'static')],
  direction: [0.12, (r) => r.pick('rtl', 'rtl', 'ltr')],
  fontSize: [0.05, (r) => r.pick(12, 20, 24, '150%', '1.25em', '2rem')],
  boxSizing: [0.15, () => 'content-box'],
  contain: [0.02, () => 'size'],
  width: [0.35, size],
  height: [0.35, size],
  minWidth: [0.12, minSize],
  minHeight: [0.12, minSize],
  maxWidth: [0.12, maxSize],
  maxHeight: [0.12, maxSize],
  aspectRatio: [0.08, (r) => r.pick(1, 2, 0.5, 1.5, '16/9', '3 / 4', 'auto 2')],
  overflowX: [0.02, overflow],
  overflowY: [0.02, overflow],
  flexGrow: [0.25, factor],
  flexShrink: [0.2, factor],
  flexBasis: [0.2, basis],
  alignSelf: [0.2, alignSelf],
  order: [0.08, (r) => r.int(-2, 2)],
};
for (const side of ['Top', 'Right', 'Bottom', 'Left']) {
  FOR_ALL[side.toLowerCase()] = [0.04, inset];
  FOR_ALL[`margin${side}`] = [0.06, margin];
  FOR_ALL[`padding${side}`] = [0.05, padding];
  FOR_ALL[`border${side}Width`] = [0.03, border];
}

for (const [axis, name] of Object.entries({ Inline: 'inline', Block: 'block' })) {
  FOR_ALL[`${name}Size`] = [0.03, size];
  FOR_ALL[`min${axis}Size`] = [0.015, minSize];
  FOR_ALL[`max${axis}Size`] = [0.015, maxSize];
  FOR_ALL[`overflow${axis}`] = [0.005, overflow];
  for (const side of [`${axis}Start`, `${axis}End`]) {
    FOR_ALL[`inset${side}`] = [0.02, inset];
    FOR_ALL[`margin${side}`] = [0.02, margin];
    FOR_ALL[`padding${side}`] = [0.02, padding];
    FOR_ALL[`border${side}Width`] = [0.01, border];
  }
}

const INSETS = ['top', 'right', 'bottom', 'left'];
export const isInset = (name) => INSETS.includes(name) || name.startsWith('inset');

export function randomStyle(r, container, density = 1) {
  const style = {};
  for (const [name, [odds, value]] of Object.entries({
    ...(container && FOR_CONTAINERS),
    ...FOR_ALL,
  })) {
    const isWanted = style.position === 'absolute' && INSETS.includes(name) && r.chance(0.35);
    if (isWanted || r.chance(odds * density)) style[name] = value(r);
  }
  return style;
}

export function randomContent(r) {
  const kind = r.next();
  if (kind < 0.5) return { words: Array.from({ length: r.int(1, 8) }, () => r.int(4, 60)) };
  return kind < 0.68 ? { image: [r.int(2, 8) * 10, r.int(2, 8) * 10] } : {};
}

export function randomSubtree(r, levels, density = 1, container = levels > 1 && r.chance(0.55)) {
  const style = randomStyle(r, container, density);
  if (!container) {
    const content = randomContent(r);
    // CSS hides such an image. To the engine it is content like any other, and stays.
    if (content.image && style.display === 'contents') delete style.display;
    return { style, ...content };
  }
  const children = Array.from({ length: r.int(1, 4) }, () => randomSubtree(r, levels - 1, density));
  return { style, children };
}

/** A tree of up to four levels, and the space that it is laid out in. */
export function randomCase(seed) {
  const r = randomSource(seed);
  const tree = randomSubtree(r, 4, r.pick(0.4, 0.7, 1, 1.3), true);
  const available = {
    width: r.chance(0.75) ? r.int(50, 600) : r.pick('max-content', 'max-content', 'min-content'),
    height: r.chance(0.4) ? r.int(50, 500) : 'max-content',
  };
  // A root has no place of its own to be offset from, and always has a box.
  for (const name of ['position', ...Object.keys(tree.style).filter(isInset)])
    delete tree.style[name];
  if (tree.style.display === 'contents') delete tree.style.display;
  if (typeof available.width !== 'number') {
    // The page has no way to offer "no width": its block would take one for percentages to use.
    for (const [name, value] of Object.entries(tree.style)) {
      const needsWidth = /width|inlineSize|padding/i.test(name) && /%|stretch|fill/.test(value);
      if (needsWidth || name.startsWith('margin')) delete tree.style[name];
    }
  }
  return { tree, available };
}
