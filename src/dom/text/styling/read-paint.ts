// Reads the CSS that says how text is painted. None of it bears on layout.
import { parseComputedShadows } from '../../../markup/styles/values.js';
import { hasLines, type Appearance, type TextDecoration } from '../../../text-style/appearance.js';
import { renderedAncestors } from '../../browser/flat-tree.js';
import { warnOfUnsupported } from './unsupported-css.js';

const UNSEEN: Appearance = { color: 'transparent', opacity: 0 };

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
  'textShadow',
] as const;
type Inks = Pick<CSSStyleDeclaration, (typeof MASKED)[number] | 'color'>;

/** Each would need a child drawn into a picture of its own. */
const UNSUPPORTED_ON_CHILDREN = [
  'filter',
  'backdrop-filter',
  'mix-blend-mode',
  'mask-image',
  'clip-path',
];

const hosts = new WeakMap<CSSStyleDeclaration, Element>();

/** Tells whose computed style it is, since the elements around a text add to its paint. */
export function noteHost(css: CSSStyleDeclaration, host: Element): void {
  hosts.set(css, host);
}

/** Changes with all that is read here. It is polled, so it is kept cheap. */
export function paintKeyOf(css: CSSStyleDeclaration): string {
  const isHost = hosts.has(css);
  let key = `${css.color};${css.fontPalette}`;
  for (const name of MASKED) key += css[name];
  for (const each of isHost ? decoratorsOf(css) : [css]) {
    key +=
      each.textDecorationLine === 'none'
        ? ''
        : each.textDecorationLine + JSON.stringify(lineOf(each, each, css));
  }
  if (isHost) return key + (clippedBackgroundOf(css) ?? '');
  for (const name of UNSUPPORTED_ON_CHILDREN) key += css.getPropertyValue(name);
  return key + css.opacity + css.backgroundClip + css.textDecorationSkipInk;
}

/** The style of a text's element, and then those of the elements around it. */
function* stylesFrom(host: CSSStyleDeclaration): Generator<CSSStyleDeclaration> {
  yield host;
  for (const element of renderedAncestors(hosts.get(host)!)) yield getComputedStyle(element);
}

/** CSS Text Decoration 3 §2: a line passes to all the text in the flow of its box. Outermost first. */
function decoratorsOf(host: CSSStyleDeclaration): CSSStyleDeclaration[] {
  const found: CSSStyleDeclaration[] = [];
  // Chromium tells at once that there are none.
  if (host.getPropertyValue('-webkit-text-decorations-in-effect') === 'none') return found;
  for (const css of stylesFrom(host)) {
    if (css.textDecorationLine !== 'none') found.unshift(css);
    if (/absolute|fixed|inline-|left|right/.test(css.position + css.display + css.float)) break;
  }
  return found;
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

/** The stroke and the shadows that CSS asks for. */
export function edgesOf(inks: Inks): Pick<Appearance, 'stroke' | 'shadows'> {
  const width = parseFloat(inks.webkitTextStrokeWidth);
  const color = unlessCurrent(inks.webkitTextStrokeColor, inks);
  return {
    stroke:
      width > 0 ? { width, color, isUnder: /^(markers )?stroke/.test(inks.paintOrder) } : undefined,
    shadows: /^(none)?$/.test(inks.textShadow) ? undefined : parseComputedShadows(inks.textShadow),
  };
}

function paletteOf({ fontPalette }: CSSStyleDeclaration, element: Element): string | undefined {
  if (!fontPalette.includes('(')) return fontPalette;
  warnOfUnsupported(element, 'font-palette: palette-mix()', 'Using the normal palette');
  return undefined;
}

/** How an element's CSS has its text painted. */
export function appearanceOf(css: CSSStyleDeclaration, element: Element): Appearance {
  noteHost(css, element);
  return {
    ...hostLinesOf(css, css, element),
    ...edgesOf(css),
    fill: fillOf(css, css, element),
    palette: paletteOf(css, element),
  };
}

/** An inline child or a pseudo-element, with those around it. */
export interface PaintedChild {
  readonly element: Element;
  readonly css: CSSStyleDeclaration;
  readonly parent: PaintedChild | undefined;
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

/** What a child lays over the appearance around it, and whether the browser would still draw some of that. */
export function childPaintOf(
  child: PaintedChild,
  host: CSSStyleDeclaration,
): { appearance: Appearance; leavesInk: boolean } {
  const { element, css, parent } = child;
  const { color, visibility } = css;
  if (visibility !== host.visibility) {
    if (host.visibility === 'visible') return { appearance: UNSEEN, leavesInk: false };
    if (visibility === 'visible')
      warnOfUnsupported(element, 'visibility: visible in hidden text', 'It stays hidden');
  }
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
  const { stroke, shadows } = edgesOf(inks);
  // Shadows are inherited, and the host's may have been replaced by an attribute.
  const hasShadows = inks.textShadow !== around.textShadow;
  const isRefilled =
    inks.webkitTextFillColor !== around.webkitTextFillColor ||
    visibility !== (parent?.css ?? host).visibility;
  const appearance = {
    ...lines,
    ...{ stroke, opacity, palette: paletteOf(css, element) },
    ...(hasShadows && { shadows }),
    ...((isRefilled || color !== around.color) && { color }),
    ...(isRefilled && { gradient: undefined, fill: fillOf(css, inks, element) }),
  };
  const hasOwnFill = isRefilled && inks.webkitTextFillColor !== color;
  const leavesInk =
    hasShadows || hasOwnFill || !!stroke || unsupported.length > 0 || linesLeaveInk(css);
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
