// Where the baseline of an atomic inline lies. No API tells, and nothing may be added to its element.
import { pixelsOf, px, sidesOf } from '../browser/css.js';
import { Override } from '../browser/override.js';

/** Far enough that a box's two margin edges change sides, and it no longer bears on its line. */
const FAR = 4000;
const ON_BASELINE = { marginTop: px(-2 * FAR), verticalAlign: px(FAR) };
const CENTRED = {
  marginTop: px(-2 * FAR),
  marginBottom: '0',
  verticalAlign: CSS.supports('vertical-align', '-moz-middle-with-baseline')
    ? '-moz-middle-with-baseline'
    : '-webkit-baseline-middle',
};

/**
 * How far below the middle of its border box the baseline of each runs. That is how far it moves when its
 * middle is put on the line's baseline in place of its own.
 */
export function measureBaselines(elements: readonly HTMLElement[]): number[] {
  const overrides = elements.map((element) => new Override(element));
  const [before, after] = [ON_BASELINE, CENTRED].map((style) => {
    for (const override of overrides) override.set(style);
    return elements.map((each) => [each.offsetTop, each.getBoundingClientRect().top] as const);
  });
  for (const override of overrides) override.clear();
  return before!.map((tops, index) => {
    const [rounded = 0, onScreen = 0] = tops.map((top, at) => after![index]![at]! - top);
    // The second is finer, but goes through any transform.
    return Math.abs(onScreen - rounded) < 1 ? Math.round(onScreen * 64) / 64 : rounded;
  });
}

let context: OffscreenCanvasRenderingContext2D | undefined;

/** A pseudo-element has no box to ask. Its text is taken to be one line, at its top. */
export function pseudoAscent(css: CSSStyleDeclaration): number {
  context ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  context.font = `${css.fontStyle} ${css.fontWeight} ${css.fontSize} ${css.fontFamily}`;
  const { fontBoundingBoxAscent: above, fontBoundingBoxDescent: below } = context.measureText('');
  const leading = pixelsOf(css.lineHeight) - above - below || 0;
  const edges = [css.margin, css.borderWidth, css.padding].map((sides) => sidesOf(sides)[0]);
  return edges.reduce((sum, edge) => sum + edge, above + Math.floor(leading / 2));
}
