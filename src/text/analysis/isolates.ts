import type { Direction, TextSpan } from '../../text-style/options.js';

const OPENERS: Record<Direction, string> = { ltr: '\u2066', rtl: '\u2067', auto: '\u2068' };
const CLOSER = '\u2069';
const POP = '\u202c';
/** UAX #9 has no more levels than this. */
const MAX_DEPTH = 125;

/** CSS Writing Modes 3 §2.4.2: the controls that open a span, and that close it. */
function controlsOf({ direction, bidi }: TextSpan): [string, string] {
  const isRightToLeft = direction === 'rtl';
  const override = isRightToLeft ? '\u202e' : '\u202d';
  if (bidi === 'embed') return [isRightToLeft ? '\u202b' : '\u202a', POP];
  if (bidi === 'bidi-override') return [override, POP];
  if (bidi === 'isolate-override') return [OPENERS.auto + override, POP + CLOSER];
  return [OPENERS[direction!], CLOSER];
}

/** The control characters that spans with a direction stand for, for a walk through the text. */
export class Isolates {
  /** In the order they open, last first. */
  readonly #waiting: TextSpan[];
  readonly #open: TextSpan[] = [];

  constructor(spans: readonly TextSpan[] = []) {
    const isolated = spans.filter(({ direction, start, end }) => direction && start < end);
    this.#waiting = isolated.sort((a, b) => a.start - b.start || b.end - a.end).reverse();
  }

  /** The next offset that has controls. */
  get next(): number {
    return Math.min(this.#waiting.at(-1)?.start ?? Infinity, this.#open.at(-1)?.end ?? Infinity);
  }

  /** What opens a paragraph: the spans that run on from the one before. */
  get reopened(): string {
    return this.#open
      .slice(0, MAX_DEPTH)
      .map((span) => controlsOf(span)[0])
      .join('');
  }

  /** The controls that come before the character at an offset. */
  take(offset: number): string {
    let controls = '';
    while ((this.#open.at(-1)?.end ?? Infinity) <= offset) {
      controls += controlsOf(this.#open.pop()!)[1];
    }
    while ((this.#waiting.at(-1)?.start ?? Infinity) <= offset) {
      this.#open.push(this.#waiting.pop()!);
      controls += controlsOf(this.#open.at(-1)!)[0];
    }
    return controls;
  }
}

/** bidi-js takes quadratic time over the isolates of a paragraph, so any more are ignored. */
const MAX_ISOLATES = 1000;
const NO_EFFECT = '\u00ad';

export function limitIsolates(paragraph: string): string {
  if (paragraph.length <= MAX_ISOLATES) return paragraph;
  let count = 0;
  let ignoredDepth = 0;
  return paragraph.replace(/[\u2066-\u2069]/g, (control) => {
    if (control === CLOSER ? ignoredDepth === 0 : ++count <= MAX_ISOLATES) return control;
    ignoredDepth += control === CLOSER ? -1 : 1;
    return NO_EFFECT;
  });
}
