// Sorts an element's child nodes into what each slot of its shadow root shows.
import { displayOf, isInTextRun } from '../browser/displays.js';
import type { ChildLookup } from '../slots/flat-nodes.js';
import type { DrawnContent } from './box-parts.js';

export type Slottable = Element | Text;

/**
 * One of our elements, plain HTML, a run of bare text, a `flex-ignore` child, all the content of a leaf, or
 * all that of an element with `display: contents`.
 */
export type GroupKind = 'box' | 'html' | 'text' | 'cover' | 'flow' | 'contents';

export interface Group {
  readonly kind: GroupKind;
  /** The first node, or for all the content the element itself. */
  readonly key: Node;
  readonly nodes: Slottable[];
}

export const isSlottable = (node: Node): node is Slottable =>
  node instanceof Element || node instanceof Text;

export const isBlank = (node: Node): boolean =>
  node instanceof Text && !/[^ \t\n\r\f]/.test(node.data);

/** The group that a child has to itself in a container. */
export function groupOf(child: Slottable, { boxOf, isIgnored }: ChildLookup): Group {
  const plain = isInTextRun(child) ? 'text' : 'html';
  const kind = isIgnored(child) ? 'cover' : boxOf(child) ? 'box' : plain;
  return { kind, key: child, nodes: [child] };
}

/** A container's. Flexbox §4: each run of text is one item, unless it is only white space. */
export function groupsIn(children: readonly Node[], lookup: ChildLookup): Group[] {
  const groups: Group[] = [];
  let run: Group | undefined;
  for (const child of children) {
    if (!isSlottable(child) || (!run && isBlank(child))) continue;
    const group = groupOf(child, lookup);
    if (run && group.kind === 'text') run.nodes.push(child);
    else groups.push(group);
    if (group.kind === 'text') run ??= group;
    // Text runs on past what has no box. Plain `display: contents` gets here only as a box.
    else if (
      displayOf(child) !== 'none' &&
      !(group.kind === 'box' && displayOf(child) === 'contents')
    )
      run = undefined;
  }
  return groups;
}

export function groupsInLeaf(
  element: Element,
  children: readonly Slottable[],
  content: DrawnContent | undefined,
  lookup: ChildLookup,
): Group[] {
  const groups = children.filter(lookup.isIgnored).map((child) => groupOf(child, lookup));
  const nodes = content?.replacesChildren ? [] : children.filter((each) => !lookup.isIgnored(each));
  if (content || !nodes.every(isBlank)) groups.push({ kind: 'flow', key: element, nodes });
  return groups;
}
