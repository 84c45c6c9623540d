import type { ContentAdapter, Rect } from '../../tree/extensions.js';
import { announceError, messageOf } from '../announcements.js';
import type { DrawnContent, ElementBox } from '../element-box.js';
import { scheduler } from '../scheduler.js';
import { AuthoredText } from './authored-text.js';
import { TextDirty, withLaterStages } from './text-flags.js';
import type { TextElement } from './text-settings.js';
import type { TextView } from './text-view.js';

/** The text engine and the renderer. They are fetched when the page first has text. */
let engine: { TextView: typeof TextView } | Error | undefined;
let loading: Promise<void> | undefined;

function loadEngine(): Promise<void> {
  return (loading ??= import('./text-view.js').then(
    (module) => void (engine = module),
    (cause: unknown) => {
      engine = new Error(`Could not load the text engine: ${messageOf(cause)}`, { cause });
    },
  ));
}

/** An element's text. It is the browser's, measured as any HTML is, until our engine has loaded. */
export class TextContent implements DrawnContent {
  view: TextView | undefined;
  readonly authored: AuthoredText;
  /** The stages that the last update ran. */
  rebuilt = 0;
  #dirty: number = TextDirty.All;
  /** The stages to run even if nothing is seen to have changed. */
  #forced = 0;
  /** The text as of the last update, and whether it then stood in for the children. */
  #written: { text: string; replaces: boolean } | undefined;
  #awaited: Promise<unknown> | undefined;
  readonly #reported = new WeakSet<Error>();

  constructor(
    readonly element: TextElement,
    readonly box: ElementBox,
    /** The element's custom states, of which `drawn` hides the browser's text. */
    readonly states: Set<string>,
  ) {
    this.authored = new AuthoredText(element, (cause) => {
      announceError(element, `The text resolver failed: ${messageOf(cause)}`, cause);
    });
  }

  get adapter(): ContentAdapter | undefined {
    return this.view?.adapter;
  }

  get replacesChildren(): boolean {
    return this.authored.replacement !== undefined;
  }

  get renderedText(): string {
    return this.authored.replacement ?? this.authored.raw;
  }

  get dirtyFlags(): number {
    return this.renderedText === this.#written?.text ? this.#dirty : TextDirty.All;
  }

  /** Notes what a change may need. The update compares, and runs only what it does need. */
  noteChange(flags: number): void {
    this.#dirty |= withLaterStages(flags);
  }

  force(flags: number): void {
    if (flags & TextDirty.Text) this.authored.invalidate();
    this.noteChange(flags);
    this.#forced |= withLaterStages(flags);
    if (flags) this.box.mark('content');
  }

  isRestyled(): boolean {
    return this.view?.isRestyled() ?? false;
  }

  /** Text that is not the children's is the slot's fallback content, so that it too is in the DOM. */
  write(): void {
    const { replacement } = this.authored;
    const replaces = replacement !== undefined;
    if (this.#written && this.#written.replaces !== replaces) this.box.children.arrange();
    const text = this.renderedText;
    const leaf = this.box.children.leaf!;
    if (text !== this.#written?.text) this.box.staleGauges.add(leaf);
    this.#written = { text, replaces };

    const { slot } = leaf;
    if (slot.textContent !== (replacement ?? '')) slot.textContent = replacement ?? '';
    slot.classList.toggle('own-text', replaces);
    const maxLines = Math.floor(Number(this.element.maxLines));
    slot.classList.toggle('clamped', maxLines > 0);
    slot.style.webkitLineClamp = maxLines > 0 ? String(maxLines) : '';
  }

  read(): void {
    if (!engine) return this.readAgainAfter(loadEngine());
    const forced = this.#forced;
    this.#dirty = this.#forced = this.rebuilt = 0;
    if (engine instanceof Error) return this.report(engine);
    (this.view ??= new engine.TextView(this)).read(forced);
  }

  place(box: Rect): void {
    this.view?.place(box);
  }

  disconnect(): void {
    this.view?.disconnect();
  }

  /** Has `settled` wait for something that the text needs. `work` must not reject. */
  readAgainAfter(work: Promise<unknown>): void {
    if (work === this.#awaited) return;
    this.#awaited = work;
    scheduler.waitFor(work.then(() => this.box.mark('content')));
  }

  /** Fires `gf-error`, once for each error. */
  report(error: Error, message = error.message): void {
    if (this.#reported.has(error)) return;
    this.#reported.add(error);
    announceError(this.element, message, error);
  }
}
