// Takes: an element's text, inline children, styles and CSS.
// Gives: a `StyledSource`, ready to be shaped, which is another object only after a change.
import { sameItems } from '../../../common/lists.js';
import { styleText } from '../../../markup/style-text.js';
import type { StyledText } from '../../../markup/styled-text.js';
import type { TextRange } from '../../../markup/styles/modifier.js';
import type { StyleEntry } from '../../../markup/styles/style.js';
import type { TextOptions } from '../../../text/options.js';
import type { ContentChange } from '../../boxes/box-parts.js';
import { describe } from '../../browser/event-queue.js';
import { ElementFonts } from '../../fonts/element-fonts.js';
import { fontsVersion } from '../../fonts/page-fonts.js';
import { TextDirty } from '../state/dirty-flags.js';
import type { TextState } from '../state/text-state.js';
import { specifiedLineHeight } from './base-css.js';
import { ElementModifier, readChildStyles, type ChildStyles } from './child-styles.js';
import { ContentReader } from './content-reader.js';
import { readElementStyle, type ElementStyle } from './element-style.js';
import { fingerprint } from './fingerprint.js';
import { hostKeyOf } from './read-css.js';
import { StyleList } from './style-list.js';
import type { ShowsText, StyledSource } from './styled-source.js';

const NONE: readonly never[] = [];

const isFromRule = ({ modifier }: TextRange) => !(modifier instanceof ElementModifier);
/** The range that carries the element's own `text-transform` has no name, and is none of the user's. */
const isListed = (range: TextRange) => !!range.name || isFromRule(range);

/** Takes an element's text from its source to a `StyledSource`, which is new only after a change. */
export class Styler {
  styled: StyledSource | undefined;
  elementStyle: ElementStyle | undefined;
  readonly fonts: ElementFonts;
  readonly #styles: StyleList;
  readonly content: ContentReader;
  readonly #isLined: boolean;
  /** What `styled.markup` was made from. */
  #markupKey: readonly unknown[] = NONE;
  #warned: readonly string[] = NONE;

  constructor(
    private readonly state: TextState,
    shown: ShowsText,
  ) {
    this.fonts = new ElementFonts(state.element);
    this.content = new ContentReader(state);
    this.#isLined = !!shown.isLined;
    this.#styles = new StyleList(state, shown);
  }

  isRestyled(): boolean {
    const { elementStyle } = this;
    const { box, element } = this.state;
    return (
      !!elementStyle &&
      (fontsVersion() !== elementStyle.fontsVersion ||
        hostKeyOf(box.computed, element) !== elementStyle.hostKey ||
        this.content.isRestyled())
    );
  }

  read(forced: number, change: ContentChange): StyledSource {
    const { state, styled: before, elementStyle: styleBefore } = this;
    const { element: host, box, parsesMarkup } = state;
    const { replacement } = state.authored;
    const { content, fonts } = this;
    const keepsStyle = styleBefore && change === 'text' && !content.hasElements;
    const look = (this.elementStyle = keepsStyle
      ? styleBefore
      : readElementStyle(state, this.fonts, styleBefore, change === 'fonts'));
    const { base } = look;
    content.read(base, !!keepsStyle);
    const { children, atomics } = content;
    const childStyles = content.hasElements
      ? readChildStyles(children!, {
          css: box.computed,
          inherited: getComputedStyle(box.children.leaf!.slot),
          base,
          fonts,
          atomics,
        })
      : undefined;

    const source = children?.text ?? replacement!;
    const styles = this.#styles.read();
    const hasOwnPseudos = content.ownPseudos.length > 0;
    const needsCopy = parsesMarkup || hasOwnPseudos;
    const key = [
      source,
      parsesMarkup,
      styles.length && styles,
      look.stylingKey,
      content.canDraw(needsCopy || this.#isLined),
      content.ownPseudos.map(({ pseudo }) => pseudo).join(),
      !children,
    ];
    if (childStyles) fingerprint(childStyles, key);
    const keepsMarkup = before && !(forced & TextDirty.Text) && sameItems(key, this.#markupKey);
    this.#markupKey = key;
    // White space or a hidden element can change and leave the text as it was.
    if (keepsMarkup && !forced && look.drawingKey === styleBefore!.drawingKey) {
      return Object.assign(before, { children });
    }

    state.hooks.call('rebuilding');
    const markup = keepsMarkup ? before.markup : this.#style(source, styles, childStyles);
    const { text, ranges } = markup;
    const isCopied = needsCopy || ranges.some(isFromRule);
    const drawable = content.canDraw(isCopied || this.#isLined);
    return (this.styled = {
      host,
      text,
      options: this.#optionsFor(markup),
      markup,
      ranges: ranges.length > 0 ? ranges.filter(isListed) : ranges,
      color: base.color,
      renderMode: look.renderMode,
      children,
      childStyles,
      leavesInk: look.leavesInk,
      drawable,
      needsMirror: drawable && isCopied,
      ownPseudos: drawable ? content.ownPseudos.map(({ pseudo }) => pseudo) : NONE,
      atomics,
      revision: forced || !before ? {} : before.revision,
    });
  }

  #optionsFor({ spans }: StyledText): TextOptions {
    const { options } = this.elementStyle!;
    if (spans.length === 0) return options;
    const isResized = spans.some((span) => span.fontSize !== undefined && !span.lineHeight);
    const lineHeight = isResized
      ? specifiedLineHeight(this.state.box, options)
      : options.lineHeight;
    return { ...options, lineHeight, spans };
  }

  #style(
    source: string,
    styles: readonly StyleEntry[],
    children: ChildStyles | undefined,
  ): StyledText {
    const { state } = this;
    const { base, options, appearance } = this.elementStyle!;
    let ranges = children?.ranges;
    if (base.transform && base.transform !== 'none') {
      const modifier = new ElementModifier(undefined, base.transform, options.lang!);
      ranges = [{ start: 0, end: source.length, modifier }, ...(ranges ?? NONE)];
    }
    const markup = styleText(source, {
      markup: state.parsesMarkup,
      styles,
      base: styles.length > 0 || ranges ? { ...base.style, fonts: options.fonts } : undefined,
      appearance,
      spans: children?.spans,
      appearances: children?.appearances,
      ranges,
      findFonts: (name) => this.fonts.familyNamed(name),
    });
    for (const error of markup.errors) state.report(error);
    for (const warning of markup.warnings) {
      if (!this.#warned.includes(warning)) console.warn(`${describe(state.element)}: ${warning}`);
    }
    this.#warned = markup.warnings;
    return markup;
  }

  disconnect(): void {
    this.#styles.disconnect();
    this.content.disconnect();
  }
}
