import type {
  ContentAdapter,
  MeasureRequest,
  MeasureResult,
  Rect,
} from '../../../layout/extensions.js';
import type { FlowOptions } from '../../../text-style/options.js';
import { TextPresenter } from '../display/text-display.js';
import type { TextContent, View } from '../element-text.js';
import { TextDirty } from '../state/dirty-flags.js';
import type { StyledSource } from '../styling/styled-source.js';
import { readFlowSettings, type FlowSettings } from './flow-settings.js';
import { TextShaper } from './shaping-stage.js';
import { TextSizer } from './text-measurer.js';

const sameData = (a: unknown, b: unknown) => a === b || JSON.stringify(a) === JSON.stringify(b);

/** The text of a `<uni-text>`: shaped, sized for layout, and shown whole in its own box. */
export class TextView implements View, ContentAdapter {
  readonly presenter: TextPresenter;
  readonly #shaper: TextShaper;
  #settings: FlowSettings | undefined;
  #sizer: TextSizer | undefined;
  /** How a new text is set. It is one object for as long as it says the same. */
  #flow: FlowOptions | undefined;

  constructor(private readonly content: TextContent) {
    this.presenter = new TextPresenter(content);
    this.#shaper = new TextShaper(content);
  }

  get adapter(): ContentAdapter | undefined {
    return this.#sizer && this;
  }

  get styled(): StyledSource | undefined {
    return this.#shaper.styled;
  }

  isRestyled(): boolean {
    return this.#shaper.isRestyled();
  }

  read(forced: number, restyled: boolean): void {
    const { element, box } = this.content;
    const [before, sizerBefore] = [this.#settings, this.#sizer];
    // A new text is set as the last was, and so is as a rule laid out only once.
    const width = sizerBefore?.firstWidth;
    if (restyled || !before) this.#flow = undefined;
    else if (!this.#flow || this.#flow.width !== width)
      this.#flow = { ...before.options, ...before.alignment, width };
    const flow = this.#flow;
    const isReshaped = this.#shaper.read(forced, restyled, flow);
    const isStale = isReshaped || !!(forced & TextDirty.Lines);
    const { shaped, styled } = this.#shaper;
    const settings = flow
      ? before!
      : readFlowSettings(element, box.computed, styled!.options.fontSize!);
    if (!isStale && sameData(settings, before)) return;
    this.#settings = settings;
    this.#sizer = shaped && new TextSizer(shaped, settings, isReshaped ? flow : undefined);
    // A scroll view also goes by the width of a text that was given one.
    const keepsSize = sizerBefore && !box.style.extent && this.#sizer?.answersLike(sizerBefore);
    if (!keepsSize) box.node.contentSizeChanged();
  }

  measure(request: MeasureRequest): MeasureResult {
    return this.#sizer!.measure(request);
  }

  place(area: Rect): void {
    const { presenter, styled } = this;
    const layout = this.#sizer?.place(area);
    if (!layout || !styled) return presenter.standIn(styled);
    if (layout !== presenter.placed?.layout) {
      this.content.ran(TextDirty.Lines);
      // A hyphen or an ellipsis may need a face that the text did not.
      this.#shaper.followFonts(layout);
    }
    presenter.show({ styled, layout, area, flow: this.#settings!.options });
  }

  disconnect(): void {
    this.#shaper.disconnect();
    this.presenter.disconnect();
  }
}
