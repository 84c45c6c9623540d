// Draws text straight through the renderer, with no element, and reads the pixels back.
import { decorationCode, displayListOf } from '../../src/dom/text/canvas/drawing.ts';
import { inkOf } from '../../src/paint/list/ink.ts';
import { PageRenderer } from '../../src/paint/webgl/page-renderer.ts';
import { inflate, roundOut, scaleRect } from '../../src/common/rect-math.ts';
import { layoutText } from '../../src/text.ts';
import { fonts } from '../font/fonts.js';

await new Promise((resolve) => decorationCode.get(resolve) && resolve());

export const renderer = new PageRenderer();

/** `look` is one appearance for all the text, or a list of runs. */
export async function drawingOf(text, options = {}) {
  const { look = {}, color = 'black', tint, renderMode, addedGlyphs, ...layoutOptions } = options;
  const all = await fonts('inter', 'arabic', 'hebrew');
  const layout = layoutText(text, { fonts: all, fontSize: 60, ...layoutOptions });
  const appearances = Array.isArray(look) ? look : [{ start: 0, appearance: look }];
  return { revision: {}, layout, text, appearances, color, tint, renderMode, addedGlyphs };
}

/** Pixels, read by the text's own coordinates. */
export class Pixels {
  constructor(data, area) {
    this.data = data;
    this.area = area;
  }

  static of(context, area) {
    const { data } = context.getImageData(0, 0, area.width, area.height);
    return Object.assign(new Pixels(data, area), { canvas: context.canvas });
  }

  /** `[red, green, blue, alpha]`, from 0 to 255. */
  at(x, y) {
    const [column, row] = [Math.floor(x) - this.area.x, Math.floor(y) - this.area.y];
    const { width, height } = this.area;
    if (column < 0 || row < 0 || column >= width || row >= height) return [0, 0, 0, 0];
    const start = 4 * (row * width + column);
    return [...this.data.subarray(start, start + 4)];
  }

  get alpha() {
    const alpha = new Uint8ClampedArray(this.data.length / 4);
    for (let i = 0; i < alpha.length; i++) alpha[i] = this.data[4 * i + 3];
    return alpha;
  }

  /** The points whose colour passes a test. */
  where(test) {
    const points = [];
    const { x, y, width } = this.area;
    for (let i = 0; i < this.data.length / 4; i++) {
      const color = this.data.subarray(4 * i, 4 * i + 4);
      if (test(color)) points.push([x + (i % width), y + Math.floor(i / width)]);
    }
    return points;
  }

  /** The box around the pixels that pass a test, which by default are those half covered. */
  boxOf(test = ([, , , alpha]) => alpha > 127) {
    const points = this.where(test);
    const most = (axis, sign) => points.reduce((m, p) => Math.max(m, sign * p[axis]), -Infinity);
    return { left: -most(0, -1), top: -most(1, -1), right: most(0, 1) + 1, bottom: most(1, 1) + 1 };
  }
}

/** Draws some lists in one go. Each gets the box around its ink, unless there is an `area`. */
export function drawLists(lists, { using = renderer, pixelRatio = 1, area } = {}) {
  const pictures = lists.map((list) => ({
    list,
    pixelRatio,
    area: area ?? roundOut(inflate(scaleRect(inkOf(list), pixelRatio), 1.5), 1),
    canvas: document.createElement('canvas'),
  }));
  using.draw(pictures);
  return pictures.map(({ canvas, area }) => Pixels.of(canvas.getContext('2d'), area));
}

export const listFor = (drawing) => displayListOf(drawing, { canShade: renderer.canShade });
export const draw = (drawing, options) => drawLists([listFor(drawing)], options)[0];

/** The outlines of a layout's glyphs, with baselines on whole pixels as a browser has them. */
export function pathOf(layout, pixelRatio = 1) {
  const whole = new Path2D();
  for (const { font, id, x, y, fontSize } of layout.glyphs()) {
    const { commands, coordinates } = font.outline(id);
    const path = new Path2D();
    let at = 0;
    for (const command of commands) {
      const points = coordinates.subarray(at, (at += 2 * Math.max(command, 1)));
      if (command === 0) path.closePath();
      path[['moveTo', 'lineTo', 'quadraticCurveTo', 'bezierCurveTo'][command]](...points);
    }
    path.closePath();
    const scale = (fontSize * pixelRatio) / font.unitsPerEm;
    const origin = [x * pixelRatio, Math.round(y * pixelRatio)];
    whole.addPath(path, new DOMMatrix([scale, 0, 0, -scale, ...origin]));
  }
  return whole;
}

/** What the browser draws in an area. `paint` gets a context in the text's coordinates. */
export function browserPixels(area, paint) {
  const canvas = new OffscreenCanvas(area.width, area.height);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context.translate(-area.x, -area.y);
  paint(context);
  return Pixels.of(context, area);
}

/**
 * The browser's fill of a path. Its own antialiasing is a few per cent off, so it fills a much
 * larger picture, of which each square of pixels is then averaged.
 */
export function browserFill(area, path, shift = 0) {
  const factor = area.height > 600 ? 2 : area.height > 100 ? 7 : 12;
  const { data } = browserPixels(scaleRect(area, factor), (context) => {
    context.transform(factor, 0, 0, factor, shift * factor, 0);
    context.fill(path);
  });
  const alpha = new Float32Array(area.width * area.height);
  for (let y = 0, at = 3; y < area.height * factor; y++) {
    const row = Math.floor(y / factor) * area.width;
    for (let x = 0; x < area.width; x++) {
      let total = 0;
      for (const end = at + 4 * factor; at < end; at += 4) total += data[at];
      alpha[row + x] += total;
    }
  }
  return { alpha: alpha.map((total) => total / factor ** 2) };
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);

export const largestDifference = (a, b) =>
  a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

/** The alpha that differs, as a share of the reference's. */
export function alphaDifference(pixels, reference) {
  const expected = reference.alpha;
  return sum(Array.from(pixels.alpha, (value, i) => Math.abs(value - expected[i]))) / sum(expected);
}
