// Takes selectors apart, as the browser serializes them.

/** The selector at the same length, with escapes, strings and attribute tests blanked out. */
export function masked(selector: string): string {
  return selector.replace(
    /\\(?:[\da-f]{1,6} ?|.)|\[(?:"(?:\\.|[^"\\])*"|\\.|[^\]])*\]/gis,
    (found) =>
      found.startsWith('[') ? `[${'_'.repeat(found.length - 2)}]` : '_'.repeat(found.length),
  );
}

/** The same, and what is within brackets too. */
export function outlineOf(selector: string): string {
  let depth = 0;
  return masked(selector).replace(/./gs, (sign) => {
    if (sign === ')') depth--;
    const isInside = depth > 0;
    if (sign === '(') depth++;
    return isInside ? '_' : sign;
  });
}

/** Replaces what a pattern finds outside of escapes and attribute tests. */
export function replaceIn(
  selector: string,
  pattern: RegExp,
  replacement: (found: string, index: number) => string,
): string {
  let [result, end] = ['', 0];
  for (const { 0: found, index } of masked(selector).matchAll(pattern)) {
    result += selector.slice(end, index) + replacement(found, index);
    end = index + found.length;
  }
  return result + selector.slice(end);
}

export function splitList(list: string): string[] {
  return Array.from(outlineOf(list).matchAll(/[^,]+/g), ({ 0: { length }, index }) =>
    list.slice(index, index + length).trimStart(),
  );
}

/** What selects an element, and the pseudo-element of it that follows, if any. */
export function splitPseudo(selector: string): [element: string, pseudo: string] {
  const index = outlineOf(selector).indexOf('::');
  if (index < 0) return [selector, ''];
  const element = selector.slice(0, index);
  return [/(^|[ >+~])$/.test(masked(element)) ? `${element}*` : element, selector.slice(index)];
}

/** The simple selectors that must match the same element as the one at an index, with that one. */
export function compoundAround(selector: string, index: number): [start: number, end: number] {
  const mask = masked(selector);
  const reach = (step: 1 | -1): number => {
    let [at, depth] = [index, 0];
    for (; mask[at] !== undefined; at += step) {
      const sign = mask[at]!;
      depth += sign === '(' ? step : sign === ')' ? -step : 0;
      if (depth < 0 || (depth === 0 && ' >+~,'.includes(sign))) break;
    }
    return at;
  };
  return [reach(-1) + 1, reach(1)];
}

/** A class, an id or a tag that whatever a selector matches must have. Empty if there is none. */
export function keyOf(selector: string): string {
  const outline = outlineOf(selector);
  const start = outline.search(/[^ >+~]*$/);
  const { 0: name = '', index = 0 } =
    /[.#][^.#:[]+|^[a-z][\w-]*(?=$|[:[])/.exec(outline.slice(start)) ?? {};
  return selector.slice(start + index, start + index + name.length);
}

export const keysOf = ({ classList, id, localName }: Element): string[] => [
  ...Array.from(classList, (name) => `.${CSS.escape(name)}`),
  `#${CSS.escape(id)}`,
  localName,
  localName.toLowerCase(),
];

/** Selects one element of a document or a shadow root by where it stands, with no specificity. */
export function pathTo(element: Element): string {
  let index = 1;
  for (let before = element.previousElementSibling; before; before = before.previousElementSibling)
    index++;
  const { parentElement } = element;
  return parentElement
    ? `${pathTo(parentElement)}>:nth-child(${index})`
    : `:nth-child(${index}):not(*>*)`;
}

/** False too for a selector that the browser will not take here. */
export function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    return false;
  }
}
