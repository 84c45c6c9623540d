import { BoundedCache } from '../../common/bounded-cache.js';
import { compose, IDENTITY, mapRect, placing, type Matrix } from '../../common/matrix.js';
import { inflate, moveRect, overlapOf, roundOut } from '../../common/rect-math.js';
import { FAR, type Rect } from '../../common/rects.js';
import type { TextLayout } from '../../text/text-layout.js';
import type { Figure, MaybeFigure } from '../figures/figure.js';
import { CanvasPainter } from './canvas-painter.js';
import { drawObject } from './inline-pictures.js';
import { withPicture } from './kept-pictures.js';
import { checkArguments, keyOf, refuse, type TextPaintOptions } from './options.js';
import { sparesFor, type Context, type SpareCanvases } from './spare-canvases.js';
import { textFigure } from './text-figure.js';

/** A 2D context: a page's, an `OffscreenCanvas`'s, or that of a canvas package in Node. */
export interface TextContext {
  save(): void;
  restore(): void;
  getTransform(): { a: number; b: number; c: number; d: number; e: number; f: number };
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  fill(): void;
}

export interface DrawTextOptions extends TextPaintOptions {
  /** Where the layout's top left goes. Default 0. */
  x?: number | undefined;
  y?: number | undefined;
}

interface Drawing {
  readonly id: number;
  readonly figure: MaybeFigure;
}

const METHODS = ['save', 'restore', 'getTransform', 'setTransform', 'fill'] as const;
/** Text is placed to this fraction of a pixel, as `fillText`'s is. So a moving text has few pictures. */
const STEPS = 4;
/** A picture with more pixels is cut to the part that is on the canvas. */
const MAX_WHOLE = 2 ** 20;

const drawings = /* @__PURE__ */ new WeakMap<TextLayout, BoundedCache<string, Drawing>>();
let nextId = 0;

/**
 * Draws a layout with its markup's colours, lines and effects. It follows the context's transform, clip,
 * alpha and compositing, and leaves the context as it was.
 */
export function drawText(
  context: TextContext,
  layout: TextLayout,
  options: DrawTextOptions = {},
): void {
  checkContext(context);
  checkArguments('drawText', layout, options);
  const { x = 0, y = 0 } = options;
  if (!Number.isFinite(x)) refuse('drawText', 'x', 'a finite number', x);
  if (!Number.isFinite(y)) refuse('drawText', 'y', 'a finite number', y);
  const { a, b, c, d, e, f } = context.getTransform();
  const matrix = compose([a, b, c, d, e, f], placing(x, y));
  const { id, figure } = drawingOf(layout, options, pixelRatioOf(matrix));
  const spares = sparesFor(context);

  context.save();
  try {
    if (figure && spares) copyFigure(context, spares, id, figure, matrix);
    else if (figure) {
      const everywhere = inflate({ x: 0, y: 0, width: 0, height: 0 }, FAR);
      new CanvasPainter(context, everywhere, undefined).draw(figure, matrix);
    }
    // These are never kept: a canvas or a video changes, and another origin's image taints what it touches.
    if (layout.objects.length > 0) context.setTransform(...matrix);
    for (const placed of layout.objects) drawObject(context, placed, spares);
  } finally {
    context.restore();
  }
}

function checkContext(context: unknown): asserts context is Context {
  const given = context as Partial<Context & HTMLCanvasElement> | null | undefined;
  if (METHODS.every((name) => typeof given?.[name] === 'function')) return;
  if (given?.getContext) {
    throw new TypeError("drawText: the context is a canvas. Give its getContext('2d').");
  }
  refuse('drawText', 'the context', 'a 2D context', context);
}

/** That of a screen, if the transform could be one. Text that zooms or turns would shake on a grid. */
function pixelRatioOf([a, b, c, d]: Matrix): number {
  return b === 0 && c === 0 && a === d && d >= 1 && Number.isInteger(4 * d) ? d : 0;
}

function drawingOf(layout: TextLayout, options: TextPaintOptions, pixelRatio: number): Drawing {
  let known = drawings.get(layout);
  if (!known) drawings.set(layout, (known = new BoundedCache(8)));
  const key = `${pixelRatio} ${keyOf(options)}`;
  return (
    known.get(key) ??
    known.set(key, { id: nextId++, figure: textFigure('drawText', layout, options, pixelRatio) })
  );
}

/** The text goes on the context as one picture, so its alpha, shadow and compositing apply to the whole. */
function copyFigure(
  context: Context,
  spares: SpareCanvases,
  id: number,
  figure: Figure,
  matrix: Matrix,
): void {
  const [a, b, c, d, ...origin] = matrix;
  const [e = 0, f = 0] = origin.map((at) => Math.round(at * STEPS) / STEPS);
  const [left, top] = [Math.floor(e), Math.floor(f)];
  const own: Matrix = [a, b, c, d, e - left, f - top];
  const whole = roundOut(mapRect(own, figure.bounds), 1);
  const { width, height } = context.canvas;
  const shown = overlapOf(moveRect({ x: 0, y: 0, width, height }, -left, -top), whole);
  if (!shown) return;
  const isSmall =
    whole.width * whole.height <= MAX_WHOLE && Math.max(whole.width, whole.height) <= 4096;
  const area: Rect = isSmall ? whole : shown;
  const key = [id, spares.id, ...own, area.x, area.y, area.width, area.height].join();
  context.setTransform(...IDENTITY);
  withPicture(
    key,
    spares,
    () => CanvasPainter.render(spares, figure, own, area),
    ({ canvas }) => context.drawImage(canvas, left + area.x, top + area.y),
  );
}
