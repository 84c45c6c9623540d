// Takes: a form control that is not typed in, and presses on it.
// Gives: its likeness, and what the browser would do for a real pointer. The control keeps its own state.
import { Likeness, type Sketch } from '../stand-ins/sketch.js';
import type { Gesture, GestureStart } from '../views/gesture.js';
import { isDateField } from '../views/kinds.js';
import type { Parts, StandIn } from '../views/stand-ins.js';
import type { View } from '../views/view.js';
import type { ViewTree } from '../views/view-tree.js';
import { barOf } from './bars.js';
import { buttonOf, colorOf, dateOf, fileOf, pressPicker } from './pickers.js';
import { pressRange, rangeOf } from './range.js';
import { SelectParts } from './select.js';
import { toggleOf } from './toggles.js';

function sketchOf(view: View): Sketch | undefined {
  const { element } = view;
  if (!(element instanceof HTMLInputElement)) return barOf(view);
  const { type } = element;
  if (type === 'checkbox' || type === 'radio') return toggleOf(view, element);
  if (type === 'range') return rangeOf(view, element);
  if (type === 'color') return colorOf(view, element);
  if (type === 'file') return fileOf(view, element);
  return isDateField(element) ? dateOf(view, element) : buttonOf(view, element);
}

/** What a script can set with no mutation and no event. */
function stateOf(element: Element): string {
  const { value, checked, indeterminate } = element as HTMLInputElement;
  return `${value} ${checked} ${indeterminate}`;
}

/** A control whose likeness follows from its state and its CSS alone. */
class ControlParts implements Parts {
  standIns: readonly StandIn[] = [];
  readonly #likeness = new Likeness();
  #state = '';
  #sketch: Sketch | undefined;

  constructor(private readonly view: View) {}

  update(restyled: boolean): boolean {
    if (!restyled && !this.hasChanged()) return false;
    this.#state = stateOf(this.view.element);
    const sketch = (this.#sketch = sketchOf(this.view));
    const isChanged = sketch ? this.#likeness.show(sketch) : this.#likeness.show();
    const frame = this.#likeness.find('frame');
    this.standIns = frame ? [{ element: frame, frame, place: 'before' }] : [];
    return isChanged;
  }

  hasChanged(): boolean {
    return stateOf(this.view.element) !== this.#state;
  }

  isRestyled(): boolean {
    return JSON.stringify(sketchOf(this.view)) !== JSON.stringify(this.#sketch);
  }

  dispose(): void {
    this.#likeness.dispose();
  }
}

export function partsOf(view: View, tree: ViewTree): Parts {
  return view.element instanceof HTMLSelectElement
    ? new SelectParts(view, tree)
    : new ControlParts(view);
}

/** A click that a script sends is enough for a checkbox, a button, a colour and a file. */
export function press(start: GestureStart): Gesture | undefined {
  const { owner } = start.view;
  if (owner instanceof HTMLSelectElement) return SelectParts.of(owner)?.press(start);
  if (!(owner instanceof HTMLInputElement)) return undefined;
  if (owner.type === 'range') return pressRange(start.tree.viewOf(owner)!, owner, start);
  return isDateField(owner) ? pressPicker(owner) : undefined;
}
