import { sameSize, type Size } from '../../common/rects.js';
import type { LayoutOptions } from '../../flex/root.js';
import type { LayoutNode } from '../../layout/node.js';
import { subtreeOf } from '../../layout/walk.js';
import { near, pixelsOf, pxRoundedUp, resolvedSides, sidesOf } from '../browser/css.js';
import { createPart, renderedAncestors } from '../browser/flat-tree.js';
import { measurerAt } from '../measuring/html-measurer.js';
import type { BoxConfig, BoxHost } from './box-parts.js';
import type { ChildSlots } from './child-slots.js';
import type { HostStyle } from './host-style.js';
import { Mark } from './marks.js';
import { SizeDamper, type UpdateCounter } from './size-damper.js';

/** The border box that the page gives a root. */
interface PageSize extends Size {
  readonly definiteHeight: boolean;
}

/** The box at the top of a tree. */
interface TopBox {
  readonly element: Element;
  readonly shadow: ShadowRoot;
  readonly computed: CSSStyleDeclaration;
  readonly node: LayoutNode;
  readonly children: ChildSlots;
  readonly style: HostStyle;
  readonly config: BoxConfig;
  readonly host: BoxHost | undefined;
  mark(mark: Mark): void;
  markSubtree(): void;
}

/**
 * Fits the top of a tree into the page, as a block. Its items are out of the page's flow, so an empty
 * sizer stands in for them: it asks for the content's widths, and for its height at the width that
 * the page then gives. The steps alternate between writing and reading, so that every root of an
 * update can take each step together.
 *
 * Each read has the browser lay out. So after a change within the tree, the page is assumed to answer as
 * it did the last time, and `verify` asks for another round if it does not.
 */
export class PageRoot {
  #isRendered = false;
  #needsRewrite = true;
  readonly #sizer = createPart('div', 'sizer');
  readonly #probe = createPart('div', 'probe');
  /** Has a height only where percentages have something to resolve against. */
  readonly #probeTip = this.#probe.appendChild(document.createElement('div'));
  /** The border-box sizes that the content asks for. */
  #wanted = { minWidth: 0, maxWidth: 0, height: 0 };
  #size: PageSize | undefined;
  #laidOut: PageSize | undefined;
  readonly #damper: SizeDamper;
  #wasDirty = false;
  #isAssumed = false;
  #mayAssume = false;
  /** Whether the page took each side from the content, at the last layout. */
  #follows = { width: true, height: true };
  #asked = { gridTemplateColumns: '', gridTemplateRows: '' };

  constructor(
    readonly box: TopBox,
    updates: UpdateCounter,
  ) {
    this.#damper = new SizeDamper(updates);
    box.shadow.prepend(this.#probe, this.#sizer);
  }

  dispose(): void {
    this.#probe.remove();
    this.#sizer.remove();
    this.box.children.setAside(false);
  }

  /** Whether the page renders the root. One that it does not is left as it was. */
  get isRendered(): boolean {
    return this.#isRendered;
  }

  /** Whether the last `layOut` had anything to do. */
  get wasDirty(): boolean {
    return this.#wasDirty;
  }

  /** Has the next layout read every size from the page. */
  distrust(): void {
    this.#mayAssume = false;
  }

  /**
   * When an absolute child only moves, Firefox takes its parent's percentages of padding for 0 until it
   * next lays the parent out. This has it do so. Other browsers give the shorthand in pixels.
   */
  refreshPadding(): void {
    const { style } = this.#probe;
    if (this.box.computed.padding.includes('%')) style.minWidth = style.minWidth ? '' : '0';
  }

  /** Whether its boxes have the sizes with which they were laid out. */
  get keepsSizes(): boolean {
    return this.#isRendered && !this.#needsRewrite && !this.box.node.isEdited;
  }

  /** Has the next `takeNodesToWrite` give every node, changed or not. */
  requestRewrite(): void {
    this.#needsRewrite = true;
  }

  takeNodesToWrite(): LayoutNode[] {
    const { node } = this.box;
    const changed = node.takeChanges();
    const nodes = this.#needsRewrite ? subtreeOf(node) : changed;
    this.#needsRewrite = false;
    return nodes;
  }

  /** With `keepsSizes`, `layOut` is the only step that need follow. */
  begin(keepsSizes: boolean): void {
    this.#wasDirty = this.box.node.dirty;
    if (keepsSizes) return;
    this.#isAssumed = this.#mayAssume && this.#isRendered && !this.#follows.width;
    if (this.#isAssumed) return;
    this.#isRendered = this.box.element.checkVisibility();
    this.readSize();
  }

  measureWidths(): void {
    const { node } = this.box;
    // A height from the page can decide widths: those of pictures, and of columns that wrap.
    const { definiteHeight, height } = this.#size!;
    const forcedHeight = definiteHeight && !this.#hasRatio ? height : undefined;
    for (const [name, width] of [
      ['minWidth', 'min-content'],
      ['maxWidth', 'max-content'],
    ] as const) {
      this.#wanted[name] = this.#ignoresContent ? 0 : node.measureWidth({ width, forcedHeight });
    }
  }

  askForWidths(): void {
    // Until now a leaf's content held its own place, as it goes on doing in an inline element.
    this.box.children.setAside(true);
    const { minWidth, maxWidth } = this.#wanted;
    const inner = (width: number): string =>
      pxRoundedUp(Math.max(0, width - this.box.style.frame.width));
    this.#ask('gridTemplateColumns', `minmax(${inner(minWidth)}, ${inner(maxWidth)})`);
  }

  findWidth(): void {
    if (!this.#isAssumed) this.readSize();
  }

  findHeight(): void {
    if (!this.#isAssumed) this.readSize();
    else if (this.#follows.height) this.#size = { ...this.#size!, height: this.#wanted.height };
  }

  readSize(): void {
    this.#size = this.#read();
    this.#isRendered &&= !Number.isNaN(this.#size.width + this.#size.height);
  }

  measureHeight(): void {
    const { node } = this.box;
    this.#wanted.height = this.#ignoresContent
      ? 0
      : node.measure({ forcedWidth: this.#width() }).height;
  }

  askForHeight(): void {
    this.#wanted.height = this.#damper.damp(this.#wanted.height);
    this.#ask(
      'gridTemplateRows',
      pxRoundedUp(Math.max(0, this.#wanted.height - this.box.style.frame.height)),
    );
  }

  layOut(): void {
    const size = this.#size!;
    const { node } = this.box;
    const definiteHeight = size.definiteHeight || this.#ignoresContent;
    const options: LayoutOptions = { forcedWidth: this.#width(), definiteHeight };
    // Content can make a root higher than its ratio says, and percentages still follow the ratio.
    const asAsked = near(size.height, this.#wanted.height);
    if (!asAsked || (definiteHeight && !this.#hasRatio)) options.forcedHeight = size.height;
    const resized = !samePageSize(size, this.#laidOut);
    this.#wasDirty ||= resized || node.dirty;
    this.#laidOut = size;
    const { minWidth, maxWidth } = this.#wanted;
    this.#follows = {
      width: near(size.width, minWidth) || near(size.width, maxWidth),
      height: asAsked,
    };
    this.#mayAssume = true;
    if (resized || node.dirty) node.layout(options);
  }

  /** Marks the root if the page now gives it another size than it was fitted to. */
  verify(): void {
    const size = this.box.element.checkVisibility() ? this.#read() : undefined;
    if (!size || Number.isNaN(size.width)) this.#isRendered = false;
    // What the page did not render could not be measured.
    else if (!this.#isRendered) this.box.markSubtree();
    else if (this.#isAssumed && isNearly(size, this.#size!)) this.#size = this.#laidOut = size;
    else if (!samePageSize(size, this.#size)) this.box.mark(Mark.Resize);
    this.#isAssumed = false;
  }

  get #ignoresContent(): boolean {
    return this.box.config.sizeMode === 'host';
  }

  get #hasRatio(): boolean {
    return this.box.node.style.aspectRatio !== undefined;
  }

  /** The page rounds. A width that it took from the content must not come back a hair too small. */
  #width(): number {
    const { width } = this.#size!;
    const { minWidth, maxWidth } = this.#wanted;
    return [maxWidth, minWidth].find((wanted) => near(wanted, width)) ?? width;
  }

  #read(): PageSize {
    const { computed } = this.box;
    const { scrollbars } = this.box.style;
    let width = pixelsOf(computed.width);
    let height = pixelsOf(computed.height);
    if (computed.boxSizing === 'content-box') {
      for (const sides of [resolvedSides(computed, 'padding'), computed.borderWidth].map(sidesOf)) {
        width += sides[1] + sides[3];
        height += sides[0] + sides[2];
      }
      width += scrollbars.left + scrollbars.right;
      height += scrollbars.bottom;
    }
    return { width, height, definiteHeight: this.#probeTip.offsetHeight > 0 };
  }

  #ask(track: 'gridTemplateColumns' | 'gridTemplateRows', size: string): void {
    if (size === this.#asked[track]) return;
    this.#sizer.style[track] = this.#asked[track] = size;
    // A root within HTML within another tree is part of that tree's content.
    for (const ancestor of renderedAncestors(this.box.element)) {
      const measurer = measurerAt(ancestor);
      if (measurer) return measurer.onStale();
    }
  }
}

function samePageSize(a: PageSize, b: PageSize | undefined): boolean {
  return sameSize(a, b) && a.definiteHeight === b!.definiteHeight;
}

/** The page rounds the height that it is asked for. */
function isNearly(a: PageSize, b: PageSize): boolean {
  return samePageSize({ ...a, height: b.height }, b) && near(a.height, b.height);
}
