// The document's selection, through shadow roots.

export interface BoundaryPoint {
  readonly node: Node;
  readonly offset: number;
}

const hostOf = (node: Node) => (node.getRootNode() as Partial<ShadowRoot>).host;

/** The ends of the selection, inside whatever open shadow roots they lie in, or `near` does. */
export function selectionEnds(near?: Node): [BoundaryPoint, BoundaryPoint] | undefined {
  const selection = getSelection();
  if (!selection?.rangeCount) return undefined;
  const shadowRoots: ShadowRoot[] = [];
  for (let node = near; node && hostOf(node); node = hostOf(node))
    shadowRoots.push(node.getRootNode() as ShadowRoot);
  for (;;) {
    const [range] =
      'getComposedRanges' in selection
        ? selection.getComposedRanges({ shadowRoots })
        : [(selection as Selection).getRangeAt(0)];
    if (!range) return undefined;
    const { startContainer, startOffset, endContainer, endOffset } = range;
    // An end in a shadow root that was not named is reported around its host.
    const hidden = [startContainer.childNodes[startOffset], endContainer.childNodes[endOffset - 1]]
      .flatMap((node) => (node as Element | undefined)?.shadowRoot ?? [])
      .filter((root) => !shadowRoots.includes(root));
    shadowRoots.push(...hidden);
    if (hidden.length > 0) continue;
    return [
      { node: startContainer, offset: startOffset },
      { node: endContainer, offset: endOffset },
    ];
  }
}

export const isCollapsed = ([start, end]: readonly [BoundaryPoint, BoundaryPoint]): boolean =>
  start.node === end.node && start.offset === end.offset;

/** Whether a place in a node lies before a point. They may be in different trees. */
export function isBefore(node: Node, offset: number, point: BoundaryPoint): boolean {
  const range = new Range();
  for (let a: Node | undefined = node; a; a = hostOf(a)) {
    for (let b: Node | undefined = point.node; b; b = hostOf(b)) {
      if (a.getRootNode() !== b.getRootNode()) continue;
      range.setStart(b, b === point.node ? point.offset : 0);
      range.collapse(true);
      return range.comparePoint(a, a === node ? offset : 0) < 0;
    }
  }
  return false;
}
