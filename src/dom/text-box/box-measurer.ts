import type {
  ContentAdapter,
  MeasureRequest,
  MeasureResult,
  Size,
} from '../../layout/extensions.js';
import { fillBox } from '../../text/boxes/fill-boxes.js';
import type { FilledBox } from '../../text/boxes/filled-box.js';
import type { TextLayout } from '../../text/text-layout.js';
import { near } from '../browser/css.js';
import { sameItems } from '../text/styling/fingerprint.js';
import type { BoxSettings } from './box-settings.js';

/** What flows into a box: a text, from an offset in its shaped form on. */
export interface Feed {
  readonly text: TextLayout;
  readonly start: number;
}

interface Trial extends Feed {
  readonly width: number;
  /** Undefined if the box took the height that it wanted, up to `maxHeight`. */
  readonly height: number | undefined;
  readonly maxHeight: number | undefined;
  readonly filled: FilledBox;
}

/** Enough for one layout's questions and the size that it settles on. */
const MAX_TRIALS = 4;
/** Room for ink that leaves the widest word, in ems. */
const INK_ALLOWANCE = 0.25;

/** Answers layout's questions about one box of a chain, and fills it at the size that it is given. */
export class BoxSizer implements ContentAdapter {
  /** What answers are given for. */
  #feed: Feed | undefined;
  #settings: BoxSettings = {};
  #trials: Trial[] = [];
  /** Whether any answer that layout holds depends on where the text starts. */
  #isHeightKnown = false;
  #maxHeight = Infinity;

  get isFed(): boolean {
    return !!this.#feed;
  }

  /** Returns whether layout's answers are now stale. */
  configure(settings: BoxSettings): boolean {
    if (sameItems(Object.values(settings), Object.values(this.#settings))) return false;
    this.#settings = settings;
    this.#trials = [];
    return true;
  }

  /** Returns whether layout's answers are now stale. */
  feed(feed: Feed | undefined): boolean {
    const before = this.#feed;
    this.#feed = feed;
    if (feed?.text !== before?.text) this.#trials = [];
    else if (feed?.start === before?.start || !this.#isHeightKnown) return false;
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
    const filled = this.#try(this.#feed!, width, height, maxHeight);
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
    const { text } = this.#feed!;
    const { shape, fontScale = 1, shrinkToFit } = this.#settings;
    const isLeast = available === 'min-content';
    if (isLeast && (shrinkToFit || shape?.isRound)) return 0;
    if (shape?.isRound && height < Infinity) return height;
    const width = isLeast ? text.minContentWidth : text.maxContentWidth;
    if (!shape) return width * fontScale;
    return shape.widthAround((width + INK_ALLOWANCE * text.fontSize) * fontScale);
  }

  /** The same object for as long as nothing changes, and the measured one if that is its size. */
  fill(feed: Feed, { width, height }: Size): FilledBox {
    const measured = this.#trials.find(
      (trial) => isFor(trial, feed, width) && near(trial.filled.height, height),
    );
    return measured?.filled ?? this.#try(feed, width, height, undefined);
  }

  /**
   * Where the next box will probably start, once this one, now of `size`, has been laid out again
   * for another feed. It must be asked before `feed` is told.
   */
  forecast(feed: Feed, size: Size): number {
    const before = this.#feed;
    const isSame = feed.text === before?.text && feed.start === before.start;
    if (isSame || (before && !this.#hasOwnHeight(before, size))) return this.fill(feed, size).next;
    // A limit in percent shows only in layout. Until then the boxes after this one get the same
    // text, so that all their limits show in one round.
    if (!before || this.#maxHeight === Infinity) return feed.start;
    return this.#try(feed, size.width, undefined, this.#maxHeight).next;
  }

  #hasOwnHeight(feed: Feed, { width, height }: Size): boolean {
    if (!this.#isHeightKnown) return false;
    return near(this.#try(feed, width, undefined, this.#maxHeight).height, height);
  }

  #try(feed: Feed, width: number, height: number | undefined, maxHeight: number | undefined) {
    const known = this.#trials.find(
      (trial) =>
        isFor(trial, feed, width) && trial.height === height && trial.maxHeight === maxHeight,
    );
    if (known) return known.filled;
    const filled = fillBox(feed.text, feed.start, { ...this.#settings, width, height, maxHeight });
    if (this.#trials.unshift({ ...feed, width, height, maxHeight, filled }) > MAX_TRIALS) {
      this.#trials.pop();
    }
    return filled;
  }
}

const isFor = (trial: Trial, { text, start }: Feed, width: number) =>
  trial.text === text && trial.start === start && Math.abs(trial.width - width) < 1e-6;
