// Reads the CSS that says how text is painted. None of it bears on layout. Colours, shadows and
// visibility are read here, and the rest by code that is fetched for the first text that has any.
import { parseComputedShadows } from '../../../markup/styles/values.js';
import type { Appearance } from '../../../text-style/appearance.js';
import { Mark } from '../../boxes/marks.js';
import { page, scheduler } from '../../update/page.js';
import { LateCode } from '../../browser/late-code.js';
import {
  decoratorsOf,
  hosts,
  isMasked,
  RARE_ON_CHILDREN,
  valueOf,
  type ChildPaint,
  type PaintedChild,
} from './paint-sources.js';
import { warnOfUnsupported } from './unsupported-css.js';

export type { PaintedChild };

const UNSEEN: Appearance = { color: 'transparent', opacity: 0 };

const rare = new LateCode('strokes and lines', () => import('./read-rare-paint.js'));

function hasRarePaint(css: CSSStyleDeclaration): boolean {
  const fill = css.webkitTextFillColor;
  // A text's first child inherits a plainly transparent fill, until the text has been read.
  const isHidden = isMasked(fill) || (!hosts.has(css) && fill === 'rgba(0, 0, 0, 0)');
  return (
    (fill !== css.color && !isHidden) ||
    // That of the hidden text is thinner.
    parseFloat(css.webkitTextStrokeWidth) > 0.05 ||
    (hosts.has(css)
      ? decoratorsOf(css).length > 0
      : RARE_ON_CHILDREN.some((name) => isSet(valueOf(css, name)))) ||
    isSet(css.fontPalette)
  );
}

const isSet = (value = ''): boolean => !/^(none|normal|1|border-box|)$/.test(value);

let restyling: Promise<void> | undefined;

function restyleAfter(loading: Promise<unknown>): void {
  restyling ??= loading.then(() => {
    for (const box of page.connectedBoxes) if (box.content) box.mark(Mark.Style);
  });
  scheduler.waitFor(restyling);
}

/** Changes with all that is read here. It is polled, so it is kept cheap. */
export function paintKeyOf(css: CSSStyleDeclaration): string {
  if (!rare.module && hasRarePaint(css)) rare.get(restyleAfter);
  return `${css.color};${css.textShadow};${rare.module?.keyOf(css) ?? ''}`;
}

/** How an element's CSS has its text painted. */
export function appearanceOf(css: CSSStyleDeclaration, element: Element): Appearance {
  const shadows = parseComputedShadows(css.textShadow);
  return { ...(shadows && { shadows }), ...rare.module?.appearanceOf(css, element) };
}

/** What a child lays over the appearance around it, and whether the browser would still draw some of that. */
export function childPaintOf(child: PaintedChild, host: CSSStyleDeclaration): ChildPaint {
  const { element, css, parent } = child;
  const { color, visibility } = css;
  if (visibility !== host.visibility) {
    if (host.visibility === 'visible') return { appearance: UNSEEN, leavesInk: false };
    warnOfUnsupported(element, `visibility: ${visibility} in hidden text`);
  }
  const around = parent?.css ?? host;
  const shadowOf = ({ textShadow }: CSSStyleDeclaration) =>
    isMasked(textShadow) ? host.textShadow : textShadow;
  // Shadows are inherited, and the host's may have been replaced by an attribute.
  const hasShadows = shadowOf(css) !== shadowOf(around);
  const isRecoloured = color !== around.color || visibility !== around.visibility;
  const more = rare.module?.childPaintOf(child, host);
  const appearance = {
    opacity: 1,
    ...(hasShadows && { shadows: parseComputedShadows(shadowOf(css)) }),
    ...(isRecoloured && { color, gradient: undefined }),
    ...more?.appearance,
  };
  return { appearance, leavesInk: hasShadows || !!more?.leavesInk };
}

/** Whether the browser would draw some of an element's appearance, though its letters are transparent. */
export function hostLeavesInk(css: CSSStyleDeclaration, appearance: Appearance): boolean {
  return !!rare.module?.hostLeavesInk(css, appearance);
}
