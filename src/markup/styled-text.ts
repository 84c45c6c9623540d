import { firstIndex } from '../common/first-index.js';
import type { Appearance, AppearanceRun } from '../text-style/appearance.js';
import { flatten } from '../text-style/cascade.js';
import type { InlineObject, TextSpan } from '../text-style/options.js';
import { overlayAppearance, type Applied } from './apply.js';
import { Problems } from './problems.js';
import type { RewrittenText } from './rewritten-text.js';
import type { InteractiveRange, Modifier, TextMesh, TextRange } from './styles/modifier.js';

const NO_MODIFIERS = new Set<object>();

/** A text without its markup, and what its styles make of it. Offsets are in the clean text. */
export class StyledText {
  /** The text as it was given. */
  readonly source: string;
  /** The clean text: what shows. An inline object is U+FFFC, and list markers are included. */
  readonly text: string;
  /** For `layoutText`, with the clean text. */
  readonly spans: readonly TextSpan[];
  readonly appearances: readonly AppearanceRun[];
  /** All that the rules found, each after those that hold it. */
  readonly ranges: readonly TextRange[];
  /** The links, and other ranges that fire events, in the same order. */
  readonly interactive: readonly InteractiveRange[];
  /** One for each rule or modifier that threw. */
  readonly errors: readonly Error[];
  /** The first few parameters that could not be used. */
  readonly warnings: readonly string[];
  /** @internal */
  readonly objects: readonly { offset: number; object: InlineObject }[];
  /** @internal The modifiers that have a range. */
  readonly modifiers: ReadonlySet<object>;
  /** The steps from the source to the clean text. */
  readonly #rewrites: readonly RewrittenText[];

  /** @internal */
  constructor(
    rewrites: readonly RewrittenText[],
    ranges: readonly TextRange[],
    { spans, appearances, interactive }: Applied,
    { errors, warnings }: Problems,
  ) {
    this.#rewrites = rewrites;
    this.source = rewrites[0]!.source;
    this.text = rewrites.at(-1)!.text;
    this.spans = spans;
    // The first layer covers the whole text, so alone it is flat already.
    const isFlat = appearances.length === 1 && this.text !== '';
    const runs = isFlat ? appearances : flatten(appearances, this.text.length, overlayAppearance);
    this.appearances = runs.map(({ start, value: appearance = {} }) => ({ start, appearance }));
    this.ranges = ranges;
    this.interactive = interactive;
    this.errors = errors;
    this.warnings = warnings;
    this.objects = spans
      .flatMap(({ start, object }) => (object ? { offset: start, object } : []))
      .sort((a, b) => a.offset - b.offset);
    this.modifiers =
      ranges.length > 0 ? new Set(ranges.flatMap(({ modifier }) => modifier ?? [])) : NO_MODIFIERS;
  }

  /**
   * Markup makes one offset into two: by default the start in the source of the character after it,
   * and with `before` the end of the one before it.
   */
  toSource(offset: number, side: 'before' | 'after' = 'after'): number {
    return this.#rewrites.reduceRight((at, step) => step.toSource(at, side), offset);
  }

  /** An offset inside markup gives that of the next character that shows. */
  toClean(sourceOffset: number): number {
    return toClean(this.#rewrites, sourceOffset);
  }

  /** The innermost range that holds the character at an offset: of any name, or of this one. */
  rangeAt(offset: number, name?: string): TextRange | undefined {
    const wanted = name?.toLowerCase();
    return innermost(
      this.ranges,
      offset,
      (range) => !wanted || range.name.toLowerCase() === wanted,
    );
  }

  appearanceAt(offset: number): Appearance {
    const runs = this.appearances;
    return runs[firstIndex(runs.length - 1, (i) => runs[i + 1]!.start > offset)]!.appearance;
  }

  interactiveAt(offset: number): InteractiveRange | undefined {
    return innermost(this.interactive, offset, () => true);
  }

  /** @internal Calls the modifiers' hooks, and returns what they threw. */
  beforeMesh(mesh: TextMesh): Error[] {
    const problems = new Problems();
    for (const modifier of this.modifiers as ReadonlySet<Modifier>) {
      if (!modifier.beforeMesh) continue;
      const ranges = this.ranges.filter((range) => range.modifier === modifier);
      problems.attempt('modifier', modifier, () => modifier.beforeMesh!(mesh, ranges));
    }
    return problems.errors;
  }
}

export const toClean = (rewrites: readonly RewrittenText[], sourceOffset: number) =>
  rewrites.reduce((at, step) => step.fromSource(at), sourceOffset);

function innermost<Range extends { start: number; end: number }>(
  ranges: readonly Range[],
  offset: number,
  passes: (range: Range) => boolean,
): Range | undefined {
  for (let i = firstIndex(ranges.length, (i) => ranges[i]!.start > offset) - 1; i >= 0; i--) {
    if (ranges[i]!.end > offset && passes(ranges[i]!)) return ranges[i];
  }
  return undefined;
}
