/**
 * What a child is to the text around it. The browser draws an `object`, for which lines make room, and
 * what is `outOfFlow`. A `block` is anything that lines cannot hold.
 */
export type ChildKind = 'text' | 'image' | 'object' | 'outOfFlow' | 'block';

const REPLACED =
  'svg, video, audio, canvas, iframe, object, embed, math, input, button, select, textarea, progress, meter';

/** The width of the text would then follow from itself. */
export function followsWidth(element: Element): boolean {
  const width =
    'computedStyleMap' in element
      ? element.computedStyleMap().get('width')
      : (element as HTMLElement).style.width;
  return /%|stretch|available/.test(String(width));
}

/** A pseudo-element has no `element`. */
export function kindOf(css: CSSStyleDeclaration, element?: Element): ChildKind {
  const { display } = css;
  if (/absolute|fixed/.test(css.position) && display !== 'contents') return 'outOfFlow';
  if (!/^(inline|contents$|math$|-webkit-inline|$)/.test(display)) return 'block';
  if (element instanceof HTMLImageElement) return 'image';
  if (!/^(inline|contents|)$/.test(display) || element?.matches(REPLACED))
    return element && followsWidth(element) ? 'block' : 'object';
  return element?.shadowRoot ? 'block' : 'text';
}
