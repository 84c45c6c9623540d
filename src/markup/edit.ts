// Makes the changes to the characters that modifiers ask for, and moves every range to match.
import type { FoundRange } from './found-range.js';
import type { Problems } from './problems.js';
import { RewrittenText } from './rewritten-text.js';
import type { TextEdit } from './styles/modifier.js';

/** One end of a range. */
interface Edge {
  readonly range: FoundRange;
  readonly opens: boolean;
  readonly offset: number;
  /** Among the edges at one offset. */
  readonly order: number;
}

/** Enough of the text before a stretch to tell whether it starts a word. */
const CONTEXT = 4;
const LAST = 2 ** 30;

/** Undefined if no modifier has a change to make. `ranges` has outer ones first. */
export function editText(
  text: string,
  ranges: readonly FoundRange[],
  lang: string,
  problems: Problems,
): RewrittenText | undefined {
  const edits = collectEdits(ranges, problems);
  if (edits.size === 0) return undefined;
  const edited = new RewrittenText(text);
  const transforming: FoundRange[] = [];
  const closed = new Set<FoundRange>();
  let position = 0;

  const copyUpTo = (end: number) => {
    if (end <= position) return;
    while (closed.has(transforming.at(-1)!)) transforming.pop();
    const range = transforming.at(-1);
    const before = text.slice(Math.max(position - CONTEXT, 0), position);
    const transform = (part: string) =>
      problems.attempt('modifier', range!.modifier!, () =>
        checkString(edits.get(range!)!.transform!(part, before, lang)),
      ) ?? part;
    if (range) addTransformed(edited, position, end, transform);
    else edited.add(position, end);
    position = end;
  };

  for (const { range, opens, offset } of edgesOf(ranges, edits)) {
    copyUpTo(offset);
    if (!opens) {
      range.end = edited.text.length;
      closed.add(range);
      continue;
    }
    range.start = edited.text.length;
    // A range that starts inside a replaced one has nothing left to edit.
    const { prefix = '', replacement, transform } = (offset === position && edits.get(range)) || {};
    edited.add(offset, offset, prefix);
    range.prefixLength = prefix.length;
    if (replacement !== undefined) edited.add(offset, (position = range.end), replacement);
    if (transform) transforming.push(range);
  }
  copyUpTo(text.length);
  return edited;
}

function checkString(text: unknown): string {
  if (typeof text !== 'string') throw new TypeError(`Expected a string, not ${typeof text}.`);
  return text;
}

function collectEdits(ranges: readonly FoundRange[], problems: Problems) {
  const edits = new Map<FoundRange, TextEdit>();
  for (const range of ranges) {
    const { modifier } = range;
    if (!modifier?.edit) continue;
    problems.attempt('modifier', modifier, () => {
      const edit = modifier.edit!(range);
      checkString(edit?.prefix ?? '');
      checkString(edit?.replacement ?? '');
      if (edit) edits.set(range, edit);
    });
  }
  return edits;
}

/** Where edges meet, markup keeps its order and is outside other ranges. Replacing comes last. */
function edgesOf(ranges: readonly FoundRange[], edits: Map<FoundRange, TextEdit>): Edge[] {
  const edges = ranges.flatMap((range) => {
    const replaces = edits.get(range)?.replacement !== undefined;
    const [open, close] = range.order ?? [LAST + Number(replaces), -1];
    return [
      { range, opens: true, offset: range.start, order: open },
      { range, opens: false, offset: range.end, order: close },
    ];
  });
  return edges.sort((a, b) => a.offset - b.offset || a.order - b.order);
}

/** Where the length changes, as when ß becomes SS, each character is matched with its own part. */
function addTransformed(
  edited: RewrittenText,
  start: number,
  end: number,
  transform: (text: string) => string,
): void {
  const original = edited.source.slice(start, end);
  const result = transform(original);
  if (result.length === original.length) return edited.add(start, end, result);
  let taken = 0;
  for (const character of original) {
    const isLast = start + character.length === end;
    const length = isLast ? Infinity : transform(character).length;
    edited.add(start, (start += character.length), result.slice(taken, (taken += length)));
  }
}
