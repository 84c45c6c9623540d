// Takes: the computed `content` of a pseudo-element.
// Gives: its text, with quotes and counters resolved. It loads when a page first has any.
import { split } from '../../common/split.js';
import { formatCounter } from './counter-styles.js';

/** What the items of a `content` depend on. */
export interface ContentContext {
  readonly element: Element;
  readonly css: CSSStyleDeclaration;
  /** The values of the nested counters of a name, outermost first. */
  counters(name: string): number[];
  warn(property: string, value: string): void;
}

export function unquote(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\(?:([\da-f]{1,6})\s?|(.))/gis, (_, code?: string, sign?: string) =>
      code ? String.fromCodePoint(parseInt(code, 16)) : sign!,
    );
}

/** What follows a slash is for screen readers. */
export function shownItems(content: string): string[] {
  const items = split(content, ' ');
  return items.includes('/') ? items.slice(0, items.indexOf('/')) : items;
}

/** Undefined for an item that is not text, such as an image. */
export function textOfItem(item: string, context: ContentContext): string | undefined {
  if (item.startsWith('"')) return unquote(item);
  if (item.endsWith('-quote')) return item.startsWith('no-') ? '' : quoteOf(item, context);
  const [, kind, list = ''] = /^(attr|counters?)\((.*)\)$/s.exec(item) ?? [];
  if (!kind) return undefined;
  const [id = '', ...rest] = split(list, ',');
  if (kind === 'attr') return context.element.getAttribute(id) ?? '';
  const values = context.counters(id);
  const separator = kind === 'counters' ? unquote(rest.shift()!) : undefined;
  const numbers = separator === undefined ? values.slice(-1) : values;
  const style = rest[0] ?? 'decimal';
  const warn = () => context.warn('list-style-type', style);
  return numbers.map((value) => formatCounter(value, style, warn)).join(separator);
}

const QUOTES: Partial<Record<string, string>> = {
  de: '„“‚‘',
  es: '«»“”',
  fr: '«»«»',
  it: '«»“”',
  ja: '「」『』',
  pl: '„”«»',
  ru: '«»„“',
};

function quoteOf(keyword: string, { element, css: { quotes } }: ContentContext): string {
  const language = element.closest('[lang]')?.getAttribute('lang')?.slice(0, 2) ?? '';
  const marks =
    quotes === 'auto'
      ? (QUOTES[language] ?? '“”‘’').split('')
      : quotes === 'none'
        ? []
        : split(quotes, ' ').map(unquote);
  const isNested = !!element.parentElement?.closest('q') && marks.length > 2;
  return marks[2 * Number(isNested) + Number(keyword === 'close-quote')] ?? '';
}
