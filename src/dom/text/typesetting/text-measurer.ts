import type { Size } from '../../../common/rects.js';
import type { FlowOptions } from '../../../text-style/options.js';
import { TextFitter } from '../../../text/text-fitter.js';
import type { TextLayout } from '../../../text/text-layout.js';
import type { MeasureRequest, MeasureResult } from '../../../tree/content-adapter.js';
import type { FlowSettings } from './flow-settings.js';

/** How many of layout's questions are kept, to see whether another text would answer alike. */
const MAX_QUESTIONS = 4;

interface Flowed {
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly layout: TextLayout;
}

const sameAnswer = (a: MeasureResult, b: MeasureResult, { width }: MeasureRequest) =>
  (width !== undefined || a.width === b.width) &&
  a.height === b.height &&
  a.baseline === b.baseline &&
  a.lastBaseline === b.lastBaseline;

/** Answers layout's questions about one shaped text under one set of settings. */
export class TextMeasurer {
  /** It has every setting, and any width. */
  readonly #base: TextLayout;
  readonly #fitter: TextFitter | undefined;
  readonly #alignsVertically: boolean;
  /** Whether it has an indent in percent or an ellipsis, which count for nothing in its width and then take room. */
  readonly #outgrowsWidth: boolean;
  #unwrapped: TextLayout | undefined;
  #last: Flowed | undefined;
  readonly #asked: { request: MeasureRequest; answer: MeasureResult }[] = [];

  /** `flow` is what `shaped` was laid out with, if that was these settings. */
  constructor(shaped: TextLayout, settings: FlowSettings, flow?: FlowOptions) {
    const { options, alignment, autoSize } = settings;
    this.#base = flow ? shaped : shaped.reflow({ ...options, ...alignment, width: undefined });
    if (flow?.width === undefined) this.#unwrapped = this.#base;
    else this.#last = { width: flow.width, height: undefined, layout: shaped };
    this.#fitter = autoSize && new TextFitter(this.#base, autoSize);
    this.#outgrowsWidth = !!options.cut || !!shaped.shaped.options.indentRule?.share;
    this.#alignsVertically = alignment.verticalAlign !== 'top';
  }

  /** The width that the next text is likely to be asked about first. */
  get firstWidth(): number | undefined {
    return this.#asked[0]?.request.width;
  }

  /** Whether all that layout has learnt from another measurer holds for this one too. */
  answersLike(other: TextMeasurer): boolean {
    const isAlike =
      other.#asked.length <= MAX_QUESTIONS &&
      other.#asked.every(({ request, answer }) =>
        sameAnswer(this.measure(request), answer, request),
      );
    if (!isAlike) this.#asked.length = 0;
    return isAlike;
  }

  measure(request: MeasureRequest): MeasureResult {
    const sized = this.#fitter ?? this.#base;
    const room = request.width ?? request.availableWidth;
    const widest = this.#outgrowsWidth ? sized.maxContentWidth : undefined;
    const wrapAt =
      room === 'min-content' ? sized.minContentWidth : room === 'max-content' ? widest : room;
    // The size is what the text wants. Only the baselines follow a height that it is given.
    const wanted = this.#layoutIn(wrapAt, undefined);
    const { lines } =
      request.height === undefined ? wanted : this.#layoutIn(wrapAt, request.height);
    const answer = {
      width:
        typeof room === 'number'
          ? wanted.usedWidth
          : (wrapAt ?? Math.max(sized.maxContentWidth, wanted.width)),
      height: wanted.height,
      baseline: lines[0]?.baseline,
      lastBaseline: lines.at(-1)?.baseline,
    };
    if (this.#asked.length <= MAX_QUESTIONS) this.#asked.push({ request, answer });
    return answer;
  }

  /** The same object for as long as the size that matters stays the same. */
  place({ width, height }: Size): TextLayout {
    return this.#layoutIn(width, height);
  }

  #layoutIn(width: number | undefined, height: number | undefined): TextLayout {
    if (this.#fitter) {
      return height === undefined
        ? this.#fitter.preferred(width)
        : this.#fitter.fitted(width, height);
    }
    if (!this.#alignsVertically) height = undefined;
    if (width === undefined && height === undefined) {
      return (this.#unwrapped ??= this.#base.reflow({ width }));
    }
    if (!this.#last || this.#last.width !== width || this.#last.height !== height) {
      this.#last = { width, height, layout: this.#base.reflow({ width, height }) };
    }
    return this.#last.layout;
  }
}
