/** Parses CSS's `unicode-range`, such as `U+0-7F, U+4??`, into a test for code points. */
export function parseUnicodeRange(value: string): (codePoint: number) => boolean {
  const ranges = value.split(',').map((part) => {
    const [, first, last] = /^\s*u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?\s*$/i.exec(part) ?? [];
    if (!first) throw new SyntaxError(`"${part.trim()}" is not a Unicode range, such as U+0-7F.`);
    return {
      min: parseInt(first.replaceAll('?', '0'), 16),
      max: parseInt(last ?? first.replaceAll('?', 'f'), 16),
    };
  });
  return (codePoint) => ranges.some(({ min, max }) => codePoint >= min && codePoint <= max);
}
