// Reads the text of an element's children, and where each node lies in it.
import type { WhiteSpace } from '../../../text-style/options.js';
import { collapseWhiteSpace } from '../../../text/analysis/white-space.js';
import { isIgnored } from '../../boxes/element-box.js';
import { isPicture } from '../../browser/pictures.js';

/** An element within the text. Its offsets are those after white space has collapsed. */
export interface Child {
  readonly element: Element;
  readonly css: CSSStyleDeclaration;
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
  readonly nodes: readonly Text[];
  /** Where an offset in one of `nodes` lies in `text`. */
  readonly offsetIn: (index: number, offset: number) => number;
  /** False when a child is more than styled text, such as a button. The browser then keeps it all. */
  readonly drawable: boolean;
}

/** The one character that ends a line however white space is treated. */
const LINE_BREAK = '\u2029';
const STANDS_FOR: Partial<Record<string, string>> = {
  br: LINE_BREAK,
  wbr: '\u200b',
  img: '\ufffc',
};
const NOT_TEXT =
  'svg, video, audio, canvas, iframe, object, embed, math, input, button, select, textarea, progress, meter, bdo';

function isInline({ element, css: { display } }: Child): boolean {
  if (element.localName === 'img') return /^(inline|inline-block|)$/.test(display);
  return /^(inline|contents|)$/.test(display) && !element.shadowRoot && !element.matches(NOT_TEXT);
}

export function readChildText(host: Element, whiteSpace: WhiteSpace): ChildText {
  const children: Child[] = [];
  const elements: Element[] = [];
  const nodes: Text[] = [];
  const starts: number[] = [];
  let source = '';
  const visit = (element: Element, parent: Child | undefined): void => {
    const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
    for (const node of assigned.length > 0 ? assigned : element.childNodes) {
      if (node instanceof Text) {
        nodes.push(node);
        starts.push(source.length);
        source += node.data;
      }
      if (!(node instanceof Element) || (!parent && isIgnored(node))) continue;
      elements.push(node);
      const css = getComputedStyle(node);
      if (css.display === 'none') continue;
      const child = { element: node, css, parent, start: source.length, end: 0 };
      children.push(child);
      const character = STANDS_FOR[node.localName];
      if (character) source += character;
      else visit(node, child);
      child.end = source.length;
    }
  };
  visit(host, undefined);

  const { text, fromSource } = collapseWhiteSpace(source, whiteSpace);
  for (const child of children)
    [child.start, child.end] = [child.start, child.end].map(fromSource) as [number, number];
  // A picture alone is fitted to the box, as in any leaf.
  const isPictureAlone = elements.length === 1 && isPicture(elements[0]) && text.length === 1;
  return {
    text: text.replaceAll(LINE_BREAK, '\n'),
    children,
    elements,
    nodes,
    offsetIn: (index, offset) => fromSource(starts[index]! + offset),
    drawable: !isPictureAlone && children.every(isInline),
  };
}
