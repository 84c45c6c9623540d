// The syntax of tags and character references. No part of a tag can hold a `<`, so reading one
// never goes past the start of the next, and a whole text is read in linear time.
import type { Tag } from './styles/rule.js';

const NAME = /<(\/?)([a-z][\w-]*)|<(#[\da-f]{3,8})(?=>)/iy;
const PARAMETER = /\s*=\s*(?:"([^"<]*)"|'([^'<]*)'|(?![\s"'])([^<>\n]*))/y;
const ATTRIBUTE = /\s+([\w-]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)'|([^\s<>"']*))/y;
const END = /\s*(\/?)>/y;

const REFERENCE = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z]{2,6}));/iy;
const REFERENCES = new RegExp(REFERENCE, 'gi');
const NAMED = new Map(
  Object.entries({
    ...{ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: '\u00a0', shy: '\u00ad' },
    ...{ zwj: '\u200d', zwnj: '\u200c', lrm: '\u200e', rlm: '\u200f' },
    ...{ ndash: '–', mdash: '—', hellip: '…', copy: '©', reg: '®', trade: '™', times: '×' },
  }),
);

/** What a reference such as `&lt;` or `&#42;` at an index stands for, and where it ends. */
export function readReference(
  source: string,
  index: number,
): { text: string; end: number } | undefined {
  REFERENCE.lastIndex = index;
  const [typed, decimal, hex, name] = REFERENCE.exec(source) ?? [];
  if (!typed) return undefined;
  const code = decimal ? Number(decimal) : parseInt(hex ?? '0', 16);
  const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  const text = isCharacter ? String.fromCodePoint(code) : NAMED.get(name?.toLowerCase() ?? '');
  return text ? { text, end: index + typed.length } : undefined;
}

export const decodeReferences = (text: string) =>
  text.replace(REFERENCES, (typed) => readReference(typed, 0)?.text ?? typed);

/** The tag at an index. Its parameter and attributes still have their references. */
export function readTag(source: string, index: number): Tag | undefined {
  let end = index;
  const take = (pattern: RegExp): (string | undefined)[] | null => {
    pattern.lastIndex = end;
    const match = pattern.exec(source);
    if (match) end = pattern.lastIndex;
    return match;
  };
  const [, slash, typedName, color] = take(NAME) ?? [];
  if (color) return { kind: 'open', name: 'color', parameter: color, end: end + 1 };
  if (!typedName) return undefined;
  const name = typedName.toLowerCase();
  if (slash) return take(END) ? { kind: 'close', name, end } : undefined;

  const value = take(PARAMETER);
  const parameter = value?.[1] ?? value?.[2] ?? value?.[3]?.trim();
  const pairs: [string, string][] = [];
  for (let pair; (pair = take(ATTRIBUTE));) {
    pairs.push([pair[1]!.toLowerCase(), pair[2] ?? pair[3] ?? pair[4]!]);
  }
  const closing = take(END);
  if (!closing) return undefined;
  // As in HTML, the first of two attributes of one name counts.
  const attributes = pairs.length ? Object.fromEntries(pairs.reverse()) : undefined;
  return { kind: closing[1] ? 'whole' : 'open', name, parameter, attributes, end };
}
