import { frameOf, icon, stroke } from '../stand-ins/blocks.js';
import { at, box, optional, type Sketch } from '../stand-ins/sketch.js';
import { themeOf } from '../stand-ins/theme.js';
import { isThemed } from '../views/kinds.js';
import type { View } from '../views/view.js';

const TICK = 'M4.8 12L9.6 16.8L19.2 4.8';

/** A checkbox or a radio button. With `appearance: none` it is only its CSS box. */
export function toggleOf(view: View, input: HTMLInputElement): Sketch | undefined {
  if (!isThemed(view)) return undefined;
  const { accent, background, border, mark } = themeOf(view);
  const side = Math.floor(Math.min(view.width, view.height));
  const [x, y] = [(view.width - side) / 2, (view.height - side) / 2];
  /** A box in the middle of the square, of these shares of it. */
  const middle = (across: number, down = across): string =>
    at(x + (side * (1 - across)) / 2, y + (side * (1 - down)) / 2, side * across, side * down);

  if (input.type === 'radio') {
    const round = 'border-radius:50%;';
    const ring = `${round}border:1px solid ${input.checked ? accent : border};background:${input.checked ? mark : background}`;
    const dot = input.checked && box(`${middle(0.6)}${round}background:${accent}`);
    return frameOf(view, box(middle(1) + ring), ...optional(dot));
  }
  const square = `${middle(1)}border-radius:2px;`;
  if (!input.checked && !input.indeterminate)
    return frameOf(view, box(`${square}border:1px solid ${border};background:${background}`));
  const sign = input.indeterminate
    ? box(`${middle(8 / 13, 2 / 13)}border-radius:1px;background:${mark}`)
    : icon(middle(1), TICK, stroke(mark, 3.84));
  return frameOf(view, box(`${square}background:${accent}`), sign);
}
