import { sameItems } from '../../../common/lists.js';
import { asError } from '../../../common/messages.js';
import { bidiLibrary } from '../../../font/faces/bidi-library.js';
import type { FontList } from '../../../font/families/stack.js';
import type { FlowOptions } from '../../../text-style/options.js';
import { layoutText, layoutTextLike } from '../../../text/layout-text.js';
import type { TextLayout } from '../../../text/text-layout.js';
import { connectedBoxes } from '../../boxes/box-registry.js';
import { untilColorIsReady } from '../../fonts/color-glyphs.js';
import { fontListeners } from '../../fonts/page-fonts.js';
import type { ElementText } from '../element-text.js';
import { TextDirty } from '../state/dirty-flags.js';
import { noteRestyle } from '../styling/animations.js';
import { fingerprint } from '../styling/fingerprint.js';
import type { StyledSource } from '../styling/styled-source.js';
import { Styler } from '../styling/styler.js';
import { missingGlyphsError } from './missing-glyphs.js';

fontListeners.add(() => {
  for (const box of connectedBoxes) if (box.content) box.mark('style');
});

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

  constructor(private readonly content: ElementText) {
    this.#styler = new Styler(content);
  }

  get styled(): StyledSource | undefined {
    return this.#styler.styled;
  }

  isRestyled(): boolean {
    return this.#styler.isRestyled();
  }

  /** Takes the arguments of `View.read`, and how to set a new text. Returns whether there is one. */
  read(forced: number, restyled: boolean, flow?: FlowOptions): boolean {
    const { content } = this;
    const before = this.styled;
    const styled = this.#styler.read(forced, restyled);
    if (restyled) noteRestyle(content.element);
    for (const error of this.#styler.fonts.errors) content.report(error);
    content.noteRun(forced);
    if (styled !== before)
      content.noteRun(styled.text === before?.text ? TextDirty.Paint : TextDirty.Text);

    const { spans, lineHeight } = styled.options;
    // A text that is shaped has had its fonts, and only a restyle or a span brings others.
    const mayWait = restyled || spans || !this.shaped;
    const pending =
      this.#styler.fonts.pending ?? (mayWait ? untilColorIsReady(fontsOf(styled)) : undefined);
    if (pending) content.readAgainAfter(pending);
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
    this.content.noteRun(TextDirty.Shaping);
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
      this.content.report(asError(error));
      return undefined;
    }
  }

  /** Fetches the faces that a layout lacks, and reports its faults. Returns whether it is final. */
  followFonts(layout: TextLayout): boolean {
    const { content } = this;
    for (const error of layout.fontErrors) content.report(error);
    if (this.#awaitsFaces) return false;
    const { pendingFonts, missingCharacters } = layout;
    if (pendingFonts) {
      this.#awaitsFaces = true;
      content.readAgainAfter(pendingFonts.then(() => (this.#key = [])));
    } else if (missingCharacters.length > 0 && layout.primaryFont) {
      content.report(missingGlyphsError(missingCharacters));
    }
    return !pendingFonts;
  }

  disconnect(): void {
    this.#styler.disconnect();
  }
}
