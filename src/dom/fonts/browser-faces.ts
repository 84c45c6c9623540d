// Lends our fonts to the browser. Its hidden text then lies under our drawing letter for letter, and
// a selection or a find-in-page highlight falls on the right words.
import { Font } from '../../font/faces/font.js';
import type { FaceDescriptor, FontFamily } from '../../font/families/family.js';
import type { FontList } from '../../font/families/stack.js';

/** Every family that we lend has a name that starts so. */
export const LENT_PREFIX = 'glyphframe-';

/** Families that the browser knows by their own names. */
export const pageFamilies = new WeakSet<FontFamily>();

const familyIds = new WeakMap<FontFamily, number>();
let familyCount = 0;
const lent = new WeakMap<Font, Set<string>>();
const recall = new FinalizationRegistry<FontFace>((face) => document.fonts.delete(face));

/** A CSS `font-family` that names these fonts. */
export function browserFamilies(fonts: FontList): string {
  const names = fonts.map((entry) => {
    if (entry instanceof Font) return lendFont(entry);
    if (pageFamilies.has(entry)) return JSON.stringify(entry.name);
    if (!familyIds.has(entry)) familyIds.set(entry, familyCount++);
    const name = `${LENT_PREFIX}family-${familyIds.get(entry)!}`;
    for (const { font, descriptor } of entry.faces) if (font) lend(font, name, descriptor);
    return name;
  });
  return [...new Set(names), 'sans-serif'].join(', ');
}

/** Files that give the same family name are one family, to our engine and so to the browser. */
function lendFont(font: Font): string {
  const name =
    LENT_PREFIX +
    (font.familyName.replace(/\W/g, (sign) => `-${sign.charCodeAt(0)}`) || `${font.id}`);
  lend(font.base, name, {});
  return name;
}

function lend(font: Font, family: string, descriptor: Partial<FaceDescriptor>): void {
  if (lent.get(font)?.has(family)) return;
  lent.set(font, (lent.get(font) ?? new Set<string>()).add(family));
  const { wght } = font.axes;
  const face = new FontFace(family, font.bytes(), {
    weight: [descriptor.weight ?? (wght ? [wght.min, wght.max] : font.weight)].flat().join(' '),
    style: descriptor.style ?? (font.italic ? 'italic' : 'normal'),
    ...(descriptor.unicodeRange && { unicodeRange: descriptor.unicodeRange }),
  });
  addFace(font, face);
}

/** Gives the page a face for as long as the font that it was made from lives. */
export function addFace(font: Font, face: FontFace): FontFace {
  // A browser refuses some fonts that we can draw. Only highlights are then a little off.
  face.loaded.catch(() => document.fonts.delete(face));
  document.fonts.add(face);
  recall.register(font, face);
  return face;
}
