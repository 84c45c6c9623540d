// The children of a container in the flat tree: through slots, and through all with `display: contents`.
import { boxOf, isIgnored } from '../boxes/element-box.js';
import { displayOf } from '../browser/displays.js';
import { childNodesOf } from '../browser/flat-tree.js';

export interface FlatNodes {
  /** In order. An element with `display: contents` comes before what it holds. */
  readonly nodes: Node[];
  /** The parents, other than the container, that those have or may get. */
  readonly sources: Set<Node>;
  /** The elements that are marked `flex-ignore`, or come through one that is. */
  readonly covers: Set<Node>;
}

export function flatNodesOf(container: Element): FlatNodes {
  const found: FlatNodes = { nodes: [], sources: new Set(), covers: new Set() };
  const contentOf = (element: Element): Node[] => {
    const parent = (!boxOf(element) && element.shadowRoot) || element;
    found.sources.add(parent);
    const root = element instanceof HTMLSlotElement && element.getRootNode();
    if (!(root instanceof ShadowRoot)) return childNodesOf(parent);
    found.sources.add(root.host);
    const assigned = (element as HTMLSlotElement).assignedNodes();
    return assigned.length > 0 ? assigned : childNodesOf(element);
  };
  const add = (nodes: readonly Node[], areCovers: boolean): void => {
    for (const node of nodes) {
      const isCover = node instanceof Element && (areCovers || isIgnored(node));
      found.nodes.push(node);
      if (isCover) found.covers.add(node);
      // One of ours that covers is the top of a tree, and keeps its box.
      if (displayOf(node) === 'contents' && !(isCover && boxOf(node)))
        add(contentOf(node as Element), isCover);
    }
  };
  add(childNodesOf(container), false);
  return found;
}
