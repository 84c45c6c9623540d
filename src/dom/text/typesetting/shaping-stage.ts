import { sameItems } from '../../../common/lists.js';
import { asError } from '../../../common/as-error.js';
import { bidiLibrary } from '../../../font/faces/bidi-library.js';
import type { FontList } from '../../../font/families/stack.js';
import type { FlowOptions } from '../../../text-style/options.js';
import { layoutText, layoutTextLike } from '../../../text/layout-text.js';
import { missingGlyphsError } from '../../../text/missing-glyphs.js';
import type { TextLayout } from '../../../text/text-layout.js';
import type { ContentChange } from '../../boxes/box-parts.js';
import { untilColorIsReady } from '../../fonts/color-glyphs.js';
import { TextDirty } from '../state/dirty-flags.js';
import type { TextState } from '../state/text-state.js';
import { noteRestyle } from '../styling/animations.js';
import { fingerprint } from '../styling/fingerprint.js';
import type { ShowsText, StyledSource } from '../styling/styled-source.js';
import { Styler } from '../styling/styler.js';

function fontsOf({ options: { fonts, spans = [] } }: StyledSource): FontList {
  return [...new Set([fonts, ...spans.map((span) => span.fonts ?? [])].flat())];
}

/** Takes an element's text from its source to glyphs, running a stage only if its input changed. */
export class ShapingStage {
  /** Undefined while fonts load, and when the browser has to keep the text. */
  shaped: TextLayout | undefined;
  readonly #styler: Styler;
  /** What `shaped` was made from. It is emptied when a face that it lacked arrives. */
  #key: readonly unknown[] = [];
  /** The options that it was made with. */
  #settings: readonly unknown[] = [];
  #awaitsFaces = false;

  constructor(
    private readonly state: TextState,
    shown: ShowsText,
  ) {
    this.#styler = new Styler(state, shown);
  }

  get styled(): StyledSource | undefined {
    return this.#styler.styled;
  }

  isRestyled(): boolean {
    return this.#styler.isRestyled();
  }

  /** Takes the arguments of `Typesetter.read`, and how to set a new text. Returns whether there is one. */
  read(forced: number, change: ContentChange, flow?: FlowOptions): boolean {
    const { state } = this;
    const before = this.styled;
    const restyled = change !== 'text';
    const styled = this.#styler.read(forced, change);
    if (restyled) noteRestyle(state.element);
    for (const error of this.#styler.fonts.errors) state.report(error);
    state.noteRun(forced);
    if (styled !== before)
      state.noteRun(styled.text === before?.text ? TextDirty.Paint : TextDirty.Text);

    const { spans, lineHeight } = styled.options;
    // A text that is shaped has had its fonts, and only a restyle or a span brings others.
    const mayWait = restyled || spans || !this.shaped;
    const pending =
      this.#styler.content.pending ??
      this.#styler.fonts.pending ??
      (mayWait ? untilColorIsReady(fontsOf(styled)) : undefined);
    if (pending) state.readAgainAfter(pending);
    const canShape = !pending && styled.drawable;
    const key = canShape ? [styled.text, this.#styler.elementStyle!.shapingKey, lineHeight] : [];
    if (canShape && spans) fingerprint(spans, key);
    if (canShape && !(forced & TextDirty.Shaping) && sameItems(key, this.#key)) return false;
    const shapedBefore = this.shaped;
    this.#key = key;
    this.shaped = canShape ? this.#shape(styled, flow) : undefined;
    return this.shaped !== shapedBefore;
  }

  #shape({ text, options }: StyledSource, flow: FlowOptions | undefined): TextLayout | undefined {
    this.state.noteRun(TextDirty.Shaping);
    this.#awaitsFaces = false;
    try {
      const settings = [options, flow];
      const model = !options.spans && sameItems(settings, this.#settings) && this.shaped;
      this.#settings = settings;
      const shaped = model
        ? layoutTextLike(text, model)
        : layoutText(text, { ...options, ...flow });
      // Text that is already drawn makes do with the faces at hand, and does not flicker. But
      // it must not show in the wrong order.
      const canMakeDo = !!this.shaped && !shaped.shaped.context.demand.pending.has(bidiLibrary);
      const isReady = this.followFonts(shaped) || canMakeDo;
      return isReady && shaped.primaryFont ? shaped : undefined;
    } catch (error) {
      this.state.report(asError(error));
      return undefined;
    }
  }

  /** Fetches the faces that a layout lacks, and reports its faults. Returns whether it is final. */
  followFonts(layout: TextLayout): boolean {
    const { state } = this;
    for (const error of layout.fontErrors) state.report(error);
    if (this.#awaitsFaces) return false;
    const { pendingFonts, missingCharacters } = layout;
    if (pendingFonts) {
      this.#awaitsFaces = true;
      state.readAgainAfter(pendingFonts.then(() => (this.#key = [])));
    } else if (missingCharacters.length > 0 && layout.primaryFont) {
      state.report(missingGlyphsError(missingCharacters));
    }
    return !pendingFonts;
  }

  disconnect(): void {
    this.#styler.disconnect();
  }
}
