// Boxes that the likenesses of several controls share.
import type { View } from '../views/view.js';
import { at, copyOf, TEXT_CSS, type Sketch } from './sketch.js';

/** An empty copy of a control's border box, with its font. It is named `frame`. */
export function frameOf({ width, height, css }: View, ...children: Sketch[]): Sketch {
  const fill = css.webkitTextFillColor === css.color ? [] : ['-webkit-text-fill-color'];
  const own = `position:relative;width:${width}px;height:${height}px;`;
  return { name: 'frame', css: own + copyOf(css, [...TEXT_CSS, ...fill]), children };
}

/** Declarations that lay a box over a control's content box. */
export function overContent(view: View): string {
  const [left, top, right, bottom] = view.boxNamed('content-box').edges;
  return at(left, top, right - left, bottom - top);
}

export const stroke = (color: string, width: number): string =>
  `fill:none;stroke:${color};stroke-width:${width}`;

/** A path in a square of 24 units, stretched over a box. */
export function icon(css: string, d: string, paint: string): Sketch {
  const path = { tag: 'path', css: paint, attributes: { d } };
  return { tag: 'svg', css, attributes: { viewBox: '0 0 24 24' }, children: [path] };
}
