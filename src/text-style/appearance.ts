// How text looks once it is placed. None of this bears on shaping, so it never splits a word.
import { firstIndex } from '../common/first-index.js';
import type { DecorationCss, Reveal } from './css-terms.js';

/** A length in pixels, or a multiple of the font size of the glyph that it applies to. */
export type TextLength = number | `${number}em`;

/** Colours are CSS's. One left out is the colour of the text. */
export interface TextOutline {
  /** How far it reaches outward from the glyph's edge. */
  readonly width: TextLength;
  readonly color?: string | undefined;
}

export interface TextShadow {
  readonly x: TextLength;
  readonly y: TextLength;
  /** As in `text-shadow`: twice the standard deviation. */
  readonly blur: TextLength;
  readonly color?: string | undefined;
}

export interface TextGlow {
  /** How far from the glyph's edge it has faded out. */
  readonly radius: TextLength;
  readonly color?: string | undefined;
}

export interface GradientStop {
  /** From 0 to 1. Stops are in order. */
  readonly offset: number;
  readonly color: string;
}

/** It is stretched over the box around its range of the text, as a CSS gradient is over a box. */
export interface TextGradient {
  readonly kind: 'linear' | 'radial' | 'conic';
  /** In degrees, clockwise from upward. */
  readonly angle: number;
  readonly stops: readonly GradientStop[];
  readonly start: number;
  readonly end: number;
}

export interface TextDecoration {
  readonly color?: string | undefined;
  /** @internal Without it, all is as CSS has it by default. */
  readonly css?: DecorationCss | undefined;
  /** @internal The line of the same kind that an element further out adds. It lies under this one. */
  readonly outer?: TextDecoration | undefined;
}

/** @internal `-webkit-text-stroke`. Unlike an outline, half of it lies within the glyph. */
export interface TextStroke {
  readonly width: number;
  readonly color: string | undefined;
  /** Whether `paint-order` puts it under the fill. */
  readonly isUnder: boolean;
}

/** One application of a material to a range. */
export interface MaterialUse {
  /** The `MaterialModifier`. Renderers read its settings at each drawing. */
  readonly modifier: object;
  /** Multiplies the colour that the shader receives. */
  readonly tint?: string | undefined;
  readonly start: number;
  readonly end: number;
}

export interface Appearance {
  /** Left out, it is the element's. */
  readonly color?: string | undefined;
  readonly gradient?: TextGradient | undefined;
  readonly outline?: TextOutline | undefined;
  /** The first lies on top. */
  readonly shadows?: readonly TextShadow[] | undefined;
  readonly glow?: TextGlow | undefined;
  readonly underline?: TextDecoration | undefined;
  readonly strikethrough?: TextDecoration | undefined;
  readonly materials?: readonly MaterialUse[] | undefined;
  /** @internal */
  readonly overline?: TextDecoration | undefined;
  /** @internal Fills the glyphs in place of `color`, which effects still follow. */
  readonly fill?: string | undefined;
  /** @internal */
  readonly stroke?: TextStroke | undefined;
  /** @internal That of the glyphs and of all their effects. */
  readonly opacity?: number | undefined;
  /** @internal A value of `font-palette`. */
  readonly palette?: string | undefined;
}

/** The appearance of the text from `start` up to the next run's. The first run starts at 0. */
export interface AppearanceRun {
  readonly start: number;
  readonly appearance: Appearance;
}

/** @internal */
export function appearanceIn(runs: readonly AppearanceRun[], offset: number): Appearance {
  return runs[firstIndex(runs.length - 1, (i) => runs[i + 1]!.start > offset)]?.appearance ?? {};
}

/** @internal */
export const hasLines = ({ underline, overline, strikethrough }: Appearance): boolean =>
  !!(underline ?? overline ?? strikethrough);

/** @internal How much of the character at an offset is revealed, from 0 to 1. */
export const revealedAt = (reveal: Reveal | undefined, offset: number): number =>
  !reveal || offset < reveal.start ? 1 : offset < reveal.end ? reveal.opacity : 0;
