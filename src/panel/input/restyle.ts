// A custom state changes with no mutation, so the panel is told which views to look at again.
import { boxOf } from '../../dom/boxes/element-box.js';
import { panelsByHost } from '../../three/panel-registry.js';
import { Stale } from '../views/view.js';

/** Reading more descendants than this would cost a frame. Their own sentinels tell if they change. */
const MOST_DESCENDANTS = 500;

export function restyleStates(elements: readonly Element[]): void {
  for (const element of elements) {
    const box = boxOf(element);
    const panel = box?.host && panelsByHost.get(box.host);
    const view = panel?.views.viewOf(element);
    if (!view) continue;
    if (element.getElementsByTagName('*').length <= MOST_DESCENDANTS) panel!.styles.restyle(view);
    else panel!.views.mark(view, Stale.Style);
  }
}
