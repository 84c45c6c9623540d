// Draws figures on a 2D context, with nothing but that context and canvases like its own.
import { compose, IDENTITY, invert, mapRect, placing, stretchOf } from '../../common/matrix.js';
import type { Matrix } from '../../common/matrix.js';
import { messageOf } from '../../common/messages.js';
import { inflate, overlapOf, roundOut, scaleRect } from '../../common/rect-math.js';
import type { Rect } from '../../common/rects.js';
import { PathCommand, pointCountOf } from '../../font/faces/outline.js';
import { decodePng } from '../../font/files/png.js';
import { colorText } from '../figures/css-colors.js';
import type { Figure, Ramp } from '../figures/figure.js';
import type { Path } from '../figures/paths.js';
import { BLUR_REACH } from '../list/effects.js';
import { warnOnce } from './options.js';
import type { Context, SpareCanvases } from './spare-canvases.js';

/** A wider blur, in pixels of deviation, is made at a smaller scale. Browsers cap the width. */
const MAX_DEVIATION = 6;

const images = /* @__PURE__ */ new WeakMap<Uint8Array, Map<SpareCanvases, Context | undefined>>();

/** Matrices go from a figure's coordinates to the pixels of the context. */
export class CanvasPainter {
  /** @param area The pixels that are worth drawing. */
  constructor(
    private readonly context: Context,
    private readonly area: Rect,
    private readonly spares: SpareCanvases | undefined,
  ) {}

  /** A spare canvas with one `area` of a figure. Whoever asks for it gives it back. */
  static render(spares: SpareCanvases, figure: Figure, matrix: Matrix, area: Rect): Context {
    const context = spares.take(area);
    const painter = new CanvasPainter(context, { ...area, x: 0, y: 0 }, spares);
    painter.draw(figure, compose(placing(-area.x, -area.y), matrix));
    context.setTransform(...IDENTITY);
    return context;
  }

  draw(figure: Figure, matrix: Matrix): void {
    const ink = overlapOf(roundOut(mapRect(matrix, figure.bounds), 1), this.area);
    if (!ink) return;
    switch (figure.kind) {
      case 'shapes':
        return this.#drawShapes(figure, matrix);
      case 'gradient':
        trace(this.context, figure.path, matrix);
        return this.#fillPath(figure.ramp, matrix);
      case 'image':
        return this.#drawImage(figure, matrix);
      case 'text':
        return this.#drawText(figure, matrix);
      case 'placed':
        return this.draw(figure.figure, compose(matrix, placing(figure.x, figure.y, figure.scale)));
      case 'group':
        return this.#drawGroup(figure, matrix, ink);
      case 'clipped':
        return this.#drawClipped(figure, matrix);
      default:
        if (!this.spares) this.#drawRoughly(figure, matrix);
        else if (figure.kind === 'silhouette')
          this.#drawSilhouette(figure, matrix, ink, this.spares);
        else this.#drawComposite(figure, matrix, ink, this.spares);
    }
  }

  #drawShapes({ shapes, color, grow }: Figure<'shapes'>, matrix: Matrix): void {
    const { context } = this;
    context.fillStyle = colorText(color);
    if (grow > 0) Object.assign(context, { strokeStyle: colorText(color), lineJoin: 'round' });
    const shown = inflate(this.area, grow * 2 * stretchOf(matrix));
    for (const { path, x, y, scale } of shapes) {
      const own = compose(matrix, placing(x, y, scale));
      if (!overlapOf(mapRect(own, path.bounds), shown)) continue;
      trace(context, path, own);
      context.fill();
      if (grow <= 0) continue;
      context.lineWidth = (2 * grow) / scale;
      context.stroke();
    }
  }

  #drawClipped({ figure, path }: Figure<'clipped'>, matrix: Matrix): void {
    const { context } = this;
    context.save();
    trace(context, path, matrix);
    context.clip();
    this.draw(figure, matrix);
    context.restore();
  }

  /** A path keeps its place, so the transform moves only the gradient. */
  #fillPath(ramp: Ramp, matrix: Matrix): void {
    const { context } = this;
    const style =
      ramp.kind === 'linear'
        ? context.createLinearGradient(0, 0, 1, 0)
        : ramp.kind === 'radial'
          ? context.createRadialGradient(ramp.focus ?? 0, 0, 0, 0, 0, 1)
          : context.createConicGradient(0, 0, 0);
    for (const { offset, color } of ramp.stops) style.addColorStop(offset, colorText(color));
    context.setTransform(...compose(matrix, ramp.matrix));
    context.fillStyle = style;
    context.fill();
  }

  #drawImage({ png, bounds }: Figure<'image'>, matrix: Matrix): void {
    const { context, spares } = this;
    if (!spares) return warnOfContext();
    const image = imageOf(png, spares);
    if (!image) return;
    context.setTransform(...matrix);
    context.imageSmoothingQuality = 'high';
    context.drawImage(image.canvas, bounds.x, bounds.y, bounds.width, bounds.height);
  }

  #drawText({ text, font, lang, color, grow }: Figure<'text'>, matrix: Matrix): void {
    const { context } = this;
    context.setTransform(...matrix);
    if ('lang' in context) context.lang = lang || 'inherit';
    Object.assign(context, {
      font,
      direction: 'ltr',
      textAlign: 'left',
      textBaseline: 'alphabetic',
    });
    context.fillStyle = context.strokeStyle = colorText(color);
    context.fillText(text, 0, 0);
    if (grow > 0)
      Object.assign(context, { lineWidth: 2 * grow, lineJoin: 'round' }).strokeText(text, 0, 0);
  }

  #drawGroup(group: Figure<'group'>, matrix: Matrix, ink: Rect): void {
    const { context, spares } = this;
    const { globalAlpha } = context;
    if (group.opacity < 1) context.globalAlpha *= group.opacity;
    if (group.opacity < 1 && spares) {
      this.#lay(CanvasPainter.render(spares, { ...group, opacity: 1 }, matrix, ink), ink);
    } else for (const figure of group.figures) this.draw(figure, matrix);
    if (group.opacity < 1) context.globalAlpha = globalAlpha;
  }

  #drawComposite(
    composite: Figure<'masked' | 'blended'>,
    matrix: Matrix,
    ink: Rect,
    spares: SpareCanvases,
  ): void {
    const [under, over, operation] =
      composite.kind === 'masked'
        ? [composite.figure, composite.mask, `destination-${composite.isInverse ? 'out' : 'in'}`]
        : [composite.backdrop, composite.figure, composite.mode.replace('plus-', '')];
    const result = CanvasPainter.render(spares, under, matrix, ink);
    const operand = CanvasPainter.render(spares, over, matrix, ink);
    result.globalCompositeOperation = operation as GlobalCompositeOperation;
    result.drawImage(operand.canvas, 0, 0);
    spares.giveBack(operand);
    this.#lay(result, ink);
  }

  /**
   * Safari's canvas has no `filter`, so a blur is the shadow of a picture drawn out of sight. Shadows ignore
   * the transform, so it is made upright, and then drawn as any picture is.
   */
  #drawSilhouette(
    { figure, color, blur, bounds }: Figure<'silhouette'>,
    matrix: Matrix,
    ink: Rect,
    spares: SpareCanvases,
  ): void {
    if (blur === 0) {
      const flat = CanvasPainter.render(spares, figure, matrix, ink);
      Object.assign(flat, { globalCompositeOperation: 'source-in', fillStyle: colorText(color) });
      flat.fillRect(0, 0, ink.width, ink.height);
      return this.#lay(flat, ink);
    }
    const inverse = invert(matrix);
    const felt = inverse && overlapOf(inflate(mapRect(inverse, ink), blur * BLUR_REACH), bounds);
    if (!felt) return;
    // However unevenly it is stretched, it needs no more pixels than a few times those that it covers.
    const enough = 4 * Math.sqrt((ink.width * ink.height) / (felt.width * felt.height));
    const scale = Math.min(stretchOf(matrix), MAX_DEVIATION / blur, Math.max(enough, 1 / blur));
    const area = roundOut(scaleRect(felt, scale), 1);
    const sharp = CanvasPainter.render(spares, figure, placing(0, 0, scale), area);
    const soft = spares.take(area);
    soft.shadowColor = colorText(color);
    soft.shadowBlur = 2 * blur * scale;
    soft.shadowOffsetX = area.width;
    soft.drawImage(sharp.canvas, -area.width, 0);
    spares.giveBack(sharp);
    this.#lay(soft, area, compose(matrix, placing(0, 0, 1 / scale)));
  }

  /** What can be done with no second canvas. */
  #drawRoughly(figure: Figure<'masked' | 'blended' | 'silhouette'>, matrix: Matrix): void {
    warnOfContext();
    if (figure.kind === 'silhouette') return;
    if (figure.kind === 'blended') return this.draw(figure.backdrop, matrix);
    const { figure: fill, mask, isInverse } = figure;
    if (isInverse || fill.kind !== 'gradient' || mask.kind !== 'shapes')
      return this.draw(fill, matrix);
    for (const { path, x, y, scale } of mask.shapes) {
      trace(this.context, path, compose(matrix, placing(x, y, scale)));
      this.#fillPath(fill.ramp, matrix);
    }
  }

  #lay(spare: Context, { x, y }: Rect, matrix = IDENTITY): void {
    this.context.setTransform(...matrix);
    this.context.imageSmoothingQuality = 'low';
    this.context.drawImage(spare.canvas, x, y);
    this.spares?.giveBack(spare);
  }
}

function warnOfContext(): void {
  warnOnce(
    'drawText',
    'This context has no canvas of pixels, which blurs, masks and pictures need.',
  );
}

function trace(context: Context, { commands, coordinates: p }: Path, matrix: Matrix): void {
  context.beginPath();
  context.setTransform(...matrix);
  let i = 0;
  commands.forEach((command, index) => {
    if (command === PathCommand.Move) context.moveTo(p[i]!, p[i + 1]!);
    else if (command === PathCommand.Line) context.lineTo(p[i]!, p[i + 1]!);
    else if (command === PathCommand.Quadratic)
      context.quadraticCurveTo(p[i]!, p[i + 1]!, p[i + 2]!, p[i + 3]!);
    else context.bezierCurveTo(p[i]!, p[i + 1]!, p[i + 2]!, p[i + 3]!, p[i + 4]!, p[i + 5]!);
    i += 2 * pointCountOf(command);
    if ((commands[index + 1] ?? PathCommand.Move) === PathCommand.Move) context.closePath();
  });
}

/** Undefined if the file is damaged. */
export function imageOf(png: Uint8Array, spares: SpareCanvases): Context | undefined {
  let known = images.get(png);
  if (!known) images.set(png, (known = new Map<SpareCanvases, Context | undefined>()));
  if (known.has(spares)) return known.get(spares);
  known.set(spares, undefined);
  try {
    const pixels = decodePng(png);
    const context = spares.take(pixels);
    const data = context.createImageData(pixels.width, pixels.height);
    data.data.set(pixels.data);
    context.putImageData(data, 0, 0);
    known.set(spares, context);
  } catch (error) {
    warnOnce('drawText', `A picture is left out, because ${messageOf(error)}.`);
  }
  return known.get(spares);
}
