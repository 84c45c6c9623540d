// Lends our fonts to the browser. Its hidden text then lies under our drawing letter for letter, and
// a selection or a find-in-page highlight falls on the right words.
import { Font } from '../../font/font.js';
import type { FontList } from '../../font/stack.js';

const families = new Map<string, string>();
const lent = new WeakSet<Font>();

/** A CSS `font-family` that names these fonts. */
export function browserFamilies(fonts: FontList): string {
  const names = fonts.map((entry) => {
    const faces = entry instanceof Font ? [entry] : entry.faces.flatMap(({ font }) => font ?? []);
    // Files that give the same family name are one family to our engine too.
    const key =
      entry instanceof Font ? entry.familyName || `font ${entry.id}` : `family ${entry.name}`;
    if (!families.has(key)) families.set(key, `glyphframe-${families.size}`);
    const name = families.get(key)!;
    for (const font of faces) lend(font, name);
    return name;
  });
  return [...new Set(names), 'sans-serif'].join(', ');
}

function lend(font: Font, family: string): void {
  if (lent.has(font)) return;
  lent.add(font);
  const { wght } = font.axes;
  const face = new FontFace(family, font.bytes(), {
    weight: wght ? `${wght.min} ${wght.max}` : String(font.weight),
    style: font.italic ? 'italic' : 'normal',
  });
  // A browser refuses some fonts that we can draw. Only highlights are then a little off.
  face.loaded.catch(() => document.fonts.delete(face));
  document.fonts.add(face);
}
