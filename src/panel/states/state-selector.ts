// Rewrites `:hover` and `:active` in a selector, so that it also matches where a panel's pointers are.
import type { Scope } from '../../dom/sheets/sheet-watch.js';
import type { FlatRule } from '../../dom/sheets/flat-rules.js';
import { compoundAround, masked, matches, pathTo, replaceIn } from '../../dom/sheets/selectors.js';

export type State = 'hover' | 'active';
export type Held = Readonly<Record<State, readonly Element[]>>;

const STATE = /:(hover|active)(?![\w-])/g;

export const hasState = (text: string): boolean =>
  /:(hover|active)/.test(text) && masked(text).search(STATE) >= 0;

export const usesState = ({ selector, pseudo, wrappers }: FlatRule): boolean =>
  hasState(selector + pseudo) ||
  wrappers.some((each) => each.startsWith('@scope') && hasState(each));

/** Matches always, with the specificity of the state. It is allowed wherever that is. */
export const always = (state: string): string => `:is(${state},:not(${state}))`;

/** The elements that are in a state, as the selectors of one tree can name them. */
export class StateSelectors {
  readonly #paths = new Map<Element, string>();

  constructor(
    private readonly scope: Scope,
    private readonly held: Held,
  ) {}

  pathTo(element: Element): string {
    if (!this.#paths.has(element)) this.#paths.set(element, pathTo(element));
    return this.#paths.get(element)!;
  }

  /** It stays as it is where none of the elements could match. The specificity is always the same. */
  rewrite(selector: string): string {
    const { scope } = this;
    return replaceIn(selector, STATE, (state, index) => {
      const held = this.#heldIn(state);
      const isOnHost = /:host(-context)?\([^ )]*(\([^ )]*\)[^ )]*)*$/.test(
        masked(selector).slice(0, index),
      );
      if (isOnHost) return held.includes((scope as ShadowRoot).host) ? always(state) : state;
      const [start, end] = compoundAround(selector, index);
      const rest = selector.slice(start, index) + selector.slice(index + state.length, end);
      const test = !rest || hasState(rest) || /&|:scope/.test(masked(rest)) ? '*' : rest;
      const found = held.filter(
        (element) => element.getRootNode() === scope && matches(element, test),
      );
      return found.length > 0
        ? `:is(${state},:where(${found.map((each) => this.pathTo(each)).join()}))`
        : state;
    });
  }

  /** `::slotted()` takes no combinator, but all that it can match are children of one host. */
  rewriteSlotted(pseudo: string): string {
    return replaceIn(pseudo, STATE, (state) => {
      const found = this.#heldIn(state).filter(
        ({ assignedSlot }) => assignedSlot?.getRootNode() === this.scope,
      );
      const places = found.map((element) => /:nth-child\(\d+\)$/.exec(this.pathTo(element))?.[0]);
      return found.length > 0 ? `:is(${state},:where(${places.join()}))` : state;
    });
  }

  /** The parts that a `::part()` with a state may now match: each with its host here, and its own pseudo. */
  partsFor(pseudo: string): { part: Element; host: Element; pseudo: string; isOnly: boolean }[] {
    const names = /^::part\((.*?)\)/.exec(pseudo)![1]!.split(' ');
    return [...new Set([...this.held.hover, ...this.held.active])].flatMap((part) => {
      const found = hostExporting(part, names, this.scope);
      const own = replaceIn(pseudo, STATE, (state) =>
        this.#heldIn(state).includes(part) ? always(state) : state,
      );
      if (!found || own === pseudo) return [];
      const alike = (part.getRootNode() as Scope).querySelectorAll(
        `[part="${CSS.escape(part.getAttribute('part')!)}"]`,
      );
      return [{ part, host: found, pseudo: own, isOnly: alike.length === 1 }];
    });
  }

  #heldIn(state: string): readonly Element[] {
    return this.held[state.slice(1) as State];
  }
}

/** CSS Shadow Parts §3: the host in a tree through which an element has all these part names. */
function hostExporting(
  part: Element,
  wanted: readonly string[],
  scope: Scope,
): Element | undefined {
  let names = [...part.part];
  for (let inner = part; names.length > 0;) {
    const { host } = inner.getRootNode() as Partial<ShadowRoot>;
    if (!host) break;
    if (host.getRootNode() === scope)
      return wanted.every((name) => names.includes(name)) ? host : undefined;
    const exported = (host.getAttribute('exportparts') ?? '')
      .split(',')
      .map((pair) => pair.split(':').map((name) => name.trim()));
    const before = names;
    names = exported.flatMap(([from = '', to = from]) => (before.includes(from) ? [to] : []));
    inner = host;
  }
  return undefined;
}
