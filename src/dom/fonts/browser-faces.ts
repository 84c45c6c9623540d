// Shares our fonts with the browser. Its hidden text then lies under our drawing letter for letter, and
// a selection or a find-in-page highlight falls on the right words.
import { Font } from '../../font/faces/font.js';
import type { FaceDescriptor, FontFamily } from '../../font/families/family.js';
import type { FontList } from '../../font/families/stack.js';
import { addFace, SHARED_PREFIX } from '../../paint/fonts/shared-faces.js';

/** Families that the browser knows by their own names. */
export const pageFamilies = new WeakSet<FontFamily>();

const familyIds = new WeakMap<FontFamily, number>();
let familyCount = 0;
const shared = new WeakMap<Font, Set<string>>();

/** A CSS `font-family` that names these fonts. */
export function browserFamilies(fonts: FontList): string {
  const names = fonts.map((entry) => {
    if (entry instanceof Font) return shareFont(entry);
    if (pageFamilies.has(entry)) return JSON.stringify(entry.name);
    if (!familyIds.has(entry)) familyIds.set(entry, familyCount++);
    const name = `${SHARED_PREFIX}family-${familyIds.get(entry)!}`;
    for (const { font, descriptor } of entry.faces) if (font) shareFace(font, name, descriptor);
    return name;
  });
  return [...new Set(names), 'sans-serif'].join(', ');
}

/** Files that give the same family name are one family, to our engine and so to the browser. */
function shareFont(font: Font): string {
  const name =
    SHARED_PREFIX +
    (font.familyName.replace(/\W/g, (sign) => `-${sign.charCodeAt(0)}`) || `${font.id}`);
  shareFace(font.base, name, {});
  return name;
}

function shareFace(font: Font, family: string, descriptor: Partial<FaceDescriptor>): void {
  if (shared.get(font)?.has(family)) return;
  shared.set(font, (shared.get(font) ?? new Set<string>()).add(family));
  const { wght } = font.axes;
  const face = new FontFace(family, font.bytes(), {
    weight: [descriptor.weight ?? (wght ? [wght.min, wght.max] : font.weight)].flat().join(' '),
    style: descriptor.style ?? (font.italic ? 'italic' : 'normal'),
    ...(descriptor.unicodeRange && { unicodeRange: descriptor.unicodeRange }),
  });
  addFace(font, face);
}
