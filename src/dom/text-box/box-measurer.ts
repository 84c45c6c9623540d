import { sameItems } from '../../common/lists.js';
import type { Size } from '../../common/rects.js';
import { fillBox } from '../../text/boxes/fill-boxes.js';
import type { FilledBox } from '../../text/boxes/filled-box.js';
import type { TextLayout } from '../../text/text-layout.js';
import type { ContentAdapter, MeasureRequest, MeasureResult } from '../../tree/content-adapter.js';
import { near } from '../browser/css.js';
import type { BoxSettings } from './box-settings.js';

/** What flows into a box: a text, from an offset in its shaped form on. */
export interface IncomingText {
  readonly text: TextLayout;
  readonly start: number;
}

interface FillAttempt extends IncomingText {
  readonly width: number;
  /** Undefined if the box took the height that it wanted, up to `maxHeight`. */
  readonly height: number | undefined;
  readonly maxHeight: number | undefined;
  readonly filled: FilledBox;
}

/** Enough for one layout's questions and the size that it settles on. */
const MAX_ATTEMPTS = 4;
/** Room for ink that leaves the widest word, in ems. */
const INK_ALLOWANCE = 0.25;

/** Answers layout's questions about one box of a chain, and fills it at the size that it is given. */
export class BoxMeasurer implements ContentAdapter {
  /** What answers are given for. */
  #incoming: IncomingText | undefined;
  #settings: BoxSettings = {};
  #attempts: FillAttempt[] = [];
  /** Whether any answer that layout holds depends on where the text starts. */
  #isHeightKnown = false;
  #maxHeight = Infinity;

  get hasText(): boolean {
    return !!this.#incoming;
  }

  /** Returns whether layout's answers are now stale. */
  configure(settings: BoxSettings): boolean {
    if (sameItems(Object.values(settings), Object.values(this.#settings))) return false;
    this.#settings = settings;
    this.#attempts = [];
    return true;
  }

  /** Returns whether layout's answers are now stale. */
  setIncoming(incoming: IncomingText | undefined): boolean {
    const before = this.#incoming;
    this.#incoming = incoming;
    if (incoming?.text !== before?.text) this.#attempts = [];
    else if (incoming?.start === before?.start || !this.#isHeightKnown) return false;
    this.#isHeightKnown = false;
    return true;
  }

  measure(request: MeasureRequest): MeasureResult {
    const { height, maxHeight, availableWidth } = request;
    const width = request.width ?? this.#widthFor(availableWidth, height ?? maxHeight);
    // Nothing but the width is taken from these answers.
    if (availableWidth === 'min-content' || (height !== undefined && !request.needsBaseline)) {
      return { width, height: height ?? 0 };
    }
    this.#isHeightKnown = true;
    this.#maxHeight = maxHeight;
    const filled = this.#try(this.#incoming!, width, height, maxHeight);
    const { lines } = filled.layout;
    return {
      width,
      height: filled.height,
      baseline: lines[0]?.baseline,
      lastBaseline: lines.at(-1)?.baseline,
    };
  }

  /** Widths follow the whole text and not a box's share, which would itself follow from them. */
  #widthFor(available: MeasureRequest['availableWidth'], height: number): number {
    if (typeof available === 'number') return available;
    const { text } = this.#incoming!;
    const { shape, fontScale = 1, shrinkToFit } = this.#settings;
    const isLeast = available === 'min-content';
    if (isLeast && (shrinkToFit || shape?.isRound)) return 0;
    if (shape?.isRound && height < Infinity) return height;
    const width = isLeast ? text.minContentWidth : text.maxContentWidth;
    if (!shape) return width * fontScale;
    return shape.widthAround((width + INK_ALLOWANCE * text.fontSize) * fontScale);
  }

  /** The same object for as long as nothing changes, and the measured one if that is its size. */
  fill(incoming: IncomingText, { width, height }: Size): FilledBox {
    const measured = this.#attempts.find(
      (attempt) => isFor(attempt, incoming, width) && near(attempt.filled.height, height),
    );
    return measured?.filled ?? this.#try(incoming, width, height, undefined);
  }

  /**
   * Where the next box will probably start, once this one, now of `size`, has been laid out again
   * for other incoming text. It must be asked before `setIncoming`.
   */
  predictNextStart(incoming: IncomingText, size: Size): number {
    const before = this.#incoming;
    const isSame = incoming.text === before?.text && incoming.start === before.start;
    if (isSame || (before && !this.#hasOwnHeight(before, size)))
      return this.fill(incoming, size).next;
    // A limit in percent shows only in layout. Until then the boxes after this one get the same
    // text, so that all their limits show in one round.
    if (!before || this.#maxHeight === Infinity) return incoming.start;
    return this.#try(incoming, size.width, undefined, this.#maxHeight).next;
  }

  #hasOwnHeight(incoming: IncomingText, { width, height }: Size): boolean {
    if (!this.#isHeightKnown) return false;
    return near(this.#try(incoming, width, undefined, this.#maxHeight).height, height);
  }

  #try(
    incoming: IncomingText,
    width: number,
    height: number | undefined,
    maxHeight: number | undefined,
  ) {
    const known = this.#attempts.find(
      (attempt) =>
        isFor(attempt, incoming, width) &&
        attempt.height === height &&
        attempt.maxHeight === maxHeight,
    );
    if (known) return known.filled;
    const filled = fillBox(incoming.text, incoming.start, {
      ...this.#settings,
      width,
      height,
      maxHeight,
    });
    if (this.#attempts.unshift({ ...incoming, width, height, maxHeight, filled }) > MAX_ATTEMPTS) {
      this.#attempts.pop();
    }
    return filled;
  }
}

const isFor = (attempt: FillAttempt, { text, start }: IncomingText, width: number) =>
  attempt.text === text && attempt.start === start && Math.abs(attempt.width - width) < 1e-6;
