// Takes: the fields and the text of a panel, and presses on them.
// Gives: their likeness, with the caret and the selection. The browser does the editing itself.
import type { Gesture, GestureStart } from '../views/gesture.js';
import { isTextField } from '../views/kinds.js';
import type { Parts } from '../views/stand-ins.js';
import type { View } from '../views/view.js';
import { EditableParts } from './editable.js';
import { FieldParts } from './field.js';
import { pressField } from './field-press.js';
import { pressText } from './text-press.js';

export { caretPointOf } from './caret.js';
export { showSelection } from './shown-selection.js';

export function partsOf(view: View): Parts {
  return isTextField(view.element) ? new FieldParts(view) : new EditableParts(view);
}

export function press(start: GestureStart): Gesture | undefined {
  return isTextField(start.view.owner) ? pressField(start) : pressText(start);
}

/** Does what an arrow key does: one character back or on, or to that end of a selection. */
export function moveCaret(field: Element, step: -1 | 1): void {
  const selection = FieldParts.of(field)?.selection;
  if (!selection)
    return getSelection()!.modify('move', step < 0 ? 'backward' : 'forward', 'character');
  const { text, anchor, focus } = selection.read();
  const passed =
    anchor === focus && new Intl.Segmenter().segment(text).containing(focus + Math.min(step, 0));
  const end = (step < 0 ? Math.min : Math.max)(anchor, focus);
  const caret = end + (passed ? step * passed.segment.length : 0);
  selection.select(caret, caret);
}
