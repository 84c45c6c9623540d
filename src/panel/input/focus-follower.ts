// An IME's window and a picker open beside the focused field, where the page has it. So the hidden element
// is moved until that is where the field is seen.
import type { Point } from '../../common/rects.js';
import type { Point3 } from '../../surface/vectors.js';
import { hostAround } from '../browser/mounted.js';
import { PanelModel } from '../panel-model.js';
import { editing } from '../part-watch.js';
import { openElements } from '../raised-elements.js';
import { apply } from '../views/geometry.js';
import { isDateField, takesText } from '../views/kinds.js';
import type { View } from '../views/view.js';

/** It is moved once it is this many pixels off. */
const SLACK = 2;
const HOME: Point = { x: 0, y: 0 };

export interface FocusedView {
  readonly panel: PanelModel;
  readonly view: View;
}

/** The focused element, if a panel shows it. */
export function focusedView(): FocusedView | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  const panel = element && hostAround(element);
  const view = panel instanceof PanelModel && panel.views.viewOf(element!);
  return view && view.isShown ? { panel, view } : undefined;
}

export class FocusFollower {
  #followed: FocusedView | undefined;

  /** `project` gives where a point of a panel is seen, in the viewport. */
  constructor(private readonly project: (panel: PanelModel, point: Point3) => Point | undefined) {}

  /** A move would be a jump to whoever follows a drag, so during one it moves only for a new field. */
  follow(isPressed: boolean): void {
    const before = this.#followed;
    const focused = focusedView();
    const corner = focused && this.#cornerFor(focused);
    if (isPressed && (!corner || focused.view === before?.view)) return;
    if (before && (!corner || before.panel !== focused.panel)) this.dispose();
    if (!corner) return;
    const { panel } = (this.#followed = focused);
    const { x, y } = panel.hidden.corner;
    if (Math.hypot(corner.x - x, corner.y - y) > SLACK) panel.moveHidden(corner);
  }

  dispose(): void {
    this.#followed?.panel.moveHidden(HOME);
    this.#followed = undefined;
  }

  #cornerFor({ panel, view }: FocusedView): Point | undefined {
    const { element, matrix, space, depth, height } = view;
    const opensWindow =
      takesText(element) ||
      isDateField(element) ||
      (element instanceof HTMLInputElement && element.type === 'color');
    // A script places a popover in the viewport's coordinates, which have to stay the panel's.
    if (!opensWindow || openElements().some((each) => !each.matches(':modal'))) return undefined;
    const { x, y } = editing.module?.caretPointOf(view) ?? apply(matrix, 0, height);
    const seen = this.project(panel, space.toPanel(x, y, depth));
    return seen && { x: Math.round(seen.x - x), y: Math.round(seen.y - y) };
  }
}
