// The way in to page-color-fonts.ts, which is fetched when the page first has a colour font.
import { Font } from '../../font/faces/font.js';
import { hasColor } from '../../font/families/glyph.js';
import type { FontList } from '../../font/families/stack.js';
import type * as ColorFonts from './page-color-fonts.js';

/** Null if it could not be fetched. Colour glyphs are then drawn from their outlines. */
let engine: typeof ColorFonts | null | undefined;
let loading: Promise<unknown> | undefined;

function load(): Promise<unknown> {
  return (loading ??= import('./page-color-fonts.js').then(
    (module) => (engine = module),
    (error: unknown) => {
      engine = null;
      console.warn('Could not load the code for colour fonts, so they are drawn plain.', error);
    },
  ));
}

/** Set while a colour font of the list cannot be drawn yet. It never rejects. */
export function untilColorIsReady(fonts: FontList): Promise<unknown> | undefined {
  const colored = fonts
    .flatMap((entry) =>
      entry instanceof Font ? entry : entry.faces.flatMap(({ font }) => font ?? []),
    )
    .filter(({ face }) => face.hasColor);
  if (colored.length === 0) return undefined;
  if (engine === undefined) return load().then(() => engine?.untilRead(colored));
  return engine?.untilRead(colored);
}

/** Turns colour glyphs into bitmaps. `waitFor` is told of any work that some still wait for. */
export const withColorAsBitmaps: typeof ColorFonts.asBitmaps = (glyphs, drawing, waitFor) => {
  if (!glyphs.some(hasColor)) return glyphs;
  if (engine === undefined) waitFor?.(load());
  return engine?.asBitmaps(glyphs, drawing, waitFor) ?? glyphs;
};
