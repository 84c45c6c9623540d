// Shadows and glows are true Gaussian blurs. One read from a distance field would crease between
// strokes, and would be as dark around a hairline as around a stem.
import { clamp } from '../../common/numbers.js';
import type { GlyphImage } from '../../field/atlas.js';
import { generateSdf } from '../../field/sdf.js';
import { drawBrowserGlyph } from '../list/browser-glyphs.js';
import type { BitmapGlyph, OutlineGlyph } from '../list/display-list.js';
import { BLUR_REACH } from '../list/effects.js';

/** In texels per em, but for `grow` and `blur`, which are ems. */
export interface Softness {
  readonly resolution: number;
  readonly grow: number;
  readonly blur: number;
}

/** Coverage, from 0 to 1. */
interface Mask extends Omit<GlyphImage, 'data'> {
  readonly data: Float32Array;
}

/** Texels per em at which a shape is first drawn, at the least, so that thin strokes count. */
const FINE_RESOLUTION = 48;
/** A shape that is grown by many ems needs fewer: this many across the growth. */
const FINE_GROWTH = 16;

/** One byte a texel. */
export function drawSoftImage(glyph: OutlineGlyph | BitmapGlyph, softness: Softness): GlyphImage {
  const { resolution, grow, blur } = softness;
  const factor = Math.ceil(Math.min(FINE_RESOLUTION, FINE_GROWTH / grow) / resolution);
  const fine = maskOf(glyph, resolution * factor, grow * resolution * factor);
  const kernel = gaussian(blur * resolution);
  const mask = shrink(fine, factor, kernel.length);
  const { width, height } = mask;
  const across = blurAndTranspose(mask.data, width, height, kernel);
  const blurred = blurAndTranspose(across, height, width, kernel);
  return { ...mask, data: new Uint8ClampedArray(blurred.map((coverage) => coverage * 255)) };
}

function maskOf(glyph: OutlineGlyph | BitmapGlyph, size: number, grow: number): Mask {
  if (glyph.kind === 'bitmap') {
    const image = drawBrowserGlyph(glyph, size, grow);
    const data = new Float32Array(image.width * image.height);
    return { ...image, data: data.map((_, texel) => image.data[texel * 4 + 3]! / 255) };
  }
  const { font, id } = glyph;
  const spread = Math.ceil(grow) + 1;
  const field = generateSdf(font.outline(id), { scale: size / font.unitsPerEm, spread });
  const covered = (level: number): number => clamp((level / 127.5 - 1) * spread + grow + 0.5, 0, 1);
  return { ...field, data: new Float32Array(field.data).map(covered) };
}

/** Averages squares of `factor` texels, and leaves `margin` empty ones around them. */
function shrink(fine: Mask, factor: number, margin: number): Mask {
  const shrunk = (texel: number): number => Math.floor(texel / factor);
  const [left, top] = [shrunk(fine.left) - margin, shrunk(fine.top) - margin];
  const width = shrunk(fine.left + fine.width) + 1 + margin - left;
  const height = shrunk(fine.top + fine.height) + 1 + margin - top;
  const data = new Float32Array(width * height);
  for (let y = 0, texel = 0; y < fine.height; y++) {
    const row = (shrunk(fine.top + y) - top) * width - left;
    for (let x = 0; x < fine.width; x++) {
      data[row + shrunk(fine.left + x)]! += fine.data[texel++]! / (factor * factor);
    }
  }
  return { left, top, width, height, data };
}

/** The weights from the centre outward. */
function gaussian(deviation: number): Float32Array {
  const weights = new Float32Array(Math.ceil(deviation * BLUR_REACH) + 1).map((_, distance) =>
    Math.exp(-0.5 * (distance / deviation) ** 2),
  );
  const sum = 2 * weights.reduce((a, b) => a + b) - weights[0]!;
  return weights.map((weight) => weight / sum);
}

/** Blurs along the rows, whose ends must be empty for as far as the kernel reaches. */
function blurAndTranspose(
  source: Float32Array,
  width: number,
  height: number,
  kernel: Float32Array,
): Float32Array {
  const result = new Float32Array(source.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const value = source[y * width + x]!;
      if (value === 0) continue;
      for (let step = 1 - kernel.length; step < kernel.length; step++) {
        result[(x + step) * height + y]! += value * kernel[Math.abs(step)]!;
      }
    }
  }
  return result;
}
