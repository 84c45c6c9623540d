import type { Point, Rect } from '../../common/rects.js';
import type { Box } from '../../tree/box.js';
import { pixelsOf, pxRoundedUp } from '../browser/css.js';
import { createPart } from '../browser/flat-tree.js';
import { cellCss, flexCss } from './placing-css.js';

const CORNER: Point = { x: 0, y: 0 };

/**
 * Only an element's own children can be given slots. So where some come through a `<slot>` or
 * `display: contents`, all lie in this one wrapper, and each element has its box by an `Override`.
 *
 * Bare text cannot be styled. It goes to the first free cell of a grid, so the wrapper is a grid with
 * such a cell where the text belongs, and all elements start from one other cell. That can place one run
 * of text anywhere. With more runs the wrapper `flows`: it is a flex container with the same settings as
 * ours, in which the browser puts them where layout did.
 */
export class SharedWrapper {
  readonly element = createPart('div', 'shared');
  readonly slot = this.element.appendChild(document.createElement('slot'));
  flows = false;
  /** Its corner, in the container's padding box. */
  origin = CORNER;
  /** The width at which each run of text is measured, in a row and a column of its own. */
  #columns: string[] = [];
  #placed = '';

  /** The row in which the item with this index is measured. The runs of text come first. */
  static rowOf(index: number): number {
    return index + 2;
  }

  /** Keeps what has a negative `z-index` in front of the container's background. */
  isolate(isIsolated: boolean): void {
    this.element.toggleAttribute('data-isolated', isIsolated);
  }

  setRunCount(count: number): void {
    this.#columns = new Array<string>(count).fill('max-content');
  }

  /** Takes the layout in which its items are measured, with another width for one `run`. */
  startMeasuring(run?: number, width?: string): void {
    if (run !== undefined) this.#columns[run] = width!;
    else if (this.element.classList.contains('measuring')) return this.alignTo('');
    this.element.className = 'shared measuring';
    this.element.style.cssText = `grid-template-columns:0 ${this.#columns.join(' ')} 0`;
  }

  alignTo(alignment: string): void {
    this.element.style.alignItems = alignment;
  }

  widthOf(run: number): number {
    return pixelsOf(getComputedStyle(this.element).gridTemplateColumns.split(' ')[run + 1] ?? '');
  }

  stopMeasuring(): void {
    this.#write(this.#placed);
  }

  /** Makes room for its one run of text. With none it lies at the corner. */
  placeText(box: Rect | undefined): void {
    this.origin = box ?? CORNER;
    this.#write(`${cellCss(this.origin)}grid-template-columns:${pxRoundedUp(box?.width ?? 0)}`);
  }

  /** Has it flow over the content box of a container. */
  flowOver(content: Rect, container: Box, runs: readonly Box[]): void {
    this.origin = { x: content.x, y: content.y + baselineShift(container, runs) };
    const size = `width:${pxRoundedUp(content.width)};height:${pxRoundedUp(content.height)}`;
    this.#write(cellCss(this.origin) + flexCss(container) + size);
  }

  #write(css: string): void {
    const className = this.flows ? 'shared flows' : 'shared';
    if (css === this.#placed && className === this.element.className) return;
    this.element.className = className;
    this.element.style.cssText = this.#placed = css;
  }
}

/** In a single row only the text is aligned by the browser. This is how far the elements would push it. */
function baselineShift(
  { style: { flow }, height, placedEdges }: Box,
  runs: readonly Box[],
): number {
  const alignment = flow.wrap || flow.column ? undefined : runs[0]?.alignment;
  const { insetTop, insetHeight } = placedEdges!;
  if (alignment === 'baseline') return Math.min(...runs.map(({ y }) => y)) - insetTop;
  if (alignment !== 'last baseline') return 0;
  return Math.max(...runs.map((run) => run.y + run.height)) - (insetTop + height - insetHeight);
}
