// Colour glyphs in the palettes that the page's CSS chooses.
import { asBitmaps as inPalettes } from '../../paint/fonts/color-fonts.js';
import { paletteFor } from './font-palettes.js';

export { untilRead } from '../../paint/fonts/color-fonts.js';

export const asBitmaps: typeof inPalettes = (glyphs, drawing, waitFor) =>
  inPalettes(glyphs, drawing, waitFor, paletteFor);
