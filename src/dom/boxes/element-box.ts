import type { Rect } from '../../common/rects.js';
import type { Font } from '../../font/faces/font.js';
import type { FontFamily } from '../../font/families/family.js';
import { LayoutNode } from '../../layout/node.js';
import type { LayoutProblem } from '../../layout/problems.js';
import type { UpdateReason } from '../../layout/update-algorithms.js';
import { rootOf } from '../../layout/walk.js';
import type { ContentAdapter } from '../../tree/content-adapter.js';
import type { LayoutStyle } from '../../tree/properties.js';
import {
  affectsDescendants,
  ATTRIBUTE_NAMES,
  type AttributeValues,
} from '../attributes/attributes.js';
import type { SizeMode } from '../attributes/host-rule.js';
import { kebabCase, px, pxRoundedUp } from '../browser/css.js';
import { queueError } from '../browser/event-queue.js';
import { createPart } from '../browser/flat-tree.js';
import { watchMutations } from '../browser/mutations.js';
import { unwatchSize, watchSize } from '../browser/resizes.js';
import { registeredAdapter } from '../measuring/adapters.js';
import { HtmlItem } from '../measuring/html-item.js';
import type { HtmlMeasurer } from '../measuring/html-measurer.js';
import type { PageItem } from '../measuring/page-item.js';
import {
  boxAround,
  boxesWithin,
  boxOf,
  connectedBoxes,
  containerOf,
  registerBox,
} from './box-registry.js';
import { ChildSlots } from './child-slots.js';
import { HostStyle } from './host-style.js';
import { PageRoot } from './page-root.js';
import { scopeOf, type UpdateScope } from './update-scope.js';

/** A root is always a container, an item is one when a child is ours, and a leaf never is. */
export type BoxKind = 'root' | 'item' | 'leaf';

/** URLs separated by commas, or a list of URLs and loaded fonts. */
export type FontsValue = string | readonly (string | URL | Font | FontFamily)[];

export interface BoxElement extends HTMLElement, AttributeValues {
  readonly fonts: FontsValue | undefined;
  readonly adapter: ContentAdapter | undefined;
  readonly renderMode: unknown;
}

/** Content that we draw ourselves, in place of the browser. */
export interface DrawnContent {
  /** Undefined while the browser's rendering stands in, and is measured as HTML. */
  readonly adapter: ContentAdapter | undefined;
  /** Whether the content is something other than the element's children, which are then not shown. */
  readonly replacesChildren: boolean;
  /** Whether the page's CSS now says something else than at the last `read`. */
  isRestyled(): boolean;
  /** Makes whatever changes to the shadow root the content needs. It must not read the page. */
  write(): void;
  /** Reads the content, and its style unless only the text changed. It must not write to the page. */
  read(restyled: boolean): void;
  /** Told the content box, relative to the padding box, whenever that may have changed. */
  place(box: Rect): void;
  /** Lets go of what only a connected element needs. */
  disconnect(): void;
}

/** What draws a box in place of the page. */
export interface BoxHost {
  /** `restyled` says that its CSS or its children may be others, and not just its box or text. */
  changed(box: ElementBox, restyled?: boolean): void;
  /** Spares the browser laying out a leaf's content, if it can. Returns whether it has. */
  putAway(box: ElementBox): boolean;
}

/** The page's side of a container that does not use flexbox. */
export interface Arrangement {
  /** Gives what goes in the shadow root for an item, around the `seat` that would. */
  wrap(item: PageItem, seat: Element): Element;
  /** Takes the settings of the container and its children. */
  read(forced: boolean): void;
  /** Told that one of our elements among the children has another id or pin. */
  childChanged(): void;
}

type Kind = UpdateReason['kind'];

const EVERY_PROPERTY = '*';
const ATTRIBUTES = new Set([...ATTRIBUTE_NAMES.map(kebabCase), 'text']);

/**
 * Joins one of our elements to its layout node. Changes only leave marks here. An update then calls
 * `write` on every marked box, and `read` on every one, so that the page is restyled once.
 */
export class ElementBox implements PageItem {
  readonly node = new LayoutNode(undefined, this);
  readonly shadow: ShadowRoot;
  readonly computed: CSSStyleDeclaration;
  /** Carries the border box, in the shadow root of whichever container holds the element. */
  readonly slot = createPart('slot', 'box');
  readonly children = new ChildSlots(this);
  readonly style = new HostStyle(this);
  /** The measurers to measure afresh in the next update. */
  readonly staleMeasurers = new Set<HtmlMeasurer>();
  content: DrawnContent | undefined;
  arrangement: Arrangement | undefined;
  host: BoxHost | undefined;
  /** Whether the element was handed to a host. It is then the top of its own tree. */
  mounted = false;
  /** What the node has where no attribute says otherwise. */
  defaults: LayoutStyle | undefined;
  /** Applies the settings that only some elements have. */
  configure: ((connected: boolean) => void) | undefined;
  sizeMode: SizeMode = 'auto';
  scope: UpdateScope | undefined;
  /** Present at the top of a tree. */
  pageRoot: PageRoot | undefined;
  placed: Rect | undefined;

  /** The kinds of change that wait, and the names of the properties among them. */
  readonly #marks = new Set<string>();
  #adapterStale = false;
  #slotLengths: number[] = [];
  #measured: HtmlMeasurer[] = [];

  constructor(
    readonly element: BoxElement,
    readonly kind: BoxKind,
  ) {
    this.shadow = element.attachShadow({ mode: 'open', slotAssignment: 'manual' });
    this.computed = getComputedStyle(element);
    registerBox(this);
  }

  connect(): void {
    const { element, children } = this;
    connectedBoxes.add(this);
    watchMutations(element, this);
    watchSize(element, this);
    for (const measurer of children.measurers) measurer.connect();
    children.slotNewChildren(element.childNodes);
    // The parent may have taken this element for plain HTML, before it was upgraded.
    const parent = boxOf(element.parentNode);
    parent?.children.slotNewChildren([element]);
    if (!this.mounted) this.host = (parent ?? boxAround(element))?.host;
    this.mark('connected');
    parent?.mark('children');
  }

  disconnect(): void {
    connectedBoxes.delete(this);
    unwatchSize(this.element);
    for (const measurer of this.children.measurers) measurer.disconnect();
    this.pageRoot?.dispose();
    this.pageRoot = undefined;
    this.configure?.(false);
    this.content?.disconnect();
    this.scope?.reset();
    this.host?.changed(this, true);
  }

  /** Notes a change for the next update of this box's root. */
  mark(kind: Kind, detail?: string): void {
    if (!connectedBoxes.has(this)) return;
    const mark = kind === 'property' ? (detail ?? EVERY_PROPERTY) : kind;
    const isNews = !this.#marks.has(mark);
    this.#marks.add(kind).add(mark);
    scopeOf(this).invalidate(
      this,
      { kind, element: this.element, ...(detail && { detail }) },
      isNews,
    );
  }

  /** Has the adapter asked again, whether or not anything can be seen to have changed. */
  contentSizeChanged(): void {
    this.#adapterStale = true;
    this.#remeasure();
    this.mark('content');
  }

  #remeasure(): void {
    for (const measurer of this.children.measurers) this.staleMeasurers.add(measurer);
  }

  measurerChanged(measurer: HtmlMeasurer): void {
    // Our own drawing is not sized by the browser's text, which lies hidden under it.
    this.staleMeasurers.add(measurer);
    if (!this.content?.adapter) this.mark('content');
  }

  mutated(child: Node | undefined, record: MutationRecord): void {
    if (!connectedBoxes.has(this)) return;
    if (child) return this.#childMutated(child);
    if (record.type === 'childList') {
      // Text that we draw cannot take focus, so it can wait for its seat.
      if (!this.content || this.element.firstElementChild)
        this.children.slotNewChildren(record.addedNodes);
      this.mark('children');
    } else if (record.attributeName === 'flex-ignore') {
      this.mark('connected');
      boxOf(this.element.parentNode)?.mark('children');
    } else if (!ATTRIBUTES.has(record.attributeName ?? '')) {
      if (record.attributeName === 'id') containerOf(this.element)?.arrangement?.childChanged();
      this.#mayHaveRestyled();
    }
  }

  #childMutated(child: Node): void {
    const measurer = this.children.measurerFor(child);
    if (measurer) this.staleMeasurers.add(measurer);
    if (this.children.isMisplaced(child)) this.mark('children');
    else if (measurer) this.mark('content');
  }

  /** Any attribute can match a selector. Sizes that it changes are observed, but colours are not. */
  #mayHaveRestyled(): void {
    if (!this.#marks.has('within')) {
      this.#marks.add('within');
      for (const box of boxesWithin(this.element))
        if (box.style.followsPage || box.style.holdsHtml) box.mark('style');
    }
    this.mark('style');
  }

  /** Has everything here and below read, measured and laid out afresh. */
  force(purpose: string | undefined): void {
    for (const box of boxesWithin(this.element)) {
      // The root gives the reason for all of them.
      box.#marks.add('forced');
      box.mark('forced');
    }
    this.mark('forced', purpose);
  }

  /** For a change that any descendant may inherit. */
  markSubtree(): void {
    for (const box of [this, ...boxesWithin(this.element)]) {
      box.#remeasure();
      box.mark('style');
    }
  }

  verify(): void {
    if (!this.placed && !this.pageRoot) return;
    this.pageRoot?.verify();
    if (this.style.isOutdated() || this.content?.isRestyled()) this.mark('style');
  }

  /** The first half of applying the marks. It changes the page and does not read it. */
  write(): void {
    if (!this.hasOnlyNewText) this.#writeSettings();
    else if (this.#marks.has('children')) this.children.assign();
    this.content?.write();
    if (!this.host?.putAway(this)) this.children.leaf?.resumeLayout();
  }

  /** Whether nothing has changed but the text that we draw, which needs nothing of the page. */
  get hasOnlyNewText(): boolean {
    const marks = this.#marks;
    const edits = Number(marks.has('content')) + Number(marks.has('children'));
    return edits > 0 && edits === marks.size && !!this.content?.adapter;
  }

  #writeSettings(): void {
    const marks = this.#marks;
    const everything = marks.has('connected') || marks.has('forced') || marks.has(EVERY_PROPERTY);
    const isTop = !containerOf(this.element);
    if (isTop) {
      this.node.remove();
      this.pageRoot ??= new PageRoot(this);
    } else if (this.pageRoot) {
      this.pageRoot.dispose();
      this.pageRoot = undefined;
    }
    if (everything || marks.has('property')) {
      this.configure?.(true);
      this.style.readAttributes(everything ? ATTRIBUTE_NAMES : marks);
    }
    if (everything || marks.has('children')) this.node.replaceChildren(this.children.assign());
    if (everything || marks.has('adapter')) this.#remeasure();
    if (this.placed && [...marks].some(affectsDescendants)) this.markSubtree();
  }

  /** The second half. It reads the page's styles, and adds the measurers that need measuring. */
  read(stale: HtmlMeasurer[]): void {
    const { node, children, content } = this;
    const marks = this.#marks;
    const restyled = !this.hasOnlyNewText;
    const isForced = marks.has('forced');
    const edited = isForced || ['connected', 'children', 'content'].some((kind) => marks.has(kind));
    marks.clear();
    if (restyled) this.style.readPage();
    content?.read(restyled);
    this.arrangement?.read(isForced || this.#adapterStale);

    node.adapter = node.children.length > 0 ? undefined : this.#chooseAdapter();
    // A user's adapter is assumed to depend on the content that it stands for.
    const isUsers = node.adapter !== children.leaf && node.adapter !== content?.adapter;
    if (this.#adapterStale || isForced || (isUsers && edited)) {
      node.contentSizeChanged();
      for (const child of node.children)
        if (child.owner instanceof HtmlItem) child.contentSizeChanged();
    }
    this.#adapterStale = false;
    this.host?.changed(this, restyled);

    // A leaf's measurer waits, stale, for as long as another adapter answers in its place.
    if (children.leaf && node.adapter !== children.leaf) return;
    this.#measured = [...this.staleMeasurers];
    for (const measurer of this.#measured) stale.push(measurer);
    this.staleMeasurers.clear();
  }

  /** Adds this box, and its plain children that were measured afresh, to those to be written. */
  addContentTo(boxes: Map<LayoutNode, Rect>): void {
    const add = ({ node, placed }: PageItem): void => {
      if (placed && !boxes.has(node)) boxes.set(node, placed);
    };
    add(this);
    for (const measurer of this.#measured) if (measurer instanceof HtmlItem) add(measurer);
    this.#measured.length = 0;
  }

  #chooseAdapter(): ContentAdapter | undefined {
    const { element, content, children } = this;
    return (
      element.adapter ??
      registeredAdapter(element) ??
      content?.adapter ??
      registeredAdapter(children.leaf?.only) ??
      children.leaf
    );
  }

  /** The top of the tree that this box was last put in, if that is still in the page. */
  get top(): PageRoot | undefined {
    return (rootOf(this.node).owner as ElementBox).pageRoot;
  }

  /** Has the next update write every box of the tree, changed or not. */
  rewriteTree(): void {
    const { top } = this;
    if (top) top.rewrite = true;
  }

  /** Turns a point of the border box into `left` and `top`, which start inside border and scrollbar. */
  pointFor(x: number, y: number): { x: number; y: number } {
    const { border, scrollbars } = this.style;
    return { x: x - border[3] - scrollbars.left, y: y - border[0] };
  }

  place(box: Rect, container: ElementBox | undefined): void {
    const { node } = this;
    if (node.hidden) return;
    const sizes = node.boxSizes();
    const { x, y } = this.pointFor(sizes.content.x - node.x, sizes.content.y - node.y);
    const content = { x, y, width: sizes.content.width, height: sizes.content.height };
    if (container) this.#placeSlot(box, content, container);
    const { leaf } = this.children;
    if (!this.host?.putAway(this)) leaf?.place(content, node.scale, node.adapter === leaf);
    this.content?.place(content);
    this.style.extent?.write();
  }

  #placeSlot(box: Rect, content: Rect, container: ElementBox): void {
    const { x, y } = container.pointFor(box.x, box.y);
    const inner = this.style.paddingBox(box);
    const right = inner.width - content.x - content.width;
    const bottom = inner.height - content.y - content.height;
    const lengths = [x, y, box.width, box.height, content.y, right, bottom, content.x];
    if (lengths.every((length, index) => length === this.#slotLengths[index])) return;
    this.#slotLengths = lengths;
    const sides = lengths.slice(4).map((side) => px(Math.max(0, side)));
    this.slot.style.cssText = `left:${px(x)};top:${px(y)};width:${pxRoundedUp(box.width)};height:${pxRoundedUp(box.height)};padding:${sides.join(' ')}`;
  }

  report({ message, cause }: LayoutProblem): void {
    queueError(this.element, message, cause);
  }
}
