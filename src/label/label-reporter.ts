import { asError } from '../common/as-error.js';
import { BoundedCache } from '../common/bounded-cache.js';

export interface ErrorTarget {
  /** Returns whether anyone listens. */
  tellError(error: Error): boolean;
}

/** A thousand labels with one bad font make one warning. */
const warned = new BoundedCache<string, true>(256);

/** Tells of each problem of one label once. */
export class LabelReporter {
  readonly #reported = new BoundedCache<string, true>(32);

  constructor(private readonly target: ErrorTarget) {}

  report(thrown: unknown): void {
    const error = asError(thrown);
    const { message } = error;
    if (this.#reported.get(message)) return;
    this.#reported.set(message, true);
    // By then a new label has its listeners, and no render is under way.
    queueMicrotask(() => {
      if (this.target.tellError(error) || warned.get(message)) return;
      warned.set(message, true);
      console.warn(`Label: ${message}`);
    });
  }
}
