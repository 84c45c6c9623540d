// `:state(hover)` and `:state(active)`. They follow events, so a panel's pointers set them as well.
import { renderedAncestors } from '../browser/flat-tree.js';
import { boxOf } from '../boxes/element-box.js';

/** For each state and pointer, the elements of ours that it is on, innermost first. */
const held = { hover: new Map<number, Element[]>(), active: new Map<number, Element[]>() };
type State = keyof typeof held;

function hold(state: State, pointerId: number, elements: Element[]): void {
  const pointers = held[state];
  const before = pointers.get(pointerId) ?? [];
  if (elements.length > 0) pointers.set(pointerId, elements);
  else pointers.delete(pointerId);
  // A press can end anywhere, so the window is listened to for as long as there is one.
  const listen = held.active.size > 0 ? addEventListener : removeEventListener;
  for (const type of ['pointerup', 'pointercancel']) listen(type, follow, true);
  const now = [...pointers.values()].flat();
  for (const element of [...before, ...elements])
    (element as HTMLElement)
      .attachInternals()
      .states[now.includes(element) ? 'add' : 'delete'](state);
}

function follow(event: Event): void {
  const { type, pointerId, button, currentTarget } = event as PointerEvent;
  if (currentTarget === window) return hold('active', pointerId, []);
  const target = event.composedPath()[0] as Element;
  const path = [target, ...renderedAncestors(target)].filter(boxOf);
  if (type === 'pointerover') hold('hover', pointerId, path);
  else if (type === 'pointerdown') hold('active', pointerId, button ? [] : path);
  else if (target === currentTarget) hold('hover', pointerId, path.slice(1));
}

/** For the top of a tree. */
export function followPointers(top: Element): void {
  for (const type of ['over', 'down', 'leave'])
    top.addEventListener(`pointer${type}`, follow, true);
}

/** An element that has left the page is told of no more events. */
export function forgetPointers(element: Element): void {
  for (const state of ['hover', 'active'] as const) {
    for (const [pointerId, elements] of held[state])
      if (elements.includes(element))
        hold(state, pointerId, elements.slice(elements.indexOf(element) + 1));
  }
}
