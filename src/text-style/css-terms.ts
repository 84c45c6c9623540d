// What an element can say of its text, and the engine's public options cannot.

/** How a stretch of text wraps, in the terms of CSS. */
export interface Wrapping {
  readonly wraps: boolean;
  readonly spaces?: 'collapse' | 'preserve' | 'break-spaces' | undefined;
  readonly wordBreak?: 'normal' | 'break-all' | 'keep-all' | undefined;
  /** `auto`, `loose`, `normal`, `strict` or `anywhere`. */
  readonly lineBreak?: string | undefined;
  /** Left out, it is that of the box. */
  readonly overflowWrap?: 'normal' | 'break-word' | 'anywhere' | undefined;
  readonly hyphens?: 'manual' | 'none' | undefined;
  readonly hyphen?: string | undefined;
  readonly tabSize?: number | `${number}px` | undefined;
  /** The value of `text-justify`. */
  readonly justify?: string | undefined;
  /** Whether ideographs keep a little apart from letters and digits. */
  readonly autospace?: boolean | undefined;
  /** Whether full-width punctuation keeps its blank half. */
  readonly spacesAll?: boolean | undefined;
}

/** The box of an inline element. Spans with one nest, and come in the order of the document. */
export interface InlineBox {
  /** How many boxes lie around it. */
  readonly depth: number;
  /** The room that margin, border and padding take where it starts, and where it ends. */
  readonly before: number;
  readonly after: number;
  readonly isRightToLeft: boolean;
  /** Whether it has no edges, background or position, and so is nothing but its text. */
  readonly isBare: boolean;
  /** A `vertical-align` that depends on what else is on the line. */
  readonly align?: 'middle' | 'text-top' | 'text-bottom' | 'top' | 'bottom' | undefined;
}

/** The computed values that shape a line: those of the element that asks for it. */
export interface DecorationCss {
  readonly style: string;
  readonly thickness: string;
  readonly offset: string;
  readonly position: string;
  readonly fontSize: string;
  /** This one is the text's own. */
  readonly skipInk: string;
  /** The inline child on whose baseline it lies. Without one, that is the line's. */
  readonly child?: object | undefined;
}

/** The text before `start` shows, and that from `end` on does not. */
export interface Reveal {
  readonly start: number;
  readonly end: number;
  /** That of the text between the two. */
  readonly opacity: number;
}
