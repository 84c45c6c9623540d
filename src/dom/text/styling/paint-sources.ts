// The computed styles that the paint of a text comes from.
import type { Appearance } from '../../../text-style/appearance.js';
import { renderedAncestors } from '../../browser/flat-tree.js';

/** An inline child or a pseudo-element, with those around it. */
export interface PaintedChild {
  readonly element: Element;
  readonly css: CSSStyleDeclaration;
  readonly parent: PaintedChild | undefined;
}

export interface ChildPaint {
  readonly appearance: Appearance;
  /** Whether the browser would still draw some of it. */
  readonly leavesInk: boolean;
}

/** Each would need a child drawn into a picture of its own. */
export const UNSUPPORTED_ON_CHILDREN = [
  'filter',
  'backdrop-filter',
  'mix-blend-mode',
  'mask-image',
  'clip-path',
];

export const RARE_ON_CHILDREN = [
  ...UNSUPPORTED_ON_CHILDREN,
  'text-decoration-line',
  'opacity',
  'background-clip',
];

/** By its name in CSS or in scripts. Empty if the browser has no such property. */
export const valueOf = (css: CSSStyleDeclaration, name: string): string =>
  (Reflect.get(css, name) as string | undefined) ?? '';

/** The element of each text, by its computed style. The elements around it add to its paint. */
export const hosts = new WeakMap<CSSStyleDeclaration, Element>();

/** Whether a child has a value from the hidden text, whose colour is one that no author would write. */
export const isMasked = (value: string): boolean => value.includes('(1, 2, 3, 0)');

/** The style of a text's element, and then those of the elements around it. */
export function* stylesFrom(host: CSSStyleDeclaration): Generator<CSSStyleDeclaration> {
  yield host;
  for (const element of renderedAncestors(hosts.get(host)!)) yield getComputedStyle(element);
}

/** CSS Text Decoration 3 §2: a line passes to all the text in the flow of its box. Outermost first. */
export function decoratorsOf(host: CSSStyleDeclaration): CSSStyleDeclaration[] {
  const found: CSSStyleDeclaration[] = [];
  // Chromium tells at once that there are none.
  if (valueOf(host, 'webkitTextDecorationsInEffect') === 'none') return found;
  for (const css of stylesFrom(host)) {
    if (css.textDecorationLine !== 'none') found.unshift(css);
    if (/absolute|fixed|inline-|left|right/.test(css.position + css.display + css.float)) break;
  }
  return found;
}
