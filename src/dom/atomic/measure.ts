// The baseline and the intrinsic widths of an atomic inline. No API tells, and nothing may be added to its element.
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

/** A box that shrinks to fit takes its min-content width in no room, and its max-content one in plenty. */
const CRAMPED = { marginLeft: px(25 * FAR) };
const ROOMY = { marginLeft: px(-25 * FAR) };

export interface Measures {
  /** How far below the middle of its border box its baseline runs. */
  readonly drop: number;
  /** Its least and its most `width`, if it has text. */
  readonly widths: number[] | undefined;
}

/** The drop is how far a box moves when its middle is put on the line's baseline in place of its own. */
export function measure(elements: readonly HTMLElement[]): Measures[] {
  const overrides = elements.map((element) => new Override(element));
  const readWith = <Value>(style: Record<string, string>, read: (each: HTMLElement) => Value) => {
    for (const override of overrides) override.set(style);
    return elements.map(read);
  };
  const [before, after] = [ON_BASELINE, CENTRED].map((style) =>
    readWith(style, (each) => [each.offsetTop, each.getBoundingClientRect().top]),
  );
  const widths = (elements.some(hasText) ? [CRAMPED, ROOMY] : []).map((style) =>
    readWith(style, (each) => pixelsOf(getComputedStyle(each).width)),
  );
  for (const override of overrides) override.clear();
  return elements.map((element, index) => {
    const [rounded = 0, onScreen = 0] = before![index]!.map((top, at) => after![index]![at]! - top);
    return {
      // The second is finer, but goes through any transform.
      drop: Math.abs(onScreen - rounded) < 1 ? Math.round(onScreen * 64) / 64 : rounded,
      widths: hasText(element) ? widths.map((all) => all[index]!) : undefined,
    };
  });
}

const hasText = ({ textContent }: Element) => textContent.trim().length > 1;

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
