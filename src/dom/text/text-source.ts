// Reads an element's text, and the page's CSS for it, into the text engine's terms.
import type { ParagraphOptions, TextAlign, TextStyle, WhiteSpace } from '../../text/options.js';
import { pixelsOf } from '../css.js';
import { renderedAncestors } from '../flat-tree.js';

/** A stretch of the text, up to the next piece, and the element whose CSS it takes. */
export interface Piece {
  readonly start: number;
  readonly element: Element;
}

export interface TextSource {
  readonly text: string;
  /** The first is always the element's own, and may be empty. */
  readonly pieces: readonly Piece[];
  /** False when a child is more than styled text, such as a button. The browser then keeps it all. */
  readonly drawable: boolean;
}

export interface SourceStyle {
  readonly paragraph: ParagraphOptions;
  readonly textAlign: TextAlign;
  /** One of each for every piece. */
  readonly styles: readonly TextStyle[];
  readonly colors: readonly string[];
}

/** The one character that ends a line however white space is treated. */
const LINE_BREAK = '\u2029';
const NOT_TEXT =
  'img, svg, video, audio, canvas, iframe, object, embed, math, input, button, select, textarea, progress, meter';

export function readSource(host: Element, ownText: string | undefined): TextSource {
  const pieces: Piece[] = [{ start: 0, element: host }];
  let text = '';
  let drawable = true;
  const add = (data: string, element: Element): void => {
    if (pieces.at(-1)!.element !== element) pieces.push({ start: text.length, element });
    text += data;
  };
  const visit = (parent: Element): void => {
    const assigned = parent instanceof HTMLSlotElement ? parent.assignedNodes() : [];
    for (const node of assigned.length > 0 ? assigned : parent.childNodes) {
      if (node instanceof Text) add(node.data, parent);
      if (!(node instanceof Element)) continue;
      const { display } = getComputedStyle(node);
      if (display === 'none') continue;
      drawable &&=
        /^(inline|contents|)$/.test(display) && !node.shadowRoot && !node.matches(NOT_TEXT);
      if (node.localName === 'br') add(LINE_BREAK, parent);
      else visit(node);
    }
  };
  if (ownText === undefined) visit(host);
  else add(ownText, host);
  return { text, pieces, drawable };
}

export function readStyle({ pieces }: TextSource, keepsSpaces: boolean): SourceStyle {
  const host = pieces[0]!.element;
  const computed = pieces.map(({ element }) => getComputedStyle(element));
  const own = computed[0]!;
  const isAuto = inherited(host, 'dir')?.toLowerCase() === 'auto';
  return {
    paragraph: {
      direction: isAuto ? 'auto' : own.direction === 'rtl' ? 'rtl' : 'ltr',
      whiteSpace: whiteSpaceOf(own, keepsSpaces),
    },
    textAlign: (/start|end|left|right|center|justify/.exec(own.textAlign)?.[0] ??
      'start') as TextAlign,
    styles: computed.map((style, index) => textStyleOf(style, pieces[index]!.element)),
    colors: computed.map(({ color }) => color),
  };
}

function textStyleOf(computed: CSSStyleDeclaration, element: Element): TextStyle {
  const lineHeight = pixelsOf(computed.lineHeight);
  return {
    fontSize: pixelsOf(computed.fontSize) || 0,
    fontWeight: Number(computed.fontWeight) || 400,
    fontStyle: /italic|oblique/.test(computed.fontStyle) ? 'italic' : 'normal',
    letterSpacing: pixelsOf(computed.letterSpacing) || 0,
    wordSpacing: pixelsOf(computed.wordSpacing) || 0,
    lineHeight: Number.isNaN(lineHeight) ? 'normal' : `${lineHeight}px`,
    lang: inherited(element, 'lang') ?? '',
  };
}

function whiteSpaceOf(computed: CSSStyleDeclaration, keepsSpaces: boolean): WhiteSpace {
  const wraps = computed.textWrapMode !== 'nowrap';
  const collapse = keepsSpaces ? 'preserve' : computed.whiteSpaceCollapse;
  if (collapse === 'collapse') return wraps ? 'normal' : 'nowrap';
  if (!wraps) return 'pre';
  return collapse === 'preserve-breaks' ? 'pre-line' : 'pre-wrap';
}

function inherited(start: Element, attribute: string): string | undefined {
  const nearest =
    start.closest(`[${attribute}]`) ??
    [...renderedAncestors(start)].find((element) => element.hasAttribute(attribute));
  return nearest?.getAttribute(attribute) ?? undefined;
}
