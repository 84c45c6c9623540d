import { TextOverride, type TextResolver } from './dirty-flags.js';
import type { TextHostElement } from './properties.js';

/** Frameworks may bind a number or null. */
const stringOf = (value: unknown) => (value as string | number | null | undefined)?.toString();

/** An element's text on its way from the author, past `setText` and the resolver. Always current. */
export class AuthoredText {
  /** What `setText` gave, which lasts until the authored text changes. */
  #transient: { text: string; authored: string } | undefined;
  #resolved: { input: string; resolver: TextResolver; text: string | undefined } | undefined;

  constructor(
    private readonly element: TextHostElement,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** The `text` property, or else the text content. */
  get authored(): string {
    return stringOf(this.element.text) ?? this.element.textContent;
  }

  get #setText(): string | undefined {
    if (this.#transient && this.#transient.authored !== this.authored) this.#transient = undefined;
    return this.#transient?.text;
  }

  set(value: unknown): void {
    const text = stringOf(value);
    this.#transient = text === undefined ? undefined : { text, authored: this.authored };
  }

  get raw(): string {
    return this.#setText ?? this.authored;
  }

  get resolved(): string | undefined {
    const { element } = this;
    const resolver = element.textResolver;
    if (!resolver) return undefined;
    const input = this.#setText ?? stringOf(element.text) ?? element.textContent.trim();
    if (this.#resolved?.input !== input || this.#resolved.resolver !== resolver) {
      // This is set first, so that a resolver may read the element's text without calling itself.
      const resolved = { input, resolver, text: undefined as string | undefined };
      this.#resolved = resolved;
      try {
        resolved.text = stringOf(resolver(input, element));
      } catch (error) {
        this.onError(error);
      }
      return resolved.text;
    }
    return this.#resolved.text;
  }

  /** Has the resolver asked again. */
  invalidate(): void {
    this.#resolved = undefined;
  }

  /** The string that shows in place of the children, if any does. */
  get replacement(): string | undefined {
    return this.resolved ?? this.#setText ?? stringOf(this.element.text);
  }

  get overrides(): number {
    return (
      (this.#setText === undefined ? 0 : TextOverride.SetText) |
      (this.resolved === undefined ? 0 : TextOverride.Resolver)
    );
  }
}
