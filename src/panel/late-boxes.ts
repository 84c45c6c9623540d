// Writing a box to the hidden element costs the browser many times what laying it out costs us, and
// nobody sees it there. So it waits until something asks for it, or until the panel is at rest.
import { edgesOf, encloses, grown } from '../common/rects.js';
import type { WaitingBoxes } from '../dom/boxes/box-parts.js';
import type { BoxPlacement } from '../dom/boxes/box-placement.js';
import { boxOf } from '../dom/boxes/element-box.js';
import { ownReads } from '../dom/browser/own-reads.js';

/** Screen readers cannot ask. For them, boxes are written this many milliseconds apart. */
const INTERVAL = 150;
/** So many are written each time while things move, the oldest first. */
const WHILE_MOVING = 32;
/** At rest all are written, in tasks of this many. */
const AT_REST = 2000;
/** A script that reads more boxes than this most likely reads them all, and each would cost a layout. */
const FEW_READS = 4;

export class LateBoxes implements WaitingBoxes {
  readonly #waiting = new Set<BoxPlacement>();
  readonly #listening = new AbortController();
  #timer: number | undefined;
  #isMoving = false;
  /** How many reads have had to write, since a box was last added. */
  #reads = 0;

  constructor(root: Element) {
    const options = { capture: true, signal: this.#listening.signal };
    root.addEventListener('focusin', (event) => this.#focused(event), options);
    // The browser scrolls to where it has the next element, before it tells anyone which that is.
    addEventListener('keydown', ({ key }) => key === 'Tab' && this.writeAll(), options);
  }

  add(box: BoxPlacement): void {
    this.#waiting.add(box);
    this.#isMoving = true;
    this.#reads = 0;
    this.#timer ??= setTimeout(this.#writeSome, INTERVAL);
  }

  has(box: BoxPlacement): boolean {
    return this.#waiting.has(box);
  }

  delete(box: BoxPlacement): void {
    this.#waiting.delete(box);
  }

  writeFor(element: Element): void {
    if (this.#waiting.size === 0) return;
    const { placement } = boxOf(element)!;
    if (this.#writePath(placement) && ++this.#reads > FEW_READS) this.writeAll();
  }

  /** Boxes that lie where they no longer belong may give a scroll view more to scroll than it has. */
  keepWithin(element: Element): void {
    const { placement, style } = boxOf(element)!;
    const area = style.extent?.area;
    if (!area || this.#waiting.size === 0) return;
    const overflows = (): boolean =>
      ownReads(
        () => element.scrollWidth > area.width + 1 || element.scrollHeight > area.height + 1,
      );
    if (!overflows()) return;
    const edges = grown(edgesOf(area), 0.5);
    for (const box of this.#waiting) {
      const written = box.writtenWithin(placement);
      if (written && !encloses(edges, edgesOf(written))) this.#writePath(box);
    }
    if (!overflows()) return;
    for (const box of this.#waiting) if (box.writtenWithin(placement)) this.#write(box);
  }

  writeAll(): void {
    this.#writeOldest(Infinity);
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  dispose(): void {
    this.#listening.abort();
    this.writeAll();
  }

  #focused(event: Event): void {
    const box = (event.composedPath() as Node[]).map(boxOf).find(Boolean);
    if (box) this.#writePath(box.placement);
  }

  /** Writes a box and those that it lies in. Returns whether any was waiting. */
  #writePath(start: BoxPlacement): boolean {
    const { size } = this.#waiting;
    for (let box: BoxPlacement | undefined = start; box; box = box.container) this.#write(box);
    return this.#waiting.size < size;
  }

  #write(box: BoxPlacement): void {
    if (this.#waiting.delete(box)) box.write();
  }

  #writeOldest(count: number): void {
    for (const box of this.#waiting) {
      if (count-- === 0) return;
      this.#write(box);
    }
  }

  readonly #writeSome = (): void => {
    const wasMoving = this.#isMoving;
    this.#isMoving = false;
    this.#writeOldest(wasMoving ? WHILE_MOVING : AT_REST);
    this.#timer =
      this.#waiting.size > 0 ? setTimeout(this.#writeSome, wasMoving ? INTERVAL : 0) : undefined;
  };
}
