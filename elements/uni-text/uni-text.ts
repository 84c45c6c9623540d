import type {
  CSSResultGroup,
  PropertyDeclaration,
  PropertyDeclarations,
} from '@lit/reactive-element';
import { kebabCase } from '../../src/dom/css.js';
import { boxStyles } from '../../src/dom/styles.js';
import { TextContent } from '../../src/dom/text/text-content.js';
import { TextDirty, type TextResolver } from '../../src/dom/text/text-flags.js';
import { stageFor, TEXT_SETTINGS } from '../../src/dom/text/text-settings.js';
import type {
  LeadingDistribution,
  OverEdge,
  UnderEdge,
  VerticalAlign,
} from '../../src/text/options.js';
import type { Glyph } from '../../src/text/place-glyphs.js';
import type { Affinity, Caret, TextHit, TextRect } from '../../src/text/queries.js';
import type { TextLayout } from '../../src/text/text-layout.js';
import type { Size } from '../../src/tree/extensions.js';
import { LayoutElement, optionalText } from '../shared/layout-element.js';
import { textStyles } from './styles.js';

const optionalNumber = {
  fromAttribute: (value: string | null) =>
    value?.trim() && !isNaN(+value) ? +value : (value ?? undefined),
};

function declarationOf(name: string, takes: unknown): PropertyDeclaration {
  if (takes === 'function') return { attribute: false };
  const attribute = kebabCase(name);
  if (takes === 'boolean') return { attribute, type: Boolean };
  return { attribute, converter: takes === 'number' ? optionalNumber : optionalText };
}

/**
 * Text that is shaped by HarfBuzz and drawn from distance fields. The real text stays in the DOM.
 *
 * Queries describe the text as it was last laid out, so call `flush()` or await `settled()` after a
 * change. They find nothing until the fonts have arrived. Points are in pixels from the top left of
 * the border box, and offsets are into `cleanText`.
 *
 * @tag uni-text
 * @slot - The text, with inline elements such as `<b>` and `<br>`.
 * @event {RenderedEvent} gf-rendered - The text was drawn.
 * @cssstate drawn - Our drawing shows, and not the browser's text.
 */
export class UniText extends LayoutElement {
  /** @internal */
  static override styles: CSSResultGroup = [boxStyles, textStyles];

  /** @internal */
  static override properties: PropertyDeclarations = Object.fromEntries(
    Object.entries(TEXT_SETTINGS).map(([name, { takes }]) => [name, declarationOf(name, takes)]),
  );

  /**
   * Plain text to show in place of the children. Its spaces and newlines are kept.
   * @attr
   */
  declare text: string | undefined;

  /** Swaps the text for another, such as a translation, and leaves the authored text alone. */
  declare textResolver: TextResolver | undefined;

  /** Gives the offsets in a word at which it may be broken with a hyphen. */
  declare hyphenate: ((word: string, lang: string) => Iterable<number>) | undefined;

  /**
   * Where the text stands in a box that is higher than it: top, middle or bottom.
   * @attr vertical-align
   */
  declare verticalAlign: VerticalAlign | undefined;

  /**
   * Where the room that `line-height` adds goes: half, above or below.
   * @attr leading-distribution
   */
  declare leadingDistribution: LeadingDistribution | undefined;

  /**
   * What the top of the text is trimmed to: leading, text, cap or ex.
   * @attr over-edge
   */
  declare overEdge: OverEdge | undefined;

  /**
   * What the bottom of the text is trimmed to: leading, text or alphabetic.
   * @attr under-edge
   */
  declare underEdge: UnderEdge | undefined;

  /**
   * Cuts the text after this many lines, with an ellipsis.
   * @attr max-lines
   */
  declare maxLines: number | undefined;

  /**
   * What marks a cut. The default is `…`.
   * @attr
   */
  declare ellipsis: string | undefined;

  /**
   * Takes the largest font size, between the minimum and the maximum, that fits the box.
   * @attr auto-size
   */
  declare autoSize: boolean | undefined;

  /**
   * The smallest size for `auto-size`. The default is 8.
   * @attr min-font-size
   */
  declare minFontSize: number | undefined;

  /**
   * The largest size for `auto-size`. The default is the font size.
   * @attr max-font-size
   */
  declare maxFontSize: number | undefined;

  readonly #content = new TextContent(this, this.box, this.attachInternals().states);

  constructor() {
    super('leaf');
    this.box.content = this.#content;
  }

  /** The text of the last `setText`, or else the `text` property, or else the text content. */
  get rawText(): string {
    return this.#content.authored.raw;
  }

  /** What the resolver gave for `rawText`. Empty if there is none, or it gave nothing. */
  get resolvedText(): string {
    return this.#content.authored.resolved ?? '';
  }

  /** What goes into layout: `resolvedText` if the resolver gave any, and otherwise `rawText`. */
  get renderedText(): string {
    return this.#content.renderedText;
  }

  /** The characters that show: white space is collapsed, case is transformed, and `<br>` is `\n`. */
  get cleanText(): string {
    const { view, dirtyFlags, renderedText } = this.#content;
    return (dirtyFlags & TextDirty.Text ? undefined : view?.cleanText) ?? renderedText;
  }

  /** The `TextOverride` flags of what now stands in for the authored text. */
  get textOverride(): number {
    return this.#content.authored.overrides;
  }

  /** The `TextDirty` flags of the stages that changes to this element's text and properties await. */
  get dirtyFlags(): number {
    return this.#content.dirtyFlags;
  }

  /** The `TextDirty` flags of the stages that this element's last update ran. */
  get rebuiltFlags(): number {
    return this.#content.rebuilt;
  }

  /** The lines and glyphs, measured from the top left of the content box. */
  get textLayout(): TextLayout | undefined {
    return this.#placed?.layout;
  }

  /** The size of the text itself. */
  get resultSize(): Size {
    const { width = 0, height = 0 } = this.textLayout ?? {};
    return { width, height };
  }

  /** Every glyph, line by line and from left to right. */
  get resultGlyphs(): Glyph[] {
    return this.#placed?.glyphs() ?? [];
  }

  get #placed() {
    return this.#content.view?.placed;
  }

  /**
   * Shows other text without touching `text` or the children. It lasts until they change, or until
   * `setText(undefined)`.
   */
  setText(text: string | undefined): void {
    this.#content.authored.set(text);
    this.box.mark('content');
  }

  /** Has stages run again. `TextDirty.Text` asks the resolver anew, as after a change of language. */
  setDirty(flags: number = TextDirty.All): void {
    this.#content.force(flags);
  }

  /** The grapheme at or nearest to a point, unless that is farther than `maxDistance`. */
  hitTest(x: number, y: number, maxDistance?: number): TextHit | undefined {
    return this.#placed?.hitTest(x, y, maxDistance);
  }

  /** The same for a point of the viewport, such as an event's, through any CSS transform. */
  hitTestScreen(clientX: number, clientY: number, maxDistance?: number): TextHit | undefined {
    return this.#placed?.hitTestScreen(clientX, clientY, maxDistance);
  }

  /** A rectangle for each unbroken stretch of a range on each line. */
  rangeRects(start: number, end: number): TextRect[] {
    return this.#placed?.rangeRects(start, end) ?? [];
  }

  /** The caret at an offset, moved back to a grapheme boundary. */
  caretAt(offset: number, affinity?: Affinity): Caret | undefined {
    return this.#placed?.caretAt(offset, affinity);
  }

  /** @internal */
  protected override noteChange(name: string): void {
    this.#content.noteChange(stageFor(name));
    super.noteChange(name);
  }
}
