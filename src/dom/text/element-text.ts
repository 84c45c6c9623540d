// Takes: an element's text, and a way to load the typesetter for its kind of element.
// Gives: the content of its box, which is the browser's text until that has loaded, and then ours.
import { messageOf } from '../../common/messages.js';
import type { Rect } from '../../common/rects.js';
import type { ContentAdapter } from '../../tree/content-adapter.js';
import type { ContentChange, DrawnContent } from '../boxes/box-parts.js';
import { clampLines, resumeLayout, skipLayout } from './state/slot-layout.js';
import type { TextState } from './state/text-state.js';
import type { Typesetter } from './typesetting/typesetter.js';

type TypesetterClass = new (state: TextState) => Typesetter;

/** Gives a typesetter's class, a wait for it that never rejects, or why it could not be loaded. */
export type TypesetterLoader = () => TypesetterClass | Promise<unknown> | Error;

/** The text engine and the renderer are fetched when the page first has text. */
export function typesetterLoader(load: () => Promise<TypesetterClass>): TypesetterLoader {
  let state: ReturnType<TypesetterLoader> | undefined;
  return () =>
    (state ??= load().then(
      (loaded) => (state = loaded),
      (cause: unknown) =>
        (state = new Error(`Could not load the text engine: ${messageOf(cause)}`, { cause })),
    ));
}

/** An element's text. It is the browser's, measured as any HTML is, until our engine has loaded. */
export class ElementText implements DrawnContent {
  #typesetter: Typesetter | undefined;
  /** As of the last update: whether a string stood in for the children, and what the slot was given. */
  #replaces: boolean | undefined;
  #fallback = '';
  #slotKey = '';
  #height: number | undefined;

  constructor(
    readonly state: TextState,
    private readonly loadEngine: TypesetterLoader,
  ) {}

  get typesetter(): Typesetter | undefined {
    return this.#typesetter;
  }

  get adapter(): ContentAdapter | undefined {
    return this.#typesetter?.adapter;
  }

  get replacesChildren(): boolean {
    return this.#slotText !== undefined;
  }

  /** Chromium reads no child aloud through a slot that lies in a canvas, so there the slot has a copy. */
  get #slotText(): string | undefined {
    const { authored, box } = this.state;
    return authored.replacement ?? (box.skipsTextLayout ? authored.raw : undefined);
  }

  isRestyled(): boolean {
    return this.#typesetter?.isRestyled() ?? false;
  }

  write(): void {
    const { state } = this;
    const { children } = state.box;
    const replacement = this.#slotText;
    const replaces = replacement !== undefined;
    if (this.#replaces === !replaces) children.assign(true);
    this.#replaces = replaces;
    if (state.takeText(replacement ?? state.authored.raw)) children.markStale(children.leaf!);
    const engine = this.loadEngine();
    if (typeof engine === 'function') this.#typesetter ??= new engine(state);
    // Tags never show, unless there is nothing else to show.
    const isRaw = engine instanceof Error || this.#typesetter?.styled?.drawable === false;
    this.#writeSlot(replacement, state.parsesMarkup && !isRaw, engine instanceof Promise);
    if (state.box.skipsTextLayout) return skipLayout(children.leaf!);
    resumeLayout(children.leaf!);
    state.box.sheets.adopt();
  }

  #writeSlot(replacement: string | undefined, isWithheld: boolean, isLoading: boolean): void {
    const { box, element } = this.state;
    const leaf = box.children.leaf!;
    const { slot } = leaf;
    const fallback = isWithheld ? '' : (replacement ?? '');
    if (fallback !== this.#fallback) {
      if (this.#typesetter) this.#typesetter.display.writeSlot(slot, fallback);
      else slot.textContent = fallback;
    }
    this.#fallback = fallback;
    // Only the engine can tell how much of the text is revealed.
    const isVeiled = isLoading && element.reveal != null;
    const maxLines = Math.floor(Number(element.maxLines));
    const key = `${this.#replaces} ${isWithheld} ${maxLines} ${isVeiled}`;
    if (key === this.#slotKey) return;
    this.#slotKey = key;
    box.children.markStale(leaf);
    slot.classList.toggle('own-text', this.#replaces);
    if (isWithheld) box.sheets.adopt();
    slot.classList.toggle('withheld', isWithheld);
    slot.style.opacity = isVeiled ? '0' : '';
    clampLines(slot, maxLines);
  }

  read(change: ContentChange): void {
    const { state } = this;
    const engine = this.loadEngine();
    if (engine instanceof Promise) return state.readAgainAfter(engine);
    const forced = state.beginStages();
    if (engine instanceof Error) state.report(engine);
    this.#typesetter?.read(forced, change);
  }

  place(box: Rect): void {
    this.#typesetter?.place(box);
    const before = this.#height ?? box.height;
    this.#height = box.height;
    if (before !== box.height) this.state.hooks.call('heightChanged', box.height);
  }

  animated(): void {
    this.state.hooks.call('animated');
  }

  disconnect(): void {
    this.#typesetter?.disconnect();
  }
}
