// Notices what layout does not: CSS that changes how things look. It watches the causes of a change,
// once for the panel, and has the browser do nothing for each element.
import { boxOf } from '../../dom/boxes/element-box.js';
import { renderedAncestors } from '../../dom/browser/flat-tree.js';
import { ownReads } from '../../dom/browser/own-reads.js';
import { page } from '../../dom/update/page.js';
import { isReplaced } from './flat-children.js';
import { ancestorsOf, isRelational, sheetsAround, shownWithin } from './restyle-causes.js';
import type { SheetWatch } from './sheet-watch.js';
import type { ViewObserver } from './sight.js';
import { StyleSweep, verify } from './style-sweep.js';
import { Stale, type View } from './view.js';
import type { ViewTree } from './view-tree.js';

const ATTRIBUTES = { attributes: true, attributeOldValue: true };
const WITHIN = { ...ATTRIBUTES, subtree: true, childList: true, characterData: true };

/** Events after which other selectors match, or a picture is another. */
const RESTYLING = ['focusin', 'focusout', 'input', 'change', 'toggle', 'slotchange'];
const LOADING = ['load', 'error', 'loadeddata', 'emptied', 'resize'];

const BUSY_SHARE = 1 / 4;

/**
 * A change that surely restyles an element has it and its descendants read again. One that only may, as
 * through a sibling selector, makes suspects for the `StyleSweep`. None of it needs a frame of the page,
 * which has none in an immersive session.
 */
export class StyleWatch implements ViewObserver {
  readonly #observer = new MutationObserver((records) => this.#mutated(records));
  readonly #listening = new AbortController();
  readonly #sweep: StyleSweep;
  /** For a panel that is not being rendered, whose boxes a script may still read. */
  #frame = 0;
  /** The views whose subtrees other selectors may now match. */
  readonly #restyled = new Set<View>();
  /** The views whose children have come, gone or changed in a way that their siblings may show. */
  readonly #rearranged = new Set<View>();
  /** Those that have come into sight, and were not looked at for all the time that they were out of it. */
  readonly #returned = new Set<View>();
  readonly #fresh = new Set<View>();
  readonly #animations = new Set<Animation>();
  readonly #watchedRoots = new WeakSet<ShadowRoot>();
  #ancestors = new Set<Node>();
  #sheets: SheetWatch[] = [];
  #sheetsVersion = 0;
  #parent: Node | null = null;
  #hasNewSurroundings = false;

  constructor(private readonly tree: ViewTree) {
    this.#sweep = new StyleSweep(tree, (view) => {
      this.restyle(view);
      if (!view.box) remeasure(itemAround(view));
    });
    this.#watch(tree.root.element);
    this.#observer.observe(document.head, WITHIN);
    this.#listen(document.head, ['load'], () => this.restyle(tree.root));
    this.#listen(document, RESTYLING, () => this.#isRelational && this.suspect(tree.shown));
    const { signal } = this.#listening;
    addEventListener('resize', () => this.#sheetsChanged(), { signal });
  }

  /** Has the CSS of a view and its descendants read again. */
  restyle(view: View | undefined): void {
    if (!view) return;
    this.#restyled.add(view);
    this.#requestFrame();
  }

  /** Has views compared with their CSS soon. */
  suspect(views: Iterable<View>): void {
    this.#sweep.suspect(views);
    this.#requestFrame();
  }

  suspectSiblingsOf({ parent }: View): void {
    if (parent && this.#sheets.some((each) => each.relates(':state(')))
      this.#rearranged.add(parent);
  }

  /** Marks what has surely changed since the last call. It comes before layout. */
  collect(): void {
    const { tree } = this;
    this.#mutated(this.#observer.takeRecords());
    if (this.#hasNewSurroundings || this.#parent !== tree.root.element.parentNode)
      this.#watchSurroundings();
    if (this.#restyled.size === 0) return;
    const views = [...this.#restyled].filter(
      (view) => tree.viewOf(view.element) === view && !this.#isWithinRestyled(view),
    );
    if (this.#restyled.has(tree.root)) this.#sweep.clear();
    this.#restyled.clear();
    ownReads(() => {
      for (const view of views) {
        tree.mark(view, Stale.Style | Stale.Within);
        for (const each of view.subtree()) verify(each);
        if (!view.box) verify(itemAround(view));
      }
    });
  }

  /** A running animation is read in each frame, and once more when it is over. */
  followAnimations(): void {
    for (const animation of this.#animations) {
      this.#restyleTargetOf(animation);
      if (animation.playState !== 'running') this.#animations.delete(animation);
    }
  }

  /**
   * Looks for what may have changed, and returns whether `collect` has anything to do. It comes after a
   * refresh, when reading CSS costs the browser no work that it would not have done. A frame that
   * `isBusy` with changes has less time to spare.
   */
  review(isBusy: boolean): boolean {
    const sweep = this.#sweep;
    ownReads(() => {
      this.#findAnimations();
      for (const sheets of this.#sheets) sheets.poll();
      if (this.#takeSheetsVersion()) this.#sheetsChanged();
      for (const view of this.#rearranged) sweep.suspect(shownWithin(view));
      for (const view of this.#returned) sweep.check(view);
      this.#rearranged.clear();
      this.#returned.clear();
      sweep.run((isBusy ? BUSY_SHARE : 1) / page.panels.size);
    });
    const hasWork = this.#restyled.size > 0;
    if (hasWork || sweep.hasSuspects) this.#requestFrame();
    else this.#cancelFrame();
    return hasWork;
  }

  read(view: View): void {
    const { box, element } = view;
    if (!view.isShown) this.#fresh.add(view);
    const root = !box && element.shadowRoot;
    if (!root || this.#watchedRoots.has(root)) return;
    this.#watchedRoots.add(root);
    this.#watch(root);
  }

  shown(view: View): void {
    if (!this.#fresh.has(view)) this.#returned.add(view);
  }

  removed(view: View): void {
    for (const views of [this.#returned, this.#rearranged, this.#restyled]) views.delete(view);
    this.#sweep.forget(view);
  }

  finished(): void {
    this.#fresh.clear();
  }

  dispose(): void {
    this.#observer.disconnect();
    this.#listening.abort();
    this.#cancelFrame();
    this.#animations.clear();
    this.#restyled.clear();
  }

  get #isRelational(): boolean {
    return this.#sheets.some(({ hasRelational }) => hasRelational);
  }

  #requestFrame(): void {
    this.#frame ||= requestAnimationFrame(this.#updateUnseen);
  }

  #cancelFrame(): void {
    if (this.#frame) cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  readonly #updateUnseen = (): void => {
    this.#frame = 0;
    this.collect();
    page.scheduler.run();
    this.tree.refresh();
    this.review(false);
  };

  #isWithinRestyled(view: View): boolean {
    for (const above of ancestorsOf(view)) if (this.#restyled.has(above)) return true;
    return false;
  }

  #watch(root: Element | ShadowRoot): void {
    const { tree } = this;
    this.#observer.observe(root, WITHIN);
    this.#listen(root, RESTYLING, (target) => {
      this.restyle(tree.viewAround(target));
      // A state also shows through `:focus-within`, `:has()` and siblings.
      this.suspect(tree.shown);
    });
    this.#listen(root, LOADING, (target) => {
      const view = tree.viewAround(target);
      if (view) tree.mark(view, Stale.Style);
    });
  }

  #listen(root: Node, types: readonly string[], listener: (target: Node) => unknown): void {
    const options = { capture: true, signal: this.#listening.signal };
    for (const type of types)
      root.addEventListener(type, ({ target }) => listener(target as Node), options);
  }

  /** The ancestors of the panel's element, and the siblings that come before it and them. */
  #watchSurroundings(): void {
    const { root } = this.tree;
    const { element } = root;
    if (this.#parent !== element.parentNode) this.restyle(root);
    this.#parent = element.parentNode;
    this.#hasNewSurroundings = false;
    const ancestors = [...renderedAncestors(element)];
    this.#ancestors = new Set(ancestors);
    this.#sheets = sheetsAround(element);
    this.#takeSheetsVersion();
    for (const above of ancestors)
      this.#observer.observe(above, { ...ATTRIBUTES, childList: true });
    for (const each of [element, ...ancestors]) {
      for (let before = each.previousElementSibling; before; before = before.previousElementSibling)
        if (before !== document.head) this.#observer.observe(before, ATTRIBUTES);
    }
  }

  #takeSheetsVersion(): boolean {
    const before = this.#sheetsVersion;
    this.#sheetsVersion = this.#sheets.reduce((sum, { version }) => sum + version, 0);
    return this.#sheetsVersion !== before;
  }

  /** Those in sight are compared in the next review, however many they are. */
  #sheetsChanged(): void {
    for (const view of this.tree.shown) this.#returned.add(view);
    // HTML that overflows its box does not resize its measurer.
    for (const { box } of this.tree.all.values())
      if (box?.style.extent) box.children.leaf?.onStale();
    this.#sweep.suspectAll();
    this.#requestFrame();
  }

  #mutated(records: readonly MutationRecord[]): void {
    for (const record of records) {
      const view = this.tree.viewAround(record.target);
      if (!view) this.#mutatedOutside(record);
      else if (record.type === 'attributes') this.#attributeChanged(view, record);
      else this.#contentChanged(view, record);
    }
  }

  #mutatedOutside(record: MutationRecord): void {
    const { type, target } = record;
    const isAncestor = this.#ancestors.has(target);
    if (isAncestor && type === 'childList') this.#hasNewSurroundings = true;
    if (isAncestor ? type === 'attributes' : document.head.contains(target))
      this.restyle(this.tree.root);
    else if (!this.#isAnswered(record) && isRelational(record, this.#sheets))
      this.suspect(this.tree.shown);
  }

  #attributeChanged(view: View, record: MutationRecord): void {
    if (this.#isAnswered(record)) return;
    this.restyle(view);
    const { parent, element } = view;
    this.#suspectRelatives(parent ?? view, record, element.nextElementSibling);
  }

  #contentChanged(view: View, record: MutationRecord): void {
    const { element, children, texts } = view;
    const isDrawnText =
      view.ownText && children.length + texts.length === 0 && !element.firstElementChild;
    if (!isDrawnText)
      this.tree.mark(view, isReplaced(element) ? Stale.Style : Stale.Box | Stale.Children);
    if (record.type !== 'childList') return;
    const { addedNodes, removedNodes } = record;
    if (addedNodes.length === 0 || removedNodes.length === 0 || !isDrawnText) {
      const beside = [element.firstElementChild, element.lastElementChild];
      this.#suspectRelatives(view, record, ...beside, ...neighboursOf(record));
    }
  }

  /** `neighbours` are suspected even when they are out of sight. */
  #suspectRelatives(parent: View, record: MutationRecord, ...neighbours: (Node | null)[]): void {
    const { tree } = this;
    const isInShadow = record.target.getRootNode() !== tree.root.element.getRootNode();
    const sheets = isInShadow ? sheetsAround(record.target) : this.#sheets;
    if (!isRelational(record, sheets)) return;
    this.suspect([parent, ...neighbours.flatMap((node) => (node && tree.viewOf(node)) ?? [])]);
    const reachesAll = sheets.some((each) => each.relates(':has('));
    this.#rearranged.add(reachesAll ? tree.root : parent);
  }

  /** One of our elements answers for its own attributes, unless a selector asks about them. */
  #isAnswered({ target, attributeName: name }: MutationRecord): boolean {
    const { observedAttributes } = target.constructor as { observedAttributes?: string[] };
    const isOwn = !!boxOf(target) && !!observedAttributes?.includes(name!);
    return isOwn && !this.#sheets.some((each) => each.selectsBy(name!));
  }

  #findAnimations(): void {
    for (const animation of this.tree.root.element.getAnimations({ subtree: true })) {
      if (animation.playState !== 'running' || this.#animations.has(animation)) continue;
      this.#animations.add(animation);
      this.#restyleTargetOf(animation);
    }
  }

  #restyleTargetOf({ effect }: Animation): void {
    const target = (effect as KeyframeEffect | null)?.target;
    if (target) this.restyle(this.tree.viewAround(target));
  }
}

function neighboursOf({ previousSibling, nextSibling }: MutationRecord): (Node | null)[] {
  const towards = (node: Node | null, side: 'previousElementSibling' | 'nextElementSibling') =>
    node instanceof CharacterData ? node[side] : node;
  return [
    towards(previousSibling, 'previousElementSibling'),
    towards(nextSibling, 'nextElementSibling'),
  ];
}

/** The plain HTML around a view that one of our elements measures. */
function itemAround(view: View): View {
  return view.parent!.box ? view : itemAround(view.parent!);
}

function remeasure({ parent, element }: View): void {
  parent!.box!.children.measurerFor(element)?.onStale();
}
