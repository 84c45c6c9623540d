import type { StyleListener } from './changeable.js';

/** What a rule tells a modifier about a range. */
export interface RangeDetails {
  /** A tag's name in lower case, or whatever else the rule calls its ranges. */
  readonly name?: string | undefined;
  /** The `red` of `<color=red>`. */
  readonly parameter?: string | undefined;
  /** By their names in lower case. */
  readonly attributes?: Readonly<Record<string, string>> | undefined;
}

/** A range of the text without its markup. */
export interface RuleMatch extends RangeDetails {
  readonly start: number;
  readonly end: number;
}

/** A piece of markup, from the cursor up to `end`. */
export interface Token extends RangeDetails {
  /**
   * A `close` pairs with the last `open` of its name, and a `cancel` has both show as typed.
   * `either` closes if it can, and else opens. A `whole` is a range by itself.
   */
  readonly kind: 'open' | 'close' | 'cancel' | 'either' | 'whole';
  readonly name: string;
  readonly end: number;
  /** What a `whole` stands for. Default: itself, as typed. */
  readonly text?: string | undefined;
  /** Where `text` stands in the source, if it does. Offsets in it then map one to one. */
  readonly textStart?: number | undefined;
  /** An `open` with no `close` in its paragraph then shows as typed. Otherwise it runs to the end. */
  readonly needsClose?: boolean | undefined;
  /** The range has lines of its own. A `paragraph` also ends where the next of its name starts. */
  readonly block?: 'container' | 'paragraph' | undefined;
}

/** Something of the form `<name=parameter key="value">`, `</name>` or `<name/>`. */
export interface Tag extends RangeDetails {
  readonly kind: 'open' | 'close' | 'whole';
  readonly name: string;
  readonly end: number;
}

/** A place in the source. It is only valid during the call that it is given to. */
export interface Cursor {
  readonly source: string;
  readonly index: number;
  /** The tag that starts here, if one does. */
  readonly tag: Tag | undefined;
}

/** Finds ranges: by `read` in markup, by `find` in the text that is left, or both. */
export interface Rule {
  /** The characters that the rule's markup can start with. */
  readonly triggers?: string;
  /** True for a rule that needs no modifier. */
  readonly standalone?: boolean;
  /** Called at each trigger, and only when markup is on. Of several tokens, the longest is taken. */
  read?(cursor: Cursor): Token | undefined;
  /**
   * Called whether or not markup is on. `isLiteral` says if an offset is in the text of a `whole`
   * token, such as `<noparse>`.
   */
  find?(text: string, isLiteral: (offset: number) => boolean): Iterable<RuleMatch>;
  /** For a rule whose settings can change. It returns the function that ends the subscription. */
  subscribe?(listener: StyleListener): () => void;
}
