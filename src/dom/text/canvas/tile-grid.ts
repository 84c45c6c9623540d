// Text is cut into a grid of tiles, so that no canvas is too large and only those in sight exist.
// The cuts are in pixels, not between glyphs: a tile draws all that touches it, in the right order.
import { firstIndex } from '../../../common/first-index.js';
import {
  inflate,
  moveRect,
  overlapOf,
  rectFrom,
  roundOut,
  scaleRect,
  unionOf,
} from '../../../common/rect-math.js';
import type { Point, Rect } from '../../../common/rects.js';
import { MITRE_LIMIT } from '../../../field/mitres.js';
import type { MaterialModifier } from '../../../markup/modifiers/material.js';
import { parseLength } from '../../../markup/styles/values.js';
import { BLUR_REACH, effectsOf } from '../../../paint/list/effects.js';
import type { ListOptions } from '../../../paint/list/text-list.js';
import { SHEET_SIZE } from '../../../paint/webgl/sheets.js';
import type { Appearance } from '../../../text-style/appearance.js';
import type { Drawing } from './drawing.js';

/** In device pixels, along a side that is too long for one tile. */
const TILE_SIZE = 1024;
/** How many ems a glyph is taken to reach beyond its line, at the most. */
const OVERHANG = 2;
/** And how many past its origin: a system font's word is one glyph, and may be long. */
const LONGEST_GLYPH = 64;

/** In CSS pixels. */
export interface Extent {
  /** All the ink is within it. */
  readonly bounds: Rect;
  /** How far ink may lie from its line. */
  readonly reach: number;
  /** No glyph is much larger than this. */
  readonly em: number;
}

export function extentOfDrawing(drawing: Drawing): Extent | undefined {
  const { layout, appearances, addedGlyphs = [], highlights = [] } = drawing;
  const added = addedGlyphs.map(({ x, y, advance, fontSize }) =>
    inflate({ x, y, width: advance, height: 0 }, fontSize),
  );
  const box = unionOf([unionOf(layout.lines), ...added, ...highlights]);
  if (!box) return undefined;
  const { scale } = layout;
  let em = layout.fontSize;
  for (const { style } of layout.shaped.runs) em = Math.max(em, style.fontSize * scale);
  let reach = 0;
  for (const { appearance } of appearances) reach = Math.max(reach, reachOf(appearance, em));
  reach += OVERHANG * em;
  return { bounds: inflate(box, reach), reach, em };
}

const lengthOf = (value: string, em: number): number => Math.abs(parseLength(value, em) ?? 0);

function reachOf(appearance: Appearance, em: number): number {
  const effects = effectsOf(appearance, em).map(
    ({ x, y, grow, blur }) => Math.hypot(x, y) + grow * MITRE_LIMIT + blur * BLUR_REACH,
  );
  const materials = (appearance.materials ?? []).flatMap((use) => {
    const modifier = use.modifier as MaterialModifier;
    return [modifier.material, modifier.emojiMaterial].map((material) =>
      material ? (modifier.paddingFor(material) + material.displacement) * em : 0,
    );
  });
  let lines = 0;
  for (let line of [appearance.underline, appearance.overline, appearance.strikethrough]) {
    // A wave or a double line spans less than three times its thickness.
    for (; line?.css; line = line.outer)
      lines = Math.max(lines, lengthOf(line.css.offset, em) + 3 * lengthOf(line.css.thickness, em));
  }
  return lines + Math.max(0, ...effects, ...materials);
}

/** The tiles of one drawing at one resolution. Rectangles are in device pixels. */
export class TileGrid {
  readonly bounds: Rect;
  /** A browser may move a canvas to whole CSS pixels. One on whole pixels of both kinds stays sharp. */
  readonly #step: number;
  /** How far the text's origin is past such a spot, in CSS pixels. */
  readonly #phase: Point;
  readonly #width: number;
  readonly #height: number;

  /** `origin` is where the text is on the screen, in CSS pixels. */
  constructor(
    private readonly extent: Extent,
    readonly pixelRatio: number,
    origin: Point,
  ) {
    const step = (this.#step = wholeStep(pixelRatio));
    const period = Math.max(Math.round(step / pixelRatio), 1);
    this.#phase = { x: Math.round(origin.x) % period, y: Math.round(origin.y) % period };
    this.bounds = this.align(scaleRect(extent.bounds, pixelRatio));
    const side = (length: number): number =>
      length <= SHEET_SIZE ? length : TILE_SIZE - (TILE_SIZE % step);
    this.#width = side(this.bounds.width);
    this.#height = side(this.bounds.height);
  }

  /** The least rectangle around another on which a canvas stays sharp. */
  align(rect: Rect): Rect {
    const { x, y } = this.#shift;
    return moveRect(roundOut(moveRect(rect, x, y), this.#step), -x, -y);
  }

  /** Where a rectangle goes in the content box, to the nearest device pixel. */
  toCss(rect: Rect): Rect {
    const { x, y } = this.#shift;
    const scaled = scaleRect(moveRect(rect, x, y), 1 / this.pixelRatio);
    return moveRect(scaled, -this.#phase.x, -this.#phase.y);
  }

  get #shift(): Point {
    const { x, y } = this.#phase;
    return { x: Math.round(x * this.pixelRatio), y: Math.round(y * this.pixelRatio) };
  }

  get isOneTile(): boolean {
    return Math.max(this.bounds.width, this.bounds.height) <= SHEET_SIZE;
  }

  /** The tiles that touch `area`, up to `limit` of them. */
  tilesIn(area: Rect, limit: number): Rect[] {
    const { bounds } = this;
    const [width, height] = [this.#width, this.#height];
    const wanted = overlapOf(area, bounds);
    if (!wanted) return [];
    const left = wanted.x - ((wanted.x - bounds.x) % width);
    const top = wanted.y - ((wanted.y - bounds.y) % height);
    const tiles: Rect[] = [];
    for (let y = Math.round(top); y < wanted.y + wanted.height; y += height) {
      for (let x = Math.round(left); x < wanted.x + wanted.width; x += width) {
        if (tiles.length === limit) return tiles;
        tiles.push(overlapOf({ x, y, width, height }, bounds)!);
      }
    }
    return tiles;
  }

  /** The lines and columns that may have ink in a tile. */
  glyphsNear(tile: Rect, { layout: { lines } }: Drawing): ListOptions {
    if (this.isOneTile) return {};
    const { reach, em } = this.extent;
    const { x, y, width, height } = inflate(scaleRect(tile, 1 / this.pixelRatio), reach);
    return {
      startLine: firstIndex(lines.length, (i) => lines[i]!.y + lines[i]!.height >= y),
      endLine: firstIndex(lines.length, (i) => lines[i]!.y > y + height),
      from: x - LONGEST_GLYPH * em,
      to: x + width,
    };
  }

  /** The rest of the grid, beside some tiles that make a rectangle. */
  around(tiles: readonly Rect[]): Rect[] {
    const { bounds } = this;
    const inner = unionOf(tiles);
    if (!inner) return [bounds];
    const [right, bottom] = [bounds.x + bounds.width, bounds.y + bounds.height];
    const [innerRight, innerBottom] = [inner.x + inner.width, inner.y + inner.height];
    return [
      rectFrom(bounds.x, bounds.y, right, inner.y),
      rectFrom(bounds.x, innerBottom, right, bottom),
      rectFrom(bounds.x, inner.y, inner.x, innerBottom),
      rectFrom(innerRight, inner.y, right, innerBottom),
    ].filter(({ width, height }) => width > 0 && height > 0);
  }
}

/** The fewest device pixels that are also whole CSS pixels, if that is few. */
function wholeStep(pixelRatio: number): number {
  for (let pixels = 1; pixels <= 10; pixels++) {
    const step = pixels * pixelRatio;
    if (Math.abs(step - Math.round(step)) < 1e-4 && step >= 1) return Math.round(step);
  }
  return 1;
}
