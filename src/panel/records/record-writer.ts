// Takes: shapes, pictures and glyphs, in the pixels of one view.
// Gives: records in one array of floats, their instances in paint order, and the GLSL that reads them.
//
// Writes what one part of an element draws, as records for the shaders. See shape-glsl.ts.
import { grown, intersection } from '../../common/rect-math.js';
import { isEmpty, NOWHERE, union, type Edges, type SideLengths } from '../../common/rects.js';
import type { MaterialInstance } from '../../materials/material.js';
import type { Color } from '../../paint/list/color.js';
import type { Picture } from '../content/pictures.js';
import { coreOf, inset, ZEROS, type RoundedRect, type Vec4 } from '../views/geometry.js';
import { Texels } from './heap.js';

export const Mode = { Fill: 0, Border: 1, Shadow: 2, Picture: 3, Linear: 4, Radial: 5, Conic: 6 };

/** Records of one size that one shader draws. Each starts with its bounds. */
export interface Run {
  /** In texels, from the first record written. */
  readonly start: number;
  readonly stride: number;
  count: number;
  readonly isGlyphs: boolean;
  readonly picture?: Picture | undefined;
  readonly material?: MaterialInstance | undefined;
}

/** Keeps something that records refer to, until it is released. */
export interface Resource {
  hold(): void;
  release(): void;
}

export interface Border {
  readonly widths: SideLengths;
  readonly colors: readonly Color[];
  /** The length of a dash and its gap, in widths. 0 for a solid line. */
  readonly dash?: number;
}

export interface Shadow {
  readonly shape: RoundedRect;
  readonly color: Color;
  /** The standard deviation. */
  readonly blur: number;
  readonly isInset: boolean;
}

/** Where an image lies, and whether it repeats from there. */
export interface Tile {
  readonly edges: Edges;
  readonly repeatsX?: boolean;
  readonly repeatsY?: boolean;
  /** Lays it over its shape as a `border-image`. `edges` are then those of the image alone. */
  readonly slices?: Slices;
}

/** A nine-slice frame. */
export interface Slices {
  /** Where the middle lies in the shape, and in the image. */
  readonly inner: Edges;
  readonly source: Edges;
  /** The length of a repeat, across for the top, the middle and the bottom, and down likewise. */
  readonly periodsX: readonly [number, number, number];
  readonly periodsY: readonly [number, number, number];
  /** Whether the repeats along each axis are centred, or else start at the corner. */
  readonly isCentred: readonly [boolean, boolean];
  readonly isFilled: boolean;
}

/** How a picture's pixels are used. */
export interface PictureStyle {
  readonly isPixelated?: boolean;
  /** Makes it a mask over this colour. */
  readonly stencil?: Color;
}

export interface Gradient {
  readonly mode: number;
  /** The centre in its tile; then the line, the radii, or the first angle in turns. */
  readonly geometry: Vec4;
  readonly stops: readonly { readonly offset: number; readonly color: Color }[];
  readonly repeats: boolean;
}

export const CLEAR: Color = [0, 0, 0, 0];

const premultiplied = ([r, g, b, a]: Color): Vec4 => [r * a, g * a, b * a, a];

export class RecordWriter {
  readonly texels = new Texels();
  runs: Run[] = [];
  held: Resource[] = [];
  bounds = NOWHERE;

  clear(): this {
    this.texels.clear();
    this.runs = [];
    this.held = [];
    this.bounds = NOWHERE;
    return this;
  }

  readonly hold = (held: Resource): void => {
    held.hold();
    this.held.push(held);
  };

  fill(shape: RoundedRect, color: Color): void {
    if (color[3] > 0) this.#shape(shape.edges, shape, [Mode.Fill, 0, 0, 0], color, coreOf(shape));
  }

  /** A border and its background are one record, so that no fringe of the one shows round the other. */
  border(
    shape: RoundedRect,
    { widths, colors, dash = 0 }: Border,
    background = CLEAR,
    part = shape.edges,
  ): void {
    const inner = inset(shape, widths);
    if (!this.#shape(part, shape, [Mode.Border, dash, 0, 0], background, coreOf(inner))) return;
    this.#addShape(inner);
    this.texels.add(...[0, 1, 2, 3].map((side) => premultiplied(colors[side] ?? colors[0]!)));
  }

  /** It shows outside `box`, or if inset within it. */
  shadow(box: RoundedRect, { shape, color, blur, isInset }: Shadow): void {
    const bounds = isInset ? box.edges : grown(shape.edges, 3 * blur);
    if (this.#shape(bounds, box, [Mode.Shadow, blur, Number(isInset), 0], color))
      this.#addShape(shape);
  }

  picture(shape: RoundedRect, tile: Tile, picture: Picture, style: PictureStyle = {}): void {
    const { isPixelated = false, stencil } = style;
    if (!this.#tiled(shape, tile, [Mode.Picture, 0, 1], stencil, picture)) return;
    this.texels.push(
      picture.texels.width,
      picture.texels.height,
      Number(isPixelated),
      Number(!!stencil),
    );
    this.#addSlices(tile);
    this.hold(picture);
  }

  gradient(shape: RoundedRect, tile: Tile, { mode, geometry, stops, repeats }: Gradient): void {
    const count = stops.length;
    if (!this.#tiled(shape, tile, [mode, repeats ? -count : count, 1 + 2 * count])) return;
    this.texels.add(geometry);
    for (const { offset, color } of stops) this.texels.add([offset], premultiplied(color));
    this.#addSlices(tile);
  }

  #addSlices({ slices }: Tile): void {
    if (!slices) return;
    const { inner, source, periodsX, periodsY, isCentred, isFilled } = slices;
    this.texels.add(inner, source, [...periodsX, Number(isCentred[0])]);
    this.texels.add([...periodsY, Number(isCentred[1])], [Number(isFilled)]);
  }

  /** `length` is how many texels the caller adds before any slices. */
  #tiled(
    shape: RoundedRect,
    tile: Tile,
    [mode, stops, length]: readonly [number, number, number],
    color = CLEAR,
    picture?: Picture,
  ): boolean {
    const { edges, slices, repeatsX = !!slices, repeatsY = !!slices } = tile;
    const [across, down] = [repeatsX ? shape.edges : edges, repeatsY ? shape.edges : edges];
    const bounds = intersection(shape.edges, [across[0], down[1], across[2], down[3]]);
    const settings = [mode, Number(repeatsX), Number(repeatsY), stops] as const;
    // It has no core, and an empty one can say where its slices start.
    const core = [slices ? 8 + length : 0, 0, 0, 0] as const;
    if (isEmpty(edges) || !this.#shape(bounds, shape, settings, color, core, picture)) return false;
    this.texels.add(edges);
    return true;
  }

  /** `core` is where the record is just its colour. Returns whether there is anything to draw. */
  #shape(
    bounds: Edges,
    shape: RoundedRect,
    settings: Vec4,
    color: Color,
    core: Edges = ZEROS,
    picture?: Picture,
  ): boolean {
    if (isEmpty(bounds)) return false;
    this.runs.push({ start: this.texels.length, stride: 0, count: 1, isGlyphs: false, picture });
    this.bounds = union(this.bounds, bounds);
    this.texels.add(bounds, core, premultiplied(color), settings);
    this.#addShape(shape);
    return true;
  }

  #addShape({ edges, radiiX, radiiY }: RoundedRect): void {
    this.texels.add(edges, radiiX, radiiY);
  }
}
