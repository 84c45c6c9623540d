// Takes: one of our elements, with every change to its attributes, children and CSS.
// Gives: a layout node that follows those changes, and writes the node's box back to the page.
import type { Rect, Size } from '../../common/rects.js';
import { FLEXBOX, OWN_ADAPTERS } from '../../layout/built-in.js';
import type { LayoutAlgorithm } from '../../layout/extensions.js';
import { LayoutNode } from '../../layout/node.js';
import type { LayoutProblem } from '../../layout/problems.js';
import { rootOf } from '../../layout/walk.js';
import type { ContentAdapter } from '../../tree/content-adapter.js';
import { affectsDescendants } from '../attributes/attributes.js';
import { queueError } from '../browser/event-queue.js';
import { watchMutations } from '../browser/mutations.js';
import { ownReads } from '../browser/own-reads.js';
import { unwatchSize, watchSize } from '../browser/resizes.js';
import { registeredAdapter } from '../measuring/adapters.js';
import { HtmlItem } from '../measuring/html-item.js';
import type { HtmlMeasurer } from '../measuring/html-measurer.js';
import type { MeasuringQueue } from '../measuring/measuring-queue.js';
import type { PageItem } from '../measuring/page-item.js';
import {
  noteAdded,
  noteAttribute,
  noteChildList,
  noteOtherKind,
  noteWithinChild,
  type ChildListener,
} from './box-mutations.js';
import {
  NO_CONFIG,
  type Arrangement,
  type BoxConfig,
  type BoxElement,
  type BoxHost,
  type BoxKind,
  type ChildStack,
  type DrawnContent,
  type HostChange,
} from './box-parts.js';
import { BoxPlacement } from './box-placement.js';
import { createBoxRegistry } from './box-registry.js';
import { BoxSlot } from './box-slot.js';
import { ChildSlots } from './child-slots.js';
import { HostStyle } from './host-style.js';
import { Mark, Marks, REASON_KINDS } from './marks.js';
import { PageRoot } from './page-root.js';
import { ShadowSheets } from './shadow-sheets.js';
import type { UpdateCounter } from './size-damper.js';
import { UpdateScope, type ScopeContext } from './update-scope.js';

/** What the boxes of a page share. */
export interface BoxContext extends ScopeContext<ElementBox>, UpdateCounter {
  readonly measuring: MeasuringQueue;
  readonly connectedBoxes: Set<ElementBox>;
  /** The top of every tree in the page. */
  readonly roots: Set<PageRoot>;
  /** The connected roots that have the `snap` attribute, and those that have `debug`. */
  readonly snapping: Set<ElementBox>;
  readonly debugged: Set<ElementBox>;
  readonly childrenChanged: ChildListener;
  /** Undefined until its code has come. */
  createStack(box: ElementBox): ChildStack | undefined;
  /** Whether the engine can place absolute boxes, scroll and run extensions. If not, it is soon. */
  hasAllParts(box: ElementBox): boolean;
  /** Finds what draws an element in place of the page. Undefined until there has been a panel. */
  hostAround?: (element: Element) => BoxHost | undefined;
}

const registry = createBoxRegistry<ElementBox>();
export const { boxOf, boxAround, boxesWithin, containerOf, isIgnored } = registry;

/**
 * Joins one of our elements to its layout node. Changes only leave marks here. An update then calls
 * `write` on every marked box, and `read` on every one, so that the page is restyled once.
 */
export class ElementBox implements PageItem {
  readonly node = new LayoutNode(undefined, this);
  readonly shadow: ShadowRoot;
  readonly sheets: ShadowSheets;
  readonly computed: CSSStyleDeclaration;
  readonly slot = new BoxSlot();
  readonly placement: BoxPlacement = new BoxPlacement(this);
  readonly children: ChildSlots;
  readonly style: HostStyle;

  readonly #page: BoxContext;
  readonly #marks = new Marks();
  #config = NO_CONFIG;
  #content: DrawnContent | undefined;
  #arrangement: Arrangement | undefined;
  #host: BoxHost | undefined;
  #stack: ChildStack | undefined;
  #isMounted = false;
  #scope: UpdateScope<ElementBox> | undefined;
  #pageRoot: PageRoot | undefined;
  #isAdapterStale = false;
  #wasObserved = false;
  /** The measurers that the last `read` had measured afresh. */
  #remeasured: HtmlMeasurer[] | undefined;

  constructor(
    readonly element: BoxElement,
    readonly kind: BoxKind,
    page: BoxContext,
  ) {
    this.#page = page;
    this.shadow = element.attachShadow({ mode: 'open', slotAssignment: 'manual' });
    this.sheets = new ShadowSheets(this.shadow);
    this.computed = getComputedStyle(element);
    this.children = new ChildSlots(this, registry, page.measuring);
    this.style = new HostStyle(this, page);
    registry.register(this);
  }

  get config(): BoxConfig {
    return this.#config;
  }

  get content(): DrawnContent | undefined {
    return this.#content;
  }

  get arrangement(): Arrangement | undefined {
    return this.#arrangement;
  }

  get host(): BoxHost | undefined {
    return this.#host;
  }

  /** Whether the element was handed to a host. It is then the top of its own tree. */
  get isMounted(): boolean {
    return this.#isMounted;
  }

  get isConnected(): boolean {
    return this.#page.connectedBoxes.has(this);
  }

  /** That of its parent element, whether or not that lays it out. */
  get parent(): ElementBox | undefined {
    return boxOf(this.element.parentNode);
  }

  get stack(): ChildStack | undefined {
    return this.#stack;
  }

  get container(): ElementBox | undefined {
    return containerOf(this.element);
  }

  get isTop(): boolean {
    return !!this.#pageRoot;
  }

  /** The top of the tree that this box was last put in, if that is still in the page. */
  get top(): PageRoot | undefined {
    return (rootOf(this.node).owner as ElementBox).#pageRoot;
  }

  /** That of the nearest `<flex-root>`, or else of the top of the tree. */
  get scope(): UpdateScope<ElementBox> {
    const container = this.kind === 'root' ? undefined : containerOf(this.element);
    return container?.scope ?? (this.#scope ??= new UpdateScope<ElementBox>(this, this.#page));
  }

  get placed(): Rect | undefined {
    return this.placement.rect;
  }

  /** Whether nothing has changed but the text that we draw, which needs nothing of the page. */
  get #hasOnlyNewText(): boolean {
    return this.#marks.isOnlyContent && !!this.#content?.adapter;
  }

  /** Whether nothing waits that can change a size, unless a host's new text turns out to. */
  get hasSlightChange(): boolean {
    return this.#marks.isOnlyPins || (this.#hasOnlyNewText && !!this.#host);
  }

  /** For the element's constructor. */
  setContent(content: DrawnContent): void {
    this.#content = content;
  }

  /** For the element's constructor. */
  setArrangement(arrangement: Arrangement, algorithm: LayoutAlgorithm): void {
    this.#arrangement = arrangement;
    this.node.arrangeWith(algorithm);
  }

  connect(): void {
    const { element, children, parent } = this;
    this.#page.connectedBoxes.add(this);
    watchMutations(element, this);
    if (!this.#content) for (const measurer of children.measurers) measurer.connect();
    if (element.firstChild) noteAdded(this, element.childNodes, this.#page.childrenChanged);
    // The parent may have taken this element for plain HTML, before it was upgraded.
    parent?.children.slotNewChildren([element]);
    if (!containerOf(element)) this.sheets.adopt();
    if (!this.#isMounted) this.#host = parent ? parent.host : this.#page.hostAround?.(element);
    this.mark(Mark.Connected);
    parent?.mark(Mark.Children);
    noteOtherKind(undefined, element);
  }

  disconnect(): void {
    this.#page.connectedBoxes.delete(this);
    unwatchSize(this.element, this);
    for (const measurer of this.children.measurers) measurer.disconnect();
    this.#stack?.release(true);
    this.slot.bypass?.release();
    this.#setTop(false);
    this.#setSnapAndDebug(NO_CONFIG);
    this.#arrangement?.disconnect();
    this.#content?.disconnect();
    this.#host?.lateBoxes.forget(this.node);
    this.#scope?.reset();
    this.notifyHost('style');
  }

  /** For a host that takes the element or one around it, or gives that back. */
  setHost(host: BoxHost | undefined, isMounted: boolean): void {
    this.#host = host;
    this.#isMounted = isMounted;
  }

  /** Gives the stack, or else has the children grouped and written again once its code has come. */
  needStack(): ChildStack | undefined {
    return (this.#stack ??= this.#page.createStack(this));
  }

  hasAllParts(): boolean {
    return this.#page.hasAllParts(this);
  }

  notifyHost(change: HostChange): void {
    this.#host?.changed(this.element, change);
  }

  /** Notes a change for the next update. `detail` is a property's name, or why it is forced. */
  mark(mark: Mark, detail?: string): void {
    if (!this.isConnected) return;
    const reason = { kind: REASON_KINDS[mark], element: this.element, ...(detail && { detail }) };
    this.scope.invalidate(this, reason, this.#marks.add(mark, detail));
  }

  /** For a change that any descendant may inherit. */
  markSubtree(): void {
    for (const box of [this, ...boxesWithin(this.element)]) {
      box.children.markAllStale();
      box.mark(Mark.Style);
    }
  }

  /** Has everything here and below read, measured and laid out afresh. */
  force(purpose: string | undefined): void {
    for (const box of boxesWithin(this.element)) {
      // The root gives the reason for all of them.
      box.#marks.add(Mark.Forced);
      box.mark(Mark.Forced);
    }
    this.mark(Mark.Forced, purpose);
  }

  /** Has the adapter asked again, whether or not anything can be seen to have changed. */
  contentSizeChanged(): void {
    this.#isAdapterStale = true;
    this.children.markAllStale();
    this.mark(Mark.Content);
  }

  measurerChanged(measurer: HtmlMeasurer): void {
    this.children.markStale(measurer);
    // Our own drawing is not sized by the browser's text, which lies hidden under it.
    if (!this.#content?.adapter) this.mark(Mark.Content);
  }

  /** Has the next update write every box of the tree, changed or not. */
  rewriteTree(): void {
    this.top?.requestRewrite();
  }

  expects({ width, height }: Size): boolean {
    // What was read of a text before the page rendered it may have changed with no transition.
    const isFirst = !this.#wasObserved && this.style.followsPage;
    this.#wasObserved = true;
    if (isFirst || !this.placed || this.#pageRoot || this.node.hidden) return false;
    const content = this.placement.contentBox();
    return Math.abs(width - content.width) < 0.6 && Math.abs(height - content.height) < 0.6;
  }

  /** Marks it if the page's CSS says something else than at the last `read`. Returns whether it did. */
  verify(): boolean {
    if (!this.placed && !this.#pageRoot) return false;
    const isRestyled = ownReads(() => {
      this.#pageRoot?.verify();
      if (this.#marks.readsStyle) return false;
      this.#host?.lateBoxes.keepWithin(this.element);
      return this.style.isOutdated() || !!this.#content?.isRestyled();
    });
    if (isRestyled) this.mark(Mark.Style);
    return isRestyled;
  }

  mutated(child: Node | undefined, record: MutationRecord): void {
    if (!this.isConnected) return;
    if (child) noteWithinChild(this, child, record);
    else if (record.type === 'childList') noteChildList(this, record, this.#page.childrenChanged);
    else noteAttribute(this, record.attributeName ?? '');
  }

  /** Any attribute can match a selector. Sizes that it changes are observed, but colours are not. */
  mayHaveRestyled(): void {
    if (!this.#marks.coversDescendants) {
      this.#marks.coversDescendants = true;
      for (const box of boxesWithin(this.element))
        if (box.style.followsPage || box.style.holdsHtml) box.mark(Mark.Style);
    }
    this.mark(Mark.Style);
  }

  /** The first half of applying the marks. It changes the page and does not read it. */
  write(): void {
    if (this.#marks.isOnlyPins) return;
    if (!this.#hasOnlyNewText) this.#writeSettings();
    else if (this.#marks.has(Mark.Children) && !this.skipsTextLayout) this.children.assign(true);
    const { children, content } = this;
    content?.write();
    const holdsHtml = content ? !!this.element.firstElementChild : children.hasMeasurers;
    if (this.#host || holdsHtml) this.show();
  }

  /** Has the page render it before it has a box, since something within it is to be measured. */
  show(): void {
    if (this.slot.show()) containerOf(this.element)?.show();
  }

  /** Text that a host draws is not laid out by the browser, unless it has elements to measure. */
  get skipsTextLayout(): boolean {
    return !!this.#host && !!this.#content && !this.element.firstElementChild;
  }

  #writeSettings(): void {
    const marks = this.#marks;
    const { children, style } = this;
    const { isEverything } = marks;
    const wasContainer = style.declaresContainer;
    const isTop = !containerOf(this.element);
    if (isTop) this.node.remove();
    this.#setTop(isTop);
    if (isEverything || marks.has(Mark.Property)) {
      this.#configure(this.element.readBoxConfig());
      this.style.readAttributes(isEverything ? undefined : marks.properties);
    }
    this.style.watchInherited();
    if (isTop || !this.#host) watchSize(this.element, this);
    else unwatchSize(this.element, this);
    const afresh =
      isEverything || children.needsGrouping || wasContainer !== style.declaresContainer;
    if (afresh || marks.has(Mark.Children)) children.assign(afresh);
    this.style.writeRule();
    if (isEverything || marks.properties.has('adapter')) this.children.markAllStale();
    if (!this.placed) return;
    const isRecolored = marks.properties.has('color');
    // A host also draws the borders and backgrounds that go by the colour.
    if ((isRecolored && this.#host) || [...marks.properties].some(affectsDescendants))
      this.markSubtree();
    else if (isRecolored) this.mayHaveRestyled();
  }

  #setTop(isTop: boolean): void {
    const root = this.#pageRoot;
    if (isTop && !root) this.#page.roots.add((this.#pageRoot = new PageRoot(this, this.#page)));
    if (isTop || !root) return;
    root.dispose();
    this.#page.roots.delete(root);
    this.#pageRoot = undefined;
  }

  #configure(config: BoxConfig): void {
    this.#config = config;
    this.#setSnapAndDebug(config);
    const { algorithm = FLEXBOX, calculator = OWN_ADAPTERS } = config;
    if ((algorithm !== FLEXBOX || calculator !== OWN_ADAPTERS) && !this.hasAllParts()) return;
    this.node.algorithm = config.algorithm;
    this.node.calculator = config.calculator;
  }

  #setSnapAndDebug({ snap = false, debug = false }: BoxConfig): void {
    const { snapping, debugged } = this.#page;
    if (snap !== snapping.has(this)) this.rewriteTree();
    snapping[snap ? 'add' : 'delete'](this);
    debugged[debug ? 'add' : 'delete'](this);
  }

  /** The second half. It reads the page's styles, and adds the measurers that need measuring. */
  read(stale: HtmlMeasurer[]): void {
    const { node, children, content } = this;
    const marks = this.#marks;
    if (marks.has(Mark.Pins)) node.rearrange();
    if (marks.isOnlyPins) return marks.clear();
    const hasOnlyNewText = this.#hasOnlyNewText;
    const { keepsStyle, isOnlyFonts } = marks;
    const mustAskAgain = marks.has(Mark.Forced) || this.#isAdapterStale;
    const isEdited =
      marks.has(Mark.Connected) || marks.has(Mark.Children) || marks.has(Mark.Content);
    marks.clear();
    this.#isAdapterStale = false;
    if (!keepsStyle) this.#pageRoot?.distrust();
    // What is read of a container's CSS depends on whether it holds HTML.
    if (!keepsStyle || !content) this.style.readPage();
    content?.read(isOnlyFonts ? 'fonts' : hasOnlyNewText ? 'text' : 'style');
    this.#arrangement?.read(mustAskAgain);
    this.#stack?.verify();
    children.readCovers();
    node.adapter = node.children.length > 0 ? undefined : this.#chooseAdapter();
    // A user's adapter is assumed to depend on the content that it stands for.
    const isUsers = ![undefined, children.leaf, content?.adapter].includes(node.adapter);
    if (mustAskAgain || (isUsers && isEdited)) {
      node.contentSizeChanged();
      for (const child of node.children)
        if (child.owner instanceof HtmlItem) child.contentSizeChanged();
    }
    this.placement.invalidate();
    this.notifyHost(hasOnlyNewText ? 'box' : keepsStyle ? 'children' : 'style');
    // A leaf's measurer waits, stale, for as long as another adapter answers in its place.
    if (children.leaf && node.adapter !== children.leaf) return;
    this.#remeasured = children.takeStale();
    for (const measurer of this.#remeasured) stale.push(measurer);
  }

  #chooseAdapter(): ContentAdapter | undefined {
    const { element, content, children } = this;
    return (
      element.adapter ??
      registeredAdapter(element) ??
      content?.adapter ??
      registeredAdapter(children.leaf?.only) ??
      (this.skipsTextLayout ? undefined : children.leaf)
    );
  }

  /** This box, and its plain children that were measured afresh: they need placing, moved or not. */
  takeItemsWithNewContent(): PageItem[] {
    const items = this.#remeasured?.filter((each) => each instanceof HtmlItem) ?? [];
    this.#remeasured = undefined;
    return [this, ...items];
  }

  place(box: Rect): boolean {
    return this.placement.place(box);
  }

  report({ message, cause }: Pick<LayoutProblem, 'message' | 'cause'>): void {
    queueError(this.element, message, cause);
  }
}
