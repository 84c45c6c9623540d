import type { AtlasEntry } from '../field/atlas.js';
import type { Rect } from '../tree/extensions.js';
import type { Color } from './color.js';

/** The floats in each of the vertex shader's attributes, in the order of their locations. */
export const QUAD_ATTRIBUTES = [4, 4, 4, 2];
export const QUAD_FLOATS = QUAD_ATTRIBUTES.reduce((sum, size) => sum + size);

/** One atlas image to draw. Lengths are device pixels. */
export interface Quad {
  readonly entry: AtlasEntry;
  /** Where the glyph's origin goes. */
  readonly x: number;
  readonly y: number;
  /** Pixels per em. */
  readonly size: number;
  readonly color: Color;
  /** The spread of a distance field, or 0 for a bitmap. */
  readonly spread: number;
}

/** Instance data for one draw call. It is one flat array because that is what is uploaded. */
export class QuadBuffer {
  count = 0;
  #data = new Float32Array(256 * QUAD_FLOATS);

  get data(): Float32Array {
    return this.#data.subarray(0, this.count * QUAD_FLOATS);
  }

  /** Adds the part of a quad that lies in `clip`. */
  add({ entry, x, y, size, color, spread }: Quad, clip: Rect): void {
    const scale = size / entry.resolution;
    const x0 = x + entry.left * scale;
    const y0 = y + entry.top * scale;
    const left = Math.max(x0, clip.x);
    const top = Math.max(y0, clip.y);
    const right = Math.min(x0 + entry.width * scale, clip.x + clip.width);
    const bottom = Math.min(y0 + entry.height * scale, clip.y + clip.height);
    if (!(left < right && top < bottom)) return;

    const u = (pixel: number): number => entry.x + (pixel - x0) / scale;
    const v = (pixel: number): number => entry.y + (pixel - y0) / scale;
    const offset = this.count++ * QUAD_FLOATS;
    if (offset === this.#data.length) this.#grow();
    this.#data.set(
      [
        left,
        top,
        right,
        bottom,
        u(left),
        v(top),
        u(right),
        v(bottom),
        ...color,
        entry.page.index,
        spread,
      ],
      offset,
    );
  }

  #grow(): void {
    const larger = new Float32Array(this.#data.length * 2);
    larger.set(this.#data);
    this.#data = larger;
  }
}
