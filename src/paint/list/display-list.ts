import type { Rect } from '../../common/rects.js';
import type { FieldMode } from '../../field/glyph-fields.js';
import type { Font } from '../../font/faces/font.js';
import type { MaterialInstance, Vec4 } from '../../materials/material.js';
import type { Color } from './color.js';

/** Colours along a gradient. Stops are in order, and mix premultiplied, as in CSS. */
export type ColorStops = readonly { readonly offset: number; readonly color: Color }[];

/** A CSS gradient over a box. A radial one is the ellipse through the box's corners. */
export interface Gradient {
  readonly kind: 'linear' | 'radial' | 'conic';
  /** In degrees, clockwise from upward. */
  readonly angle: number;
  readonly stops: ColorStops;
  readonly box: Rect;
}

/** What a material's shader is told of one item. */
export interface Shading {
  /** The offset of its first character from the start of the material's range. */
  readonly index: number;
  /** How far its quad reaches past its ink, in pixels. */
  readonly padding: number;
  readonly data: readonly [Vec4, Vec4];
}

/** How a shape is filled. An outline, a shadow or a glow is the same shape in another paint. */
export interface Paint {
  readonly color: Color;
  /** Multiplies `color`. */
  readonly gradient?: Gradient | undefined;
  /** How far the shape's edge is moved outward, in pixels. */
  readonly grow: number;
  /** The standard deviation of a Gaussian blur of the grown shape, in pixels. */
  readonly blur: number;
  /** Whether growing keeps corners sharp (`msdf`) or rounds them. */
  readonly mode: FieldMode;
  /** Multiplies a glyph that has colours of its own. Without it, only its silhouette shows. */
  readonly imageColor?: Color | undefined;
  /** For a host that cannot erase `Layer.cutouts`: only what `grow` adds is to be drawn. */
  readonly hollow?: boolean | undefined;
  /** Whether only a band is drawn, which reaches `grow` to each side of the edge. */
  readonly isStroke?: boolean | undefined;
  /** Set in a layer that has a material. */
  readonly shading?: Shading | undefined;
}

interface Placed {
  /** A glyph's origin on its baseline, or a rectangle's top left, in CSS pixels with y down. */
  readonly x: number;
  readonly y: number;
  readonly fontSize: number;
  readonly paint: Paint;
}

/** A glyph that is drawn from the distance field of its outline. */
export interface OutlineGlyph extends Placed {
  readonly kind: 'outline';
  readonly font: Font;
  readonly id: number;
}

export interface PlacedImage {
  readonly source: CanvasImageSource;
  /** In ems from the glyph's origin. */
  readonly box: Rect;
}

/** A font that only the browser can draw: one of the system's, or a colour font. */
export interface BrowserFont {
  /** The value for a canvas's `font`, at a size in pixels. */
  css(fontSize: number): string;
  readonly lang: string;
  /** Whether it is drawn at one size and shown at others, where fitting it to pixels would only bend it. */
  readonly isUnhinted?: boolean;
  /** Drawn in place of any text, for a glyph in a format that the browser refuses. */
  readonly image?: PlacedImage;
}

/** A grapheme or a word that the browser draws into a bitmap. */
export interface BitmapGlyph extends Placed {
  readonly kind: 'bitmap';
  readonly font: BrowserFont;
  readonly text: string;
}

/** An underline, a strikethrough or a highlight. */
export interface Bar extends Placed {
  readonly kind: 'bar';
  readonly width: number;
  readonly height: number;
}

export type DisplayItem = OutlineGlyph | BitmapGlyph | Bar;

/** Items that are drawn as a group, so that they get no darker where they overlap. */
export interface Layer {
  readonly items: readonly DisplayItem[];
  /** That of the whole group. */
  readonly opacity: number;
  /** Shapes to erase from the group: the faces that an outline would otherwise show through. */
  readonly cutouts?: readonly DisplayItem[] | undefined;
  /** The user's shader. Its uniforms may change at any time. */
  readonly material?: MaterialInstance | undefined;
}

/** What to draw, from back to front. It knows of no renderer and no resolution. */
export type DisplayList = readonly Layer[];

/** A part of a display list to put on a canvas in the page. */
export interface Picture {
  readonly list: DisplayList;
  /** Device pixels per CSS pixel. */
  readonly pixelRatio: number;
  /** The part to show, in whole device pixels. The canvas is given this size. */
  readonly area: Rect;
  readonly canvas: HTMLCanvasElement;
}

/** As browsers do, keeps baselines on whole device pixels, which keeps level strokes sharp. */
export const snap = (length: number, pixelRatio: number): number =>
  Math.round(length * pixelRatio) / pixelRatio;

/** A bar on whole device pixels, and at least one thick. */
export function snapBar({ x, y, width, height }: Bar, pixelRatio: number): Rect {
  const left = snap(x, pixelRatio);
  return {
    x: left,
    y: snap(y, pixelRatio),
    width: snap(x + width, pixelRatio) - left,
    height: Math.max(snap(height, pixelRatio), 1 / pixelRatio),
  };
}
