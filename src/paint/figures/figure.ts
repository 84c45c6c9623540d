// The few things that a 2D canvas and SVG can both draw. Each knows the box around its ink, and y is down.
import { mapRect, placing, type Matrix } from '../../common/matrix.js';
import { inflate, overlapOf, unionOf } from '../../common/rect-math.js';
import type { Rect } from '../../common/rects.js';
import type { Color } from '../list/color.js';
import type { ColorStops } from '../list/display-list.js';
import { BLUR_REACH } from '../list/effects.js';
import type { Path } from './paths.js';

/** Where a thing's origin goes, and the size of its units there. */
export interface Place {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

export interface Shape extends Place {
  readonly path: Path;
}

/**
 * A gradient in coordinates of its own. A linear one runs along x from 0 to 1, a radial one from `focus`
 * to the circle of radius 1, and a conic one once round from the x axis towards the y axis.
 */
export interface Ramp {
  readonly kind: 'linear' | 'radial' | 'conic';
  readonly matrix: Matrix;
  /** Between 0 and 1. They mix without premultiplying. */
  readonly stops: ColorStops;
  /** On the x axis. */
  readonly focus?: number;
}

interface Kinds {
  /** Filled, with their edges moved outward by `grow`. */
  shapes: { shapes: readonly Shape[]; color: Color; grow: number };
  gradient: { path: Path; ramp: Ramp };
  /** It fills its bounds. */
  image: { png: Uint8Array };
  /** In one of the platform's fonts, given as a canvas's `font`. */
  text: { text: string; font: string; lang: string; color: Color; grow: number };
  /** One figure may stand in many places. */
  placed: Place & { figure: Figure };
  group: { figures: readonly Figure[]; opacity: number };
  clipped: { figure: Figure; path: Path };
  /** The part of `figure` where `mask` has ink, or where it has none. */
  masked: { figure: Figure; mask: Figure; isInverse: boolean };
  /** `mode` is a `mix-blend-mode`. */
  blended: { figure: Figure; backdrop: Figure; mode: string };
  /** A figure in one colour, blurred by a standard deviation. */
  silhouette: { figure: Figure; color: Color; blur: number };
}

export type Figure<Kind extends keyof Kinds = keyof Kinds> = {
  [Each in Kind]: Readonly<{ kind: Each; bounds: Rect } & Kinds[Each]>;
}[Kind];

/** What has no ink is undefined, so a figure always has bounds. */
export type MaybeFigure = Figure | undefined;

export const boundsAt = ({ x, y, scale }: Place, bounds: Rect): Rect =>
  mapRect(placing(x, y, scale), bounds);

export function filled(shapes: readonly Shape[], color: Color, grow = 0): MaybeFigure {
  const ink = unionOf(shapes.map((shape) => boundsAt(shape, shape.path.bounds)));
  return ink && { kind: 'shapes', bounds: inflate(ink, grow), shapes, color, grow };
}

export function placed(figure: Figure, { x, y, scale }: Place): Figure {
  return { kind: 'placed', bounds: boundsAt({ x, y, scale }, figure.bounds), figure, x, y, scale };
}

export function grouped(members: readonly MaybeFigure[], opacity = 1): MaybeFigure {
  const figures = members.filter((figure) => figure !== undefined);
  if (figures.length === 1 && opacity === 1) return figures[0];
  const bounds = unionOf(figures.map((figure) => figure.bounds));
  return bounds && { kind: 'group', bounds, figures, opacity };
}

export function clipped(figure: MaybeFigure, path: Path): MaybeFigure {
  const bounds = figure && overlapOf(figure.bounds, path.bounds);
  return bounds && { kind: 'clipped', bounds, figure, path };
}

export function masked(figure: MaybeFigure, mask: MaybeFigure, isInverse = false): MaybeFigure {
  const shared = figure && mask && overlapOf(figure.bounds, mask.bounds);
  if (!shared) return isInverse ? figure : undefined;
  return { kind: 'masked', bounds: isInverse ? figure.bounds : shared, figure, mask, isInverse };
}

export function blended(figure: MaybeFigure, backdrop: MaybeFigure, mode: string): MaybeFigure {
  if (!figure || !backdrop) return figure ?? backdrop;
  const bounds = unionOf([figure.bounds, backdrop.bounds])!;
  return { kind: 'blended', bounds, figure, backdrop, mode };
}

export function silhouette(figure: MaybeFigure, color: Color, blur = 0): MaybeFigure {
  const bounds = figure && inflate(figure.bounds, blur * BLUR_REACH);
  return bounds && { kind: 'silhouette', bounds, figure, color, blur };
}
