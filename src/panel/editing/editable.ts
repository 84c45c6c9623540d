// The caret of a `contenteditable` element. Its text is plain HTML, and is drawn as any other.
import type { Edges } from '../../common/rects.js';
import {
  isCollapsed,
  selectionEnds,
  type BoundaryPoint,
} from '../../dom/browser/selection-ends.js';
import { fontMetrics } from '../browser/font-metrics.js';
import { mapEdges, type Affine } from '../views/geometry.js';
import { hasFocus } from '../views/kinds.js';
import { clientToOwner, rectsOfText } from '../views/measure.js';
import type { Parts, StandIn } from '../views/stand-ins.js';
import type { View } from '../views/view.js';
import { Caret } from './caret.js';
import { caretIn, widthless } from './text-geometry.js';

export class EditableParts implements Parts {
  readonly #caret: Caret;
  #point: BoundaryPoint | undefined;

  constructor(private readonly view: View) {
    this.#caret = new Caret(view);
  }

  get standIns(): StandIn[] {
    return this.#caret.standIns;
  }

  update(): boolean {
    const { view } = this;
    const point = (this.#point = this.#readPoint());
    if (!point) return this.#caret.show(undefined, [], view.css);
    const { node, offset } = point;
    const toOwn = clientToOwner(view);
    const { composing } = this.#caret;
    const composed =
      composing && node instanceof Text
        ? rectsOfText(node, Math.max(0, offset - composing), offset, toOwn)
        : [];
    const css = getComputedStyle(node instanceof Element ? node : node.parentElement!);
    return this.#caret.show(caretAt(point, toOwn, css), composed, css);
  }

  hasChanged(): boolean {
    const point = this.#readPoint();
    return (
      this.#caret.isDue ||
      point?.node !== this.#point?.node ||
      point?.offset !== this.#point?.offset
    );
  }

  dispose(): void {
    this.#caret.dispose();
  }

  #readPoint(): BoundaryPoint | undefined {
    const element = this.view.element as HTMLElement;
    if (!hasFocus(element) || !element.isContentEditable) return undefined;
    const ends = selectionEnds(element);
    return ends && isCollapsed(ends) && element.contains(ends[0].node) ? ends[0] : undefined;
  }
}

/** Between elements a range has no box, so the caret is put beside a neighbour. */
function caretAt(
  { node, offset }: BoundaryPoint,
  toOwn: Affine,
  css: CSSStyleDeclaration,
): Edges | undefined {
  const own = node instanceof Text && caretIn(node, offset, toOwn);
  if (own) return own;
  const [before, after] =
    node instanceof Text
      ? [node.previousSibling, node.nextSibling]
      : [node.childNodes[offset - 1], node.childNodes[offset]];
  const neighbour = after ?? before;
  const end = after ? 0 : ((neighbour as Text | null)?.length ?? neighbour?.childNodes.length ?? 0);
  if (neighbour instanceof Text) return caretIn(neighbour, end, toOwn);
  if (neighbour?.firstChild) return caretAt({ node: neighbour, offset: end }, toOwn, css);
  if (neighbour instanceof Element) {
    const { x, y, width, height } = neighbour.getBoundingClientRect();
    return widthless(new DOMRect(after ? x : x + width, y, 0, height), toOwn);
  }
  return caretInEmpty(node instanceof Element ? node : node.parentElement!, toOwn, css);
}

function caretInEmpty(element: Element, toOwn: Affine, css: CSSStyleDeclaration): Edges {
  const { left, top, right } = element.getBoundingClientRect();
  const inset = (side: string): number =>
    parseFloat(css.getPropertyValue(`padding-${side}`)) +
    parseFloat(css.getPropertyValue(`border-${side}-width`));
  const { ascent, descent } = fontMetrics(css);
  const height = ascent + descent;
  const y = top + inset('top') + ((parseFloat(css.lineHeight) || height) - height) / 2;
  const atEnd = css.direction === 'rtl' || css.textAlign === 'right';
  const x =
    css.textAlign === 'center'
      ? (left + right) / 2
      : atEnd
        ? right - inset('right') - 1
        : left + inset('left');
  return mapEdges(toOwn, [x, y, x + 1e-3, y + height]);
}
