import type { Point } from '../../common/rects.js';
import type { OnDemand } from '../browser/on-demand.js';
import { controls, editing } from '../part-watch.js';
import type { Gesture, GestureStart } from '../views/gesture.js';
import { isControl, isTextField, takesText } from '../views/kinds.js';
import { pathOf } from './event-sender.js';

/** A press on these neither starts a selection nor ends one. */
const PRESSABLE = 'button, summary, a[href], [draggable=true]';

function codeFor({
  view,
}: GestureStart): OnDemand<{ press(start: GestureStart): Gesture | undefined }> | undefined {
  const { owner, texts, ownText } = view;
  if (owner.matches(':disabled')) return undefined;
  if (isControl(owner)) return isTextField(owner) ? editing : controls;
  if (takesText(owner)) return editing;
  if (pathOf(owner).some((each) => each.matches(PRESSABLE))) return undefined;
  if (texts.length > 0 || ownText) return editing;
  const selection = getSelection()!;
  if (selection.type === 'Range' && getComputedStyle(owner).userSelect !== 'none')
    selection.removeAllRanges();
  return undefined;
}

/** What the browser would do for a press. If the code for that is still on its way, it is done then. */
export class DefaultAction {
  #gesture: Gesture | undefined;
  #waiting: ((gesture: Gesture) => void)[] | undefined = [];
  #hasMoved = false;

  constructor(start: GestureStart) {
    const begin = (code: { press(start: GestureStart): Gesture | undefined }): void => {
      const waiting = this.#waiting ?? [];
      this.#waiting = undefined;
      const gesture = (this.#gesture = start.view.isShown ? code.press(start) : undefined);
      if (gesture) for (const step of waiting) step(gesture);
    };
    const code = codeFor(start);
    const loaded = code?.get(begin);
    if (loaded) begin(loaded);
    else if (!code) this.#waiting = undefined;
  }

  /** Whether the drag is its own, and so scrolls nothing. */
  get keepsDrag(): boolean {
    const gesture = this.#gesture;
    return !!gesture?.move && (this.#hasMoved || !gesture.yieldsToScroll);
  }

  move(point: Point): void {
    this.#hasMoved = true;
    this.#do((gesture) => gesture.move?.(point));
  }

  end(): void {
    this.#do((gesture) => gesture.end?.());
  }

  click(): void {
    this.#do((gesture) => gesture.click?.());
  }

  #do(step: (gesture: Gesture) => void): void {
    if (this.#gesture) step(this.#gesture);
    else this.#waiting?.push(step);
  }
}
