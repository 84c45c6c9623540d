// Finds the box of an element, and the boxes around and within it.
import { renderedAncestors } from '../browser/flat-tree.js';
import type { ElementBox } from './element-box.js';

const boxes = new WeakMap<Node, ElementBox>();

export const connectedBoxes = new Set<ElementBox>();

export function registerBox(box: ElementBox): void {
  boxes.set(box.element, box);
}

export function boxOf(node: Node | null): ElementBox | undefined {
  return node ? boxes.get(node) : undefined;
}

/** The nearest of our elements that an element is rendered in. */
export function boxAround(element: Element): ElementBox | undefined {
  for (const above of renderedAncestors(element)) if (boxes.has(above)) return boxes.get(above);
  return undefined;
}

export function isIgnored(node: Node): boolean {
  if (!(node instanceof Element)) return false;
  return (node.getAttribute('flex-ignore') ?? 'false') !== 'false' || !!boxOf(node)?.mounted;
}

/** The box that lays out this node. An element of ours with none is the top of a tree. */
export function containerOf(node: Node): ElementBox | undefined {
  const parent = boxOf(node.parentNode);
  return parent && parent.kind !== 'leaf' && !isIgnored(node) ? parent : undefined;
}

/** The boxes among an element's descendants, in the light DOM and in open shadow roots. */
export function boxesWithin(parent: Element | ShadowRoot, found: ElementBox[] = []): ElementBox[] {
  for (const element of parent.querySelectorAll('*')) {
    const box = boxOf(element);
    if (box) found.push(box);
    else if (element.shadowRoot) boxesWithin(element.shadowRoot, found);
    else if (element instanceof HTMLSlotElement) boxesAssignedTo(element, found);
  }
  return found;
}

function boxesAssignedTo(slot: HTMLSlotElement, found: ElementBox[]): void {
  for (const element of slot.assignedElements({ flatten: true })) {
    const box = boxOf(element);
    if (box) found.push(box);
    boxesWithin(element, found);
  }
}
