// The page's rules for the insides of controls, such as `::-webkit-slider-thumb`. Chromium does not give
// their computed style, so the rules are matched here.
import { pointerStates } from '../styles/pointer-states.js';
import type { Scope } from '../../dom/sheets/sheet-watch.js';
import { declarationsOf, rulesOf, type FlatRule, type Rules } from '../../dom/sheets/flat-rules.js';
import { masked, matches } from '../../dom/sheets/selectors.js';
import { StateSelectors } from './state-selector.js';

const vendorRules = new WeakMap<Rules, FlatRule[]>();

/** The declarations for one part, by any of its names. A browser drops the rules that have another's. */
export function vendorStyleOf(element: Element, ...names: string[]): string {
  const scope = element.getRootNode() as Scope;
  const rules = rulesOf(scope);
  if (!vendorRules.has(rules))
    vendorRules.set(
      rules,
      rules.all.filter(({ pseudo }) => pseudo.startsWith('::-')),
    );
  const selectors = new StateSelectors(scope, pointerStates);
  const found = vendorRules.get(rules)!.flatMap((rule) => {
    const name = names.find((each) => rule.pseudo === each || rule.pseudo.startsWith(`${each}:`));
    // A state of the part is taken for one of the control.
    const selector = name && rule.selector + rule.pseudo.slice(name.length);
    const applies =
      selector && rule.wrappers.every(holds) && matches(element, selectors.rewrite(selector));
    return applies ? [{ rule, rank: rankOf(selector, rule) }] : [];
  });
  const text = found
    .sort((a, b) => a.rank - b.rank)
    .map(({ rule }) => declarationsOf(rule))
    .join('');
  const css = getComputedStyle(element);
  const variables = new Set(Array.from(text.matchAll(/var\((--[\w-]+)/g), ([, name]) => name!));
  const inherited = [...variables].filter((name) => css.getPropertyValue(name));
  return inherited.map((name) => `${name}:${css.getPropertyValue(name)};`).join('') + text;
}

function holds(wrapper: string): boolean {
  const [, kind, condition = ''] = /^@(\w+) ?(.*)/s.exec(wrapper) ?? [];
  if (kind === 'supports') return CSS.supports(condition);
  return kind !== 'media' || condition.includes('hover') || matchMedia(condition).matches;
}

/** Rules outside a layer win, and then the more specific. */
function rankOf(selector: string, { wrappers }: FlatRule): number {
  const count = (pattern: RegExp): number => masked(selector).match(pattern)?.length ?? 0;
  const isLayered = wrappers.some((each) => each.startsWith('@layer'));
  return (
    (isLayered ? 0 : 1e9) +
    1e6 * count(/#/g) +
    1e3 * count(/[.[]|:(?!is\(|not\(|where\()/g) +
    count(/(^|[ >+~])[a-z]/g)
  );
}
