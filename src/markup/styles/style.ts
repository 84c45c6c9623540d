// Takes: a rule that finds ranges, and a modifier that acts on them.
// Gives: styles and presets, and the classes that users extend to write their own.
import { Changeable, type StyleListener } from './changeable.js';
import type { Modifier } from './modifier.js';
import type { Rule } from './rule.js';

const isRule = (rule: Rule | undefined) =>
  rule?.read ? typeof rule.triggers === 'string' : typeof rule?.find === 'function';
// A class, given by mistake, has an `apply` too.
const isModifier = (modifier: Modifier | undefined) =>
  typeof modifier === 'object' && typeof (modifier as Modifier | null)?.apply === 'function';

/** A rule that finds ranges, and a modifier that acts on them. */
export class Style<M extends Modifier = Modifier> {
  constructor(
    readonly rule: Rule,
    readonly modifier: M,
  ) {
    if (!isRule(rule) || !isModifier(modifier)) {
      throw new TypeError(
        'A Style takes a rule, with find() or with triggers and read(), and a modifier, with apply().',
      );
    }
  }
}

/** A style, or a standalone rule. */
export type StyleEntry = Style | Rule;

const isEntry = (entry: Partial<Style & Rule> | undefined) =>
  entry?.modifier ? isRule(entry.rule) : entry?.standalone && isRule(entry);

/** Styles and standalone rules that elements can share. Of two for one tag, the later is used. */
export class StylePreset extends Changeable {
  /** Each entry, and while anything listens, the functions that end our subscriptions to it. */
  readonly #entries = new Map<StyleEntry, ((() => void) | undefined)[]>();

  constructor(entries: Iterable<StyleEntry> = []) {
    super();
    this.add(...entries);
  }

  get styles(): Style[] {
    return [...this].filter((entry) => 'modifier' in entry);
  }

  /** The standalone rules. */
  get rules(): Rule[] {
    return [...this].filter((entry): entry is Rule => !('modifier' in entry));
  }

  [Symbol.iterator](): IterableIterator<StyleEntry> {
    return this.#entries.keys();
  }

  add(...entries: StyleEntry[]): this {
    for (const entry of entries) {
      if (!isEntry(entry)) {
        throw new TypeError('Expected a standalone rule, or new Style(rule, modifier).');
      }
    }
    for (const entry of entries) if (!this.#entries.has(entry)) this.#watch(entry);
    this.changed();
    return this;
  }

  /** False if it was not there. */
  remove(entry: StyleEntry): boolean {
    this.#unwatch(entry);
    const wasThere = this.#entries.delete(entry);
    if (wasThere) this.changed();
    return wasThere;
  }

  clear(): void {
    for (const entry of this) this.remove(entry);
  }

  /** The styles whose modifier is of a class, or of one that extends it. */
  stylesOfType<M extends Modifier>(type: abstract new (...args: never[]) => M): Style<M>[] {
    return this.styles.filter((style): style is Style<M> => style.modifier instanceof type);
  }

  /** Also hears of changes to the entries. They hold on to the preset only while it has listeners. */
  override subscribe(listener: StyleListener): () => void {
    const wasIdle = this.listeners.size === 0;
    const unsubscribe = super.subscribe(listener);
    if (wasIdle) for (const entry of this) this.#watch(entry);
    return () => {
      unsubscribe();
      if (this.listeners.size === 0) for (const entry of this) this.#unwatch(entry);
    };
  }

  #watch(entry: StyleEntry): void {
    const parts: Pick<Rule, 'subscribe'>[] =
      this.listeners.size === 0 ? [] : 'modifier' in entry ? [entry.rule, entry.modifier] : [entry];
    // Two entries may share a modifier, so each subscribes with a function of its own.
    const ends = parts.map((part) => part.subscribe?.((...change) => this.notify(...change)));
    this.#entries.set(entry, ends);
  }

  #unwatch(entry: StyleEntry): void {
    for (const end of this.#entries.get(entry)?.splice(0) ?? []) end?.();
  }
}
