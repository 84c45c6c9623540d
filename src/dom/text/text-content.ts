import type { ContentAdapter, Rect } from '../../tree/extensions.js';
import { announceError, messageOf } from '../announcements.js';
import type { DrawnContent, ElementBox } from '../element-box.js';
import { scheduler } from '../scheduler.js';
import type { TextView } from './text-view.js';

export interface TextElement extends HTMLElement {
  readonly text: string | undefined;
}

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
  #awaited: Promise<unknown> | undefined;
  readonly #reported = new WeakSet<Error>();

  constructor(
    readonly element: TextElement,
    readonly box: ElementBox,
    /** The element's custom states, of which `drawn` hides the browser's text. */
    readonly states: Set<string>,
  ) {}

  get adapter(): ContentAdapter | undefined {
    return this.view?.adapter;
  }

  get replacesChildren(): boolean {
    return this.ownText !== undefined;
  }

  /** The `text` property. Frameworks may bind a number or null to it. */
  get ownText(): string | undefined {
    return (this.element.text as string | number | null | undefined)?.toString();
  }

  isRestyled(): boolean {
    return this.view?.isRestyled() ?? false;
  }

  /** The `text` property is the slot's fallback content, so that it too is real text in the DOM. */
  write(): void {
    const { slot } = this.box.children.leaf!;
    const text = this.ownText ?? '';
    if (slot.textContent !== text) slot.textContent = text;
    slot.classList.toggle('own-text', this.replacesChildren);
  }

  read(edited: boolean): void {
    if (!engine) return this.readAgainAfter(loadEngine());
    if (engine instanceof Error) return this.report(engine);
    (this.view ??= new engine.TextView(this)).read(edited);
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
