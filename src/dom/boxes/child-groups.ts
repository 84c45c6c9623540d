// Sorts an element's child nodes into what each slot of its shadow root shows.
import { displayOf, isInTextRun } from '../browser/displays.js';
import type { DrawnContent } from './box-parts.js';

export type Slottable = Element | Text;

/** One of our elements, plain HTML, a run of text, a `flex-ignore` child, or all the content of a leaf. */
export type GroupKind = 'box' | 'html' | 'text' | 'cover' | 'flow';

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
export function withRunsJoined(singles: readonly Group[]): Group[] {
  const groups: Group[] = [];
  let run: Group | undefined;
  for (const group of singles) {
    const { kind, key, nodes } = group;
    if (run && kind === 'text') run.nodes.push(...nodes);
    else if (!isBlank(key)) groups.push(group);
    else continue;
    // Text runs on past what has no box. Plain HTML with `display: contents` gets here only as a box.
    const hasBox = displayOf(key) !== 'none' && (kind !== 'box' || displayOf(key) !== 'contents');
    if (kind === 'text') run ??= group;
    else if (hasBox) run = undefined;
  }
  return groups;
}

/** A leaf's. */
export function withFlowJoined(
  singles: readonly Group[],
  { element, content }: { element: Element; content: DrawnContent | undefined },
): Group[] {
  const groups = singles.filter((group) => group.kind === 'cover');
  const flowing = content?.replacesChildren ? [] : singles.filter(({ kind }) => kind !== 'cover');
  const nodes = flowing.map(({ key }) => key as Slottable);
  if (content || !nodes.every(isBlank)) groups.push({ kind: 'flow', key: element, nodes });
  return groups;
}

export const isContents = (node: Node): boolean => displayOf(node) === 'contents';

/** Whether no `::slotted()` rule can place a child. Those pass over a `<slot>`, even one with a box. */
export const makesFlat = (node: Node): boolean =>
  isContents(node) || node instanceof HTMLSlotElement;

/** Whether a child is an item by itself, whatever lies beside it. */
export const isOwnItem = (node: Node): boolean => !makesFlat(node) && !isInTextRun(node);
