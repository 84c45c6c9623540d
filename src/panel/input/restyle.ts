// A custom state changes with no mutation, so the panel is told which views to look at again.
import { boxOf } from '../../dom/boxes/element-box.js';
import { PanelModel } from '../panel-model.js';

/** Reading more descendants than this would cost a frame. Those in sight are then only suspected. */
const MOST_DESCENDANTS = 500;

export function restyleStates(elements: readonly Element[]): void {
  for (const element of elements) {
    const panel = boxOf(element)?.host;
    if (!(panel instanceof PanelModel)) continue;
    const view = panel.views.viewOf(element);
    if (!view) continue;
    if (element.getElementsByTagName('*').length <= MOST_DESCENDANTS) panel.styles.restyle(view);
    else panel.styles.suspectWithin(view);
    panel.styles.causes.stateChanged(view);
  }
}
