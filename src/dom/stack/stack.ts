// Takes: an element whose children cannot all be absolute boxes in slots of their own.
// Gives: other ways to place them: for `order`, `position="static"`, absolute HTML, and the flat tree.
import '../../layout/all-parts.js';
import type { Point } from '../../common/rects.js';
import type { LayoutNode } from '../../layout/node.js';
import type { ChildStack } from '../boxes/box-parts.js';
import { ElementBox } from '../boxes/element-box.js';
import { px } from '../browser/css.js';
import { displayOf } from '../browser/displays.js';
import { childNodesOf, createPart } from '../browser/flat-tree.js';
import { isSlottable } from '../boxes/child-groups.js';
import type { HtmlMeasurer, PendingMeasurers } from '../measuring/html-measurer.js';
import { FlatChildren, rewriteChildren } from './flat-children.js';
import { cellCss, flexCss, flowedCss } from './placing-css.js';
import { stackSheet } from './styles.js';

/** The parts of a shadow root that stand for children. */
const WRAPPERS = 'slot:not(.interim), .measurer, .chunk';

const NO_MEASURERS: ReadonlyMap<Node, HtmlMeasurer> = new Map();

/**
 * A grid over the element's padding box, with one cell of no size at its corner. A child that is placed
 * from there by its margins need not be positioned, and the browser paints it in its `order`. The other
 * children stay absolute within it.
 */
export class Stack implements ChildStack {
  #grid: HTMLElement | undefined;
  #flat: FlatChildren | undefined;
  /** Shows all the children of an element with `display: contents`, for a container further out. */
  #passage: HTMLSlotElement | undefined;
  #wasStatic = false;

  constructor(
    private readonly box: ElementBox,
    private readonly pending: PendingMeasurers,
  ) {
    box.sheets.add(stackSheet);
  }

  get isFlat(): boolean {
    return !!(this.#flat ?? this.#passage);
  }

  get flows(): boolean {
    return !!this.#flat?.shared.flows;
  }

  get measurers(): ReadonlyMap<Node, HtmlMeasurer> {
    return this.#flat?.measurers ?? NO_MEASURERS;
  }

  /** What we draw in an element, and what pins place, needs it positioned. */
  get isStatic(): boolean {
    const { node, content, arrangement } = this.box;
    if (!node.box.style.static || !node.parent || this.#flat?.needsContainingBlock) return false;
    return !(content ?? arrangement ?? (node.parent.owner as ElementBox).arrangement);
  }

  get staticGrid(): Element | undefined {
    return this.isStatic ? this.#grid : undefined;
  }

  assignFlat(): LayoutNode[] {
    const { box } = this;
    const hasBox = displayOf(box.element) !== 'contents';
    if (hasBox ? this.#passage : !this.#passage) this.release(hasBox);
    if (hasBox) return (this.#flat ??= new FlatChildren(box, this.#open(), this.pending)).assign();
    this.#passage ??= box.shadow.appendChild(document.createElement('slot'));
    this.#passage.assign(...childNodesOf(box.element).filter(isSlottable));
    return [];
  }

  release(isContainer: boolean): void {
    this.#flat?.dispose();
    this.#passage?.remove();
    this.#flat = this.#passage = undefined;
    if (isContainer || !this.#grid) return;
    this.#grid.replaceWith(...this.#grid.children);
    this.#grid = undefined;
    this.box.children.order.parent = this.box.shadow;
  }

  verify(): void {
    this.#flat?.verify();
  }

  placeContent(): void {
    const { node, placement, shadow } = this.box;
    const content = placement.contentBox();
    this.#flat?.place(content);
    const { isStatic } = this;
    const grid = isStatic && node.children.length > 0 ? this.#open() : undefined;
    // Such a grid must not be positioned either. It is in the flow, and has to undo the padding.
    const margin = [-content.y, content.x, content.y, -content.x].map(px).join(' ');
    if (grid) grid.style.cssText = `position:static;margin:${margin}`;
    else this.#grid?.removeAttribute('style');
    const extent = shadow.querySelector<HTMLElement>('.extent');
    if (extent && extent.parentNode !== (grid ?? shadow)) (grid ?? shadow).prepend(extent);
    // The content of a static leaf is in its flow, and the browser finds how far that reaches.
    if (extent) extent.hidden = isStatic && !grid;
    if (isStatic !== this.#wasStatic) rewriteChildren(this.box);
    this.#wasStatic = isStatic;
  }

  cssFor(child: LayoutNode, at: Point): string | undefined {
    if (this.box.arrangement) return undefined;
    const { owner } = child;
    const { order, absolute } = child.box.style;
    const shared = this.#flat?.shared;
    const isStatic = owner instanceof ElementBox ? owner.stack?.isStatic : this.isStatic;
    const position = `position:${absolute ? 'absolute' : isStatic ? 'static' : 'relative'};`;
    const { x = 0, y = 0 } = shared?.origin ?? {};
    if (shared?.flows && !absolute)
      return position + flowedCss(child.box, this.box.node.box, at.y - y);
    if (!isStatic && !this.isStatic && (absolute || order === 0)) return undefined;
    this.#open();
    // The cell would be the containing block of an absolute box. And Firefox goes by its right margin too,
    // where the containing block has another direction than the grid.
    const rest = absolute ? `grid-area:auto;margin-right:${px(x - at.x)};` : `order:${order};`;
    return position + cellCss({ x: at.x - x, y: at.y - y }) + rest;
  }

  /** Flexbox §4.1: the browser aligns an absolute box to an empty container at its static position. */
  cssForStaticPosition(at: Point): string {
    this.#open();
    return `position:static;${cellCss(at)}${flexCss(this.box.node.box)}`;
  }

  /** Puts the children's wrappers in the grid, if they are in none. */
  #open(): HTMLElement {
    if (this.#grid) return this.#grid;
    const { shadow, children } = this.box;
    const grid = (this.#grid = createPart('div', 'stack'));
    for (const part of [...shadow.children]) if (part.matches(WRAPPERS)) grid.append(part);
    children.order.parent = grid;
    children.order.flatten();
    return shadow.appendChild(grid);
  }
}
