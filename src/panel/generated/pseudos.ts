// CSS Generated Content §1: what `::before` and `::after` hold.
import { shownItems, textOfItem, type ContentContext } from '../../dom/generated/content.js';
import { countersAt } from '../../dom/generated/counters.js';
import { urlOf } from '../browser/css-values.js';
import { warnOfStyle } from '../browser/warnings.js';
import type { Sketch } from '../stand-ins/sketch.js';
import type { View } from '../views/view.js';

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

export const imageOf = (src: string): Sketch => ({ tag: 'img', css: '', attributes: { src } });

/** Stand-ins are ours, and no part of the page. */
export const isCounted = (view: View): boolean => !view.standIn && view.look.isRendered;

export function contentOf(view: View, name: string, css: CSSStyleDeclaration): (Sketch | string)[] {
  const { element } = view;
  const context: ContentContext = {
    element,
    css,
    counters: (id) => countersAt(view, name, id, isCounted),
    warn: (property, value) => warnOfStyle(element, property, value),
  };
  return shownItems(css.content).map((item) => {
    const url = urlOf(item);
    return url ? imageOf(url) : (textOfItem(item, context) ?? (context.warn('content', item), ''));
  });
}
