// Takes: a source text, and the styles to read it with.
// Gives: the clean text, with spans for shaping, appearances for paint, and links.
import { firstIndex } from '../common/first-index.js';
import { clamp } from '../common/numbers.js';
import type { Appearance } from '../text-style/appearance.js';
import type { TextSpan } from '../text-style/options.js';
import { applyModifiers, type Applied, type ApplyOptions } from './apply.js';
import { editText } from './edit.js';
import { findParents, FoundRange, outerFirst } from './found-range.js';
import { globalPreset } from './presets.js';
import { Problems } from './problems.js';
import { RewrittenText } from './rewritten-text.js';
import { scan } from './scan.js';
import { StrippedText, type ModifiersByRule } from './strip.js';
import { StyledText, toClean } from './styled-text.js';
import type { Modifier } from './styles/modifier.js';
import type { Rule, RuleMatch } from './styles/rule.js';
import type { StyleEntry } from './styles/style.js';

/** Offsets here are in the source. */
export interface StyleOptions extends ApplyOptions {
  /** Without it no character is taken for markup, and only rules that `find` are used. */
  readonly markup?: boolean | undefined;
  /** Of two rules for one tag, the later is used. Default: the global preset. */
  readonly styles?: Iterable<StyleEntry> | undefined;
  /** That of the whole text. Its gradient is stretched over all of it. */
  readonly appearance?: Appearance | undefined;
  /** These two lie under all styles. */
  readonly spans?: readonly TextSpan[] | undefined;
  readonly appearances?:
    readonly { start: number; end: number; appearance: Appearance }[] | undefined;
  /** Ranges that were found by other means, such as those of HTML elements. */
  readonly ranges?: readonly GivenRange[] | undefined;
  /** What a forced line break becomes. Default `\n`. */
  readonly newline?: string | undefined;
}

export interface GivenRange extends RuleMatch {
  readonly modifier?: Pick<Modifier, 'apply' | 'edit' | 'beforeMesh'> | undefined;
}

/** Takes a text from its source to what is shaped and drawn. No text, rule or modifier makes it throw. */
export function styleText(source: string, options: StyleOptions = {}): StyledText {
  const problems = new Problems();
  const modifiers = groupByRule(options);
  if (!options.markup && !options.ranges && modifiers.size === 0) {
    const whole = new RewrittenText(source);
    whole.add(0, source.length);
    return new StyledText([whole], [], underlay([whole], options), problems);
  }
  const marks = options.markup ? scan(source, modifiers.keys(), problems) : [];
  const stripped = new StrippedText(source, marks, modifiers, options.newline ?? '\n');

  const given = givenRanges(stripped, options.ranges ?? []);
  const ranges = given.concat(stripped.ranges, findRanges(stripped, modifiers, problems));
  findParents(ranges.sort(outerFirst));

  const edited = editText(stripped.text, ranges, options.base?.lang ?? '', problems);
  if (edited) ranges.sort(outerFirst);
  const rewrites = edited ? [stripped, edited] : [stripped];

  const applied = underlay(rewrites, options);
  if (ranges.length) applyModifiers(rewrites.at(-1)!.text, ranges, applied, options, problems);
  return new StyledText(rewrites, ranges, applied, problems);
}

function groupByRule({ styles = globalPreset, markup }: StyleOptions): ModifiersByRule {
  const groups = new Map<Rule, Set<Modifier | undefined>>();
  for (const entry of styles) {
    const [rule, modifier] = 'modifier' in entry ? [entry.rule, entry.modifier] : [entry];
    if (!markup && !rule.find) continue;
    const group = groups.get(rule) ?? new Set();
    // A rule that is listed twice counts as late as its last place.
    groups.delete(rule);
    groups.set(rule, group.add(modifier));
  }
  return groups;
}

function givenRanges(stripped: StrippedText, given: readonly GivenRange[]): FoundRange[] {
  return given.flatMap((range) => {
    const [start, end] = [stripped.fromSource(range.start), stripped.fromSource(range.end)];
    return start < end ? new FoundRange(start, end, range, range.modifier as Modifier) : [];
  });
}

function findRanges(
  { text, literals }: StrippedText,
  modifiers: ModifiersByRule,
  problems: Problems,
): FoundRange[] {
  const isLiteral = (offset: number) =>
    (literals[firstIndex(literals.length, (i) => literals[i]!.end > offset)]?.start ?? Infinity) <=
    offset;
  const ranges: FoundRange[] = [];
  for (const [rule, group] of modifiers) {
    if (!rule.find) continue;
    problems.attempt('rule', rule, () => {
      for (const match of rule.find!(text, isLiteral)) {
        const start = clamp(Math.floor(match.start), 0, text.length);
        const end = clamp(Math.floor(match.end), 0, text.length);
        if (Number.isNaN(start + end)) throw new TypeError('A range needs a start and an end.');
        if (start >= end) continue;
        for (const modifier of group) {
          const range = new FoundRange(start, end, match, modifier);
          range.isShared = group.size > 1;
          ranges.push(range);
        }
      }
    });
  }
  return ranges;
}

/** What lies under all styles, in the offsets of the clean text. */
function underlay(rewrites: readonly RewrittenText[], options: StyleOptions): Applied {
  const { appearance = {}, spans = [], appearances = [] } = options;
  const whole = { start: 0, end: rewrites.at(-1)!.text.length };
  const { gradient } = appearance;
  const move = ({ start, end }: { start: number; end: number }) => ({
    start: toClean(rewrites, start),
    end: toClean(rewrites, end),
  });
  return {
    spans: spans.map((span) => ({ ...span, ...move(span) })),
    appearances: [
      {
        ...whole,
        value: gradient ? { ...appearance, gradient: { ...gradient, ...whole } } : appearance,
      },
      ...appearances.map((range) => ({ ...move(range), value: range.appearance })),
    ],
    interactive: [],
  };
}
