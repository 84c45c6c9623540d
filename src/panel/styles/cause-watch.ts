// Hears the mutations and events that restyle elements, in a panel and around it.
import { sameItems } from '../../common/lists.js';
import { boxOf } from '../../dom/boxes/element-box.js';
import { renderedAncestors } from '../../dom/browser/flat-tree.js';
import { isControl, isReplaced } from '../views/kinds.js';
import { isWorkshop } from '../views/stand-ins.js';
import { Stale, type View } from '../views/view.js';
import type { ViewTree } from '../views/view-tree.js';
import { isRelational, restyleLaterSiblings, sheetsAround } from './relational.js';
import type { SheetWatch } from '../../dom/sheets/sheet-watch.js';

const ATTRIBUTES = { attributes: true, attributeOldValue: true };
const WITHIN = { ...ATTRIBUTES, subtree: true, childList: true, characterData: true };

/** Events after which other selectors match, or a picture is another. */
const RESTYLING = [
  'focusin',
  'focusout',
  'input',
  'change',
  'beforetoggle',
  'toggle',
  'slotchange',
  'invalid',
  'reset',
];
const LOADING = ['load', 'error', 'loadeddata', 'emptied', 'resize'];

/** How many siblings before the panel's element, and before each ancestor, are observed. */
const NEAR_SIBLINGS = 8;

/** What a cause leads to. */
export interface Effects {
  /** The CSS of a view and its descendants is surely another. */
  restyle(view: View | undefined): void;
  /** Its content is another, so these `Stale` flags hold, and what lies near it may have moved. */
  edit(view: View, stale: number): void;
  /** That of these views may be. */
  suspect(views: Iterable<View>): void;
  /** That of any in sight within this one may be. */
  suspectWithin(view: View): void;
  /** Any rule may now match anything, or nothing. */
  sheetsChanged(): void;
}

export class CauseWatch {
  /** Told of each dialog and popover in the panel, just before it opens. */
  onOpening: ((element: Element) => void) | undefined;
  readonly #observer = new MutationObserver((records) => this.#mutated(records));
  readonly #listening = new AbortController();
  readonly #watchedRoots = new WeakSet<Node>();
  #parent: Node | null = null;
  #ancestors = new Set<Node>();
  #hasNewSurroundings = false;
  #sheets: SheetWatch[] = [];
  #sheetsVersion = 0;

  constructor(
    private readonly tree: ViewTree,
    private readonly effects: Effects,
  ) {
    this.watch(tree.root.element);
    this.#observer.observe(document.head, WITHIN);
    this.#listen(document.head, ['load'], () => effects.restyle(tree.root));
    document.fonts.addEventListener('loadingdone', () => effects.edit(tree.root, Stale.Box), {
      signal: this.#listening.signal,
    });
    this.#listen(document, RESTYLING, () => {
      if (this.#sheets.some(({ hasRelational }) => hasRelational)) effects.suspectWithin(tree.root);
    });
    addEventListener('resize', () => effects.sheetsChanged(), { signal: this.#listening.signal });
  }

  /** For the panel's element, and each shadow root within it that is not one of ours. */
  watch(root: Element | ShadowRoot): void {
    const { tree, effects } = this;
    if (this.#watchedRoots.has(root)) return;
    this.#watchedRoots.add(root);
    this.#observer.observe(root, WITHIN);
    this.#listen(root, RESTYLING, (target, type) => {
      effects.restyle(tree.viewAround(target));
      // A state also shows through `:focus-within`, `:has()` and siblings. A letter seldom changes one.
      if (type !== 'input' || sheetsAround(target).some(({ hasRelational }) => hasRelational))
        effects.suspectWithin(tree.root);
    });
    root.addEventListener(
      'beforetoggle',
      (event) =>
        (event as ToggleEvent).newState === 'open' && this.onOpening?.(event.target as Element),
      { capture: true, signal: this.#listening.signal },
    );
    this.#listen(root, LOADING, (target) => {
      const view = tree.viewAround(target);
      if (view) effects.edit(view, Stale.Style);
    });
  }

  /** Tells now what the observer would tell at the end of the tick. */
  takeRecords(): void {
    this.#mutated(this.#observer.takeRecords());
    if (this.#hasNewSurroundings || this.#parent !== this.tree.root.element.parentNode)
      this.#watchSurroundings();
  }

  pollSheets(): void {
    for (const sheets of this.#sheets) sheets.poll();
    if (this.#takeSheetsVersion()) this.effects.sheetsChanged();
  }

  /** For a custom state, which changes with no mutation. */
  stateChanged({ parent }: View): void {
    if (parent && this.#sheets.some((each) => each.relates(':state(')))
      this.effects.suspectWithin(parent);
  }

  dispose(): void {
    this.#observer.disconnect();
    this.#listening.abort();
  }

  #listen(
    root: Node,
    types: readonly string[],
    listener: (target: Node, type: string) => void,
  ): void {
    const options = { capture: true, signal: this.#listening.signal };
    for (const type of types)
      root.addEventListener(type, ({ target }) => listener(target as Node, type), options);
  }

  #watchSurroundings(): void {
    const { root } = this.tree;
    const { element } = root;
    if (this.#parent !== element.parentNode) this.effects.restyle(root);
    this.#parent = element.parentNode;
    this.#hasNewSurroundings = false;
    const ancestors = [...renderedAncestors(element)];
    this.#ancestors = new Set(ancestors);
    const sheets = sheetsAround(element);
    if (!sameItems(sheets, this.#sheets)) {
      this.#sheets = sheets;
      for (const each of sheets) each.poll();
      this.#takeSheetsVersion();
    }
    for (const above of ancestors)
      this.#observer.observe(above, { ...ATTRIBUTES, childList: true });
    for (const each of [element, ...ancestors]) {
      let sibling = each.previousElementSibling;
      for (let count = 0; sibling && sibling !== document.head && count < NEAR_SIBLINGS; count++) {
        this.#observer.observe(sibling, ATTRIBUTES);
        sibling = sibling.previousElementSibling;
      }
    }
  }

  #takeSheetsVersion(): boolean {
    const before = this.#sheetsVersion;
    this.#sheetsVersion = this.#sheets.reduce((sum, { version }) => sum + version, 0);
    return this.#sheetsVersion !== before;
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
    const { root } = this.tree;
    const isAncestor = this.#ancestors.has(target);
    if ([...record.addedNodes, ...record.removedNodes].some(isWorkshop)) return;
    if (isAncestor && type === 'childList') this.#hasNewSurroundings = true;
    if (isAncestor ? type === 'attributes' : document.head.contains(target))
      this.effects.restyle(root);
    else if (!this.#isAnswered(record) && isRelational(record, this.#sheets))
      this.effects.suspectWithin(root);
  }

  #attributeChanged(view: View, record: MutationRecord): void {
    if (this.#isAnswered(record)) return;
    this.effects.restyle(view);
    const { parent, element } = view;
    const hasRelatives = this.#suspectRelatives(parent ?? view, record, [
      element.nextElementSibling,
    ]);
    if (hasRelatives) restyleLaterSiblings(element);
  }

  #contentChanged(view: View, record: MutationRecord): void {
    const { element, children, texts } = view;
    const isDrawnText =
      view.ownText && children.length + texts.length === 0 && !element.firstElementChild;
    if (!isDrawnText)
      this.effects.edit(
        view,
        isReplaced(element) || isControl(element)
          ? Stale.Style
          : Stale.Children | (view.box ? Stale.Box : Stale.Flow),
      );
    if (record.type !== 'childList') return;
    // No selector can tell one text from another, but `:empty` can tell it from none.
    if (isDrawnText && record.addedNodes.length > 0 && record.removedNodes.length > 0) return;
    const ends = [element.firstElementChild, element.lastElementChild];
    this.#suspectRelatives(view, record, [...ends, ...neighboursOf(record)]);
  }

  /** `neighbours` are suspected even when they are out of sight. Returns whether any view was. */
  #suspectRelatives(parent: View, record: MutationRecord, neighbours: (Node | null)[]): boolean {
    const { tree, effects } = this;
    const isInShadow = record.target.getRootNode() !== tree.root.element.getRootNode();
    const sheets = isInShadow ? sheetsAround(record.target) : this.#sheets;
    if (!isRelational(record, sheets)) return false;
    effects.suspect([parent, ...neighbours.flatMap((node) => (node && tree.viewOf(node)) ?? [])]);
    effects.suspectWithin(sheets.some((each) => each.relates(':has(')) ? tree.root : parent);
    return true;
  }

  /** One of our elements answers for its own attributes, unless a selector asks about them. */
  #isAnswered({ target, attributeName: name }: MutationRecord): boolean {
    const { observedAttributes } = target.constructor as { observedAttributes?: string[] };
    const isOwn = !!boxOf(target) && !!observedAttributes?.includes(name!);
    return isOwn && !this.#sheets.some((each) => each.selectsBy(name!));
  }
}

/** The elements on either side of the nodes that came or went. */
function neighboursOf({ previousSibling: before, nextSibling: after }: MutationRecord) {
  return [
    before instanceof CharacterData ? before.previousElementSibling : before,
    after instanceof CharacterData ? after.nextElementSibling : after,
  ];
}
