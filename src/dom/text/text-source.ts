// Reads the text of an element's children, and which element styles each stretch of it.
import type { Direction, WhiteSpace } from '../../text/options.js';
import { collapseWhiteSpace } from '../../text/white-space.js';
import { isIgnored } from '../box-registry.js';

/** A stretch of the text, up to the next piece, and the element whose CSS it takes. */
export interface Piece {
  readonly start: number;
  readonly element: Element;
}

/** The text of a child with a direction of its own, such as `<bdi>`. */
export interface Isolate {
  readonly start: number;
  readonly end: number;
  readonly direction: Direction;
}

export interface TextSource {
  readonly text: string;
  /** The first is always the element's own, and may be empty. */
  readonly pieces: readonly Piece[];
  readonly isolates: readonly Isolate[];
  /** The element and every descendant whose CSS bears on the text. */
  readonly elements: readonly Element[];
  /** False when a child is more than styled text, such as a button. The browser then keeps it all. */
  readonly drawable: boolean;
}

/** The one character that ends a line however white space is treated. */
const LINE_BREAK = '\u2029';
const BREAK_OPPORTUNITY = '\u200b';
const NOT_TEXT =
  'img, svg, video, audio, canvas, iframe, object, embed, math, input, button, select, textarea, progress, meter, bdo';

export function readSource(host: Element, replacement: string | undefined): TextSource {
  const pieces: Piece[] = [{ start: 0, element: host }];
  const isolates: Isolate[] = [];
  const elements = [host];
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
      if (!(node instanceof Element) || (parent === host && isIgnored(node))) continue;
      elements.push(node);
      const { display, unicodeBidi, direction } = getComputedStyle(node);
      if (display === 'none') continue;
      drawable &&=
        /^(inline|contents|)$/.test(display) && !node.shadowRoot && !node.matches(NOT_TEXT);
      const start = text.length;
      if (node.localName === 'br') add(LINE_BREAK, parent);
      else if (node.localName === 'wbr') add(BREAK_OPPORTUNITY, parent);
      else visit(node);
      if (/isolate|embed|plaintext/.test(unicodeBidi)) {
        isolates.push({ start, end: text.length, direction: direction === 'rtl' ? 'rtl' : 'ltr' });
      }
    }
  };
  if (replacement === undefined) visit(host);
  else add(replacement, host);
  return { text, pieces, isolates, elements, drawable };
}

/** The text as it shows: white space collapsed, and each piece passed through `transform`. */
export function cleanSource(
  source: TextSource,
  whiteSpace: WhiteSpace,
  transform: (text: string, piece: number, before: string) => string,
): TextSource {
  const { text: collapsed, fromSource } = collapseWhiteSpace(source.text, whiteSpace);
  // A change of case can change a length. Isolates start and end where pieces do.
  const moved = new Map<number, number>();
  let text = '';
  const pieces = source.pieces.map(({ start, element }, index) => {
    const [from, to] = [start, source.pieces[index + 1]?.start ?? source.text.length].map(
      fromSource,
    );
    moved.set(start, text.length);
    text += transform(collapsed.slice(from, to), index, collapsed[from! - 1] ?? '');
    return { start: moved.get(start)!, element };
  });
  const isolates = source.isolates
    .filter(({ start, end }) => start < end)
    .map(({ start, end, direction }) => ({
      start: moved.get(start)!,
      end: moved.get(end) ?? text.length,
      direction,
    }));
  return { ...source, text: text.replaceAll(LINE_BREAK, '\n'), pieces, isolates };
}
