// The rules of some style sheets that set a layout property and whose conditions hold.
import { layerPathOf, type FlatRule, type Rules } from '../sheets/flat-rules.js';
import { keysOf, matches, outlineOf, replaceIn } from '../sheets/selectors.js';
import { isLayoutCss } from './css-properties.js';
import { specificityOf } from './specificity.js';

export interface RankedRule extends FlatRule {
  /** The place of each layer around it among its siblings. A higher one wins. */
  readonly layers: readonly number[];
  readonly specificity: number;
  readonly position: number;
}

/** The browser does not tell whether an `@container` holds, and its rules are ignored when it does. */
function holds(wrapper: string): boolean {
  const [, name, condition = ''] = /^@([\w-]+) ?(.*)/s.exec(wrapper) ?? [];
  if (name === 'media') return matchMedia(condition).matches;
  if (name === 'supports') return CSS.supports(condition);
  return name !== 'starting-style';
}

/** CSS Cascade 5 §6.4.3. What is in no further layer comes after all those that are. */
function rankOfLayer(path: readonly string[], declared: readonly string[]): number[] {
  const places = path.map((_, depth) => {
    const name = path.slice(0, depth + 1).join('.');
    return declared.findIndex((each) => `${each}.`.startsWith(`${name}.`));
  });
  return [...places, Infinity];
}

/** Whether an element matches a rule's selector, within the innermost `@scope` around the rule. */
function matchesInScope(element: Element, { selector, wrappers, style }: FlatRule): boolean {
  const prelude = wrappers.findLast((each) => each.startsWith('@scope'));
  if (!prelude) return matches(element, selector);
  const [, start, limit] = /^@scope(?: \((.*?)\))?(?: to \((.*)\))?$/.exec(prelude) ?? [];
  const parent = style.parentRule?.parentStyleSheet?.ownerNode?.parentElement;
  const named = replaceIn(selector, /:scope|&/g, () => `:is(${start ?? '*'})`);
  if (!matches(element, named)) return false;
  for (let each: Element | null = element; each; each = each.parentElement) {
    const isRoot = start ? matches(each, start) : each === parent;
    if (isRoot && (each !== element || named !== selector)) return true;
    if (limit && matches(each, limit)) break;
  }
  return false;
}

const argumentOf = (pseudo: string): string => pseudo.slice(pseudo.indexOf('(') + 1, -1);

export class RuleIndex {
  /** By `keyOf` for plain selectors, and else by `:host`, `::slotted` or `::part`. */
  readonly #rules = new Map<string, RankedRule[]>();

  constructor({ all, layers }: Pick<Rules, 'all' | 'layers'>) {
    all.forEach((rule, position) => {
      const { selector, pseudo, style, wrappers } = rule;
      if (![...style].some(isLayoutCss) || !wrappers.every(holds)) return;
      const key = /^::(slotted|part)(?=\(_*\)$)/.exec(outlineOf(pseudo))?.[0] ?? pseudo;
      const isHost = !pseudo && /^:host(\(_*\))?$/.test(outlineOf(selector));
      this.#add(isHost ? ':host' : key || rule.key, {
        ...rule,
        layers: rankOfLayer(layerPathOf(wrappers), layers),
        specificity: specificityOf(selector + pseudo),
        position,
      });
    });
  }

  /** For an element of the sheets' own tree. */
  forElement(element: Element): RankedRule[] {
    const rules = [...new Set(['', ...keysOf(element)])].flatMap((key) => this.#get(key));
    return rules.filter((rule) => matchesInScope(element, rule));
  }

  forHost(host: Element): RankedRule[] {
    return this.#get(':host').filter(({ selector }) => matches(host, selector.slice(6, -1) || '*'));
  }

  forSlotted(element: Element, slot: Element): RankedRule[] {
    return this.#get('::slotted').filter(
      (rule) => matches(element, argumentOf(rule.pseudo)) && matchesInScope(slot, rule),
    );
  }

  forPart({ part }: Element, host: Element): RankedRule[] {
    const hasNames = (names: string) => names.split(' ').every((name) => part.contains(name));
    return this.#get('::part').filter(
      (rule) => hasNames(argumentOf(rule.pseudo)) && matchesInScope(host, rule),
    );
  }

  #get(key: string): RankedRule[] {
    return this.#rules.get(key) ?? [];
  }

  #add(key: string, rule: RankedRule): void {
    if (!this.#rules.has(key)) this.#rules.set(key, []);
    this.#get(key).push(rule);
  }
}
