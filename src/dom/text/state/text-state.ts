// Takes: the text, styles and hooks that an author gives an element, and each change to them.
// Gives: the text to show, and which stages have to run again. It loads with the elements.
import { messageOf } from '../../../common/messages.js';
import type { StylePreset } from '../../../markup/styles/style.js';
import type { ElementBox } from '../../boxes/element-box.js';
import { Mark } from '../../boxes/marks.js';
import { queueError } from '../../browser/event-queue.js';
import { scheduler } from '../../update/page.js';
import { AuthoredText } from './authored-text.js';
import { TextDirty, withLaterStages } from './dirty-flags.js';
import { Hooks, TEXT_HOOKS, type TextHooks } from './hooks.js';
import type { TextHostElement } from './properties.js';

/** What a text asks of its element, beyond its properties. */
export interface TextOwner {
  /** The element's custom states, of which `drawn` hides the browser's text. */
  readonly states: () => Set<string>;
  readonly parsesMarkup: () => boolean;
}

/** What every stage of one element's text reads, and reports to. */
export class TextState {
  readonly authored: AuthoredText;
  readonly hooks: Hooks<TextHooks>;
  /** The element's own styles and rules, once it has had any. */
  ownPreset: StylePreset | undefined;
  /** The stages that the last update ran. A material repaints with no update, and sets this. */
  rebuiltFlags = 0;

  #dirty: number = TextDirty.All;
  /** The stages to run even if nothing is seen to have changed. */
  #forced = 0;
  /** As of the last update. */
  #text: string | undefined;
  #awaited: Promise<unknown> | undefined;
  #reported: WeakSet<Error> | undefined;
  readonly #owner: TextOwner;

  constructor(
    readonly element: TextHostElement,
    readonly box: ElementBox,
    owner: TextOwner,
  ) {
    this.#owner = owner;
    this.authored = new AuthoredText(element, (cause) =>
      this.reportFailureOf('text resolver', cause),
    );
    this.hooks = new Hooks(TEXT_HOOKS, (cause, name) =>
      this.reportFailureOf(`${name} hook`, cause),
    );
  }

  get states(): Set<string> {
    return this.#owner.states();
  }

  get parsesMarkup(): boolean {
    return this.#owner.parsesMarkup();
  }

  get renderedText(): string {
    return this.authored.replacement ?? this.authored.raw;
  }

  get dirtyFlags(): number {
    return this.renderedText === this.#text ? this.#dirty : TextDirty.All;
  }

  /** Notes what a change may need. The update compares, and runs only what it does need. */
  noteChange(flags: number): void {
    const before = this.#dirty;
    this.#dirty |= withLaterStages(flags);
    if (this.#dirty !== before) this.hooks.call('dirtyFlagsChanged', this.#dirty);
  }

  force(flags: number): void {
    if (flags & TextDirty.Text) this.authored.invalidate();
    this.noteChange(flags);
    this.#forced |= withLaterStages(flags);
    if (flags) this.box.mark(Mark.Content);
  }

  /** Takes the text that this update is for. Returns whether it is another than the last one's. */
  takeText(text: string): boolean {
    if (text === this.#text) return false;
    this.#text = text;
    this.noteChange(TextDirty.Text);
    return true;
  }

  /** Starts an update of the stages, and gives those that it must run whatever has changed. */
  beginStages(): number {
    const forced = this.#forced;
    this.#dirty = this.#forced = this.rebuiltFlags = 0;
    return forced;
  }

  /** Notes that this update has run a stage. */
  noteRun(stage: number): void {
    this.rebuiltFlags |= withLaterStages(stage);
  }

  /** Has `settled` wait for something that the text needs. `work` must not reject. */
  readAgainAfter(work: Promise<unknown>): void {
    if (work === this.#awaited) return;
    this.#awaited = work;
    scheduler.waitFor(work.then(() => this.box.mark(Mark.Fonts)));
  }

  /** Fires `gf-error`, once for each error. */
  report(error: Error, message = error.message): void {
    if ((this.#reported ??= new WeakSet()).has(error)) return;
    this.#reported.add(error);
    queueError(this.element, message, error);
  }

  /** Fires `gf-error` for a function of the user's that threw. */
  reportFailureOf(culprit: string, cause: unknown): void {
    queueError(this.element, `The ${culprit} failed: ${messageOf(cause)}`, cause);
  }
}
