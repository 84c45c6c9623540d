// A custom state changes with no mutation, so the panel is told which views to look at again.
import { boxOf } from '../../dom/boxes/element-box.js';
import { PanelModel } from '../panel-model.js';
import { Stale } from '../views/view.js';

/** Reading more descendants than this would cost a frame. Their own sentinels tell if they change. */
const MOST_DESCENDANTS = 500;

export function restyleStates(elements: readonly Element[]): void {
  for (const element of elements) {
    const panel = boxOf(element)?.host;
    if (!(panel instanceof PanelModel)) continue;
    const view = panel.views.viewOf(element);
    if (!view) continue;
    if (element.getElementsByTagName('*').length <= MOST_DESCENDANTS) panel.styles.restyle(view);
    else panel.views.mark(view, Stale.Style);
  }
}
