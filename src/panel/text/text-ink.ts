// How plain text is painted: its fill, shadows and lines, and the selection.
import { isWithin, rectFrom } from '../../common/rect-math.js';
import type { Edges, Rect } from '../../common/rects.js';
import { split } from '../../common/split.js';
import { lineOf, LINES, strokeOf } from '../../dom/text/styling/read-rare-paint.js';
import type { Glyph } from '../../font/families/glyph.js';
import { parseComputedShadows, parseGradient } from '../../markup/styles/values.js';
import { Brush, PLAIN, type SharedPaint } from '../../paint/list/brush.js';
import { opaque, parseColor, WHITE } from '../../paint/list/color.js';
import { addLine, type PlacedDecoration } from '../../paint/list/decorations.js';
import type { DisplayList } from '../../paint/list/display-list.js';
import { Depth, Layers } from '../../paint/list/layers.js';
import { placeLine, USUAL_FONT } from '../../paint/list/line-places.js';
import type { Appearance, TextDecoration } from '../../text-style/appearance.js';
import { fontMetrics } from '../browser/font-metrics.js';
import { warnOfStyle } from '../browser/warnings.js';
import { compose, invert, mapEdges, type Affine } from '../views/geometry.js';
import { isSet } from '../views/look.js';
import { clientToContent, exact, rectsOfText } from '../views/measure.js';
import { selectedTexts, type View } from '../views/view.js';
import { middleOf, type TextRun } from './browser-runs.js';

/** A line along a stretch of the text. */
interface Line extends Pick<PlacedDecoration, 'kind' | 'left' | 'right'> {
  readonly decoration: TextDecoration;
  readonly baseline: number;
  /** Those of the browser's font for the text, in pixels. */
  readonly size: number;
  readonly ascent: number;
  readonly descent: number;
}

/** It is plain data, so that two can be compared as JSON. */
export interface Ink {
  readonly appearance: Appearance;
  /** What a gradient is stretched over. */
  readonly box: Rect | undefined;
  readonly lines: readonly Line[];
  readonly selection: { boxes: Edges[]; background: string; color: string | undefined } | undefined;
}

export function inkOf(view: View, runs: readonly TextRun[], toOwn: Affine): Ink {
  const { css } = view;
  const color = css.webkitTextFillColor;
  const fill = parseColor(color)[3] === 0 ? backgroundFillOf(view, toOwn) : undefined;
  const appearance = {
    color: css.color,
    fill: color,
    ...fill?.appearance,
    stroke: strokeOf(css),
    shadows: parseComputedShadows(css.textShadow),
    palette: css.fontPalette,
  };
  return {
    appearance,
    box: fill?.box,
    lines: linesOf(view, runs, toOwn),
    selection: selectionOf(view, toOwn),
  };
}

/** With `background-clip: text`, the background of a box shows through the transparent text within it. */
function backgroundFillOf(view: View, toOwn: Affine) {
  let filler: View | undefined = view;
  while (filler && filler.look.css.backgroundClip !== 'text') filler = filler.parent;
  if (!filler) return undefined;
  const { backgroundImage, backgroundColor } = filler.look.css;
  const [image = ''] = split(backgroundImage, ',');
  const gradient = parseGradient(image.replace(/ ?in \w+( \w+ hue)?/, '').replace('(, ', '('));
  if (!gradient && isSet(image)) warnOfStyle(filler.owner, 'background-clip', 'text');
  const toText = compose(toOwn, invert(clientToContent(filler)));
  const edges = mapEdges(toText, [0, 0, filler.width, filler.height]).map(
    exact,
  ) as unknown as Edges;
  return {
    appearance: gradient
      ? { gradient: { ...gradient, start: 0, end: 0 } }
      : { fill: backgroundColor },
    box: rectFrom(...edges),
  };
}

/** CSS Text Decoration §2: a line passes to all the text in the flow of its box. */
function* decoratorsOf(start: View): Generator<View> {
  for (let view: View | undefined = start; view; view = view.parent) {
    const { display, position } = view.look.css;
    if (view.css.textDecorationLine !== 'none') yield view;
    if (
      view.box ||
      display.startsWith('inline-') ||
      position === 'absolute' ||
      position === 'fixed'
    )
      return;
  }
}

function linesOf(view: View, runs: readonly TextRun[], toOwn: Affine): Line[] {
  return [...decoratorsOf(view)].reverse().flatMap(({ css, owner }) => {
    const { size, ascent, descent, drop } = fontMetrics(view.css);
    const decoration = lineOf(css, css, view.css);
    const spans = spansOf(view, runs, toOwn);
    return css.textDecorationLine.split(' ').flatMap((name) => {
      const kind = LINES[name];
      if (name.endsWith('error')) warnOfStyle(owner, 'text-decoration-line', name);
      if (!kind) return [];
      return spans.map(({ x, y, width }) => ({
        ...{ kind, decoration, size, ascent, descent },
        ...{ left: x, right: x + width, baseline: Math.round(y + drop) },
      }));
    });
  });
}

/** The left end, the middle height and the width of each stretch of text, with its spaces. */
function spansOf({ texts, css }: View, runs: readonly TextRun[], toOwn: Affine) {
  if (runs.every(({ width, text }) => width && text !== '…'))
    return texts
      .flatMap((text) => rectsOfText(text, 0, text.length, toOwn))
      .map((box) => ({ x: exact(box[0]), y: exact(middleOf(box)), width: exact(box[2] - box[0]) }));
  const { widthOf } = fontMetrics(css);
  return runs.map(({ text, x, y, width = widthOf(text) }) => ({ x: x - width / 2, y, width }));
}

function selectionOf({ element, css }: View, toOwn: Affine): Ink['selection'] {
  const selected = selectedTexts.get(element);
  if (!selected) return undefined;
  const lineHeight = parseFloat(css.lineHeight) || 0;
  const boxes = [...selected.ranges]
    .flatMap(([node, [start, end]]) =>
      end <= node.length ? rectsOfText(node, start, end, toOwn) : [],
    )
    .map((box): Edges => {
      const half = Math.max(lineHeight, box[3] - box[1]) / 2;
      const [top, bottom] = [middleOf(box) - half, middleOf(box) + half];
      return [exact(box[0]), Math.round(top), exact(box[2]), Math.round(bottom)];
    });
  return { boxes, background: selected.background, color: selected.color };
}

export function listOf(glyphs: readonly Glyph[], ink: Ink): DisplayList {
  const { appearance, box, lines, selection } = ink;
  const [first] = glyphs;
  if (!first) return [];
  const shared: SharedPaint = {
    ...{ layers: new Layers(), color: parseColor(appearance.color), tint: WHITE, mode: 'sdf' },
    place: ({ kind, angle, stops }) => ({
      ...{ kind, angle, box: box! },
      stops: stops.map(({ offset, color }) => ({ offset, color: parseColor(color) })),
    }),
    canShade: () => false,
    report: () => undefined,
  };
  const { fontSize } = first;
  for (const line of lines) {
    const { kind, decoration, left, right, baseline, size, ascent, descent } = line;
    const browserFont = {
      ...USUAL_FONT,
      metrics: { ascent: ascent / size, descent: descent / size },
    };
    const glyph = { font: browserFont, y: baseline, fontSize: size };
    const font = first.text === undefined ? first.font : browserFont;
    const place = placeLine(kind, decoration.css!, { scale: 1, baseline, font, glyph });
    const along = glyphs.filter(({ y }) => Math.abs(y - baseline) < size / 2);
    const whole = { span: [left, right], glyph: first, revealed: 1 } as const;
    addLine(shared, appearance, { ...line, ...place }, [whole], along);
  }
  const plain = new Brush(shared, appearance, fontSize);
  const selected = selection?.color
    ? new Brush(shared, { color: selection.color }, fontSize)
    : plain;
  for (const glyph of glyphs) {
    const { x, y, advance } = glyph;
    const isSelected = selection?.boxes.some((edges) => isWithin(edges, x + advance / 2, y - 1));
    if (glyph.fontSize > 0) (isSelected ? selected : plain).add(glyph);
  }
  for (const edges of selection?.boxes ?? []) {
    const color = parseColor(selection!.background);
    const paint = { ...PLAIN, color: opaque(color) };
    const { items } = shared.layers.at(Depth.Highlight, color[3]);
    items.push({ kind: 'bar', ...rectFrom(...edges), fontSize, paint });
  }
  return shared.layers.finish();
}
