// Finds the box of an element, and the boxes around and within it.
import { renderedAncestors } from '../browser/flat-tree.js';
import type { BoxKind } from './box-parts.js';
import type { BoxSlot } from './box-slot.js';

interface Registered {
  readonly element: Element;
  readonly kind: BoxKind;
  readonly isMounted: boolean;
  readonly slot: BoxSlot;
}

export function createBoxRegistry<Box extends Registered>() {
  const boxes = new WeakMap<Node, Box>();

  function register(box: Box): void {
    boxes.set(box.element, box);
  }

  function boxOf(node: Node | null): Box | undefined {
    return node ? boxes.get(node) : undefined;
  }

  /** The nearest of our elements that an element is rendered in. */
  function boxAround(element: Element): Box | undefined {
    // Our own slots lie between a child and its parent, and asking for them has the browser assign them.
    const parent = boxOf(element.parentNode);
    if (parent) return parent;
    for (const above of renderedAncestors(element)) if (boxes.has(above)) return boxes.get(above);
    return undefined;
  }

  /** Whether a node has no part in its parent's layout. */
  function isIgnored(node: Node): boolean {
    if (!(node instanceof Element)) return false;
    return (node.getAttribute('flex-ignore') ?? 'false') !== 'false' || !!boxOf(node)?.isMounted;
  }

  /** The box that lays out this node. An element of ours with none is the top of a tree. */
  function containerOf(node: Node): Box | undefined {
    const parent = (boxOf(node)?.slot.bypass?.holder as Box | undefined) ?? boxOf(node.parentNode);
    return parent && parent.kind !== 'leaf' && !isIgnored(node) ? parent : undefined;
  }

  /** The boxes among an element's descendants, in the light DOM and in open shadow roots. */
  function boxesWithin(parent: Element | ShadowRoot, found: Box[] = []): Box[] {
    for (const element of parent.querySelectorAll('*')) {
      const box = boxOf(element);
      if (box) found.push(box);
      else if (element.shadowRoot) boxesWithin(element.shadowRoot, found);
      else if (element instanceof HTMLSlotElement) boxesAssignedTo(element, found);
    }
    return found;
  }

  function boxesAssignedTo(slot: HTMLSlotElement, found: Box[]): void {
    for (const element of slot.assignedElements({ flatten: true })) {
      const box = boxOf(element);
      if (box) found.push(box);
      boxesWithin(element, found);
    }
  }

  return { register, boxOf, boxAround, isIgnored, containerOf, boxesWithin };
}
