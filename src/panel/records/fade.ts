// CSS fades an element and its descendants as one picture. Fading each part alone lets the lower
// show through the upper. But over a plain colour, mixing each part with that colour is exact.
import type { Color } from '../../paint/list/color.js';
import type { Vec4 } from '../views/geometry.js';
import { isSet } from '../views/look.js';
import type { View } from '../views/view.js';

export interface Fade {
  /** What could not be done by mixing. */
  readonly opacity: number;
  /** A colour `c` is drawn as `c * colorMix.a + colorMix.rgb`. */
  readonly colorMix: Vec4;
  /** The plain opaque colour that the children lie on, if there is one. */
  readonly backdrop: Color | undefined;
}

export const NO_FADE: Fade = { opacity: 1, colorMix: [0, 0, 0, 1], backdrop: undefined };

export function fadeOf(view: View, outer: Fade): Fade {
  const own = view.topOrder ? view.opacity : view.opacity / (view.parent?.opacity ?? 1) || 0;
  const under =
    outer.backdrop && outer.opacity === 1 && isInFlow(view) ? outer.backdrop : undefined;
  const backdrop = backdropIn(view, under);
  if (own === 1) return backdrop === outer.backdrop ? outer : { ...outer, backdrop };
  if (!under || own === 0)
    return { opacity: outer.opacity * own, colorMix: outer.colorMix, backdrop };
  const { colorMix } = outer;
  const mixed = (channel: 0 | 1 | 2) =>
    colorMix[channel] + colorMix[3] * (1 - own) * under[channel];
  return { opacity: 1, colorMix: [mixed(0), mixed(1), mixed(2), colorMix[3] * own], backdrop };
}

/** Anything else may lie over its siblings, or outside its parent. */
function isInFlow({ box, look, parent, isCover }: View): boolean {
  const position = box ? box.element.position : look.css.position;
  const isPlaced = position === 'absolute' || position === 'fixed' || !!parent?.box?.arrangement;
  return !isPlaced && !look.isTransformed && !isCover;
}

function backdropIn({ look, children }: View, under: Color | undefined): Color | undefined {
  if (isSet(look.css.backgroundImage) || children.some(({ isCover }) => isCover)) return undefined;
  const { background } = look;
  const alpha = look.isVisible ? background[3] : 0;
  if (alpha === 1) return background;
  if (alpha === 0 || !under) return under;
  const over = (channel: 0 | 1 | 2) => background[channel] * alpha + under[channel] * (1 - alpha);
  return [over(0), over(1), over(2), 1];
}
