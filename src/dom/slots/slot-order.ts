import type { SideLengths } from '../../common/rects.js';
import { px } from '../browser/css.js';
import { createPart } from '../browser/flat-tree.js';

/** When one positioned box changes, the browser goes over all the others in its containing block. */
const CHUNK_SIZE = 64;

/** What else a container's shadow root may hold, a subclass's own parts included. */
const OTHER_PARTS = ':not(slot, .measurer, .chunk), .interim';

/**
 * Keeps the wrappers of an element's children in order in its shadow root, which is the order of focus
 * and of reading. Other parts lie before or after them. A long run is split into chunks: containing
 * blocks of no size, at the corner of the padding box.
 *
 * Children that are placed by `cellCss` need a grid over the padding box. For them all go into a stack.
 */
export class SlotOrder {
  #chunks: Set<Element> | undefined;
  #chunkClass = 'chunk';

  #stack: HTMLElement | undefined;

  constructor(private readonly shadow: ShadowRoot) {}

  get #parent(): ShadowRoot | Element {
    return this.#stack ?? this.shadow;
  }

  has({ parentNode }: Element): boolean {
    return parentNode === this.#parent || !!this.#chunks?.has(parentNode as Element);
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
    if (!neighbour) return this.#parent.append(wrapper);
    const side = previous ? 'after' : 'before';
    const parent = count > CHUNK_SIZE ? neighbour.parentNode! : undefined;
    const isAtEnd = !previous || next?.parentNode !== parent;
    if (!parent || !isAtEnd || parent.childElementCount < CHUNK_SIZE)
      return neighbour[side](wrapper);
    const chunk = createPart('div', this.#chunkClass);
    chunk.append(wrapper);
    (this.#chunks ??= new Set()).add(chunk);
    (parent === this.#parent ? neighbour : (parent as Element))[side](chunk);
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

  /** Puts the wrappers in a stack, if they are in none. */
  stack(): HTMLElement {
    if (this.#stack) return this.#stack;
    const stack = (this.#stack = createPart('div', 'stack'));
    for (const part of [...this.shadow.children])
      if (!part.matches(OTHER_PARTS)) stack.append(part);
    this.flatten();
    return this.shadow.appendChild(stack);
  }

  unstack(): void {
    this.#stack?.replaceWith(...this.#stack.children);
    this.#stack = undefined;
  }

  /** In a static element the stack must not be positioned either. It then has to undo the `padding`. */
  setStatic(padding: SideLengths | undefined): void {
    const [top = 0, , , left = 0] = padding ?? [];
    const margin = [-top, left, top, -left].map(px).join(' ');
    if (padding) this.stack().style.cssText = `position:static;margin:${margin}`;
    else this.#stack?.removeAttribute('style');
  }

  #inOrder(wrappers: readonly Element[]): readonly Element[] {
    if (wrappers.length < 2) return wrappers;
    const wanted = new Set(wrappers);
    const parts = [...this.#parent.children].flatMap((part) =>
      this.#chunks?.has(part) ? [...part.children] : part,
    );
    return parts.filter((part) => wanted.has(part));
  }
}
