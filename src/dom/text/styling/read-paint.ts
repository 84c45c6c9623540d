// Reads the CSS that says how text is painted. None of it bears on layout.
import { parseShadows } from '../../../markup/styles/values.js';
import type { Appearance } from '../../../text-style/appearance.js';

const UNSEEN: Appearance = {
  ...{ color: 'transparent', gradient: undefined, outline: undefined, shadows: undefined },
  ...{ glow: undefined, underline: undefined, strikethrough: undefined },
};

/** Changes with all that is read here. It is polled, so it is kept cheap. */
export function paintKeyOf(css: CSSStyleDeclaration): string {
  const line = css.textDecorationLine;
  return `${css.color};${css.textShadow};${line === 'none' ? '' : line + css.textDecorationColor}`;
}

/** The lines and shadows that an element's CSS asks for. */
export function appearanceOf(css: CSSStyleDeclaration, element: Element): Appearance {
  const { textDecorationLine: line, textDecorationColor: color, textShadow } = css;
  // A line keeps its element's colour under children of another, and else follows any effect.
  const decoration = color === css.color && !element.firstElementChild ? {} : { color };
  return {
    ...(line.includes('underline') && { underline: decoration }),
    ...(line.includes('line-through') && { strikethrough: decoration }),
    ...(textShadow && textShadow !== 'none' && { shadows: parseShadows(textShadow) }),
  };
}

/** An inline child or a pseudo-element, with those around it. */
export interface PaintedChild {
  readonly element: Element;
  readonly css: CSSStyleDeclaration;
  readonly parent: PaintedChild | undefined;
}

/** What a child lays over the appearance around it, and whether the browser would still draw some of that. */
export function childPaintOf(
  { element, css, parent }: PaintedChild,
  host: CSSStyleDeclaration,
): { appearance: Appearance; leavesInk: boolean } {
  const { color, visibility } = css;
  if (visibility !== 'visible' && host.visibility === 'visible')
    return { appearance: UNSEEN, leavesInk: false };
  const around = parent?.css ?? host;
  const { shadows, ...lines } = appearanceOf(css, element);
  // Shadows are inherited, and the host's may have been replaced by an attribute.
  const hasShadows = !!shadows && css.textShadow !== around.textShadow;
  const isRecoloured = color !== around.color || visibility !== around.visibility;
  const appearance = {
    ...lines,
    ...(hasShadows && { shadows }),
    ...(isRecoloured && { color, gradient: undefined }),
  };
  return { appearance, leavesInk: hasShadows || linesLeaveInk(css) };
}

/** Whether the browser would draw some of an element's appearance, though its letters are transparent. */
export function hostLeavesInk(css: CSSStyleDeclaration, appearance: Appearance): boolean {
  return !!(appearance.underline ?? appearance.strikethrough) && linesLeaveInk(css);
}

/** Gecko draws a line in `color`. Other browsers draw one with no colour of its own in the fill. */
const LINES_FOLLOW_FILL = !CSS.supports('-moz-appearance', 'none');

function linesLeaveInk(css: CSSStyleDeclaration): boolean {
  if (!/underline|line-through/.test(css.textDecorationLine)) return false;
  return !LINES_FOLLOW_FILL || css.textDecorationColor !== css.color;
}
