// Reads the text of an element's children and pseudo-elements, and where each node lies in it.
import { escapeMarkup } from '../../../markup/escape.js';
import type { WhiteSpace } from '../../../text-style/options.js';
import { collapseWhiteSpace } from '../../../text/analysis/white-space.js';
import { isIgnored } from '../../boxes/element-box.js';
import { isPicture } from '../../browser/pictures.js';
import { kindOf, type ChildKind } from './child-kinds.js';
import { pseudosOf, type Pseudo } from './pseudo-elements.js';
import { collapsingOf } from './read-css.js';

/** An element or a pseudo-element within the text. Its offsets are those after white space has collapsed. */
export interface Child {
  readonly element: Element;
  readonly pseudo?: string | undefined;
  readonly css: CSSStyleDeclaration;
  readonly kind: ChildKind;
  readonly parent: Child | undefined;
  start: number;
  end: number;
}

export interface ChildText {
  readonly text: string;
  /** Those that are displayed, each after its parent. */
  readonly children: readonly Child[];
  /** Every descendant whose CSS bears on the text. */
  readonly elements: readonly Element[];
  /** The pseudo-elements of each element whose content is a part of the text. */
  readonly pseudos: ReadonlyMap<Element, readonly Pseudo[]>;
  readonly nodes: readonly Text[];
  /** Where a line may break even in text that does not wrap. */
  readonly breaks: readonly number[];
  /** Where an offset in one of `nodes` lies in `text`. */
  readonly offsetIn: (index: number, offset: number) => number;
  /** False when a child is more than text and inline boxes. The browser then keeps it all. */
  readonly drawable: boolean;
}

/** What a text is read from, besides its element's children. */
export interface TextSource {
  readonly host: Element;
  readonly whiteSpace: WhiteSpace;
  /** The host's own, in the flow. */
  readonly pseudos: readonly Pseudo[];
  /** A string that stands in for the children, and keeps its white space. */
  readonly replacement: string | undefined;
  readonly parsesMarkup: boolean;
}

/** The one character that ends a line however white space is treated. */
const LINE_BREAK = '\u2029';
const WORD_BREAK = '\u200b';
const LEADING_SPACES = /^[ \t\r\n]*/;
const ENDS_IN_SPACE = /(^|[ \t\r\n\u2029])\u200b*$/;
const OBJECT = '\ufffc';
/** White space that is kept goes through collapsing as these, which are no characters. */
const SPACES = ' \t\r';
const KEPT_SPACES = '\ufdd0\ufdd1\ufdd2';

function protect(text: string, whiteSpace: WhiteSpace): string {
  if (whiteSpace === 'normal') return text;
  text = text.replaceAll('\n', LINE_BREAK);
  if (whiteSpace === 'pre-line') return text;
  return text.replace(/[ \t\r]/g, (space) => KEPT_SPACES[SPACES.indexOf(space)]!);
}

const restore = (text: string) =>
  text.replace(/[\u2029\ufdd0-\ufdd2]/g, (kept) => SPACES[KEPT_SPACES.indexOf(kept)] ?? '\n');

export function readChildText(from: TextSource): ChildText {
  const children: Child[] = [];
  const elements: Element[] = [];
  const pseudos = new Map<Element, Pseudo[]>();
  const nodes: Text[] = [];
  const starts: number[] = [];
  const breaks: number[] = [];
  let source = '';

  const add = (own: Omit<Child, 'start' | 'end'>, addContent: (child: Child) => void): void => {
    const child = { ...own, start: source.length, end: 0 };
    children.push(child);
    if (own.kind === 'image' || own.kind === 'object') source += OBJECT;
    else if (own.kind !== 'outOfFlow') addContent(child);
    child.end = source.length;
  };
  /** Returns where its first character is, or would be. */
  const addText = (text: string, parent: Child | undefined): number => {
    const [spaces] = LEADING_SPACES.exec(text)!;
    const { length } = spaces;
    // CSS Text 3 §4.1.3: a newline after a zero-width space is no space.
    const isJoined = spaces.includes('\n') && source.endsWith(WORD_BREAK);
    // Spaces collapse across a `<wbr>`, and one that collapses still lets the line break.
    const dropped = isJoined || (length && ENDS_IN_SPACE.test(source.slice(-8))) ? length : 0;
    const css = () => parent?.css ?? getComputedStyle(from.host);
    if (dropped && source && css().textWrapMode !== 'nowrap') breaks.push(source.length);
    else if (!dropped && breaks.at(-1) === source.length) breaks[breaks.length - 1]! += length;
    source += text.slice(dropped);
    return source.length - text.length;
  };
  const addPseudo = (all: readonly Pseudo[], name: string, parent: Child | undefined): void => {
    const found = all.find(({ pseudo }) => pseudo === name);
    if (!found) return;
    const text = from.parsesMarkup ? escapeMarkup(found.text) : found.text;
    add({ ...found, parent }, (child) => addText(protect(text, collapsingOf(child.css)), child));
  };
  const addElement = (child: Child): void => {
    const { element, css } = child;
    if (element.localName === 'br') {
      source += LINE_BREAK;
    } else if (element.localName === 'wbr') {
      source += WORD_BREAK;
      breaks.push(source.length);
    } else {
      const own = pseudosOf(element);
      pseudos.set(element, own);
      addPseudo(own, '::before', child);
      addNodes(element, child, collapsingOf(css));
      addPseudo(own, '::after', child);
      // An edge after a newline starts a line if its box is empty, or ends in a control character.
      const edges = () => css.marginRight + css.borderRightWidth + css.paddingRight;
      const isCarried = child.start === source.length || css.unicodeBidi !== 'normal';
      if (source.endsWith(LINE_BREAK) && isCarried && /[1-9]/.test(edges())) source += WORD_BREAK;
    }
  };
  const addNodes = (element: Element, parent: Child | undefined, whiteSpace: WhiteSpace): void => {
    const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
    for (const node of assigned.length > 0 ? assigned : element.childNodes) {
      if (node instanceof Text) {
        nodes.push(node);
        starts.push(addText(protect(node.data, whiteSpace), parent));
      }
      if (!(node instanceof Element) || (!parent && isIgnored(node))) continue;
      elements.push(node);
      const css = getComputedStyle(node);
      if (css.display !== 'none')
        add({ element: node, css, kind: kindOf(css, node), parent }, addElement);
    }
  };
  addPseudo(from.pseudos, '::before', undefined);
  if (from.replacement === undefined) addNodes(from.host, undefined, from.whiteSpace);
  else source += protect(from.replacement, 'pre-wrap');
  addPseudo(from.pseudos, '::after', undefined);

  // A space is at the end of its line though a `<wbr>` follows it.
  if (breaks.length > 0)
    source = source.replace(/[ \t\r\n](?=[ \t\r\n]*\u200b+(\u2029|$))/g, WORD_BREAK);
  const { text, fromSource } = collapseWhiteSpace(source, 'normal');
  for (const child of children)
    [child.start, child.end] = [child.start, child.end].map(fromSource) as [number, number];
  // A picture alone is fitted to the box, as in any leaf.
  const isPictureAlone = elements.length === 1 && isPicture(elements[0]) && text.length <= 1;
  return {
    text: restore(text),
    children,
    elements,
    pseudos,
    nodes,
    breaks: breaks.map(fromSource),
    offsetIn: (index, offset) => fromSource(Math.max(starts[index]! + offset, 0)),
    drawable: !isPictureAlone && children.every(({ kind }) => kind !== 'block'),
  };
}
