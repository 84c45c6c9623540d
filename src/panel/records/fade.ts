// CSS fades an element and its descendants as one picture. Fading each part alone lets the lower
// show through the upper. But over a plain colour, mixing each part with that colour is exact.
import type { Color } from '../../paint/list/color.js';
import type { Vec4 } from '../views/geometry.js';
import { isSet } from '../views/look.js';
import type { View } from '../views/view.js';
import { after, readFilter, type ColorMatrix } from './filters.js';

export interface Fade {
  /** What could not be done by mixing. */
  readonly opacity: number;
  /** A colour `c` is drawn as `c * colorMix.a + colorMix.rgb`. */
  readonly colorMix: Vec4;
  /** Within a filter, this does what `colorMix` would, and the filter too. */
  readonly filter?: ColorMatrix | undefined;
  /** The plain opaque colour that the children lie on, if there is one. */
  readonly backdrop: Color | undefined;
}

export const NO_FADE: Fade = { opacity: 1, colorMix: [0, 0, 0, 1], backdrop: undefined };

export function fadeOf(view: View, outer: Fade): Fade {
  const { filter } = view.look.css;
  const own = view.topOrder ? view.opacity : view.opacity / (view.parent?.opacity ?? 1) || 0;
  const under =
    outer.backdrop && outer.opacity === 1 && isInFlow(view) ? outer.backdrop : undefined;
  if (!isSet(filter)) return faded(outer, own, under, backdropIn(view, under));

  const { matrix, opacity } = readFilter(filter);
  // What lies behind it is not filtered, so nothing within it can be mixed with that.
  const fade = faded(outer, own * opacity, under, backdropIn(view, undefined));
  return { ...fade, filter: after(fade.filter ?? matrixOf(fade.colorMix), matrix) };
}

function faded(
  outer: Fade,
  own: number,
  under: Color | undefined,
  backdrop: Color | undefined,
): Fade {
  if (own === 1) return backdrop === outer.backdrop ? outer : { ...outer, backdrop };
  if (!under || own === 0) return { ...outer, opacity: outer.opacity * own, backdrop };
  const { colorMix } = outer;
  const mixed = ([r, g, b, a]: Vec4): Vec4 => {
    const share = a * (1 - own);
    return [r + share * under[0], g + share * under[1], b + share * under[2], a * own];
  };
  const filter = outer.filter && after(outer.filter, matrixOf(mixed(NO_FADE.colorMix)));
  return { opacity: 1, colorMix: mixed(colorMix), filter, backdrop };
}

const matrixOf = ([r, g, b, a]: Vec4): ColorMatrix => [
  [a, 0, 0, r],
  [0, a, 0, g],
  [0, 0, a, b],
];

/** Anything else may lie over its siblings, or outside its parent. */
function isInFlow({ box, look, parent, isCover }: View): boolean {
  const position = box ? box.element.position : look.css.position;
  const isPlaced = position === 'absolute' || position === 'fixed' || !!parent?.box?.arrangement;
  return !isPlaced && !look.isTransformed && !isCover;
}

function backdropIn({ look, children }: View, under: Color | undefined): Color | undefined {
  if (isSet(look.css.backgroundImage) || children.some(({ isCover }) => isCover)) return undefined;
  const { background } = look;
  const alpha = look.isVisible && look.css.backgroundClip !== 'text' ? background[3] : 0;
  if (alpha === 1) return background;
  if (alpha === 0 || !under) return under;
  const over = (channel: 0 | 1 | 2) => background[channel] * alpha + under[channel] * (1 - alpha);
  return [over(0), over(1), over(2), 1];
}
