// Takes: the elements that the panels' pointers are on and are pressing.
// Gives: the page's `:hover` and `:active` rules applied to those, by sheets of our own.
import { sameItems } from '../../common/lists.js';
import { boxOf } from '../../dom/boxes/element-box.js';
import { adopt, disown, SheetWatch, type Scope } from '../../dom/sheets/sheet-watch.js';
import { rulesOf, type Rules } from '../../dom/sheets/flat-rules.js';
import type { Held } from './state-selector.js';
import { mirrorOf } from './state-sheet.js';

/** After these, other rules may match an element that is in a state. */
const EVENTS = ['focusin', 'focusout', 'change'];
const MUTATIONS = { subtree: true, childList: true, attributes: true };

interface Applied {
  readonly sheet: CSSStyleSheet;
  readonly text: string;
}

const warned = new WeakSet<CSSStyleSheet>();

export class StateMirror {
  readonly #applied = new Map<Scope, Applied>();
  readonly #observer = new MutationObserver((records) => this.#mutated(records) && this.#apply());
  #held: Held = { hover: [], active: [] };
  #canHover = true;
  #scopes: Scope[] = [];
  #rules: Rules[] = [];
  #affected = new Set<Element>();

  /** `restyle` is told of each element whose style may have changed. */
  constructor(private readonly restyle: (element: Element) => void) {}

  set(held: Held, canHover: boolean): void {
    this.#held = held;
    this.#canHover = canHover;
    for (const scope of this.#scopes)
      for (const type of EVENTS) scope.removeEventListener(type, this.#apply, true);
    this.#observer.disconnect();
    this.#scopes = [...new Set([...held.hover, ...held.active].flatMap(scopesOf))];
    for (const scope of this.#scopes) {
      SheetWatch.of(scope).poll();
      this.#observer.observe(scope, MUTATIONS);
      for (const type of EVENTS) scope.addEventListener(type, this.#apply, true);
    }
    this.#apply();
  }

  /** Follows what has changed under pointers that are at rest. */
  follow(): void {
    const isMutated = this.#mutated(this.#observer.takeRecords());
    if (isMutated || !sameItems(this.#scopes.map(rulesOf), this.#rules)) this.#apply();
  }

  /** An element is named by where it stands, so one that comes or goes before it matters too. */
  #mutated(records: readonly MutationRecord[]): boolean {
    const { hover, active } = this.#held;
    const named = [...hover, ...active, ...this.#affected];
    return records.some(({ target, attributeName: name, addedNodes, removedNodes }) => {
      if (!name)
        return (
          [...addedNodes, ...removedNodes].some((node) => node instanceof Element) &&
          named.some((each) => target.contains(each))
        );
      const isAsked =
        name === 'class' ||
        name === 'id' ||
        this.#scopes.some((scope) => SheetWatch.of(scope).selectsBy(name));
      return isAsked || name === 'disabled';
    });
  }

  readonly #apply = (): void => {
    const connected = (elements: readonly Element[]) =>
      elements.filter(({ isConnected }) => isConnected);
    const held = { hover: connected(this.#held.hover), active: connected(this.#held.active) };
    const texts = new Map<Scope, string>();
    const affected = new Set<Element>();
    this.#rules = this.#scopes.map(rulesOf);
    this.#scopes.forEach((scope, index) => {
      const rules = this.#rules[index]!;
      rules.unreadable.forEach(warnOfSheet);
      const mirror = mirrorOf(scope, rules, held, this.#canHover);
      for (const [each, text] of [[scope, mirror.text] as const, ...mirror.inner])
        if (text) texts.set(each, (texts.get(each) ?? '') + text);
      for (const element of mirror.affected) affected.add(element);
    });

    const scopes = new Set([...this.#applied.keys(), ...texts.keys()]);
    const changed = [...scopes].filter((scope) => this.#write(scope, texts.get(scope)));
    if (changed.length > 0)
      for (const element of new Set([...this.#affected, ...affected])) this.restyle(element);
    this.#affected = affected;
  };

  /** Returns whether the tree's sheet is now another. */
  #write(scope: Scope, text: string | undefined): boolean {
    const { sheet = new CSSStyleSheet(), text: before } = this.#applied.get(scope) ?? {};
    if (!text) {
      disown(scope, sheet);
      return this.#applied.delete(scope);
    }
    if (text !== before) sheet.replaceSync(text);
    adopt(scope, sheet);
    this.#applied.set(scope, { sheet, text });
    return text !== before;
  }
}

/** The trees whose rules can ask about an element. Those of our own elements ask about no state. */
function scopesOf(element: Element): Scope[] {
  const own = element.getRootNode() as Scope;
  const isOurs = own instanceof ShadowRoot && !!boxOf(own.host);
  const inner = element.shadowRoot && !boxOf(element) ? [element.shadowRoot] : [];
  return isOurs || !element.isConnected ? inner : [own, ...inner];
}

function warnOfSheet(sheet: CSSStyleSheet): void {
  if (warned.has(sheet)) return;
  warned.add(sheet);
  console.warn(
    `Panel: the style sheet ${sheet.href} cannot be read, so its :hover and :active rules do not follow ` +
      'the pointer in a panel. Serve it with CORS, and give its <link> a crossorigin attribute.',
  );
}
