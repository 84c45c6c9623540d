/** What a change calls for: only drawing again, or applying the styles again. */
export type StyleChange = 'paint' | 'style';

/** `source` is the modifier, rule or preset that changed. */
export type StyleListener = (change: StyleChange, source: object) => void;

/** Something that can tell the elements that use it that it has changed. */
export class Changeable {
  /** @internal */
  readonly listeners = new Set<StyleListener>();

  /** Calls `listener` at each change, until the function that it returns is called. */
  subscribe(listener: StyleListener): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Has the text that uses this styled again, or with `paint` only drawn again. */
  changed(change: StyleChange = 'style'): void {
    this.notify(change, this);
  }

  /** @internal A listener may subscribe again as it is called, so the set is copied. */
  notify(change: StyleChange, source: object): void {
    for (const listener of [...this.listeners]) listener(change, source);
  }
}
