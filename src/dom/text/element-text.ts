import { messageOf } from '../../common/messages.js';
import type { Rect } from '../../common/rects.js';
import type { StylePreset } from '../../markup/styles/style.js';
import type { ContentAdapter } from '../../tree/content-adapter.js';
import type { DrawnContent, ElementBox } from '../boxes/element-box.js';
import { queueError } from '../browser/event-queue.js';
import { scheduler } from '../update/page.js';
import type { TextDisplay } from './display/text-display.js';
import { setSlotText } from './slot-text.js';
import { AuthoredText } from './state/authored-text.js';
import { TextDirty, withLaterStages } from './state/dirty-flags.js';
import { Hooks, TEXT_HOOKS, type TextHooks } from './state/hooks.js';
import type { TextHostElement } from './state/properties.js';
import type { StyledSource } from './styling/styled-source.js';

/** What an element does with its text once the engine has loaded. */
export interface Typesetter {
  readonly adapter: ContentAdapter | undefined;
  readonly display: TextDisplay;
  readonly styled: StyledSource | undefined;
  isRestyled(): boolean;
  /** `forced` has the stages to run whatever has changed. Unless `restyled`, only the text has. */
  read(forced: number, restyled: boolean): void;
  place(area: Rect): void;
  disconnect(): void;
}

type TypesetterClass = new (content: ElementText) => Typesetter;

/** Gives a view's class, a wait for it that never rejects, or why it could not be loaded. */
export type TypesetterLoader = () => TypesetterClass | Promise<unknown> | Error;

/** The text engine and the renderer are fetched when the page first has text. */
export function typesetterLoader(load: () => Promise<TypesetterClass>): TypesetterLoader {
  let state: ReturnType<TypesetterLoader> | undefined;
  return () =>
    (state ??= load().then(
      (View) => (state = View),
      (cause: unknown) =>
        (state = new Error(`Could not load the text engine: ${messageOf(cause)}`, { cause })),
    ));
}

/** What a text asks of its element, beyond its properties. */
export interface TextOwner {
  readonly engine: TypesetterLoader;
  /** The element's custom states, of which `drawn` hides the browser's text. */
  readonly states: Set<string>;
  readonly parsesMarkup: () => boolean;
}

/** An element's text. It is the browser's, measured as any HTML is, until our engine has loaded. */
export class ElementText implements DrawnContent {
  typesetter: Typesetter | undefined;
  readonly authored: AuthoredText;
  readonly hooks: Hooks<TextHooks>;
  readonly states: Set<string>;
  /** The element's own styles and rules, once it has had any. */
  ownPreset: StylePreset | undefined;
  /** The stages that the last update ran. */
  rebuilt = 0;
  #dirty: number = TextDirty.All;
  /** The stages to run even if nothing is seen to have changed. */
  #forced = 0;
  /** As of the last update: the text, whether it stood in for the children, and the slot's own. */
  #text: string | undefined;
  #replaces: boolean | undefined;
  #fallback = '';
  #slotLook = '';
  #height: number | undefined;
  #awaited: Promise<unknown> | undefined;
  #reported: WeakSet<Error> | undefined;

  constructor(
    readonly element: TextHostElement,
    readonly box: ElementBox,
    private readonly owner: TextOwner,
  ) {
    this.states = owner.states;
    this.authored = new AuthoredText(element, (cause) =>
      this.reportFailureOf('text resolver', cause),
    );
    this.hooks = new Hooks(TEXT_HOOKS, (cause, name) =>
      this.reportFailureOf(`${name} hook`, cause),
    );
  }

  get adapter(): ContentAdapter | undefined {
    return this.typesetter?.adapter;
  }

  get parsesMarkup(): boolean {
    return this.owner.parsesMarkup();
  }

  get replacesChildren(): boolean {
    return this.authored.replacement !== undefined;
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
    if (flags) this.box.mark('content');
  }

  isRestyled(): boolean {
    return this.typesetter?.isRestyled() ?? false;
  }

  write(): void {
    const { children, staleMeasurers } = this.box;
    const { replacement } = this.authored;
    const replaces = replacement !== undefined;
    if (this.#replaces === !replaces) children.assign();
    this.#replaces = replaces;
    const text = replacement ?? this.authored.raw;
    if (text !== this.#text) {
      staleMeasurers.add(children.leaf!);
      this.#text = text;
      this.noteChange(TextDirty.Text);
    }
    const engine = this.owner.engine();
    if (typeof engine === 'function') this.typesetter ??= new engine(this);
    // Tags never show, unless there is nothing else to show.
    const isRaw = engine instanceof Error || this.typesetter?.styled?.drawable === false;
    this.#writeSlot(replacement, this.parsesMarkup && !isRaw);
  }

  #writeSlot(replacement: string | undefined, isWithheld: boolean): void {
    const leaf = this.box.children.leaf!;
    const { slot } = leaf;
    const fallback = isWithheld ? '' : (replacement ?? '');
    const mayWait = !!this.box.host && !!this.adapter;
    if (fallback !== this.#fallback) setSlotText(slot, (this.#fallback = fallback), mayWait);

    const maxLines = Math.floor(Number(this.element.maxLines));
    const look = `${this.#replaces} ${isWithheld} ${maxLines}`;
    if (look === this.#slotLook) return;
    this.#slotLook = look;
    this.box.staleMeasurers.add(leaf);
    slot.classList.toggle('own-text', this.#replaces);
    slot.classList.toggle('withheld', isWithheld);
    clampLines(slot, maxLines);
  }

  read(restyled: boolean): void {
    const engine = this.owner.engine();
    if (engine instanceof Promise) return this.readAgainAfter(engine);
    const forced = this.#forced;
    this.#dirty = this.#forced = this.rebuilt = 0;
    if (engine instanceof Error) this.report(engine);
    this.typesetter?.read(forced, restyled);
  }

  /** Notes that this update has run a stage. */
  noteRun(stage: number): void {
    this.rebuilt |= withLaterStages(stage);
  }

  place(box: Rect): void {
    this.typesetter?.place(box);
    const before = this.#height ?? box.height;
    this.#height = box.height;
    if (before !== box.height) this.hooks.call('heightChanged', box.height);
  }

  disconnect(): void {
    this.typesetter?.disconnect();
  }

  /** Has `settled` wait for something that the text needs. `work` must not reject. */
  readAgainAfter(work: Promise<unknown>): void {
    if (work === this.#awaited) return;
    this.#awaited = work;
    scheduler.waitFor(work.then(() => this.box.mark('style')));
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

/** Has the browser cut its text where we cut ours. */
export function clampLines({ classList, style }: HTMLElement, maxLines: number): void {
  classList.toggle('clamped', maxLines > 0);
  style.webkitLineClamp = maxLines > 0 ? String(maxLines) : '';
}
