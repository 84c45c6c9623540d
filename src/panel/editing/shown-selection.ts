// Shows the document's selection on a panel's plain HTML. Our own texts show it by themselves.
import {
  isBefore,
  isCollapsed,
  selectionEnds,
  type BoundaryPoint,
} from '../../dom/browser/selection-ends.js';
import { parseColor } from '../../paint/list/color.js';
import { renderedChildren } from '../views/flat-children.js';
import type { ViewObserver } from '../views/sight.js';
import { selectedTexts, Stale, type SelectedText, type View } from '../views/view.js';
import type { ViewTree } from '../views/view-tree.js';

type Ends = readonly [BoundaryPoint, BoundaryPoint];

const USUAL = { background: 'rgb(25 103 210 / 0.8)', color: '#fff' };

export function selectionColorsOf(element: Element): Omit<SelectedText, 'ranges'> {
  const { backgroundColor: background, color } = getComputedStyle(element, '::selection');
  return parseColor(background)[3] > 0 ? { background, color } : USUAL;
}

/** CSS UI §6.1: `auto` follows the parent. */
export function userSelectOf({ css, parent, element }: View): string {
  const value = css.getPropertyValue('user-select') || css.getPropertyValue('-webkit-user-select');
  if (value !== 'auto') return value;
  return element.localName === 'button' ? 'none' : parent ? userSelectOf(parent) : 'text';
}

/** The part of a text node that lies between two points. */
function rangeIn(node: Text, [start, end]: Ends): readonly [number, number] {
  const offsetOf = (point: BoundaryPoint): number =>
    point.node === node ? point.offset : isBefore(node, 0, point) ? node.length : 0;
  return [offsetOf(start), offsetOf(end)];
}

class ShownSelection implements ViewObserver {
  #ends: Ends | undefined;

  constructor(private readonly tree: ViewTree) {
    tree.observers.add(this);
  }

  update(): void {
    const { tree } = this;
    const ends = selectionEnds(tree.root.element);
    const isEmpty = !ends || isCollapsed(ends);
    if (isEmpty && !this.#ends) return;
    this.#ends = isEmpty ? undefined : ends;
    for (const view of tree.shown) if (this.#select(view)) tree.mark(view, Stale.Content);
  }

  shown(view: View): void {
    this.#select(view);
  }

  /**
   * The browser copies only what it has laid out, and our own texts are not. Undefined if none of those
   * is selected.
   */
  copy(): string | undefined {
    const ends = this.#ends;
    let hasOwnText = false;
    const textOf = (view: View): string => {
      const { selection, styled } = view.ownText?.typesetter?.display ?? {};
      hasOwnText ||= !!selection;
      const own = selection && styled ? styled.text.slice(selection.start, selection.end) : '';
      const pieces = [...renderedChildren(view)].map((node) => {
        const child = this.tree.viewOf(node);
        if (child) return child.look.isRendered ? textOf(child) : '';
        if (!(node instanceof Text) || userSelectOf(view) === 'none') return '';
        const text = node.data.slice(...rangeIn(node, ends!));
        return view.css.whiteSpaceCollapse === 'collapse' ? text.replace(/\s+/g, ' ') : text;
      });
      const text = own + pieces.join('');
      return /^(inline|contents)/.test(view.look.css.display) ? text : `\0${text}\0`;
    };
    const text = ends && textOf(this.tree.root);
    const blocks = text?.split('\0').map((block) => block.trim());
    return (hasOwnText as boolean) ? blocks!.filter(Boolean).join('\n') : undefined;
  }

  /** Returns whether it is or was selected. */
  #select(view: View): boolean {
    const { element, texts, isStandIn } = view;
    if (isStandIn) return false;
    const ends = this.#ends;
    const ranges = ends ? texts.map((node) => [node, rangeIn(node, ends)] as const) : [];
    const selected = ranges.filter(([, [start, end]]) => start < end);
    if (selected.length === 0 || userSelectOf(view) === 'none')
      return selectedTexts.delete(element);
    selectedTexts.set(element, { ...selectionColorsOf(element), ranges: new Map(selected) });
    return true;
  }
}

const shown = new WeakMap<ViewTree, ShownSelection>();

/** Brings a panel up to date with the selection. */
export function showSelection(tree: ViewTree): { copy(): string | undefined } {
  if (!shown.has(tree)) shown.set(tree, new ShownSelection(tree));
  const selection = shown.get(tree)!;
  selection.update();
  return selection;
}
