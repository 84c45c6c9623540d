import { isIgnored } from '../../dom/boxes/element-box.js';
import { childNodesOf } from '../../dom/browser/flat-tree.js';
import { mounted } from '../browser/mounted.js';
import { isControl, isReplaced } from './kinds.js';
import type { View } from './view.js';

/** The nodes that the page renders in an element, through slots and open shadow roots. */
export function renderedChildren({ element, box, ownText }: View): Iterable<Node> {
  if (ownText) return element.firstElementChild ? [...element.children].filter(isIgnored) : [];
  if (box) return childNodesOf(element);
  if (isReplaced(element) || isControl(element)) return [];
  if (element instanceof HTMLDetailsElement && !element.open)
    return element.querySelectorAll(':scope > summary');
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length > 0 ? assigned : childNodesOf(element.shadowRoot ?? element);
}

/** Splits nodes into the elements that get a view, and the text that shows. */
export function sortChildren(nodes: Iterable<Node>): { elements: Element[]; texts: Text[] } {
  const elements: Element[] = [];
  const texts: Text[] = [];
  for (const node of nodes) {
    if (node instanceof Text && /\S/.test(node.data)) texts.push(node);
    // An element that was given to another panel is that panel's to draw.
    else if (node instanceof Element && !mounted.has(node)) elements.push(node);
  }
  return { elements, texts };
}
