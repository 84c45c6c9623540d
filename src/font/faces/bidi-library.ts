// bidi-js comes with any font that a user loads. A page that has only the bundled Latin font
// fetches it when some text may run right to left.
import type { Bidi } from 'bidi-js';
import { reasonOf } from '../files/font-error.js';

let loading: Promise<void> | undefined;

export const bidiLibrary = {
  loaded: undefined as Bidi | undefined,
  error: undefined as Error | undefined,

  /** Resolves when either `loaded` or `error` is set. */
  load: (): Promise<void> =>
    (loading ??= import('bidi-js').then(
      // The package's types describe it as CommonJS, which hides its default export one level down.
      (module) => void (bidiLibrary.loaded = (module.default as unknown as () => Bidi)()),
      (cause: unknown) => {
        const message = `The tables for right-to-left text did not load: ${reasonOf(cause)}`;
        bidiLibrary.error = new Error(message, { cause });
      },
    )),
};
