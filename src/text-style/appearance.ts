// How text looks once it is placed. None of this bears on shaping, so it never splits a word.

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
}

/** The appearance of the text from `start` up to the next run's. The first run starts at 0. */
export interface AppearanceRun {
  readonly start: number;
  readonly appearance: Appearance;
}
