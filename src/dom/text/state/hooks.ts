import type { TextMesh } from '../../../text/mesh.js';

/** The moments in the making of one element's text. */
export interface TextHooks {
  /** The text is about to be styled and shaped again. */
  rebuilding: () => void;
  /** The glyphs are placed and about to be drawn. More may be added to the mesh. */
  beforeMesh: (mesh: TextMesh) => void;
  /** A change has added to `dirtyFlags`. */
  dirtyFlagsChanged: (flags: number) => void;
  /** Layout has given the content box another height. */
  heightChanged: (height: number) => void;
  /** A running animation or transition has changed the text's CSS. */
  animated: () => void;
}

/** The moments in one update of the whole page. */
export interface PageTextHooks {
  /** No text has been read yet, so a change made now is part of this update. */
  beforeProcess: () => void;
  /** Some text has been drawn. */
  meshApplied: () => void;
  /** All text is done. */
  afterProcess: () => void;
}

type Callback = (...args: never[]) => void;

/** Callbacks by name. It holds nothing until one is added. */
export class Hooks<Names extends Record<keyof Names, Callback>> {
  #callbacks: Map<keyof Names, Set<Callback>> | undefined;

  constructor(
    private readonly names: readonly (keyof Names & string)[],
    private readonly onError: (error: unknown, name: string) => void,
  ) {}

  add<Name extends keyof Names & string>(name: Name, callback: Names[Name]): () => void {
    if (!this.names.includes(name) || typeof callback !== 'function') {
      throw new TypeError(`A hook takes a name (${this.names.join(', ')}) and a function.`);
    }
    const callbacks =
      (this.#callbacks ??= new Map<keyof Names, Set<Callback>>()).get(name) ?? new Set<Callback>();
    this.#callbacks.set(name, callbacks.add(callback));
    return () => void callbacks.delete(callback);
  }

  has(name: keyof Names): boolean {
    return !!this.#callbacks?.get(name)?.size;
  }

  /** One that throws spares the others. */
  call<Name extends keyof Names & string>(name: Name, ...args: Parameters<Names[Name]>): void {
    if (!this.has(name)) return;
    for (const callback of [...this.#callbacks!.get(name)!]) {
      try {
        callback(...args);
      } catch (error) {
        this.onError(error, name);
      }
    }
  }
}

export const TEXT_HOOKS = [
  'rebuilding',
  'beforeMesh',
  'dirtyFlagsChanged',
  'heightChanged',
  'animated',
] as const;

export const pageHooks = new Hooks<PageTextHooks>(
  ['beforeProcess', 'meshApplied', 'afterProcess'],
  (error) => reportError(error),
);

/** Calls `callback` at a moment of every update, until the function that it returns is called. */
export function addPageTextHook<Name extends keyof PageTextHooks>(
  name: Name,
  callback: PageTextHooks[Name],
): () => void {
  return pageHooks.add(name, callback);
}
