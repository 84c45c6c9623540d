// How an element's `display` was last found. Children are sorted before any CSS may be read, so that
// goes by what is known here, and is done again if reading then finds something else.

/** Whether an element has a box in the flow, a box out of it, only its content, or nothing. */
export type DisplayKind = 'box' | 'out-of-flow' | 'contents' | 'none';

const known = new WeakMap<Node, DisplayKind>();

export function displayOf(node: Node): DisplayKind {
  return known.get(node) ?? (node instanceof HTMLSlotElement ? 'contents' : 'box');
}

/** Returns whether it is news. */
export function noteDisplay(element: Element, kind: DisplayKind): boolean {
  if (kind === displayOf(element)) return false;
  known.set(element, kind);
  return true;
}

/** An element that is in no slot has no CSS, and is taken to be as it was. */
export function readDisplay(element: Element, computed = getComputedStyle(element)): DisplayKind {
  const { display } = computed;
  if (display === 'none' || display === 'contents') return display;
  if (!display) return displayOf(element);
  return /absolute|fixed/.test(computed.position) ? 'out-of-flow' : 'box';
}

/** Whether a flex container takes a node as part of a run of text. */
export const isInTextRun = (node: Node): boolean =>
  node instanceof Text || (/^W?BR$/.test(node.nodeName) && displayOf(node) === 'box');
