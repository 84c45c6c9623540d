// The places where lines may end, as flat lists, so that wrapping can search them.
import { HANGS, propertiesOf } from './characters.js';
import { GRAPHEME, HARD_BREAK, SOFT_BREAK } from './marks.js';
import type { Wrappings } from './wrappings.js';

interface Wrapped {
  readonly text: string;
  readonly wrappings: Wrappings;
}

const isBreak = (mark: number, kinds: number) => (mark & kinds) !== 0 && (mark & GRAPHEME) !== 0;

export function listBreaks(marks: Uint8Array, wraps: boolean): number[] {
  const kinds = wraps ? SOFT_BREAK | HARD_BREAK : HARD_BREAK;
  const end = marks.length - 1;
  const breaks: number[] = [];
  for (let offset = 1; offset < end; offset++)
    if (isBreak(marks[offset]!, kinds)) breaks.push(offset);
  if (end > 0) breaks.push(end);
  // A copy has no spare room, which every text would keep.
  return breaks.slice();
}

export function listContentEnds(
  source: Wrapped & { marks: Uint8Array; breaks: readonly number[] },
): number[] {
  const { marks, breaks } = source;
  const ends = breaks.slice();
  for (let index = 0, start = 0; index < breaks.length; start = breaks[index++]!) {
    const end = trimEnd(source, start, breaks[index]!);
    // White space alone hangs together with any before it.
    const continuesSpace = end === start && index > 0 && !(marks[start]! & HARD_BREAK);
    ends[index] = continuesSpace ? ends[index - 1]! : end;
  }
  return ends;
}

/** The indices of the breaks that a line cannot run past. The last break is one. */
export function listForced(marks: Uint8Array, breaks: readonly number[]): number[] {
  const forced: number[] = [];
  for (let index = 0; index < breaks.length; index++) {
    if (marks[breaks[index]!]! & HARD_BREAK || index === breaks.length - 1) forced.push(index);
  }
  return forced;
}

/** Where a range of text stops, less the white space that hangs. */
export function trimEnd({ text, wrappings }: Wrapped, start: number, end: number): number {
  for (let unit; end > start && propertiesOf((unit = text.charCodeAt(end - 1))) & HANGS; end--) {
    if ((unit === 0x20 || unit === 9 || unit === 0x3000) && wrappings.keepsSpaceAt(end - 1)) break;
  }
  return end;
}
