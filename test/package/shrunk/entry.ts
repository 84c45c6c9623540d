// A library in small. Each name says whether the build may shorten it, and why not.
import { ReactiveElement } from '@lit/reactive-element';
import { Inner } from './inner.js';

interface Options {
  keptOption?: { keptNested: number };
}

export class Shown {
  /** @internal */
  readonly keptInternal = new Inner();
  private readonly keptPrivate = 2;

  keptMethod(options: Options, listener: (event: { keptArgument: number }) => void) {
    listener({ keptArgument: this.keptPrivate + (options.keptOption?.keptNested ?? 0) });
    return new Returned();
  }
}

class Returned {
  keptReturned = 3;
}

class Subclass extends Shown {
  keptInSubclass = new Returned().keptReturned;
}

class Hidden extends ReactiveElement {
  keptOnElement = 4;
}

export async function run(): Promise<string> {
  const shown = new Subclass();
  shown.keptMethod({ keptOption: { keptNested: 1 } }, (event) => event.keptArgument);
  const own = [shown.keptInSubclass, typeof document === 'object' && new Hidden().keptOnElement];
  return JSON.stringify([own, await shown.keptInternal.shortMethod()]);
}
