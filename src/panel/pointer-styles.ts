// Restyles what the panels' pointers enter, leave, press and let go of.
import { sameItems } from '../common/lists.js';
import type { BoxHost } from '../dom/boxes/box-parts.js';
import { boxOf } from '../dom/boxes/element-box.js';
import { hostAround } from './browser/mounted.js';
import { OnDemand } from './browser/on-demand.js';
import type { StateMirror } from './states/state-mirror.js';
import { pointerStates } from './styles/pointer-states.js';
import { SheetWatch } from '../dom/sheets/sheet-watch.js';
import type { StyleWatch } from './styles/style-watch.js';
import { isControl } from './views/kinds.js';
import type { ViewObserver } from './views/sight.js';
import type { ViewTree } from './views/view-tree.js';

type State = keyof typeof pointerStates;
type Panel = BoxHost & { readonly views: ViewTree; readonly styles: StyleWatch };

/** Reading more descendants than this would cost a frame. Those in sight are then only suspected. */
const MOST_DESCENDANTS = 500;

const code = new OnDemand(':hover and :active', () => import('./states/state-mirror.js'));
const paths = {
  hover: new Map<object, readonly Element[]>(),
  active: new Map<object, readonly Element[]>(),
};
let mirror: StateMirror | undefined;
let canHover = true;

/** `path` is the element that a pointer now has in a state, and its ancestors. */
export function holdState(
  state: State,
  pointer: { pointerType: string },
  path: readonly Element[],
): void {
  const before = paths[state].get(pointer) ?? [];
  // HTML §4.16.3: a label passes its state to its control.
  const controls = path.flatMap((each) => (each instanceof HTMLLabelElement && each.control) || []);
  const held = [...path, ...controls];
  if (sameItems(held, before)) return;
  if (held.length > 0) paths[state].set(pointer, held);
  else paths[state].delete(pointer);
  pointerStates[state] = [...new Set([...paths[state].values()].flat())];
  canHover = pointer.pointerType !== 'touch';
  // Our elements have custom states, and controls draw theirs. Neither change is a mutation.
  for (const element of [...before, ...held])
    if (
      (boxOf(element) || isControl(element)) &&
      before.includes(element) !== held.includes(element)
    )
      restyle(element, true);
  mirror?.set({ ...pointerStates }, canHover);
}

function restyle(element: Element, isCustomState = false): void {
  const panel = hostAround(element) as Panel | undefined;
  const view = isCustomState ? panel?.views.viewOf(element) : panel?.views.viewAround(element);
  if (!view) return;
  if (element.getElementsByTagName('*').length <= MOST_DESCENDANTS) panel!.styles.restyle(view);
  else panel!.styles.suspectWithin(view);
  if (isCustomState) panel!.styles.causes.stateChanged(view);
}

function startMirror(): void {
  const loaded = !mirror && code.get(startMirror);
  if (!loaded) return;
  mirror = new loaded.StateMirror(restyle);
  mirror.set({ ...pointerStates }, canHover);
}

/** Comes before each update of a panel. */
export function followStates(): void {
  if (SheetWatch.of(document).hasStates) startMirror();
  mirror?.follow();
}

/** The sheets of a shadow root are not worth reading before a pointer comes. */
export const shadowStates: ViewObserver = {
  read({ element, box, parent }) {
    if (mirror) return;
    if ((!box && element.shadowRoot) || (!parent && element.getRootNode() !== document))
      startMirror();
  },
};
