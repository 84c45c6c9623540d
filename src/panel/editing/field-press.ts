import { isWithin } from '../../common/rect-math.js';
import type { Point } from '../../common/rects.js';
import { dragOf, tellOfEdit, type Gesture, type GestureStart } from '../views/gesture.js';
import type { TextField } from '../views/kinds.js';
import { FieldParts } from './field.js';
import { unitAt } from './text-geometry.js';

/** Places the caret, selects by dragging, or steps a number. */
export function pressField(start: GestureStart): Gesture | undefined {
  const field = start.view.owner as TextField;
  const parts = FieldParts.of(field);
  if (!parts?.standIns.length) return undefined;
  const { spinner, selection } = parts;
  const { x, y } = parts.view.toOwn(start);
  if (spinner && isWithin(spinner, x, y) && !field.readOnly)
    return step(field as HTMLInputElement, y < (spinner[1] + spinner[3]) / 2 ? 1 : -1);

  const { text, anchor } = selection.read();
  // The words of a password are not given away.
  const count = parts.isMasked && start.count > 1 ? 3 : start.count;
  const unitUnder = (point: Point) => unitAt(text, parts.offsetAt(point), count);
  const first = start.shiftKey ? ([anchor, anchor] as const) : unitUnder(start);
  const selectTo = (point: Point): number => {
    const [from, to] = unitUnder(point);
    const isBackward = from < first[0];
    selection.select(first[isBackward ? 1 : 0], isBackward ? from : Math.max(to, first[1]));
    return isBackward ? from : to;
  };
  selectTo(start);
  return { move: dragOf(start, (point) => parts.scrollTo(selectTo(point))) };
}

function step(input: HTMLInputElement, direction: number): Gesture | undefined {
  const { value } = input;
  // `stepUp` throws where any value is allowed.
  if (input.step === 'any') {
    const [least, most] = [parseFloat(input.min), parseFloat(input.max)];
    const next = (input.valueAsNumber || 0) + direction;
    input.valueAsNumber = next < least ? least : next > most ? most : next;
  } else input.stepUp(direction);
  if (input.value === value) return undefined;
  tellOfEdit(input, 'input');
  return { end: () => tellOfEdit(input, 'change') };
}
