// Takes: display lists, each with a canvas.
// Gives: their pixels, drawn with Canvas 2D, for a page that has no WebGL2.
import { inflate, overlapOf, roundOut, scaleRect, unionOf } from '../../common/rect-math.js';
import type { Rect } from '../../common/rects.js';
import { WHITE } from '../list/color.js';
import type { DisplayItem, Gradient, Layer, Paint, Picture } from '../list/display-list.js';
import { BLUR_REACH } from '../list/effects.js';
import { inkOfItem } from '../list/ink.js';
import { cssColor, fillGradient } from './canvas-styles.js';
import { CanvasSurface, isImage } from './canvas-surface.js';

/** A wider blur, in pixels of deviation, is made at a smaller scale. Browsers cap the width. */
const MAX_DEVIATION = 6;

/** Neighbouring items of one paint, and the box around their ink. */
interface Run {
  readonly paint: Paint;
  readonly items: DisplayItem[];
  ink: Rect;
}

/** Draws display lists with Canvas 2D, for a page that has no WebGL2. It knows of no materials. */
export class CanvasRenderer {
  readonly #spares = {
    group: document.createElement('canvas'),
    shapes: document.createElement('canvas'),
    blur: document.createElement('canvas'),
  };

  draw(pictures: readonly Picture[]): void {
    for (const { list, pixelRatio, area, canvas } of pictures) {
      const target = new CanvasSurface(canvas, area, pixelRatio);
      for (const layer of list) this.#drawLayer(layer, target);
      // The WebGL renderer may copy to this canvas next.
      target.context.resetTransform();
    }
    for (const spare of Object.values(this.#spares)) spare.width = 0;
  }

  #drawLayer(layer: Layer, target: CanvasSurface): void {
    const runs = runsOf(layer.items, layer, target);
    if (layer.opacity === 1 && !layer.cutouts) {
      for (const run of runs) this.#drawRun(run, target);
      return;
    }
    const ink = unionOf(runs.map((run) => run.ink));
    const group = ink && partOf(target, ink, this.#spares.group);
    if (!group) return;
    for (const run of runs) this.#drawRun(run, group);
    group.context.globalCompositeOperation = 'destination-out';
    for (const { items } of runsOf(layer.cutouts ?? [], layer, group)) {
      group.drawShapes(items, WHITE);
    }
    target.context.globalAlpha = layer.opacity;
    target.lay(group);
    target.context.globalAlpha = 1;
  }

  #drawRun(run: Run, target: CanvasSurface): void {
    const { blur, gradient, color } = run.paint;
    if (blur > 0) this.#drawBlurred(run, target);
    else if (gradient) this.#drawGradient(run, gradient, target);
    else target.drawShapes(run.items, color);
  }

  #drawGradient({ paint, items, ink }: Run, gradient: Gradient, target: CanvasSurface): void {
    const shapes = partOf(target, ink, this.#spares.shapes);
    if (!shapes) return;
    shapes.drawShapes(
      items.filter((item) => !isImage(item)),
      WHITE,
    );
    shapes.context.globalCompositeOperation = 'source-in';
    shapes.placeAt(0, 0);
    fillGradient(shapes.context, gradient, paint.color, scaleRect(shapes.area, 1 / shapes.scale));
    target.lay(shapes);
    target.drawShapes(items.filter(isImage), paint.color);
  }

  /** Safari's canvas has no `filter`, so the blur is the shadow of shapes drawn out of sight. */
  #drawBlurred({ paint, items, ink }: Run, target: CanvasSurface): void {
    const { pixelRatio } = target;
    const scale = Math.min(pixelRatio, MAX_DEVIATION / paint.blur);
    const felt = inflate(scaleRect(target.area, 1 / pixelRatio), paint.blur * BLUR_REACH);
    const area = roundOut(scaleRect(overlapOf(ink, felt) ?? ink, scale), 1);
    const shapes = new CanvasSurface(this.#spares.shapes, area, pixelRatio, scale);
    shapes.drawShapes(items, WHITE);

    const blurred = new CanvasSurface(this.#spares.blur, area, pixelRatio, scale);
    const { context } = blurred;
    context.shadowColor = cssColor(paint.color);
    context.shadowBlur = 2 * paint.blur * scale;
    context.shadowOffsetX = area.width;
    context.drawImage(shapes.canvas, -area.width, 0);
    target.lay(blurred);
  }
}

/** The items that reach a surface, in order. */
function runsOf(items: readonly DisplayItem[], layer: Layer, surface: CanvasSurface): Run[] {
  const shown = scaleRect(surface.area, 1 / surface.scale);
  const runs: Run[] = [];
  for (const item of items) {
    const exact = inkOfItem(item, layer);
    // Snapping and antialiasing may each add a pixel.
    const ink = exact && inflate(exact, 2 / surface.scale);
    if (!ink || !overlapOf(ink, shown)) continue;
    const last = runs.at(-1);
    if (last?.paint === item.paint) {
      last.items.push(item);
      last.ink = unionOf([last.ink, ink])!;
    } else runs.push({ paint: item.paint, items: [item], ink });
  }
  return runs;
}

/** A spare canvas as the part of `target` that `ink` touches. */
function partOf(
  target: CanvasSurface,
  ink: Rect,
  spare: HTMLCanvasElement,
): CanvasSurface | undefined {
  const area = overlapOf(roundOut(scaleRect(ink, target.scale), 1), target.area);
  return area && new CanvasSurface(spare, area, target.pixelRatio);
}
