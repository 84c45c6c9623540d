// Sorts an element's child nodes into what each slot of its shadow root shows.
import { childNodesOf } from '../browser/flat-tree.js';
import type { BoxKind, DrawnContent } from './box-parts.js';

export type Slottable = Element | Text;

/** One of our elements, plain HTML, a `flex-ignore` child, or all the content of a leaf. */
export type GroupKind = 'box' | 'html' | 'cover' | 'flow';

export interface Group {
  readonly kind: GroupKind;
  /** The first node, or for a flow the element itself. */
  readonly key: Node;
  readonly nodes: Slottable[];
}

/** Tells our elements from plain HTML. */
export interface ChildLookup {
  readonly boxOf: (node: Node) => unknown;
  readonly isIgnored: (node: Node) => boolean;
}

interface Parent {
  readonly element: Element;
  readonly kind: BoxKind;
  readonly content: DrawnContent | undefined;
}

export const isSlottable = (node: Node): node is Slottable =>
  node instanceof Element || node instanceof Text;

export const isBlank = (node: Node): boolean =>
  node instanceof Text && !/[^ \t\n\r\f]/.test(node.data);

/** The group that a child has to itself in a container. */
export function groupOf(child: Slottable, { boxOf, isIgnored }: ChildLookup): Group {
  const kind = isIgnored(child) ? 'cover' : boxOf(child) ? 'box' : 'html';
  return { kind, key: child, nodes: [child] };
}

export function groupsOf({ element, kind, content }: Parent, lookup: ChildLookup): Group[] {
  const singles = childNodesOf(element)
    .filter(isSlottable)
    .map((child) => groupOf(child, lookup));
  const isContainer =
    kind === 'root' || (kind === 'item' && singles.some((group) => group.kind === 'box'));
  if (isContainer) return withRunsJoined(singles);

  const groups = singles.filter((group) => group.kind === 'cover');
  const flowing = content?.replacesChildren ? [] : singles.filter(({ kind }) => kind !== 'cover');
  const nodes = flowing.map(({ key }) => key as Slottable);
  if (content || !nodes.every(isBlank)) groups.push({ kind: 'flow', key: element, nodes });
  return groups;
}

/** Flexbox §4: each run of text is one item, unless it is only white space. */
function withRunsJoined(singles: readonly Group[]): Group[] {
  const groups: Group[] = [];
  for (const group of singles) {
    const run = groups.at(-1);
    if (group.key instanceof Text && run?.key instanceof Text) run.nodes.push(group.key);
    else if (!isBlank(group.key)) groups.push(group);
  }
  return groups;
}
