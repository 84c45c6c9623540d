import type { FieldMode } from '../../field/glyph-fields.js';
import type { FontList } from '../../font/stack.js';
import { styleText } from '../../markup/style-text.js';
import type { StyledText } from '../../markup/styled-text.js';
import type { Appearance } from '../../text/appearance.js';
import { describe } from '../announcements.js';
import { ElementFonts } from '../fonts/element-fonts.js';
import { fontsVersion } from '../fonts/page-fonts.js';
import { systemFonts } from '../fonts/system-fonts.js';
import {
  readBaseCss,
  renderModeOf,
  specifiedLineHeight,
  withEffects,
  type BaseCss,
} from './base-style.js';
import { ElementModifier, linesLeaveInk, readChildStyles } from './child-styles.js';
import type { ChildStyles } from './child-styles.js';
import { readChildText, type ChildText } from './child-text.js';
import { fingerprint, sameItems } from './fingerprint.js';
import { StyleList } from './style-list.js';
import type { StyledSource } from './styled-source.js';
import type { TextContent } from './text-content.js';
import { childKeyOf, hostKeyOf } from './text-css.js';
import { TextDirty } from './text-flags.js';

/** All that is read from the page for a text as a whole. A change of the text alone keeps it. */
interface Look {
  readonly key: string;
  readonly fontsVersion: number;
  readonly base: BaseCss;
  readonly fonts: FontList;
  readonly appearance: Appearance;
  readonly appearanceKey: readonly unknown[];
  readonly renderMode: FieldMode;
  readonly leavesInk: boolean;
}

const NONE: readonly never[] = [];

/** Takes an element's text from its source to a `StyledSource`, which is new only after a change. */
export class TextStyler {
  styled: StyledSource | undefined;
  readonly fonts: ElementFonts;
  readonly #styles: StyleList;
  #look: Look | undefined;
  #childKey = '';
  /** What `styled.markup` was made from, and what the rest of `styled` was. */
  #markupKey: readonly unknown[] = NONE;
  #key: readonly unknown[] = NONE;
  #warned: readonly string[] = NONE;

  constructor(private readonly content: TextContent) {
    this.fonts = new ElementFonts(content.element);
    this.#styles = new StyleList(content);
  }

  /** Equal keys give equal options for the text as a whole, but for its fonts. */
  get shapingKey(): string {
    return this.#look!.base.shapingKey;
  }

  isRestyled(): boolean {
    const look = this.#look;
    const { box, element } = this.content;
    return (
      !!look &&
      (fontsVersion() !== look.fontsVersion ||
        hostKeyOf(box.computed, element) !== look.key ||
        childKeyOf(this.styled?.children?.elements ?? NONE) !== this.#childKey)
    );
  }

  read(forced: number, restyled: boolean): StyledSource {
    const { element: host, box, authored, parsesMarkup, hooks } = this.content;
    const { replacement } = authored;
    const hasElements = replacement === undefined && !!host.firstElementChild;
    if (restyled || hasElements || !this.#look) this.#look = this.#readLook();
    const { base, fonts, appearanceKey, renderMode, leavesInk } = this.#look;
    const children = replacement === undefined ? readChildText(host, base.collapsing) : undefined;
    const fontsFor = (family: string) => this.fonts.listFor(family);
    const childStyles = hasElements
      ? readChildStyles(children!.children, { css: box.computed, base, fontsFor })
      : undefined;
    this.#childKey = childKeyOf(children?.elements ?? NONE);

    const source = replacement ?? children!.text;
    const styles = this.#styles.read();
    const drawable = children?.drawable ?? true;
    const markupKey = [
      ...[source, parsesMarkup, styles.length && styles, base.shapingKey, base.transform],
      ...[this.#look.fontsVersion, ...fonts, ...appearanceKey],
      ...(childStyles ? fingerprint(childStyles) : NONE),
    ];
    const hyphenate = typeof host.hyphenate === 'function' ? host.hyphenate : undefined;
    const key = [base.color, renderMode, leavesInk, hyphenate, drawable, !children];
    const before = this.styled;
    const keepsMarkup =
      before && !(forced & TextDirty.Text) && sameItems(markupKey, this.#markupKey);
    if (keepsMarkup && !forced && sameItems(key, this.#key)) return this.#withChildren(children);
    [this.#markupKey, this.#key] = [markupKey, key];

    hooks.call('rebuilding');
    const markup = keepsMarkup ? before.markup : this.#style(source, styles, childStyles);
    const isFound = (range: { modifier: unknown }) => !(range.modifier instanceof ElementModifier);
    const { text, spans, ranges } = markup;
    const isResized = spans.some((span) => span.fontSize !== undefined && !span.lineHeight);
    const lineHeight = isResized ? specifiedLineHeight(box, base.style) : base.style.lineHeight;
    return (this.styled = {
      host,
      text,
      options: {
        ...base.paragraph,
        ...base.style,
        lineHeight,
        fonts,
        spans,
        hyphenate,
        systemFonts,
      },
      markup,
      ranges: ranges.filter((range) => range.name || isFound(range)),
      color: base.color,
      renderMode,
      children,
      childStyles,
      leavesInk,
      drawable,
      needsMirror: drawable && (parsesMarkup || ranges.some(isFound)),
      edition: forced || !before ? {} : before.edition,
    });
  }

  /** White space or a hidden element can change and leave the text as it was. */
  #withChildren(children: ChildText | undefined): StyledSource {
    return Object.assign(this.styled!, { children });
  }

  #readLook(): Look {
    const { element, box } = this.content;
    const key = hostKeyOf(box.computed, element);
    const base = readBaseCss(box.computed, element, key);
    const appearance = withEffects(base.appearance, element);
    const hasLines = !!(appearance.underline ?? appearance.strikethrough);
    this.fonts.read();
    return {
      key,
      fontsVersion: fontsVersion(),
      base,
      fonts: this.fonts.listFor(base.fontFamily),
      appearance,
      appearanceKey: fingerprint(appearance),
      renderMode: renderModeOf(element),
      leavesInk: hasLines && linesLeaveInk(box.computed),
    };
  }

  #style(
    source: string,
    styles: ReturnType<StyleList['read']>,
    childStyles: ChildStyles | undefined,
  ): StyledText {
    const { content } = this;
    const { base, fonts, appearance } = this.#look!;
    const ranges = [...(childStyles?.ranges ?? NONE)];
    if (base.transform !== 'none' && base.transform) {
      const modifier = new ElementModifier(undefined, base.transform, base.style.lang!);
      ranges.unshift({ start: 0, end: source.length, modifier });
    }
    const markup = styleText(source, {
      markup: content.parsesMarkup,
      styles,
      base: { ...base.style, fonts },
      appearance,
      spans: childStyles?.spans,
      appearances: childStyles?.appearances,
      ranges,
      findFonts: (name) => this.fonts.familyNamed(name),
    });
    for (const error of markup.errors) content.report(error);
    for (const warning of markup.warnings) {
      if (!this.#warned.includes(warning)) console.warn(`${describe(content.element)}: ${warning}`);
    }
    this.#warned = markup.warnings;
    return markup;
  }

  disconnect(): void {
    this.#styles.disconnect();
  }
}
