// The CSS of a box that a panel leaves out. Nearly all of it needs the box drawn into a picture first.
import { warnOfStyle } from '../browser/warnings.js';
import { readFilter } from '../records/filters.js';
import { isSet } from '../views/look.js';
import type { View } from '../views/view.js';
import { isStencil } from './background-layers.js';

/** Each property, and the values of it that ask for nothing. */
const NEUTRAL = [
  ['backdrop-filter', /^(none|)$/],
  ['mix-blend-mode', /^(normal|)$/],
  ['perspective', /^(none|)$/],
  ['-webkit-box-reflect', /^(none|)$/],
  ['column-rule-style', /^(none|)$/],
] as const;

const WITH_IMAGES = [
  ['background-blend-mode', /^(normal(, )?)*$/],
  ['background-attachment', /^(scroll(, )?)*$/],
] as const;

export function warnOfUndrawn(view: View): void {
  const { owner, css, look, isStandIn, standIn } = view;
  if (isStandIn && !standIn?.css) return;
  const { filter, backgroundImage, backgroundRepeat, maskImage, transform } = look.css;
  for (const [name, neutral] of isSet(backgroundImage) ? [...NEUTRAL, ...WITH_IMAGES] : NEUTRAL) {
    const value = css.getPropertyValue(name);
    if (!neutral.test(value)) warnOfStyle(owner, name, value);
  }
  if (backgroundRepeat?.includes('space')) warnOfStyle(owner, 'background-repeat', 'space');
  if (isSet(maskImage) && !isStencil(view)) warnOfStyle(owner, 'mask-image', maskImage);
  const left = isSet(filter) && readFilter(filter).left;
  if (left) warnOfStyle(owner, 'filter', left);
  if (!transform.startsWith('matrix3d')) return;
  const { m14, m24 } = new DOMMatrix(transform);
  if (m14 || m24) warnOfStyle(owner, 'transform', 'perspective()');
}
