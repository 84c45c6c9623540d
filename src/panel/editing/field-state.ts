// The text and the selection of an <input> or a <textarea>.
import { clamp } from '../../common/numbers.js';
import { hasFocus, type TextField } from '../views/kinds.js';

export interface FieldState {
  readonly text: string;
  /** Where the selection began, and the end of it that has the caret. */
  readonly anchor: number;
  readonly focus: number;
}

/** After any of these, the caret may be elsewhere. */
const EVENTS = ['input', 'keydown', 'keyup', 'focus', 'compositionend'];

/**
 * The types `email` and `number` give no selection, and `number` not even its text while that is no number.
 * But the document's selection reaches into a focused field, where it can be stretched and read.
 */
export class FieldSelection {
  readonly #listening = new AbortController();
  #known: FieldState | undefined;
  #value = '';
  #isStale = true;
  #isComposing = false;

  constructor(private readonly field: TextField) {
    const note = (event: Event): void => {
      this.#isStale = true;
      this.#isComposing = !!(event as Partial<InputEvent>).isComposing;
    };
    for (const type of EVENTS)
      field.addEventListener(type, note, { signal: this.#listening.signal });
  }

  read(): FieldState {
    const { value, selectionStart: start, selectionEnd: end, selectionDirection } = this.field;
    if (start !== null)
      return selectionDirection === 'backward'
        ? { text: value, anchor: end!, focus: start }
        : { text: value, anchor: start, focus: end! };
    if (this.#isStale || value !== this.#value) this.#known = this.#probe() ?? this.#guess();
    [this.#isStale, this.#value] = [false, value];
    return this.#known!;
  }

  select(anchor: number, focus: number): void {
    const { field } = this;
    const before = this.read();
    if (anchor === before.anchor && focus === before.focus) return;
    if (field.selectionStart !== null) {
      const direction = focus < anchor ? 'backward' : 'forward';
      return field.setSelectionRange(Math.min(anchor, focus), Math.max(anchor, focus), direction);
    }
    if (!this.#isReachable) return;
    this.#known = { text: before.text, anchor, focus };
    walkTo(this.#known);
  }

  dispose(): void {
    this.#listening.abort();
  }

  /** Firefox keeps a field's selection apart from the document's. */
  get #isReachable(): boolean {
    return hasFocus(this.field) && !this.#isComposing && !CSS.supports('-moz-orient', 'inline');
  }

  #probe(): FieldState | undefined {
    if (!this.#isReachable) return undefined;
    const selection = getSelection()!;
    const selected = selection.toString();
    const [before = '', after = ''] = ['backward', 'forward'].map((direction) => {
      selection.modify('extend', direction, 'documentboundary');
      return selection.toString();
    });
    const anchor = before.length;
    const wasBackward = !!this.#known && this.#known.focus < this.#known.anchor;
    const isBackward = before.endsWith(selected) && (wasBackward || !after.startsWith(selected));
    const state = {
      text: before + after,
      anchor,
      focus: anchor + (isBackward ? -1 : 1) * selected.length,
    };
    walkTo(state);
    return state;
  }

  /** An edit leaves what follows the caret as it was. */
  #guess(): FieldState {
    const { value, validity } = this.field;
    const known = this.#known;
    const text = validity.badInput && known ? known.text : value;
    const rest = known ? known.text.length - Math.max(known.anchor, known.focus) : 0;
    const caret = clamp(text.length - rest, 0, text.length);
    return { text, anchor: caret, focus: caret };
  }
}

function walkTo({ text, anchor, focus }: FieldState): void {
  const selection = getSelection()!;
  const walk = (how: string, from: number, to: number): void => {
    const steps = [
      ...new Intl.Segmenter().segment(text.slice(Math.min(from, to), Math.max(from, to))),
    ];
    for (let step = 0; step < steps.length; step++)
      selection.modify(how, to < from ? 'backward' : 'forward', 'character');
  };
  selection.modify('move', 'forward', 'documentboundary');
  walk('move', text.length, anchor);
  walk('extend', anchor, focus);
}
