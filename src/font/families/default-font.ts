import { bidiLibrary } from '../faces/bidi-library.js';
import { FontFamily } from './family.js';

/** The blocks in which Inter has characters. Text outside them never fetches the whole font. */
const INTER_RANGE =
  'U+0-52F, U+E3F, U+1D00-2298, U+2303-232B, U+2380-23CF, U+2423, U+2460-24EA, U+25A0-2606, ' +
  'U+263C, U+2661-266B, U+26A0, U+2713-2717, U+2756-2788, U+27EF-27FA, U+2913, U+2A38, ' +
  'U+2B06-2B24, U+2C7C-2C7F, U+2DFF, U+2E18, U+A69F, U+A7FF, U+A92E, U+E000-F6C3, U+FEFF, ' +
  'U+1F12F-1F16B, U+1F850-1F852';

let family: FontFamily | undefined;

/** The bundled Inter, of which nothing is fetched until a layout needs it. */
export function defaultFamily(): FontFamily {
  if (family) return family;
  const part = { weight: [100, 900], unicodeRange: INTER_RANGE, cut: 'part' } as const;
  const whole = { ...part, cut: 'whole' } as const;
  const style = 'italic';
  const [light, regular] = [
    [100, 399],
    [400, 900],
  ] as const;
  const inter = new URL('../bundled/inter.woff', import.meta.url);
  return (family = new FontFamily('Inter', [
    { ...part, weight: regular, source: new URL('../bundled/inter-latin.woff', import.meta.url) },
    { ...whole, weight: regular, source: inter },
    {
      ...part,
      weight: light,
      source: new URL('../bundled/inter-light-latin.woff', import.meta.url),
    },
    { ...whole, weight: light, source: inter },
    { ...part, style, source: new URL('../bundled/inter-italic-latin.woff', import.meta.url) },
    { ...whole, style, source: new URL('../bundled/inter-italic.woff', import.meta.url) },
  ]));
}

/**
 * Loads the bundled Inter, at every weight. Only its Western European letters come at once;
 * italics and its other letters are fetched when a layout needs them.
 */
export async function loadDefaultFont(): Promise<FontFamily> {
  const inter = defaultFamily();
  const latin = inter.faces.filter(
    ({ descriptor, italic }) => descriptor.cut === 'part' && !italic,
  );
  await Promise.all([...latin, bidiLibrary].map((part) => part.load()));
  const error = latin.find((face) => face.error)?.error;
  if (!error) return inter;
  // The next call tries again.
  family = undefined;
  throw error;
}
