import type { Rect, SideLengths, Size } from '../../common/rects.js';
import { fallbackFor } from '../../tree/declared-style.js';
import { tokenOf } from '../../tree/values.js';
import {
  ATTRIBUTE_NAMES,
  isContainerAttribute,
  isLayoutAttribute,
  isTextAttribute,
  isValid,
  LAYOUT_ATTRIBUTES,
  type AttributeName,
  type AttributeValues,
} from '../attributes/attributes.js';
import { hostSheet } from '../attributes/host-rule.js';
import {
  layoutStyleOf,
  readPageStyle,
  replacing,
  samePageStyle,
  usesFontSize,
  type PageStyle,
} from '../attributes/page-style.js';
import { forgetWarning, warnOfValue } from '../browser/bad-values.js';
import { kebabCase, sidesOf } from '../browser/css.js';
import { displayOf, noteDisplay } from '../browser/displays.js';
import { createPart } from '../browser/flat-tree.js';
import type { Arrangement, BoxConfig, BoxElement, BoxHost, DrawnContent } from './box-parts.js';
import type { ChildSlots } from './child-slots.js';
import {
  NO_SCROLLBARS,
  readScrollbars,
  ScrollExtent,
  type Scrollbars,
  type ScrollView,
} from './scroll-view.js';
import type { UpdateCounter } from './size-damper.js';

/** The box whose style it is. */
interface Owner extends ScrollView {
  readonly element: BoxElement;
  readonly computed: CSSStyleDeclaration;
  readonly children: ChildSlots;
  readonly config: BoxConfig;
  readonly content: DrawnContent | undefined;
  readonly arrangement: Arrangement | undefined;
  readonly container: Pick<Owner, 'arrangement' | 'children'> | undefined;
  readonly isTop: boolean;
  readonly top: { refreshPadding(): void } | undefined;
  readonly host: BoxHost | undefined;
  readonly placed: Rect | undefined;
  hasAllParts(): boolean;
  verify(): void;
  markSubtree(): void;
}

const NO_BORDER: SideLengths = [0, 0, 0, 0];

/** Keeps an element's attributes, its CSS in the page, and its node's style in step. */
export class HostStyle {
  #border = NO_BORDER;
  #scrollbars = NO_SCROLLBARS;
  #extent: ScrollExtent | undefined;
  /** The attributes that are set and valid. */
  readonly #values: AttributeValues = {};
  #usesFont = false;
  #declaresContainer = false;
  #attributesChanged = false;
  #page: PageStyle | undefined;
  #sentinel: HTMLElement | undefined;

  constructor(
    private readonly box: Owner,
    private readonly updates: UpdateCounter,
  ) {}

  /** The borders that the page draws. */
  get border(): SideLengths {
    return this.#border;
  }

  get scrollbars(): Scrollbars {
    return this.#scrollbars;
  }

  /** Present in a scroll view. */
  get extent(): ScrollExtent | undefined {
    return this.#extent;
  }

  /** Whether an attribute makes it a container. */
  get declaresContainer(): boolean {
    return this.#declaresContainer;
  }

  /** Pins place a child by its box. */
  get #isPinned(): boolean {
    return !!(this.box.arrangement ?? this.box.container?.arrangement);
  }

  /** A text keeps a box for its lines, and the top of a tree for its items. */
  get #mayLoseBox(): boolean {
    return !this.box.isTop && !this.box.content && !this.#isPinned;
  }

  /** Whether inherited CSS can matter to this element without changing its size first. */
  get followsPage(): boolean {
    return this.#usesFont || this.box.isTop || !!this.box.content;
  }

  /** Whether the browser sets text in this element's own measurers. */
  get holdsHtml(): boolean {
    return !this.box.content && this.box.children.hasMeasurers;
  }

  /** Borders, padding and scrollbars together, for the top of a tree. */
  get frame(): Size {
    const [top, right, bottom, left] = sidesOf(this.#page?.padding ?? '');
    const inner = this.paddingBox({ width: 0, height: 0 });
    return { width: left + right - inner.width, height: top + bottom - inner.height };
  }

  paddingBox({ width, height }: Size): Size {
    const [top, right, bottom, left] = this.border;
    const bars = this.scrollbars;
    return {
      width: width - left - right - bars.left - bars.right,
      height: height - top - bottom - bars.bottom,
    };
  }

  /** Takes the named properties from the element, or all. */
  readAttributes(names?: Iterable<string>): void {
    const { box } = this;
    if (names) {
      for (const name of names)
        if (isLayoutAttribute(name) || isTextAttribute(name)) this.#readAttribute(name);
    } else {
      const isFirst = !this.#page;
      for (const name of ATTRIBUTE_NAMES)
        if (!isFirst || box.element[name] !== undefined) this.#readAttribute(name);
    }
    this.#attributesChanged = true;
    const values = this.#values;
    this.#usesFont = usesFontSize(values);
    this.#declaresContainer =
      tokenOf(values.display) === 'flex' || Object.keys(values).some(isContainerAttribute);
  }

  /** Tells the page the attributes that it needs. It follows the assigning of the children. */
  writeRule(): void {
    const { sheets, isTop, config, children } = this.box;
    const topMode = isTop ? (config.sizeMode ?? 'auto') : undefined;
    sheets.setOwn(
      hostSheet(this.#values, { topMode, isLeaf: !!children.leaf, mayLoseBox: this.#mayLoseBox }),
    );
  }

  /** Has the page tell of a change to what the element inherits. A host looks for those by itself. */
  watchInherited(): void {
    const { box } = this;
    if (box.host && !box.isTop) {
      this.#sentinel?.remove();
      this.#sentinel = undefined;
    } else if (this.followsPage && !this.#sentinel) {
      this.#sentinel = createPart('div', 'sentinel');
      this.#sentinel.addEventListener('transitionrun', () => box.verify());
      box.sheets.adopt();
      box.shadow.prepend(this.#sentinel);
    }
  }

  #readAttribute(name: AttributeName): void {
    const value = this.box.element[name] ?? undefined;
    const needsBox = name === 'display' && this.#isPinned && tokenOf(value) === 'contents';
    const valid = value === undefined || (isValid(name, value) && !needsBox);
    if (valid && value !== undefined) this.#values[name] = value;
    else Reflect.deleteProperty(this.#values, name);

    if (valid) return forgetWarning(this.box.element, name);
    const expected = isTextAttribute(name)
      ? `a CSS ${kebabCase(name)}`
      : LAYOUT_ATTRIBUTES[name].expected;
    warnOfValue(
      this.box.element,
      name,
      value,
      needsBox ? 'possible with pins' : expected,
      `Using ${this.#fallback(name)}`,
    );
  }

  #fallback(name: string): string {
    if (!isLayoutAttribute(name) || name === 'fontSize') return 'the inherited value';
    return fallbackFor(name, (each) => this.box.element.hasAttribute(kebabCase(each)), kebabCase);
  }

  /** Reads the page's CSS and gives the node its style. */
  readPage(): void {
    const { box } = this;
    const { node } = box;
    const before = this.#page;
    const barBefore = this.scrollbars.left;
    const page = (this.#page = this.#read());
    if (this.#attributesChanged || !samePageStyle(page, before)) {
      const { defaults, sizeMode = 'auto' } = box.config;
      const own = layoutStyleOf(this.#values, page);
      if (page.contents && this.#mayLoseBox) own.display = 'contents';
      if (tokenOf(own.position) === 'absolute' && !box.isTop && !box.hasAllParts())
        own.hidden = true;
      const isPlain = !defaults && sizeMode === 'auto';
      const style = isPlain
        ? own
        : { ...defaults, ...(box.isTop ? {} : NESTED_SIZING[sizeMode]), ...own };
      node.setStyle(before ? replacing(node.style, style) : style);
      node.remSize = page.remSize || undefined;
      this.#border = page.borderWidth === '0px' ? NO_BORDER : sidesOf(page.borderWidth);
      this.#attributesChanged = false;
    }
    this.#noteDisplay(page);
    if (before && (before.direction !== page.direction || (before.hidden && !page.hidden)))
      box.markSubtree();
    else if (before?.inheritedFont && before.inheritedFont !== page.inheritedFont) {
      // Only the top of a tree hears of what the page hands down.
      if (box.isTop) box.markSubtree();
      else box.children.markAllStale();
    }

    const scrolls = /auto|scroll|hidden/.test(page.overflow);
    if (scrolls && !this.extent && box.hasAllParts())
      this.#extent = new ScrollExtent(box, this.updates);
    if (!scrolls) {
      this.extent?.remove();
      this.#extent = undefined;
    }
    if (box.placed) node.setScrollbars((this.#scrollbars = this.#readScrollbars()));
    // The page places children from inside these, so a box that layout left alone has moved.
    const shifted = before?.borderWidth !== page.borderWidth || barBefore !== this.scrollbars.left;
    if (before && shifted) box.rewriteTree();
  }

  #noteDisplay({ hidden, contents }: PageStyle): void {
    const { element, children, container } = this.box;
    const hadBox = displayOf(element) !== 'contents';
    const hasBox = !contents || !this.#mayLoseBox;
    if (!noteDisplay(element, hidden ? 'none' : hasBox ? 'box' : 'contents')) return;
    if (hadBox !== hasBox) children.regroup();
    container?.children.displayChanged(element);
  }

  /** Whether `readPage` would find something new. Most elements are cleared by their size alone. */
  isOutdated(): boolean {
    if (!this.followsPage && !this.extent && this.#isAsPlaced()) return false;
    if (!samePageStyle(this.#read(), this.#page)) return true;
    const { left, right, bottom } = this.#readScrollbars();
    const known = this.scrollbars;
    return left !== known.left || right !== known.right || bottom !== known.bottom;
  }

  #isAsPlaced(): boolean {
    const { element, placed, node, host } = this.box;
    if (!placed || node.hidden || host) return false;
    const { width, height } = this.paddingBox(placed);
    return (
      Math.abs(element.clientWidth - width) < 0.6 && Math.abs(element.clientHeight - height) < 0.6
    );
  }

  #read(): PageStyle {
    const { computed, isTop, content } = this.box;
    const holdsHtml = this.holdsHtml || (isTop && !content);
    if (isTop) this.box.top?.refreshPadding();
    return readPageStyle(computed, isTop, this.#usesFont, holdsHtml);
  }

  #readScrollbars() {
    return this.extent ? readScrollbars(this.box.element, this.border) : NO_SCROLLBARS;
  }
}

/** What `size-mode` means for a root whose parent is one of our containers. */
const NESTED_SIZING = {
  auto: {},
  host: { contain: 'size' },
  'fit-content': { width: 'fit-content', height: 'fit-content' },
} as const;
