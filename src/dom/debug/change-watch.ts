// Notices whatever may give an element other CSS or attributes, in the trees that a check has read.
import { SheetWatch, type Scope } from '../sheets/sheet-watch.js';

const MUTATIONS = { subtree: true, childList: true, attributes: true };

/** These come with a change of a state that selectors ask about. */
const STATE_EVENTS = ['pointerover', 'focusin', 'change'];

export class ChangeWatch {
  #hasChanged = true;
  /** The version of each tree's sheets at the last look. */
  readonly #versions = new Map<Scope, number>();
  readonly #observer = new MutationObserver(() => this.note());
  #listening = new AbortController();
  #lastStart = -Infinity;

  /** `checkNow` is for an animation, which may be over by the next look. */
  constructor(private readonly checkNow: () => void) {}

  note(): void {
    this.#hasChanged = true;
  }

  /** Watches a tree until the next change, and gives the version of its sheets. */
  watch(scope: Scope): number {
    if (!this.#versions.has(scope)) {
      this.#versions.set(scope, versionOf(scope));
      this.#observer.observe(scope, MUTATIONS);
      const options = { capture: true, signal: this.#listening.signal };
      for (const type of STATE_EVENTS) scope.addEventListener(type, () => this.note(), options);
      scope.addEventListener('animationstart', this.#animationStarted, options);
    }
    return this.#versions.get(scope)!;
  }

  /** Whether anything has changed since the last call. If so, no tree is watched any more. */
  take(): boolean {
    const hasChanged =
      this.#hasChanged ||
      this.#observer.takeRecords().length > 0 ||
      [...this.#versions].some(([scope, version]) => versionOf(scope) !== version);
    this.#hasChanged = false;
    if (hasChanged) this.stop();
    return hasChanged;
  }

  stop(): void {
    this.#observer.disconnect();
    this.#versions.clear();
    this.#listening.abort();
    this.#listening = new AbortController();
  }

  /** A thousand rows start theirs in one frame, and one check sees them all. */
  readonly #animationStarted = (): void => {
    this.note();
    const time = Number(document.timeline.currentTime);
    if (time !== this.#lastStart) this.checkNow();
    this.#lastStart = time;
  };
}

function versionOf(scope: Scope): number {
  const sheets = SheetWatch.of(scope);
  sheets.poll();
  return sheets.version;
}
