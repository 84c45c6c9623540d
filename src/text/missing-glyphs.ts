import { BoundedCache } from '../common/bounded-cache.js';

const NAMED = 8;
const errors = new BoundedCache<string, Error>(256);

function nameOf(grapheme: string): string {
  const hex = grapheme.codePointAt(0)!.toString(16).toUpperCase();
  return `"${grapheme}" (U+${hex.padStart(4, '0')})`;
}

/** The same characters give the same error, which is reported once for an element. */
export function missingGlyphsError(characters: readonly string[]): Error {
  const more = characters.length > NAMED ? ` and ${characters.length - NAMED} more` : '';
  const names = characters.slice(0, NAMED).map(nameOf).join(', ') + more;
  const message = `No font has ${names}, so a box shows instead. Add a font to "fonts".`;
  return (
    errors.get(message) ??
    errors.set(
      message,
      Object.assign(new Error(message), { name: 'MissingGlyphError', characters }),
    )
  );
}
