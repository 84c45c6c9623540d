/**
 * What a child is to the text around it. The browser draws an `object`, for which lines make room, and
 * what is `outOfFlow`. A `block` is anything that lines cannot hold.
 */
export type ChildKind = 'text' | 'image' | 'object' | 'outOfFlow' | 'block';

const REPLACED =
  'svg, video, audio, canvas, iframe, object, embed, math, input, button, select, textarea, progress, meter';

/** A pseudo-element has no `element`. */
export function kindOf(css: CSSStyleDeclaration, element?: Element): ChildKind {
  const { display } = css;
  if (/absolute|fixed/.test(css.position) && display !== 'contents') return 'outOfFlow';
  if (!/^(inline|contents$|math$|-webkit-inline|$)/.test(display)) return 'block';
  if (element instanceof HTMLImageElement) return 'image';
  if (!/^(inline|contents|)$/.test(display) || element?.matches(REPLACED)) return 'object';
  return element?.shadowRoot ? 'block' : 'text';
}
