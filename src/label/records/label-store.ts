import { Heap } from '../../panel/records/heap.js';

/**
 * What the shaders read of all labels, in two heaps. When everything moves, all of `places` is uploaded,
 * and none of `glyphs`.
 */
export class LabelStore {
  static #current: LabelStore | undefined;

  /** The records of glyphs, and the samples of surfaces. */
  readonly glyphs = new Heap();
  /** Each label's node, and the order that they are drawn in. */
  readonly places = new Heap();
  #users = 0;

  /** Call `release` when done. The memory is given back with the last user. */
  static hold(): LabelStore {
    const store = (LabelStore.#current ??= new LabelStore());
    store.#users++;
    return store;
  }

  release(): void {
    if (--this.#users === 0) LabelStore.#current = undefined;
  }
}

/** Something that has a part of the store. A second `dispose` must do nothing. */
interface Disposable {
  dispose(): void;
}

const forgotten = new FinalizationRegistry<Disposable>((part) => part.dispose());

/** Has a part freed if its owner is dropped without `dispose()`. The part must not refer to the owner. */
export function freedWith<Part extends Disposable>(owner: object, part: Part): Part {
  forgotten.register(owner, part);
  return part;
}
