// The elements that stand for stretches of styled text. Text only ever goes into text nodes.
import type { StyledText } from '../../../markup/styled-text.js';
import type { InteractiveRange } from '../../../markup/styles/modifier.js';
import type { Appearance } from '../../../text-style/appearance.js';
import { flatten, overlayStyle } from '../../../text-style/cascade.js';
import type { InlineObject, SpanStyle, TextStyle } from '../../../text-style/options.js';
import { px } from '../../browser/css.js';
import { createPart } from '../../browser/flat-tree.js';
import { browserFamilies } from '../../fonts/browser-faces.js';
import { authorLinkOf } from '../styling/child-styles.js';
import { strokeFor } from './hidden-text.js';

/** A stretch of the text over which nothing changes. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly style: SpanStyle;
  readonly appearance: Appearance;
  readonly range: InteractiveRange | undefined;
  /** The room that the edges of boxes take just before it. */
  readonly lead: number;
}

/** The boxes of a chain share one text. */
const known = new WeakMap<StyledText, readonly Run[]>();

export function runsOf(markup: StyledText): readonly Run[] {
  if (known.has(markup)) return known.get(markup)!;
  const { text, spans, appearances, interactive } = markup;
  const layers = [
    ...spans.map((span) => ({ start: span.start, end: span.end, value: span })),
    ...interactive.map((range) => ({ start: range.start, end: range.end, value: { range } })),
    // These only cut the text at their edges.
    ...appearances.map(({ start }) => ({ start, end: start, value: undefined })),
  ];
  const stretches = flatten<SpanStyle & { range?: InteractiveRange }>(
    layers,
    text.length,
    overlayStyle,
  );
  const leads = new Map<number, number>();
  for (const { start, end, box } of spans) {
    if (box?.before) leads.set(start, (leads.get(start) ?? 0) + box.before);
    if (box?.after) leads.set(end, (leads.get(end) ?? 0) + box.after);
  }
  let index = 0;
  const runs = stretches.map(({ start, end, value: style = {} }) => {
    while ((appearances[index + 1]?.start ?? Infinity) <= start) index++;
    return {
      start,
      end,
      style,
      appearance: appearances[index]?.appearance ?? {},
      range: style.range,
      lead: leads.get(start) ?? 0,
    };
  });
  known.set(markup, runs);
  return runs;
}

const listOf = (tags: Readonly<Record<string, number | boolean>> = {}) =>
  Object.entries(tags)
    .map(([tag, value]) => `${JSON.stringify(tag)} ${Number(value)}`)
    .join();
const length = (pixels: number | undefined) => (pixels === undefined ? '' : px(pixels));

/** Has the browser set text in a style. What the style leaves out is inherited. */
export function setTextStyle(element: HTMLElement, style: TextStyle): void {
  assignPresent(element, {
    fontFamily: style.fonts && browserFamilies(style.fonts),
    fontSize: length(style.fontSize),
    fontWeight: style.fontWeight,
    fontStyle: style.fontStyle,
    fontVariationSettings: listOf(style.fontVariations),
    fontFeatureSettings: listOf(style.fontFeatures),
    letterSpacing: length(style.letterSpacing),
    wordSpacing: length(style.wordSpacing),
    lineHeight: style.lineHeight,
    ...style.fontTraits,
    ...(style.fontStyle !== 'italic' && { fontStyle: style.fontStyle }),
  });
  if (style.lang) element.lang = style.lang;
}

function assignPresent({ style }: HTMLElement, css: Record<string, string | number | undefined>) {
  for (const [name, value] of Object.entries(css)) if (value) Reflect.set(style, name, value);
}

/** An empty span, in which the browser shows a run's text as we do. */
export function spanFor({ style, appearance }: Run): HTMLElement {
  const span = document.createElement('span');
  const { underline, strikethrough, gradient } = appearance;
  setTextStyle(span, style);
  assignPresent(span, {
    verticalAlign: length(style.baselineShift),
    webkitTextStroke: strokeFor(appearance.outline),
    color: gradient?.stops[gradient.stops.length >> 1]?.color ?? appearance.color,
    textDecorationLine: [underline && 'underline', strikethrough && 'line-through']
      .join(' ')
      .trim(),
  });
  if (style.direction) span.dir = style.direction;
  if (style.bidi) span.style.unicodeBidi = style.bidi;
  return span;
}

/** What the keyboard and screen readers reach a range by. */
export function controlFor(range: InteractiveRange, { underline }: Appearance): HTMLElement {
  const control = document.createElement('a');
  if (underline) control.style.textDecorationLine = 'underline';
  if (range.href === undefined) {
    control.role = range.type === 'link' ? 'link' : 'button';
    control.tabIndex = 0;
    return control;
  }
  control.href = range.href;
  const original = authorLinkOf(range);
  for (const name of ['target', 'rel', 'download', 'title', 'aria-label']) {
    if (original?.hasAttribute(name)) control.setAttribute(name, original.getAttribute(name)!);
  }
  return control;
}

/** The element that shows an inline object. With no `source`, it only keeps the room. */
export function elementFor({ source, alt = '', width, height }: InlineObject): HTMLElement {
  const url = source instanceof HTMLImageElement ? source.currentSrc || source.src : source;
  if (typeof url === 'string') return Object.assign(createPart('img', 'object'), { src: url, alt });
  const canvas = createPart('canvas', 'object');
  Object.assign(canvas, alt ? { role: 'img', ariaLabel: alt } : { ariaHidden: 'true' });
  canvas.width = source ? Math.ceil(width * devicePixelRatio) : 0;
  canvas.height = source ? Math.ceil(height * devicePixelRatio) : 0;
  if (isDrawable(source))
    canvas.getContext('2d')?.drawImage(source, 0, 0, canvas.width, canvas.height);
  return canvas;
}

function isDrawable(source: unknown): source is CanvasImageSource {
  if (source instanceof HTMLVideoElement) return true;
  const kinds = [HTMLCanvasElement, OffscreenCanvas, ImageBitmap];
  return kinds.some((kind) => source instanceof kind && source.width * source.height > 0);
}
