// What a user can set on a label. Each is both an option and a property.
import type { FieldMode } from '../field/glyph-fields.js';
import type { Font } from '../font/faces/font.js';
import type { FontSource } from '../font/faces/load.js';
import type { FontFamily } from '../font/families/family.js';
import type { MaterialModifier } from '../markup/modifiers/material.js';
import type { StyleEntry, StylePreset } from '../markup/styles/style.js';
import type { TextMaterial } from '../materials/material.js';
import type { Surface } from '../surface/surface.js';
import type { TextLength } from '../text-style/appearance.js';
import type { FlowOptions, ParagraphOptions, TextStyle } from '../text-style/options.js';
import type { LabelAnchor } from './anchors.js';
import type { LabelColor } from './colors.js';

export type LabelFont = FontSource | Font | FontFamily;

export interface LabelOutline {
  /** Default `0.06em`. */
  readonly width?: TextLength;
  /** Default black. */
  readonly color?: LabelColor;
}

export interface LabelShadow {
  /** To the right. Default 0. */
  readonly x?: TextLength;
  /** Downward. Default 0. */
  readonly y?: TextLength;
  /** Default 0. */
  readonly blur?: TextLength;
  /** Default a translucent black. */
  readonly color?: LabelColor;
}

export interface LabelGlow {
  /** Default `0.3em`. */
  readonly radius?: TextLength;
  /** Default: the colour of the text. */
  readonly color?: LabelColor;
}

/** The options of `layoutText` that a label takes as they are, but for their lengths being its own units. */
type EngineOptions = Omit<TextStyle, 'fonts' | 'fontSize' | 'fontTraits'> &
  Omit<ParagraphOptions, 'spans' | 'systemFonts' | 'indentRule' | 'wrapping'> &
  Omit<FlowOptions, 'fontScale' | 'cut' | 'improveLines'>;

/** What labels that are styled alike share. Every length is in the label's own units. */
export interface LabelStyleProperties extends EngineOptions {
  /** URLs, font files, fonts or families. Each grapheme takes the first that has it, and then the default font. */
  fonts?: LabelFont | readonly LabelFont[];
  /** Lines wrap at this width, and the box is as wide as they are. `width` outranks it. */
  maxWidth?: number;
  /** Default `wrap`. `balance` evens the lines out, and `pretty` avoids a last line of one word. */
  textWrap?: 'wrap' | 'balance' | 'pretty';
  /** Takes the largest font size, between the minimum and the maximum, that fits the box. */
  autoSize?: boolean;
  /** The smallest size for `autoSize`. Default: a quarter of the largest. */
  minFontSize?: number;
  /** The largest size for `autoSize`. Default: `fontSize`. */
  maxFontSize?: number;
  /** Reads tags such as `<b>` and `<color=red>` in the text. Without it, they show as typed. */
  markup?: boolean;
  /** Styles, standalone rules and presets to use after those of the global preset. */
  styles?: StylePreset | readonly (StyleEntry | StylePreset)[];
  /** Default true. The global preset is where the built-in tags are. */
  useGlobalPreset?: boolean;
  /** Draws all of the text with a shader. Labels that share one share a draw call. */
  textMaterial?: TextMaterial | MaterialModifier;
  /** Fills the text: `'red, blue'`, a CSS gradient, or a list of colours from left to right. */
  gradient?: string | readonly LabelColor[];
  /** A width and a colour, such as `'0.08em black'`. `true` gives the usual one. */
  outline?: boolean | number | string | LabelOutline;
  /** As CSS's `text-shadow`. `true` gives the usual one. */
  shadow?: boolean | string | LabelShadow | readonly LabelShadow[];
  /** A radius and a colour, such as `'0.4em cyan'`. `true` gives the usual one. */
  glow?: boolean | number | string | LabelGlow;
  /** Default `sdf`. `msdf` keeps the corners of outlines and of very large text sharp. */
  renderMode?: FieldMode;
}

/** What each label has for itself. */
export interface LabelOwnProperties {
  /** A number is shown as it is printed. Spaces and newlines are kept. */
  text: string;
  /** The height of an em, in the label's own units. Default 0.1. */
  fontSize: number;
  /** Default white. A `Color` is followed as it changes. */
  color: LabelColor;
  /** From 0 to 1, for the text with all its effects. Default 1. */
  opacity: number;
  /** The point of the text's box that lies at the label's origin. Default `center`. */
  anchor: LabelAnchor;
  /** `true` keeps it parallel to the screen. `upright` turns it about the world's y axis alone. */
  faceCamera: boolean | 'upright';
  /** Makes its units CSS pixels of the screen, however far away it is. */
  screenSize: boolean;
  /** How much nearer to the camera it counts as for depth, in world units. It looks the same. */
  depthOffset: number;
  /** Bends it. The surface is measured in the label's units, and the anchor lies at its middle. */
  surface: Surface | undefined;
  /** How many graphemes show, in reading order. A fraction fades the next one in. Unset, all show. */
  reveal: number | undefined;
}

export type LabelProperties = LabelStyleProperties & LabelOwnProperties;
