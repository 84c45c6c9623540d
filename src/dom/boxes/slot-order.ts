import { createPart } from '../browser/flat-tree.js';

/** When one positioned box changes, the browser goes over all the others in its containing block. */
const CHUNK_SIZE = 64;

/**
 * Keeps the wrappers of an element's children in order in its shadow root, which is the order of focus
 * and of reading. Other parts lie before or after them. A long run is split into chunks: containing
 * blocks of no size, at the corner of the padding box.
 */
export class SlotOrder {
  #chunks: Set<Element> | undefined;
  #chunkClass = 'chunk';

  /** `parent` is the shadow root, until a stack takes its place. */
  constructor(public parent: ParentNode) {}

  has({ parentNode }: Element): boolean {
    return parentNode === this.parent || !!this.#chunks?.has(parentNode as Element);
  }

  /** The slot of one of our elements goes where the element goes, and may already have. */
  remove(wrapper: Element): void {
    if (this.has(wrapper)) wrapper.remove();
  }

  /** Puts a wrapper between two neighbours. `count` is how many wrappers there are to be. */
  insert(
    wrapper: Element,
    previous: Element | undefined,
    next: Element | undefined,
    count: number,
  ): void {
    const neighbour = previous ?? next;
    if (!neighbour) return this.parent.append(wrapper);
    const side = previous ? 'after' : 'before';
    const parent = count > CHUNK_SIZE ? neighbour.parentNode! : undefined;
    const isAtEnd = !previous || next?.parentNode !== parent;
    if (!parent || !isAtEnd || parent.childElementCount < CHUNK_SIZE)
      return neighbour[side](wrapper);
    const chunk = createPart('div', this.#chunkClass);
    chunk.append(wrapper);
    (this.#chunks ??= new Set()).add(chunk);
    (parent === this.parent ? neighbour : (parent as Element))[side](chunk);
  }

  /** Puts all in this order, and moves none that is in order already. */
  arrange(wrappers: readonly Element[]): void {
    const present = this.#inOrder(wrappers.filter((wrapper) => this.has(wrapper)));
    const moved = new Set<Element>();
    let index = 0;
    let previous: Element | undefined;
    for (const wrapper of wrappers) {
      while (moved.has(present[index]!)) index++;
      const next = present[index];
      if (next === wrapper) index++;
      else {
        this.insert(wrapper, previous, next, wrappers.length);
        if (next) moved.add(wrapper);
      }
      previous = wrapper;
    }
  }

  dropEmptyChunks(): void {
    for (const chunk of this.#chunks ?? []) {
      if (chunk.firstChild) continue;
      chunk.remove();
      this.#chunks!.delete(chunk);
    }
  }

  /** For a child that the browser places, which needs the element itself as its containing block. */
  flatten(): void {
    if (this.#chunkClass !== 'chunk') return;
    this.#chunkClass = 'chunk flat';
    for (const chunk of this.#chunks ?? []) chunk.className = this.#chunkClass;
  }

  #inOrder(wrappers: readonly Element[]): readonly Element[] {
    if (wrappers.length < 2) return wrappers;
    const wanted = new Set(wrappers);
    const parts = [...this.parent.children].flatMap((part) =>
      this.#chunks?.has(part) ? [...part.children] : part,
    );
    return parts.filter((part) => wanted.has(part));
  }
}
