// CSS Generated Content §1: what `::before` and `::after` hold.
import { split } from '../../common/split.js';
import { urlOf } from '../browser/css-values.js';
import { warnOfStyle } from '../browser/warnings.js';
import type { Sketch } from '../stand-ins/sketch.js';
import type { View } from '../views/view.js';
import { countersAt } from './counters.js';
import { formatCounter } from './counter-styles.js';

export const PSEUDOS = ['::before', '::after'] as const;

export interface Pseudo {
  readonly name: string;
  readonly css: CSSStyleDeclaration;
  readonly content: readonly (Sketch | string)[];
  /** Whether it is out of the flow, where its resolved insets say where it is. */
  readonly isPlaced: boolean;
}

export const isNothing = (content: string): boolean => /^(none|normal|)$/.test(content);

export function pseudoOf(view: View, name: string): Pseudo | undefined {
  const css = getComputedStyle(view.element, name);
  if (isNothing(css.content) || css.display === 'none') return undefined;
  const isPlaced = /absolute|fixed/.test(css.position);
  return { name, css, content: contentOf(view, name, css), isPlaced };
}

/** Changes when a pseudo-element comes, goes, moves or holds something else. */
export function contentKeyOf(view: View, name: string): string {
  const pseudo = pseudoOf(view, name);
  if (!pseudo) return '';
  const { top, left, width, height, margin } = pseudo.css;
  return JSON.stringify([
    pseudo.content,
    top,
    left,
    width,
    height,
    margin,
    isTransparent(pseudo.css),
  ]);
}

const isTransparent = (css: CSSStyleDeclaration): boolean =>
  css.backgroundColor === 'rgba(0, 0, 0, 0)';

export function unquote(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\(?:([\da-f]{1,6})\s?|(.))/gis, (_, code?: string, sign?: string) =>
      code ? String.fromCodePoint(parseInt(code, 16)) : sign!,
    );
}

export const imageOf = (src: string): Sketch => ({ tag: 'img', css: '', attributes: { src } });

export function contentOf(view: View, name: string, css: CSSStyleDeclaration): (Sketch | string)[] {
  const items = split(css.content, ' ');
  // What follows a slash is for screen readers.
  const shown = items.includes('/') ? items.slice(0, items.indexOf('/')) : items;
  return shown.map((item) => {
    if (item.startsWith('"')) return unquote(item);
    if (item.endsWith('-quote')) return item.startsWith('no-') ? '' : quoteOf(view, item, css);
    const url = urlOf(item);
    if (url) return imageOf(url);
    const [, kind, list = ''] = /^(attr|counters?)\((.*)\)$/s.exec(item) ?? [];
    const [id = '', ...rest] = split(list, ',');
    if (kind === 'attr') return view.element.getAttribute(id) ?? '';
    if (!kind) return (warnOfStyle(view.element, 'content', item), '');
    const values = countersAt(view, name, id);
    const separator = kind === 'counters' ? unquote(rest.shift()!) : undefined;
    const numbers = separator === undefined ? values.slice(-1) : values;
    return numbers
      .map((value) => formatCounter(value, rest[0] ?? 'decimal', view.element))
      .join(separator);
  });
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

function quoteOf({ element }: View, keyword: string, { quotes }: CSSStyleDeclaration): string {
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
