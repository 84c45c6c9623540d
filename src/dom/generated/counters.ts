// CSS Lists §4. The browser gives a computed `content` with its counters still unresolved.

/** An element that is rendered, in a tree of such. */
export interface Counted {
  readonly element: Element;
  readonly css: CSSStyleDeclaration;
  readonly parent: Counted | undefined;
  readonly children: readonly Counted[];
}

/** Whether a node of the tree stands for an element of the page that is rendered. */
type Filter<Node> = (node: Node) => boolean;

interface Counter {
  value: number;
  /** It lasts until the end of this one. */
  readonly scope: Counted | undefined;
}

type Values = Map<Counted, Partial<Record<string, number[]>>>;

/** By tree and name. One walk serves all who ask in the same task. */
const counted = new Map<Counted, Map<string, Values>>();

/** The values of the nested counters of a name at a pseudo-element, outermost first. */
export function countersAt<Node extends Counted>(
  node: Node,
  pseudo: string,
  name: string,
  counts: Filter<Node>,
): number[] {
  if (name === 'list-item') return ordinalsAt(node, counts as Filter<Counted>);
  let root: Counted = node;
  while (root.parent) root = root.parent;
  if (counted.size === 0) queueMicrotask(() => counted.clear());
  const byName = counted.get(root) ?? new Map<string, Values>();
  if (!byName.get(name)?.has(node)) byName.set(name, count(root, name, counts as Filter<Counted>));
  counted.set(root, byName);
  const values = byName.get(name)!.get(node)?.[pseudo];
  return values?.length ? values : [0];
}

function amountIn(list: string, name: string, usual: number): number | undefined {
  const words = list.split(' ');
  const index = words.indexOf(name);
  if (index < 0) return undefined;
  const amount = parseInt(words[index + 1] ?? '');
  return Number.isNaN(amount) ? usual : amount;
}

function count(root: Counted, name: string, counts: Filter<Counted>): Values {
  const values: Values = new Map();
  const nested: Counter[] = [];
  const apply = (css: CSSStyleDeclaration, scope: Counted | undefined): number[] => {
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
  const visit = (node: Counted): void => {
    if (!counts(node)) return;
    const atPseudo = (pseudo: string): number[] => {
      const css = getComputedStyle(node.element, pseudo);
      return /^(none|normal)$/.test(css.content) ? [] : apply(css, node);
    };
    const [marker, before] = [apply(node.css, node.parent), atPseudo('::before')];
    node.children.forEach(visit);
    values.set(node, { '::marker': marker, '::before': before, '::after': atPseudo('::after') });
    while (nested.at(-1)?.scope === node) nested.pop();
  };
  visit(root);
  return values;
}

const isItem = (node: Counted, counts: Filter<Counted>): boolean =>
  counts(node) && node.css.display.includes('list-item');

function ordinalsAt(node: Counted | undefined, counts: Filter<Counted>): number[] {
  if (!node) return [];
  const outer = ordinalsAt(node.parent, counts);
  return isItem(node, counts) ? [...outer, ordinalOf(node, counts)] : outer;
}

/** HTML §4.4.8. */
export function ordinalOf<Node extends Counted>(item: Node, counts: Filter<Node>): number {
  const items = item.parent?.children.filter((each) => isItem(each, counts as Filter<Counted>)) ?? [
    item,
  ];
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
