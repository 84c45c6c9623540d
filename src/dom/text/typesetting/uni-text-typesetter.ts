import type { Rect } from '../../../common/rects.js';
import type { FlowOptions } from '../../../text-style/options.js';
import type {
  ContentAdapter,
  MeasureRequest,
  MeasureResult,
} from '../../../tree/content-adapter.js';
import type { ContentChange } from '../../boxes/box-parts.js';
import { TextDisplay } from '../display/text-display.js';
import { TextDirty } from '../state/dirty-flags.js';
import type { TextState } from '../state/text-state.js';
import type { StyledSource } from '../styling/styled-source.js';
import { readFlowSettings, type FlowSettings } from './flow-settings.js';
import { ShapingStage } from './shaping-stage.js';
import { TextMeasurer } from './text-measurer.js';
import type { Typesetter } from './typesetter.js';
import './update-steps.js';

const sameData = (a: unknown, b: unknown) => a === b || JSON.stringify(a) === JSON.stringify(b);

/** The text of a `<uni-text>`: shaped, sized for layout, and shown whole in its own box. */
export class UniTextTypesetter implements Typesetter, ContentAdapter {
  readonly display: TextDisplay;
  readonly #shaping: ShapingStage;
  #settings: FlowSettings | undefined;
  #measurer: TextMeasurer | undefined;
  /** How a new text is set. It is one object for as long as it says the same. */
  #flow: FlowOptions | undefined;

  constructor(private readonly state: TextState) {
    this.display = new TextDisplay(state);
    this.#shaping = new ShapingStage(state, this);
  }

  get adapter(): ContentAdapter | undefined {
    return this.#measurer && this;
  }

  get styled(): StyledSource | undefined {
    return this.#shaping.styled;
  }

  isRestyled(): boolean {
    return this.#shaping.isRestyled();
  }

  read(forced: number, change: ContentChange): void {
    const { box } = this.state;
    const [before, measurerBefore] = [this.#settings, this.#measurer];
    // A new text is set as the last was, and so is as a rule laid out only once.
    const width = measurerBefore?.firstWidth;
    if (change !== 'text' || !before) this.#flow = undefined;
    else if (!this.#flow || this.#flow.width !== width)
      this.#flow = { ...before.options, ...before.alignment, width };
    const flow = this.#flow;
    const isReshaped = this.#shaping.read(forced, change, flow);
    const isStale = isReshaped || !!(forced & TextDirty.Lines);
    const { shaped, styled } = this.#shaping;
    const settings = flow ? before! : readFlowSettings(this.state, styled!.options.fontSize!);
    if (!isStale && sameData(settings, before)) return;
    this.#settings = settings;
    this.#measurer = shaped && new TextMeasurer(shaped, settings, isReshaped ? flow : undefined);
    // A scroll view also goes by the width of a text that was given one.
    const keepsSize =
      measurerBefore && !box.style.extent && this.#measurer?.answersLike(measurerBefore);
    if (!keepsSize) box.node.contentSizeChanged();
  }

  measure(request: MeasureRequest): MeasureResult {
    return this.#measurer!.measure(request);
  }

  place(area: Rect): void {
    const { display, styled } = this;
    const layout = this.#measurer?.place(area);
    if (!layout || !styled) return display.showBrowserText(styled);
    if (layout !== display.placed?.layout) {
      this.state.noteRun(TextDirty.Lines);
      // A hyphen or an ellipsis may need a face that the text did not.
      this.#shaping.followFonts(layout);
    }
    display.show({ styled, layout, area, flow: this.#settings!.options });
  }

  disconnect(): void {
    this.#shaping.disconnect();
    this.display.disconnect();
  }
}
