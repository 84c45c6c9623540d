// Takes: a range that a rule found, and its parameter.
// Gives: that range's style, appearance or link. Most built-in modifiers extend the class here.
import { Modifier, type RangeStyler, type TextRange } from '../styles/modifier.js';

/** A modifier with one setting, which a range's parameter overrides. */
export abstract class ValueModifier extends Modifier {
  #value: string;

  constructor(value: string | number = '') {
    super();
    this.#value = `${value}`;
  }

  /** Used for ranges that have no parameter, and written as a parameter is. */
  get value(): string {
    return this.#value;
  }

  set value(value: string | number) {
    if (this.#value === `${value}`) return;
    this.#value = `${value}`;
    this.changed();
  }

  apply(range: TextRange, styler: RangeStyler): void {
    this.use(range.parameter.trim() || this.#value, styler, range);
  }

  protected abstract use(value: string, styler: RangeStyler, range: TextRange): void;
}
