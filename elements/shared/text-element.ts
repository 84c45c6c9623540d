import '../../src/layout/all-parts.js';
import type {
  CSSResultGroup,
  PropertyDeclaration,
  PropertyDeclarations,
} from '@lit/reactive-element';
import type { Size } from '../../src/common/rects.js';
import { Mark } from '../../src/dom/boxes/marks.js';
import { boxStyles } from '../../src/dom/boxes/styles.js';
import { kebabCase } from '../../src/dom/browser/css.js';
import { describe } from '../../src/dom/browser/event-queue.js';
import { ElementText, type TypesetterLoader } from '../../src/dom/text/element-text.js';
import { TextDirty, type TextResolver } from '../../src/dom/text/state/dirty-flags.js';
import type { TextHighlighter } from '../../src/dom/text/state/highlighter.js';
import type { TextHooks } from '../../src/dom/text/state/hooks.js';
import { stageFor, TEXT_SETTINGS, type Setting } from '../../src/dom/text/state/properties.js';
import { TextState } from '../../src/dom/text/state/text-state.js';
import type { Glyph } from '../../src/font/families/glyph.js';
import { globalPreset } from '../../src/markup/presets.js';
import type { InteractiveRange, Modifier, TextRange } from '../../src/markup/styles/modifier.js';
import type { Rule } from '../../src/markup/styles/rule.js';
import { StylePreset, type Style, type StyleEntry } from '../../src/markup/styles/style.js';
import type { Affinity, Caret, TextHit, TextRect } from '../../src/text/queries/queries.js';
import type { TextLayout } from '../../src/text/text-layout.js';
import { numberOrText, optionalText } from './converters.js';
import { LayoutElement } from './layout-element.js';
import { textStyles } from './text-styles.js';

function declarationOf(name: string, { takes }: Setting): PropertyDeclaration {
  if (takes === 'function' || takes === 'list') return { attribute: false };
  const attribute = kebabCase(name);
  if (takes === 'boolean') return { attribute, type: Boolean };
  return { attribute, converter: takes === 'number' ? numberOrText : optionalText };
}

/** @internal The reactive properties for a table of settings. */
export function declare(settings: Readonly<Record<string, Setting>>): PropertyDeclarations {
  return Object.fromEntries(
    Object.entries(settings).map(([name, setting]) => [name, declarationOf(name, setting)]),
  );
}

const NO_PRESETS: readonly StylePreset[] = Object.freeze([]);

/**
 * What every element with text has: its source, styles, effects, queries, events and hooks.
 *
 * Queries describe the text as it was last laid out, so call `flush()` or await `settled()` after a
 * change. They find nothing until the fonts have arrived. Points are in pixels from the top left of
 * the border box, and offsets are into `cleanText`.
 *
 * @event {RenderedEvent} gf-rendered - The text was drawn.
 * @event {TextClickEvent} gf-text-click - A character was clicked.
 * @event {RangeClickEvent} gf-range-click - A link or another range was activated. Cancelable.
 * @event {RangeHoverEvent} gf-range-enter - The pointer came over a range.
 * @event {RangeHoverEvent} gf-range-leave - The pointer left a range.
 * @event {HoverChangeEvent} gf-hover-change - The pointer is over another character, or none.
 */
export abstract class TextElement extends LayoutElement {
  /** @internal */
  static override styles: CSSResultGroup = [boxStyles, textStyles];

  /** @internal */
  static override properties: PropertyDeclarations = declare(TEXT_SETTINGS);

  /**
   * Text to show in place of the children. Its spaces and newlines are kept.
   * @attr
   */
  declare text: string | undefined;

  /** Swaps the text for another, such as a translation, and leaves the authored text alone. */
  declare textResolver: TextResolver | undefined;

  /**
   * Reads tags such as `<b>` and `<color=red>` in the text. Without it, they show as typed.
   * @attr
   */
  declare markup: boolean | undefined;

  /**
   * Leaves out the styles of `globalPreset`, which has the built-in tags.
   * @attr no-global-preset
   */
  declare noGlobalPreset: boolean | undefined;

  /** Gives the offsets in a word at which it may be broken with a hyphen. */
  declare hyphenate: ((word: string, lang: string) => Iterable<number>) | undefined;

  /**
   * Fills the text with a gradient, such as `red, blue` or `linear-gradient(gold, brown)`.
   * @attr
   */
  declare gradient: string | undefined;

  /**
   * A width and a colour for an outline, such as `2 black`.
   * @attr
   */
  declare outline: string | undefined;

  /**
   * Shadows, as in `text-shadow`, such as `0 2 4 #0008`.
   * @attr
   */
  declare shadow: string | undefined;

  /**
   * A radius and a colour for a glow, such as `0.4em cyan`.
   * @attr
   */
  declare glow: string | undefined;

  /**
   * How many graphemes show, in reading order. A fraction fades the next one in. Unset, all show.
   * @attr
   */
  declare reveal: number | undefined;

  /** Chooses how a selection and a hovered, pressed or focused range are shown. */
  declare highlighter: TextHighlighter | undefined;

  /** @internal */
  protected readonly content: ElementText;
  /** @internal */
  protected readonly textState: TextState;

  #presets = NO_PRESETS;

  /** @internal */
  protected constructor(engine: TypesetterLoader) {
    super('leaf');
    const states = () => this.attachInternals().states;
    const parsesMarkup = () => this.parsesMarkup;
    this.textState = new TextState(this, this.box, { states, parsesMarkup });
    this.content = new ElementText(this.textState, engine);
    this.box.setContent(this.content);
  }

  /** @internal */
  protected get parsesMarkup(): boolean {
    return !!this.markup;
  }

  /** The element's own styles. They win over those of any preset. */
  get styles(): readonly Style[] {
    return this.textState.ownPreset?.styles ?? [];
  }

  set styles(styles: Iterable<Style> | undefined) {
    this.#setEntries([...(styles ?? []), ...this.rules]);
  }

  /** The element's own standalone rules, which need no modifier. */
  get rules(): readonly Rule[] {
    return this.textState.ownPreset?.rules ?? [];
  }

  set rules(rules: Iterable<Rule> | undefined) {
    this.#setEntries([...this.styles, ...(rules ?? [])]);
  }

  #setEntries(entries: StyleEntry[]): void {
    this.textState.ownPreset = new StylePreset(entries);
  }

  /** Shared sets of styles. A later one wins over an earlier one, and all over the global one. */
  get presets(): readonly StylePreset[] {
    return this.#presets;
  }

  set presets(presets: Iterable<StylePreset> | undefined) {
    const list = [...(presets ?? [])];
    if (!list.every((preset) => preset instanceof StylePreset)) {
      throw new TypeError(`${describe(this)}: presets must be a list of StylePreset objects.`);
    }
    this.#presets = Object.freeze(list);
  }

  /** Adds to `styles`. */
  addStyle(style: Style): void {
    this.styles = [...this.styles, style];
  }

  /** Takes a style out of `styles`. False if it was not there. */
  removeStyle(style: Style): boolean {
    const wasThere = this.styles.includes(style);
    if (wasThere) this.styles = this.styles.filter((other) => other !== style);
    return wasThere;
  }

  /** Adds to `rules`. */
  addRule(rule: Rule): void {
    this.rules = [...this.rules, rule];
  }

  /** Takes a rule out of `rules`. False if it was not there. */
  removeRule(rule: Rule): boolean {
    const wasThere = this.rules.includes(rule);
    if (wasThere) this.rules = this.rules.filter((other) => other !== rule);
    return wasThere;
  }

  /** The styles whose modifier is of a class: its own first, then its presets', then global ones. */
  stylesOfType<M extends Modifier>(type: abstract new (...args: never[]) => M): Style<M>[] {
    const shared = this.noGlobalPreset ? this.presets : [...this.presets, globalPreset];
    return [this.textState.ownPreset, ...shared].flatMap((each) => each?.stylesOfType(type) ?? []);
  }

  /** The text of the last `setText`, or else the `text` property, or else the text content. */
  get rawText(): string {
    return this.textState.authored.raw;
  }

  /** What the resolver gave for `rawText`. Empty if there is none, or it gave nothing. */
  get resolvedText(): string {
    return this.textState.authored.resolved ?? '';
  }

  /** What is parsed: `resolvedText` if the resolver gave any, and otherwise `rawText`. */
  get renderedText(): string {
    return this.textState.renderedText;
  }

  /** What shows: no markup, white space collapsed, case transformed, and `<br>` as `\n`. */
  get cleanText(): string {
    const { typesetter } = this.content;
    const { dirtyFlags, renderedText, parsesMarkup } = this.textState;
    if (parsesMarkup) return typesetter?.styled?.text ?? '';
    return (dirtyFlags & TextDirty.Text ? undefined : typesetter?.styled?.text) ?? renderedText;
  }

  /** How many graphemes `cleanText` has, which is the `reveal` that shows it all. */
  get graphemeCount(): number {
    return [...new Intl.Segmenter().segment(this.cleanText)].length;
  }

  /** The ranges of tags, rules and inline children, in the order in which they start. */
  get ranges(): readonly TextRange[] {
    return this.content.typesetter?.styled?.ranges ?? [];
  }

  /** The `TextOverride` flags of what now stands in for the authored text. */
  get textOverride(): number {
    return this.textState.authored.overrides;
  }

  /** The `TextDirty` flags of the stages that changes to this element's text and properties await. */
  get dirtyFlags(): number {
    return this.textState.dirtyFlags;
  }

  /** The `TextDirty` flags of the stages that this element's last update ran. */
  get rebuiltFlags(): number {
    return this.textState.rebuiltFlags;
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

  /** The character under the pointer, as of the last `gf-hover-change`. */
  get lastHoverResult(): TextHit | undefined {
    return this.content.typesetter?.display.pointer.hit;
  }

  /** The link or other interactive range under the pointer. */
  get currentHoverRange(): InteractiveRange | undefined {
    return this.content.typesetter?.display.pointer.hovered;
  }

  get #placed() {
    return this.content.typesetter?.display.placed;
  }

  /**
   * Shows other text without touching `text` or the children. It lasts until they change, or until
   * `setText(undefined)`.
   */
  setText(text: string | undefined): void {
    this.textState.authored.set(text);
    this.textState.noteChange(TextDirty.Text);
    this.box.mark(Mark.Content);
  }

  /** Has stages run again. `TextDirty.Text` asks the resolver anew, as after a change of language. */
  setDirty(flags: number = TextDirty.All): void {
    this.textState.force(flags);
  }

  /** Calls `callback` at a moment in the making of the text, until the returned function is called. */
  addHook<Name extends keyof TextHooks>(name: Name, callback: TextHooks[Name]): () => void {
    const remove = this.textState.hooks.add(name, callback);
    if (name !== 'beforeMesh') return remove;
    this.setDirty(TextDirty.Paint);
    return () => {
      remove();
      this.setDirty(TextDirty.Paint);
    };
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

  /** @internal No event tells that an animation made by script has started. */
  override animate(...settings: Parameters<Element['animate']>): Animation {
    this.box.mark(Mark.Style);
    return super.animate(...settings);
  }

  /** @internal */
  protected override noteChange(name: string): void {
    this.textState.noteChange(stageFor(name));
    super.noteChange(name);
  }

  /** @internal A change of the text or of `reveal` reads nothing from the page, and needs nothing of Lit. */
  override requestUpdate(
    name?: PropertyKey,
    before?: unknown,
    options?: PropertyDeclaration,
  ): void {
    if (name !== 'text' && name !== 'reveal') return super.requestUpdate(name, before, options);
    if (Object.is(this[name], before)) return;
    const { typesetter } = this.content;
    if (name === 'text') this.textState.noteChange(TextDirty.Text);
    else if (typesetter) return typesetter.display.revealChanged();
    this.box.mark(Mark.Content);
  }
}
