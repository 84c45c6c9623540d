// Takes: the text boxes of the page, their links, and the sizes that layout gives them.
// Gives: each box its share of its chain's text.
import { sameItems } from '../../common/lists.js';
import type { Rect } from '../../common/rects.js';
import type { FlowOptions } from '../../text-style/options.js';
import type { FilledBox } from '../../text/boxes/filled-box.js';
import type { TextLayout } from '../../text/text-layout.js';
import type { ContentAdapter } from '../../tree/content-adapter.js';
import type { ContentChange } from '../boxes/box-parts.js';
import { queueError } from '../browser/event-queue.js';
import { TextDisplay } from '../text/display/text-display.js';
import { TextDirty } from '../text/state/dirty-flags.js';
import type { TextState } from '../text/state/text-state.js';
import { flowOf } from '../text/styling/read-css.js';
import type { StyledSource } from '../text/styling/styled-source.js';
import { warnOfUnsupported } from '../text/styling/unsupported-css.js';
import { ShapingStage } from '../text/typesetting/shaping-stage.js';
import type { Typesetter } from '../text/typesetting/typesetter.js';
import '../text/typesetting/update-steps.js';
import { BoxMeasurer } from './box-measurer.js';
import type { BoxHostElement } from './box-properties.js';
import { BoxQueries } from './box-queries.js';
import { readBoxSettings, readTint, ShapeReader } from './box-settings.js';
import { leave, noteChange, type ChainedBox } from './chains.js';

const NO_AREA: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** One box of a chain. It keeps its own text ready, and shows its share of the first box's. */
export class TextBoxTypesetter implements Typesetter, ChainedBox {
  readonly element: BoxHostElement;
  readonly display: TextDisplay;
  readonly isLined = true;
  readonly measurer = new BoxMeasurer();
  /** From the first box to the last. Its members share the one array. */
  chain: readonly TextBoxTypesetter[] = [this];
  /** Its own text. Undefined while fonts load, and when the browser has to keep it. */
  text: TextLayout | undefined;
  /** About what it shows. */
  queries: BoxQueries | undefined;
  readonly #shaping: ShapingStage;
  readonly #shapes: ShapeReader;
  #css: FlowOptions = {};
  #tint: string | undefined;
  #area: Rect | undefined;
  #isVisible = true;
  /** What decides its links. */
  #linkKey: readonly unknown[] = [];
  #linkProblem: string | undefined;

  constructor(readonly state: TextState) {
    this.element = state.element as BoxHostElement;
    this.display = new TextDisplay(state, () => this.chain.map(({ display }) => display));
    this.#shaping = new ShapingStage(state, this);
    this.#shapes = new ShapeReader(this.element);
  }

  get adapter(): ContentAdapter | undefined {
    return this.measurer.hasText ? this.measurer : undefined;
  }

  get first(): TextBoxTypesetter {
    return this.chain[0]!;
  }

  get styled(): StyledSource | undefined {
    return this.first.#shaping.styled;
  }

  get hasOwnText(): boolean {
    return !!this.#shaping.styled?.text;
  }

  /** The content box. Undefined for a box that the page does not show, which takes no text. */
  get room(): Rect | undefined {
    return this.#isVisible ? this.#area : undefined;
  }

  isRestyled(): boolean {
    return this.#shaping.isRestyled() || this.element.checkVisibility() !== this.#isVisible;
  }

  /** Returns whether the box has been shown or hidden. */
  readVisibility(): boolean {
    const before = this.#isVisible;
    return (this.#isVisible = this.element.checkVisibility()) !== before;
  }

  read(forced: number, change: ContentChange): void {
    const restyled = change !== 'text';
    const { element, measurer } = this;
    const { box } = this.state;
    const isForced = !!(forced & TextDirty.Lines);
    const isReshaped = this.#shaping.read(forced, change);
    const before = this.#css;
    const { textAlign, textAlignLast, overflowWrap } = (this.#css = restyled
      ? flowOf(box.computed, element)
      : before);
    if (restyled && box.computed.textWrapStyle === 'balance')
      warnOfUnsupported(element, 'text-wrap: balance in a text box');
    const isSetAlike =
      overflowWrap === before.overflowWrap && textAlignLast === before.textAlignLast;
    if (isReshaped || isForced || !isSetAlike) {
      this.text = this.#shaping.shaped?.reflow({ overflowWrap, textAlignLast });
    }
    this.#tint = readTint(element);

    const settings = readBoxSettings(element, textAlign, this.#shapes.read(isForced));
    if (measurer.configure(settings)) box.node.contentSizeChanged();
    // The other boxes of a chain learn of their text after layout.
    if (this.first === this && measurer.setIncoming(this.text && { text: this.text, start: 0 })) {
      box.node.contentSizeChanged();
    }
    const linkKey = [element.id, element.overflowTo, this.hasOwnText];
    noteChange(this, isForced || !sameItems(linkKey, this.#linkKey));
    this.#linkKey = linkKey;
  }

  place(area: Rect): void {
    this.#area = area;
    noteChange(this);
  }

  noteLinkProblem(problem: string | undefined): void {
    if (problem && problem !== this.#linkProblem) {
      queueError(this.element, `${problem} The text ends in this box.`);
    }
    this.#linkProblem = problem;
  }

  /** `rest` is where the text that is in no box starts, for the box that has it read out. */
  show(filled: FilledBox, rest: number | undefined): void {
    const { display, state } = this;
    const styled = this.styled!;
    const { layout } = filled;
    if (layout !== display.placed?.layout) {
      state.noteRun(TextDirty.Lines);
      // A hyphen may need a face that the text did not.
      this.first.#shaping.followFonts(layout);
    }
    const area = this.#area ?? NO_AREA;
    display.show({ styled, layout, area, tint: this.#tint, lined: true, rest });
    this.queries = new BoxQueries(filled, display);
    this.#setTruncated(this === this.chain.at(-1) && filled.end < styled.text.length);
  }

  /** Until there are lines, the browser shows all of the text in the first box. */
  showBrowserText(): void {
    const styled = this.first === this ? this.styled : undefined;
    this.display.showBrowserText(styled);
    this.state.box.children.leaf!.slot.classList.toggle('kept', styled?.drawable === false);
    this.queries = undefined;
    this.#setTruncated(false);
  }

  #setTruncated(isTruncated: boolean): void {
    this.state.states[isTruncated ? 'add' : 'delete']('truncated');
  }

  disconnect(): void {
    leave(this);
    // A box that has left must not keep the others, or their text, alive.
    if (this.first !== this) {
      this.measurer.setIncoming(undefined);
      this.display.showBrowserText(undefined);
    }
    this.chain = [this];
    this.queries = this.#area = this.#linkProblem = undefined;
    this.#shaping.disconnect();
    this.display.disconnect();
  }
}
