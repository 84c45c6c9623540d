import { TextFitter } from '../../text/text-fitter.js';
import type { TextLayout } from '../../text/text-layout.js';
import type { MeasureRequest, MeasureResult, Size } from '../../tree/extensions.js';
import type { FlowSettings } from './flow-settings.js';

/** Answers layout's questions about one shaped text under one set of settings. */
export class TextSizer {
  readonly #unwrapped: TextLayout;
  readonly #fitter: TextFitter | undefined;
  readonly #alignsVertically: boolean;
  #last: { width: number | undefined; height: number | undefined; layout: TextLayout } | undefined;

  constructor(shaped: TextLayout, { options, alignment, autoSize }: FlowSettings) {
    this.#unwrapped = shaped.reflow({ ...options, ...alignment });
    this.#fitter = autoSize && new TextFitter(this.#unwrapped, autoSize);
    this.#alignsVertically = alignment.verticalAlign !== 'top';
  }

  measure(request: MeasureRequest): MeasureResult {
    const { minContentWidth, maxContentWidth } = this.#fitter ?? this.#unwrapped;
    const room = request.width ?? request.availableWidth;
    const wrapAt =
      room === 'min-content' ? minContentWidth : room === 'max-content' ? undefined : room;
    // The size is what the text wants. Only the baselines follow a height that it is given.
    const wanted = this.#layoutIn(wrapAt, undefined);
    const { lines } =
      request.height === undefined ? wanted : this.#layoutIn(wrapAt, request.height);
    return {
      width:
        typeof room === 'number'
          ? wanted.width
          : (wrapAt ?? Math.max(maxContentWidth, wanted.width)),
      height: wanted.height,
      baseline: lines[0]?.baseline,
      lastBaseline: lines.at(-1)?.baseline,
    };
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
    if (width === undefined && height === undefined) return this.#unwrapped;
    if (!this.#last || this.#last.width !== width || this.#last.height !== height) {
      this.#last = { width, height, layout: this.#unwrapped.reflow({ width, height }) };
    }
    return this.#last.layout;
  }
}
