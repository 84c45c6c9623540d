// The rules of one tree, as they would apply if the browser knew of a panel's pointers.
//
// Nothing of the user's is edited. A sheet of ours comes after theirs, with a copy of each rule that a
// state now bears on. A copy would outrank the later rules that its original yields to, so those are
// copied after it, for the same few elements. A rule with `:not(:hover)` has to stop applying. For that,
// all their rules are copied with more specificity, over a rule that takes back its declarations.
import type { Scope } from '../../dom/sheets/sheet-watch.js';
import { declarationsOf, type FlatRule, type Rules } from '../../dom/sheets/flat-rules.js';
import { compoundAround, keysOf, masked, matches, outlineOf } from '../../dom/sheets/selectors.js';
import { hasState, StateSelectors, usesState, type Held } from './state-selector.js';

/** Above this many elements, the copies are not kept to those alone. */
const MOST_GUARDED = 16;
const MORE_SPECIFIC = ':not(#_#_#_#_)';

export interface Mirror {
  readonly text: string;
  /** The elements whose style it may change. */
  readonly affected: ReadonlySet<Element>;
  /** Rules for the trees of parts that no selector from outside can tell apart. */
  readonly inner: readonly (readonly [Scope, string])[];
}

/** One way in which a rule's selector now reads. */
interface Variant extends Pick<FlatRule, 'selector' | 'pseudo' | 'wrappers'> {
  readonly rule: FlatRule;
}

const stateRules = new WeakMap<Rules, FlatRule[]>();

/** `canHover` is false for a finger. Any other pointer of a panel's can, whatever the device says. */
export function mirrorOf(scope: Scope, rules: Rules, held: Held, canHover: boolean): Mirror {
  if (!stateRules.has(rules)) stateRules.set(rules, rules.all.filter(usesState));
  const selectors = new StateSelectors(scope, held);
  const live = new Map<FlatRule, Variant[]>();
  const affected = new Set<Element>();
  const inner: [Scope, string][] = [];

  for (const rule of stateRules.get(rules)!) {
    const wrappers = rule.wrappers.map((each) => {
      if (each.startsWith('@scope')) return selectors.rewrite(each);
      return canHover ? each.replace(/\((any-)?hover(: hover)?\)/g, '(min-width: 0px)') : each;
    });
    const selector = selectors.rewrite(rule.selector);
    const pseudo = rule.pseudo.startsWith('::slotted')
      ? selectors.rewriteSlotted(rule.pseudo)
      : rule.pseudo;
    const own = { rule, selector, pseudo, wrappers };
    const isScoped = wrappers.some(
      (each, at) => each.startsWith('@scope') && each !== rule.wrappers[at],
    );
    const isOther = selector !== rule.selector || pseudo !== rule.pseudo || isScoped;
    const elements = isOther ? affectedBy(own, scope, held) : [];
    const variants: Variant[] = elements.length > 0 ? [own] : [];

    for (const found of pseudo.startsWith('::part') ? selectors.partsFor(pseudo) : []) {
      if (!isHost(selector) && !matches(found.host, selector)) continue;
      elements.push(found.host);
      if (found.isOnly) {
        const host = `${selector}:where(${selectors.pathTo(found.host)})`;
        variants.push({ ...own, selector: host, pseudo: found.pseudo });
      } else {
        const rest = found.pseudo.replace(/^::part\(.*?\)/, '');
        const body = declarationsOf(rule).replace(/( !important)?;(?= [\w-]+:|$)/g, ' !important;');
        inner.push([
          found.part.getRootNode() as Scope,
          wrapped(wrappers, `${selectors.pathTo(found.part)}${rest}{${body}}`),
        ]);
      }
    }
    if (variants.length > 0) live.set(rule, variants);
    for (const element of elements) affected.add(element);
  }
  const guard =
    affected.size > MOST_GUARDED
      ? ''
      : `:where(${[...affected]
          .filter((each) => each.getRootNode() === scope)
          .map((each) => selectors.pathTo(each))
          .join()})`;
  return { text: live.size > 0 ? copies(rules.all, live, affected, guard) : '', affected, inner };
}

const isHost = (selector: string): boolean => /^:host[^ >+~]*$/.test(outlineOf(selector));
/** What it styles is not an element of the rule's own tree, and so cannot be named by a path. */
const isForeign = ({ selector, pseudo }: Pick<FlatRule, 'selector' | 'pseudo'>): boolean =>
  isHost(selector) || /^::(slotted|part)/.test(pseudo);
const isNegated = ({ selector, pseudo }: FlatRule): boolean => {
  const mask = masked(selector + pseudo);
  return hasState(mask.slice(mask.search(/:not\(|$/)));
};

function affectedBy(
  { rule, selector, pseudo, wrappers }: Variant,
  scope: Scope,
  held: Held,
): Element[] {
  if (isHost(selector) || pseudo.startsWith('::slotted')) return [(scope as ShadowRoot).host];
  // Only the browser knows what a scope holds, so all that it could is taken.
  if (wrappers.some((each) => each.startsWith('@scope')))
    return [...scope.querySelectorAll(rule.key || '*')];
  // Most rules ask only about the element that they style.
  const outline = outlineOf(rule.selector);
  const [start] = compoundAround(rule.selector, outline.search(/[^ >+~]*$/));
  const isLocal =
    !hasState(rule.selector.slice(0, start)) &&
    !/[ >+~]|:has|:nth/.test(masked(rule.selector).slice(start).replaceAll(', ', ','));
  const candidates = isLocal
    ? [...held.hover, ...held.active].filter((element) => element.getRootNode() === scope)
    : scope.querySelectorAll(isNegated(rule) ? `${selector},${rule.selector}` : selector);
  return [...candidates].filter(
    (element) => matches(element, selector) !== matches(element, rule.selector),
  );
}

function copies(
  all: readonly FlatRule[],
  live: ReadonlyMap<FlatRule, readonly Variant[]>,
  affected: ReadonlySet<Element>,
  guard: string,
): string {
  const variants = [...live.values()].flat();
  const negated = variants.filter(({ rule }) => isNegated(rule));
  const boost = negated.length > 0 ? MORE_SPECIFIC : '';
  const keys = new Set(['', ...[...affected].flatMap(keysOf)]);
  const hasForeign = variants.some(isForeign);

  const resets = negated.map(({ rule, selector, pseudo, wrappers }) => {
    const body = Array.from(rule.style, (name) => `${name}:revert-layer;`).join('');
    const stopped = isHost(selector)
      ? `:host(${boost})`
      : `:where(${rule.selector})${selector === rule.selector ? '' : `:not(:where(${selector}))`}${boost}`;
    return wrapped(
      wrappers,
      `${stopped}${pseudo === rule.pseudo ? pseudo : pseudo.replace(/\).*/, ')')}{${body}}`,
    );
  });
  const first = boost ? 0 : all.indexOf(variants[0]!.rule);
  const rest = all.slice(first).flatMap((rule) => {
    if (!live.has(rule) && !(isForeign(rule) ? hasForeign : !guard || keys.has(rule.key)))
      return [];
    const own = live.get(rule) ?? [];
    const kept = own.some(({ pseudo }) => pseudo === rule.pseudo || pseudo.startsWith('::slotted'))
      ? []
      : [rule];
    return [...kept, ...own].map(({ selector, pseudo, wrappers }) => {
      const narrowed = isHost(selector)
        ? selector + (boost && `:host(${boost})`)
        : selector + (isForeign(rule) ? '' : guard) + boost;
      return wrapped(wrappers, `${narrowed}${pseudo}{${declarationsOf(rule)}}`);
    });
  });
  return [...resets, ...rest].join('\n');
}

const wrapped = (wrappers: readonly string[], rule: string): string =>
  wrappers.reduceRight((inner, prelude) => `${prelude}{${inner}}`, rule);
