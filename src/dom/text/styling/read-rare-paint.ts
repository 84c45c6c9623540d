// Reads the paint CSS that most texts have none of: lines, strokes, fills, palettes and opacity.
import {
  hasLines,
  type Appearance,
  type TextDecoration,
  type TextStroke,
} from '../../../text-style/appearance.js';
import {
  decoratorsOf,
  hosts,
  RARE_ON_CHILDREN,
  stylesFrom,
  UNSUPPORTED_ON_CHILDREN,
  valueOf,
  type ChildPaint,
  type PaintedChild,
} from './paint-sources.js';
import { warnOfUnsupported } from './unsupported-css.js';

type LineKind = 'underline' | 'overline' | 'strikethrough';
type Lines = Partial<Record<LineKind, TextDecoration>>;

/** By the keywords of `text-decoration-line`. */
export const LINES: Partial<Record<string, LineKind>> = {
  underline: 'underline',
  overline: 'overline',
  'line-through': 'strikethrough',
};

/** The inherited paint that a child has from the hidden text, and not from the element. */
const MASKED = [
  'webkitTextFillColor',
  'webkitTextStrokeWidth',
  'webkitTextStrokeColor',
  'paintOrder',
] as const;
type Inks = Pick<CSSStyleDeclaration, (typeof MASKED)[number] | 'color'>;

/** Changes with all that is read here. */
export function keyOf(css: CSSStyleDeclaration): string {
  const isHost = hosts.has(css);
  let key = css.fontPalette;
  for (const name of MASKED) key += css[name];
  for (const each of isHost ? decoratorsOf(css) : [css]) {
    const line = each.textDecorationLine;
    if (line !== 'none') key += line + JSON.stringify(lineOf(each, each, css));
  }
  if (isHost) return key + (clippedBackgroundOf(css) ?? '');
  for (const name of RARE_ON_CHILDREN) key += valueOf(css, name);
  return key + css.textDecorationSkipInk;
}

/** A colour from the background that `background-clip: text` would show through a transparent fill. */
function clippedBackgroundOf(css: CSSStyleDeclaration): string | undefined {
  if (!css.webkitTextFillColor.endsWith(', 0)')) return undefined;
  for (const { backgroundClip, backgroundImage, backgroundColor } of hosts.has(css)
    ? stylesFrom(css)
    : [css]) {
    if (!backgroundClip.includes('text')) continue;
    return /(rgb|lab|lch|color)\(.*?\)/.exec(backgroundImage + backgroundColor)?.[0] ?? 'gray';
  }
  return undefined;
}

const unlessCurrent = (value: string, { color }: Inks) => (value === color ? undefined : value);

/** Gecko draws a line in `color`. Other browsers draw one with no colour of its own as the glyphs. */
const LINES_FOLLOW_FILL = !CSS.supports('-moz-appearance', 'none');

/** The line that `css` asks for, as it is drawn along the text that has the style `text`. */
export function lineOf(
  css: CSSStyleDeclaration,
  inks: Inks,
  text: CSSStyleDeclaration,
  child?: Element,
): TextDecoration {
  const hasStroke = parseFloat(inks.webkitTextStrokeWidth) > 0;
  const glyphColor = hasStroke ? inks.webkitTextStrokeColor : inks.webkitTextFillColor;
  return {
    color:
      unlessCurrent(css.textDecorationColor, css) ?? (LINES_FOLLOW_FILL ? glyphColor : css.color),
    css: {
      style: css.textDecorationStyle,
      thickness: css.textDecorationThickness,
      offset: css.textUnderlineOffset,
      position: css.textUnderlinePosition,
      fontSize: css.fontSize,
      skipInk: text.textDecorationSkipInk,
      child,
    },
  };
}

function addLines(
  lines: Lines,
  css: CSSStyleDeclaration,
  line: TextDecoration,
  element: Element,
): void {
  for (const name of css.textDecorationLine.split(' ')) {
    const kind = LINES[name];
    if (kind) lines[kind] = { ...line, outer: lines[kind] };
    else if (name.endsWith('error')) warnOfUnsupported(element, `text-decoration-line: ${name}`);
  }
}

function hostLinesOf(
  host: CSSStyleDeclaration,
  text: CSSStyleDeclaration,
  element: Element,
): Lines {
  const lines: Lines = {};
  for (const css of decoratorsOf(host)) {
    const line = lineOf(css, css, text);
    // A line keeps its element's colour under children of another, and else follows any effect.
    const followsText =
      css === text &&
      line.color === css.color &&
      css.webkitTextFillColor === css.color &&
      !element.firstElementChild;
    addLines(lines, css, followsText ? { css: line.css } : line, element);
  }
  return lines;
}

function fillOf(css: CSSStyleDeclaration, inks: Inks, element: Element): string | undefined {
  const background = clippedBackgroundOf(css);
  if (!background) return unlessCurrent(inks.webkitTextFillColor, inks);
  warnOfUnsupported(
    element,
    'background-clip: text',
    'Filling the text with one colour. The gradient attribute and tag draw gradients',
  );
  return background;
}

export function strokeOf(inks: Inks): TextStroke | undefined {
  const width = parseFloat(inks.webkitTextStrokeWidth);
  const color = unlessCurrent(inks.webkitTextStrokeColor, inks);
  return width > 0
    ? { width, color, isUnder: /^(markers )?stroke/.test(inks.paintOrder) }
    : undefined;
}

function paletteOf({ fontPalette }: CSSStyleDeclaration, element: Element): string | undefined {
  if (!fontPalette.includes('(')) return fontPalette;
  warnOfUnsupported(element, 'font-palette: palette-mix()', 'Using the normal palette');
  return undefined;
}

export function appearanceOf(css: CSSStyleDeclaration, element: Element): Appearance {
  hosts.set(css, element);
  return {
    ...hostLinesOf(css, css, element),
    stroke: strokeOf(css),
    fill: fillOf(css, css, element),
    palette: paletteOf(css, element),
  };
}

/** What a child would compute, were the text around it not hidden. `hidden` is that text's style. */
function inksOf(
  { css }: PaintedChild,
  host: CSSStyleDeclaration,
  hidden: CSSStyleDeclaration,
): Inks {
  const inks = { color: css.color } as Inks;
  for (const name of MASKED) {
    const isInherited = css[name] === hidden[name] && hidden[name] !== host[name];
    inks[name] = isInherited ? (unlessCurrent(host[name], host) ?? css.color) : css[name];
  }
  return inks;
}

export function childPaintOf(child: PaintedChild, host: CSSStyleDeclaration): ChildPaint {
  const { element, css, parent } = child;
  const unsupported = UNSUPPORTED_ON_CHILDREN.filter(
    (name) => !/^(none|normal|)$/.test(css.getPropertyValue(name)),
  );
  for (const name of unsupported) warnOfUnsupported(element, `${name} on an inline child`);

  const hostElement = hosts.get(host)!;
  const hidden = getComputedStyle(hostElement.shadowRoot!.querySelector('.measurer slot')!);
  const lineage = [];
  for (let each: PaintedChild | undefined = child; each; each = each.parent) lineage.unshift(each);
  const lines = hostLinesOf(host, css, hostElement);
  let opacity = 1;
  for (const each of lineage) {
    opacity *= Number(each.css.opacity || 1);
    if (each.css.textDecorationLine === 'none') continue;
    addLines(
      lines,
      each.css,
      lineOf(each.css, inksOf(each, host, hidden), css, each.element),
      each.element,
    );
  }

  const inks = inksOf(child, host, hidden);
  const around = parent ? inksOf(parent, host, hidden) : host;
  const stroke = strokeOf(inks);
  const isRefilled = inks.webkitTextFillColor !== around.webkitTextFillColor;
  const appearance = {
    ...{ ...lines, stroke, opacity, palette: paletteOf(css, element) },
    ...(isRefilled && { gradient: undefined, fill: fillOf(css, inks, element) }),
  };
  const hasOwnFill =
    isRefilled && [inks, around].some((each) => each.webkitTextFillColor !== each.color);
  const leavesInk = hasOwnFill || !!stroke || unsupported.length > 0 || linesLeaveInk(css);
  return { appearance, leavesInk };
}

/** Whether the browser would draw some of an element's appearance, though its letters are transparent. */
export function hostLeavesInk(css: CSSStyleDeclaration, appearance: Appearance): boolean {
  return (
    !!clippedBackgroundOf(css) ||
    (hasLines(appearance) && decoratorsOf(css).some((each) => each !== css || linesLeaveInk(css)))
  );
}

function linesLeaveInk(css: CSSStyleDeclaration): boolean {
  if (css.textDecorationLine === 'none') return false;
  return !LINES_FOLLOW_FILL || css.textDecorationColor !== css.color;
}
