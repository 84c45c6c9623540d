/** The elements that a node is rendered inside, nearest first, through slots and shadow roots. */
export function* renderedAncestors(start: Element): Generator<Element> {
  for (let element = renderedParent(start); element; element = renderedParent(element)) {
    yield element;
  }
}

function renderedParent({ assignedSlot, parentElement, parentNode }: Element): Element | null {
  return (
    assignedSlot ?? parentElement ?? (parentNode instanceof ShadowRoot ? parentNode.host : null)
  );
}

/** Several times as fast as going through `childNodes`. */
export function childNodesOf(parent: Node): Node[] {
  const nodes = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) nodes.push(node);
  return nodes;
}

/** Creates one of the elements that our shadow roots are made of. */
export function createPart<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = className;
  return element;
}
