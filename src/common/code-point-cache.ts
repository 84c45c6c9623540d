const PLANE_SIZE = 0x10000;

/**
 * Remembers a number from 1 to 65535 for each code point, once it has been asked for. Most texts stay
 * within the first plane, so the table of any other is made when it is first needed.
 */
export function cachedByCodePoint(
  find: (codePoint: number) => number,
): (codePoint: number) => number {
  const first = new Uint16Array(PLANE_SIZE);
  const planes = [first];
  return (codePoint) => {
    const table =
      codePoint < PLANE_SIZE ? first : (planes[codePoint >> 16] ??= new Uint16Array(PLANE_SIZE));
    return (table[codePoint & 0xffff] ||= find(codePoint));
  };
}
