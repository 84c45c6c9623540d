// Writing a box to the hidden element costs the browser many times what laying it out costs us, and
// nobody sees it there. So it waits until something asks for it, or until the panel is at rest.
import { encloses, grown } from '../common/rect-math.js';
import { edgesOf, type Edges } from '../common/rects.js';
import type { WaitingBoxes } from '../dom/boxes/box-parts.js';
import { boxOf, type ElementBox } from '../dom/boxes/element-box.js';
import { ownReads } from '../dom/browser/own-reads.js';
import type { LayoutNode } from '../layout/node.js';
import { subtreeOf } from '../layout/walk.js';

/** Screen readers cannot ask. For them, boxes are written this many milliseconds apart. */
const INTERVAL = 150;
/** So many are written each time while things move, the oldest first. */
const WHILE_MOVING = 32;
/** At rest all are written, in tasks of this many. */
const AT_REST = 2000;
/** A script that reads more boxes than this most likely reads them all, and each would cost a layout. */
const FEW_READS = 4;

export class LateBoxes implements WaitingBoxes {
  readonly #waiting = new Set<ElementBox>();
  /** Those that are always written at once, since they or their descendants need that. */
  readonly #exposed = new WeakSet<ElementBox>();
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

  placed(node: LayoutNode, isOnlyMoved: boolean): void {
    const box = node.owner as ElementBox;
    if (!isOnlyMoved && !this.#exposed.has(box) && needsPage(box)) this.#expose(box);
    if (this.#exposed.has(box) || layoutParentOf(box)?.stack?.flows) return box.placement.write();
    this.#waiting.add(box);
    this.#isMoving = true;
    this.#reads = 0;
    this.#timer ??= setTimeout(this.#writeSome, INTERVAL);
  }

  forget(node: LayoutNode): void {
    for (const boxes of [this.#waiting, this.#exposed]) boxes.delete(node.owner as ElementBox);
  }

  writeFor(element: Element): void {
    if (this.#waiting.size === 0) return;
    if (this.#writePath(boxOf(element)!) && ++this.#reads > FEW_READS) this.writeAll();
  }

  writeForRead(element: Element, member: string): void {
    this.writeFor(element);
    if (this.#waiting.size === 0) return;
    const { node, style } = boxOf(element)!;
    if (style.extent) this.keepWithin(element);
    else if (member === 'scrollWidth' || member === 'scrollHeight')
      for (const { owner } of subtreeOf(node)) this.#write(owner as ElementBox);
  }

  /** Boxes that lie where they no longer belong may give a scroll view more to scroll than it has. */
  keepWithin(element: Element): void {
    const view = boxOf(element)!;
    const area = view.style.extent?.area;
    if (!area || this.#waiting.size === 0) return;
    const overflows = (): boolean =>
      ownReads(
        () => element.scrollWidth > area.width + 1 || element.scrollHeight > area.height + 1,
      );
    if (!overflows()) return;
    const edges = grown(edgesOf(area), 0.5);
    for (const box of this.#waiting) {
      const written = writtenWithin(box, view);
      if (written && !encloses(edges, written)) this.#writePath(box);
    }
    if (!overflows()) return;
    for (const box of this.#waiting) if (writtenWithin(box, view)) this.#write(box);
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
    if (box) this.#writePath(box);
  }

  #expose(start: ElementBox): void {
    for (let box: ElementBox | undefined = start; box; box = layoutParentOf(box))
      this.#exposed.add(box);
    this.#writePath(start);
  }

  /** Writes a box and those that it lies in. Returns whether any was waiting. */
  #writePath(start: ElementBox): boolean {
    const { size } = this.#waiting;
    for (let box: ElementBox | undefined = start; box; box = layoutParentOf(box)) this.#write(box);
    return this.#waiting.size < size;
  }

  #write(box: ElementBox): void {
    if (this.#waiting.delete(box)) box.placement.write();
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

const layoutParentOf = ({ node }: ElementBox) => node.parent?.owner as ElementBox | undefined;

/** The browser scrolls a scroll view, and a script can ask plain HTML where it is with no word to us. */
function needsPage(box: ElementBox): boolean {
  const { element, node, style, children } = box;
  if (!node.parent || style.extent) return true;
  const hasCover = element.childElementCount > node.children.length;
  return !box.skipsTextLayout && (children.hasMeasurers || hasCover);
}

/** Where the page has a box, from the corner of the padding box of another. Undefined if it is not in that. */
function writtenWithin(start: ElementBox, outer: ElementBox): Edges | undefined {
  const [, , width = 0, height = 0] = start.slot.written;
  let [x, y] = [0, 0];
  for (let box: ElementBox | undefined = start; box; box = layoutParentOf(box)) {
    if (box === outer) return box === start ? undefined : [x, y, x + width, y + height];
    x += box.slot.written[0] ?? 0;
    y += box.slot.written[1] ?? 0;
  }
  return undefined;
}
