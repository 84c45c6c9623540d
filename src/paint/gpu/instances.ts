// Takes: the items of a display list.
// Gives: what any GPU renderer draws them with: glyph images, quad instances and GLSL.
//
// One instance of a quad for each display item. It runs for every glyph, so it makes no garbage.
import type { AtlasEntry } from '../../field/atlas.js';
import { extentOf } from '../../font/faces/extents.js';
import type { Color } from '../list/color.js';
import {
  snap,
  snapBar,
  type Bar,
  type BitmapGlyph,
  type DisplayItem,
  type Gradient,
  type OutlineGlyph,
} from '../list/display-list.js';
import { gradientLine } from '../list/gradients.js';
import type { GlyphImages } from './glyph-images.js';

/**
 * The vec4s of an instance, in order:
 * - the box of its ink: left, top, right, bottom
 * - the same box in the atlas, in texels
 * - its colour, not premultiplied
 * - its `Shape`, atlas page, spread or blur, and growth, which is negative if it is hollow
 * - its gradient's centre, and two numbers that shape it; or how far a hollow one reaches inward
 * - that gradient's ramp in the atlas: x, y, page, and kind or 0
 */
export const ATTRIBUTES = ['gfBounds', 'gfTexels', 'gfColor', 'gfShape', 'gfGradient', 'gfRamp'];

/** With a material, padding takes the place of growth. `gfGlyph` is origin, font size and index. */
export const MATERIAL_ATTRIBUTES = [...ATTRIBUTES, 'gfGlyph', 'gfData0', 'gfData1'];

/** What an instance shows. A `Stencil` is a bitmap's alpha, and an `Image` all of it. */
export const Shape = { Sdf: 0, Msdf: 1, Bar: 2, Soft: 3, Stencil: 4, Image: 5 } as const;

export const GradientKind = { linear: 1, radial: 2, conic: 3 } as const;

export interface View {
  readonly images: GlyphImages;
  /** Device pixels per CSS pixel, which says how fine the images must be. */
  readonly pixelRatio: number;
  /** Whether baselines, bitmaps and bars go on whole device pixels. */
  readonly snaps?: boolean;
  /** Whether the host erases a layer's `cutouts`, and so wants no outline hollow. */
  readonly cutsOut?: boolean;
  /** Added to every position. Far from the origin, a shader's floats are too coarse. */
  readonly x?: number;
  readonly y?: number;
  /** Told of each image that is used, before the next is asked for. */
  readonly onEntry?: (entry: AtlasEntry) => void;
}

/** Writes an item's instance from `out[at]` on. Returns false, and writes nothing, for a space. */
export function writeInstance(
  out: Float32Array,
  at: number,
  item: DisplayItem,
  opacity: number,
  view: View,
): boolean {
  const { paint } = item;
  let color: Color | undefined = paint.color;
  if (item.kind === 'bar') writeBar(out, at, item, view);
  else color = writeGlyph(out, at, item, view);
  if (!color) return false;
  put(out, at + 8, color[0], color[1], color[2], color[3] * opacity);
  if (paint.hollow && !view.cutsOut) out[at + 15]! *= -1;

  if (paint.gradient && out[at + 12] !== Shape.Image) writeGradient(out, at, paint.gradient, view);
  else out.fill(0, at + 16, at + 24);
  if (paint.isStroke) {
    out[at + 16] = out[at + 15]!;
    out[at + 15]! *= -1;
  }

  if (paint.shading) {
    const { index, padding, data } = paint.shading;
    out[at + 15] = padding;
    put(out, at + 24, item.x + (view.x ?? 0), item.y + (view.y ?? 0), item.fontSize, index);
    out.set(data[0], at + 28);
    out.set(data[1], at + 32);
  }
  return true;
}

/** The `Shape` of all the instances from `out[at]` on, if they have one and no gradient. */
export function onlyShapeOf(out: Float32Array, at: number, stride: number): number | undefined {
  const shape = out[at + 12];
  for (; at < out.length; at += stride) {
    if (out[at + 12] !== shape || out[at + 23] !== 0) return undefined;
  }
  return shape;
}

function put(out: Float32Array, at: number, x: number, y: number, z: number, w: number): void {
  out[at] = x;
  out[at + 1] = y;
  out[at + 2] = z;
  out[at + 3] = w;
}

/** Returns the colour to draw it in, or undefined if it has no ink. */
function writeGlyph(
  out: Float32Array,
  at: number,
  glyph: OutlineGlyph | BitmapGlyph,
  view: View,
): Color | undefined {
  const { paint } = glyph;
  const { images, pixelRatio, snaps } = view;
  const entry = images.get(glyph, pixelRatio);
  if (entry.width === 0) return undefined;
  view.onEntry?.(entry);

  let shape: number = paint.mode === 'sdf' ? Shape.Sdf : Shape.Msdf;
  if (paint.blur > 0) shape = Shape.Soft;
  else if (glyph.kind === 'bitmap') {
    shape = paint.imageColor && images.isColored(entry) ? Shape.Image : Shape.Stencil;
  }
  // Between two pixels a bitmap would blur.
  const x = (snaps && shape >= Shape.Stencil ? snap(glyph.x, pixelRatio) : glyph.x) + (view.x ?? 0);
  const y = (snaps ? snap(glyph.y, pixelRatio) : glyph.y) + (view.y ?? 0);
  const { spread, resolution } = entry;
  const scale = glyph.fontSize / resolution;
  // A field may have room for mitres beyond its spread, which a material must not take for ink.
  const ink = paint.shading && glyph.kind === 'outline' && extentOf(glyph.font, glyph.id);
  const left = ink ? ink.x * resolution : entry.left + spread;
  const top = ink ? ink.y * resolution : entry.top + spread;
  const right = left + (ink ? ink.width * resolution : entry.width - 2 * spread);
  const bottom = top + (ink ? ink.height * resolution : entry.height - 2 * spread);
  const u = entry.x - entry.left;
  const v = entry.y - entry.top;
  put(out, at, x + left * scale, y + top * scale, x + right * scale, y + bottom * scale);
  put(out, at + 4, u + left, v + top, u + right, v + bottom);
  put(out, at + 12, shape, entry.page.index, spread, spread > 0 ? paint.grow / scale : 0);
  return shape === Shape.Image ? paint.imageColor : paint.color;
}

/** A bar has no image, so its texels are pixels, and its page says whether its corners are sharp. */
function writeBar(out: Float32Array, at: number, bar: Bar, view: View): void {
  const { x, y, width, height } = view.snaps ? snapBar(bar, view.pixelRatio) : bar;
  const { mode, blur, grow } = bar.paint;
  const left = x + (view.x ?? 0);
  const top = y + (view.y ?? 0);
  put(out, at, left, top, left + width, top + height);
  put(out, at + 4, 0, 0, width, height);
  put(out, at + 12, Shape.Bar, mode === 'msdf' ? 1 : 0, blur, grow);
}

function writeGradient(out: Float32Array, at: number, gradient: Gradient, view: View): void {
  const { kind, angle, box } = gradient;
  const x = box.x + box.width / 2 + (view.x ?? 0);
  const y = box.y + box.height / 2 + (view.y ?? 0);
  if (kind === 'linear') {
    const half = gradientLine(gradient);
    const scale = 0.5 / (half.x ** 2 + half.y ** 2);
    put(out, at + 16, x, y, half.x * scale, half.y * scale);
  } else if (kind === 'radial') {
    put(out, at + 16, x, y, Math.SQRT2 / box.width, Math.SQRT2 / box.height);
  } else {
    put(out, at + 16, x, y, angle / 360, 0);
  }
  const ramp = view.images.ramp(gradient.stops);
  view.onEntry?.(ramp);
  put(out, at + 20, ramp.x + 0.5, ramp.y + 0.5, ramp.page.index, GradientKind[kind]);
}
