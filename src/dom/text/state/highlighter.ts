import type { InteractiveRange } from '../../../markup/styles/modifier.js';

/** A stretch of the text that the user is at. */
export interface HighlightRequest {
  readonly kind: 'selection' | 'hover' | 'press' | 'focus';
  readonly start: number;
  readonly end: number;
  /** Undefined for a selection. */
  readonly range: InteractiveRange | undefined;
  /** The CSS colour of the text at `start`. */
  readonly color: string;
}

/** How the rectangles of a stretch look. They lie under the glyphs. Lengths are in pixels. */
export interface HighlightStyle {
  /** Any CSS colour. */
  readonly color: string;
  /** Draws a ring this thick around each rectangle, and no fill. */
  readonly outline?: number | undefined;
  readonly radius?: number | undefined;
  /** Widens each rectangle on the left and on the right. */
  readonly padding?: number | undefined;
}

/** Gives a style, `null` for no highlight, or `undefined` for the default one. */
export type TextHighlighter = (request: HighlightRequest) => HighlightStyle | null | undefined;

const faint = (color: string, alpha: number) => `rgb(from ${color} r g b / ${alpha})`;

/** Fills let the page through, so text that could be read on it still can, dark or light. */
export function defaultHighlight({ kind, color }: HighlightRequest): HighlightStyle {
  if (kind === 'selection') return { color: 'rgba(51, 133, 255, 0.36)' };
  if (kind === 'focus') return { color, outline: 2, radius: 3, padding: 1 };
  return { color: faint(color, kind === 'hover' ? 0.14 : 0.28), radius: 4, padding: 2 };
}
