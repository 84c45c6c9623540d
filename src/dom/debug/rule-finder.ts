// Finds the user's declarations for an element. Its computed style cannot tell them, since the rules
// that give it its box outrank them.
import { boxOf } from '../boxes/element-box.js';
import { flatten } from '../sheets/flat-rules.js';
import { sheetsOf, type Scope } from '../sheets/sheet-watch.js';
import type { Block } from './cascade.js';
import type { ChangeWatch } from './change-watch.js';
import { RuleIndex, type RankedRule } from './rule-index.js';
import type { SheetCopies } from './sheet-copies.js';

const TAGS = ['flex-root', 'flex-item', 'uni-text', 'text-box', 'pinned-layout', 'ui-cockpit'];

/** The class of a Lit element. */
interface Styled {
  readonly elementStyles?: readonly (CSSStyleSheet | { styleSheet?: CSSStyleSheet })[];
}

function sheetsOfClass(type: unknown): CSSStyleSheet[] {
  const styles = (type as Styled | undefined)?.elementStyles ?? [];
  return styles.flatMap((each) => (each instanceof CSSStyleSheet ? each : (each.styleSheet ?? [])));
}

/** The sheets that a subclass of one of our elements has added to ours. */
function sheetsOfSubclass(type: unknown): CSSStyleSheet[] {
  const ours = TAGS.flatMap((tag) => sheetsOfClass(customElements.get(tag)));
  return sheetsOfClass(type).filter((sheet) => !ours.includes(sheet));
}

export class RuleFinder {
  readonly #ofTrees = new WeakMap<Scope, { version: string; index: RuleIndex }>();
  readonly #ofClasses = new WeakMap<object, RuleIndex>();

  constructor(
    private readonly copies: SheetCopies,
    private readonly changes: ChangeWatch,
  ) {}

  blocksFor(element: HTMLElement): Block[] {
    const scope = element.getRootNode() as Scope;
    const { host } = scope as Partial<ShadowRoot>;
    const isPart = host && element.part.length > 0;
    // From the outermost tree to the innermost.
    const trees: RankedRule[][] = [
      isPart ? this.#indexOf(host).forPart(element, host) : [],
      this.#indexOf(element).forElement(element),
    ];
    for (let slot = element.assignedSlot; slot; slot = slot.assignedSlot)
      trees.push(this.#indexOf(slot).forSlotted(element, slot));
    trees.push(this.#indexOf(element.shadowRoot!).forHost(element));
    const blocks = trees.flatMap((rules, depth) =>
      rules.map((rule) => ({ style: rule.style, rule, depth })),
    );
    return [...blocks, { style: element.style, depth: 1 }];
  }

  /** For the tree that a node is in. */
  #indexOf(node: Node): RuleIndex {
    const scope = node.getRootNode() as Scope;
    const host = scope instanceof ShadowRoot && boxOf(scope.host) ? scope.host : undefined;
    if (host && scope.styleSheets.length === 0) return this.#indexOfClass(host.constructor);
    const version = [this.changes.watch(scope), this.copies.version].join();
    if (this.#ofTrees.get(scope)?.version !== version) {
      const sheets = host
        ? [...scope.styleSheets, ...sheetsOfSubclass(host.constructor)]
        : sheetsOf(scope);
      const index = new RuleIndex(flatten(sheets, this.copies.copyOf));
      this.#ofTrees.set(scope, { version, index });
    }
    return this.#ofTrees.get(scope)!.index;
  }

  /** A thousand rows have a thousand shadow roots, and the same few rules. */
  #indexOfClass(type: object): RuleIndex {
    if (!this.#ofClasses.has(type))
      this.#ofClasses.set(type, new RuleIndex(flatten(sheetsOfSubclass(type))));
    return this.#ofClasses.get(type)!;
  }
}
