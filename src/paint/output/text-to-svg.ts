import { inflate, roundOut, unionOf } from '../../common/rect-math.js';
import type { Rect } from '../../common/rects.js';
import type { TextLayout } from '../../text/text-layout.js';
import { embedObject } from './inline-pictures.js';
import { checkArguments, refuse, type TextPaintOptions } from './options.js';
import { SvgWriter } from './svg-writer.js';
import { textFigure } from './text-figure.js';
import { element, escape, ID_PREFIX } from './xml.js';

export interface TextToSvgOptions extends TextPaintOptions {
  /**
   * The room on each side of the layout's box, past which ink is cut off. By default there is just as
   * much on each side as the ink and the effects need.
   */
  padding?: number | undefined;
  /** What its ids start with. Default: a hash of the document, so that only equal ones share ids. */
  idPrefix?: string | undefined;
}

/** A smaller font size is in other units than pixels, or is meant to be enlarged. */
const LEAST_SNAPPED = 8;
/** In pixels. Ink that overflows by less is too faint to make room for. */
const SLACK = 0.05;

/** A whole SVG document that needs no font. The layout's top left is the origin of its user space. */
export function textToSvg(layout: TextLayout, options: TextToSvgOptions = {}): string {
  checkArguments('textToSvg', layout, options);
  const { padding, idPrefix } = options;
  if (padding !== undefined && !(Number.isFinite(padding) && padding >= 0)) {
    refuse('textToSvg', 'padding', 'a number that is 0 or more', padding);
  }
  if (
    idPrefix !== undefined &&
    !(typeof idPrefix === 'string' && /^[a-z_][\w-]*$/i.test(idPrefix))
  ) {
    refuse('textToSvg', 'idPrefix', 'a letter, and then letters, digits, - or _', idPrefix);
  }
  const figure = textFigure('textToSvg', layout, options, layout.fontSize < LEAST_SNAPPED ? 0 : 1);
  const writer = new SvgWriter();
  const content = figure ? [writer.write(figure)] : [];
  for (const { object, x, y, width, height } of layout.objects) {
    const href = embedObject(object);
    if (href)
      content.push(element('image', { x, y, width, height, preserveAspectRatio: 'none', href }));
  }

  const box = roundOut(boxOf(layout), 1);
  const inks = [figure?.bounds, ...layout.objects].map((ink) => ink && inflate(ink, -SLACK));
  const view =
    padding === undefined ? roundOut(unionOf([box, ...inks])!, 1) : inflate(box, padding);
  const name = nameOf(layout);
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: view.width,
    height: view.height,
    viewBox: [view.x, view.y, view.width, view.height].join(' '),
    role: 'img',
    'aria-label': name,
  };
  const head = [element('title', {}, [escape(name)]), element('defs', {}, writer.definitions)];
  const svg = element('svg', attributes, [...head, ...content]);
  return svg.replaceAll(ID_PREFIX, `${idPrefix ?? `gf${hashOf(svg)}`}-`);
}

/** Lines that are aligned in a width or a height keep all of it. Renderers refuse a box with no area. */
function boxOf(layout: TextLayout): Rect {
  const { options } = layout.parts;
  const room = (side = 0) => (Number.isFinite(side) ? side : 0);
  let [width, height] = [Math.max(layout.width, 1), Math.max(layout.height, 1)];
  for (const line of layout.lines) {
    if (line.x > 0) width = Math.max(width, line.x + line.width, room(options.width));
  }
  const top = layout.lines[0]?.y ?? 0;
  if (top > 0) height = Math.max(top + height, room(options.height));
  return { x: 0, y: 0, width, height };
}

/** The text without its markup, with each inline object's `alt` in its place. A filled box has only its share. */
function nameOf(layout: TextLayout): string {
  const { text, objects } = layout.shaped;
  const { collapsed, styled } = layout.parts.prepared;
  const offsetOf = (source: number) => collapsed.fromSource(styled?.toClean(source) ?? source);
  const [first, last] = [layout.lines[0], layout.lines.at(-1)];
  const start = first?.start ? offsetOf(first.start) : 0;
  const end = layout.truncated ? text.length : offsetOf(last?.end ?? 0);
  return text
    .slice(start, end)
    .replace(/\ufffc/g, (_, index: number) => objects?.get(start + index)?.alt ?? '');
}

/** Two 32-bit hashes in the manner of FNV-1a, with different multipliers. */
function hashOf(text: string): string {
  let [first, second] = [0x811c9dc5, 0x811c9dc5];
  for (let index = 0; index < text.length; index++) {
    first = Math.imul(first ^ text.charCodeAt(index), 0x01000193);
    second = Math.imul(second ^ text.charCodeAt(index), 0x5bd1e995) ^ (second >>> 15);
  }
  return (first >>> 0).toString(36) + (second >>> 0).toString(36);
}
