// The children of a container in the flat tree: through slots, and through all with `display: contents`.
import { displayOf } from '../browser/displays.js';
import { childNodesOf } from '../browser/flat-tree.js';

export interface FlatNodes {
  /** In order. An element with `display: contents` comes before what it holds. */
  readonly nodes: Node[];
  /** The parents, other than the container, that those have or may get. */
  readonly sources: Set<Node>;
}

/** Tells our elements from plain HTML. */
export interface ChildLookup {
  readonly boxOf: (node: Node) => unknown;
  readonly isIgnored: (node: Node) => boolean;
}

export function flatNodesOf(container: Element, lookup: ChildLookup): FlatNodes {
  const found: FlatNodes = { nodes: [], sources: new Set() };
  const contentOf = (element: Element): Node[] => {
    const parent = (!lookup.boxOf(element) && element.shadowRoot) || element;
    found.sources.add(parent);
    const root = element instanceof HTMLSlotElement && element.getRootNode();
    if (!(root instanceof ShadowRoot)) return childNodesOf(parent);
    found.sources.add(root.host);
    const assigned = (element as HTMLSlotElement).assignedNodes();
    return assigned.length > 0 ? assigned : childNodesOf(element);
  };
  const add = (node: Node): void => {
    found.nodes.push(node);
    if (displayOf(node) === 'contents' && !lookup.isIgnored(node))
      contentOf(node as Element).forEach(add);
  };
  childNodesOf(container).forEach(add);
  return found;
}
