// CSS Lists §4. The browser gives a computed `content` with its counters still unresolved.
import { isListItem } from '../views/kinds.js';
import { rootOf, type View } from '../views/view.js';

interface Counter {
  value: number;
  /** It lasts until the end of this one. */
  readonly scope: View | undefined;
}

type Values = Map<View, Partial<Record<string, number[]>>>;

/** By panel and name. One walk serves all who ask in the same task. */
const counted = new Map<View, Map<string, Values>>();

/** The values of the nested counters of a name at a pseudo-element, outermost first. */
export function countersAt(view: View, pseudo: string, name: string): number[] {
  if (name === 'list-item') return ordinalsAt(view);
  const root = rootOf(view);
  if (counted.size === 0) queueMicrotask(() => counted.clear());
  const byName = counted.get(root) ?? new Map<string, Values>();
  if (!byName.get(name)?.has(view)) byName.set(name, count(root, name));
  counted.set(root, byName);
  const values = byName.get(name)!.get(view)?.[pseudo];
  return values?.length ? values : [0];
}

function amountIn(list: string, name: string, usual: number): number | undefined {
  const words = list.split(' ');
  const index = words.indexOf(name);
  if (index < 0) return undefined;
  const amount = parseInt(words[index + 1] ?? '');
  return Number.isNaN(amount) ? usual : amount;
}

function count(root: View, name: string): Values {
  const values: Values = new Map();
  const nested: Counter[] = [];
  const apply = (css: CSSStyleDeclaration, scope: View | undefined): number[] => {
    const reset = amountIn(css.counterReset, name, 0);
    const step = amountIn(css.counterIncrement, name, 1);
    const set = amountIn(css.counterSet, name, 0);
    if (reset !== undefined && nested.at(-1)?.scope === scope) nested.pop();
    if (reset !== undefined || (nested.length === 0 && (step ?? set) !== undefined))
      nested.push({ value: reset ?? 0, scope });
    const counter = nested.at(-1);
    if (counter) counter.value = set ?? counter.value + (step ?? 0);
    return nested.map(({ value }) => value);
  };
  const visit = (view: View): void => {
    if (view.standIn || !view.look.isRendered) return;
    const atPseudo = (pseudo: string): number[] => {
      const css = getComputedStyle(view.element, pseudo);
      return /^(none|normal)$/.test(css.content) ? [] : apply(css, view);
    };
    const [marker, before] = [apply(view.css, view.parent), atPseudo('::before')];
    view.children.forEach(visit);
    values.set(view, { '::marker': marker, '::before': before, '::after': atPseudo('::after') });
    while (nested.at(-1)?.scope === view) nested.pop();
  };
  visit(root);
  return values;
}

const isCounted = (view: View): boolean => !view.standIn && isListItem(view);

function ordinalsAt(view: View | undefined): number[] {
  if (!view) return [];
  return isCounted(view) ? [...ordinalsAt(view.parent), ordinalOf(view)] : ordinalsAt(view.parent);
}

/** HTML §4.4.8. */
export function ordinalOf(item: View): number {
  const items = item.parent?.children.filter(isCounted) ?? [item];
  const list = item.element.parentElement?.closest('ol, ul, menu');
  const isReversed = list instanceof HTMLOListElement && list.reversed;
  const step = isReversed ? -1 : 1;
  const start = parseInt(list?.getAttribute('start') ?? '');
  let ordinal = (Number.isNaN(start) ? (isReversed ? items.length : 1) : start) - step;
  for (const each of items) {
    const value = parseInt(each.element.getAttribute('value') ?? '');
    ordinal = Number.isNaN(value) ? ordinal + step : value;
    if (each === item) break;
  }
  return ordinal;
}
