import { sameItems } from '../../../common/lists.js';
import { globalPreset } from '../../../markup/presets.js';
import type { StyleEntry, StylePreset } from '../../../markup/styles/style.js';
import { Mark } from '../../boxes/marks.js';
import { TextDirty } from '../state/dirty-flags.js';
import type { TextState } from '../state/text-state.js';
import type { ShowsText } from './styled-source.js';

interface Entries {
  readonly all: readonly StyleEntry[];
  /** Those that act on text with no markup. */
  readonly finders: readonly StyleEntry[];
}

const findsRanges = (entry: StyleEntry) => !!('modifier' in entry ? entry.rule : entry).find;

function entriesOf(presets: readonly StylePreset[]): Entries {
  const all = presets.flatMap((preset) => [...preset]);
  return { all, finders: all.filter(findsRanges) };
}

/** Most texts have only the global preset, and share its entries. */
let globalEntries: Entries | undefined;
globalPreset.subscribe((change) => {
  if (change === 'style') globalEntries = undefined;
});

/** The styles that apply to an element. It has the text updated when one of them changes. */
export class StyleList {
  #presets: readonly StylePreset[] = [];
  #entries: Entries | undefined;
  #subscriptions: (() => void)[] = [];

  constructor(
    private readonly state: TextState,
    private readonly shown: ShowsText,
  ) {}

  /** The same list for as long as no style has changed. A later entry wins. */
  read(): readonly StyleEntry[] {
    const { element, ownPreset, parsesMarkup } = this.state;
    const presets = [...element.presets];
    if (!element.noGlobalPreset) presets.unshift(globalPreset);
    if (ownPreset) presets.push(ownPreset);
    if (!sameItems(presets, this.#presets)) {
      this.disconnect();
      this.#presets = presets;
      this.#subscriptions = presets.map((preset) => preset.subscribe(this.#changed));
    }
    const isGlobal = presets.length === 1 && presets[0] === globalPreset;
    this.#entries ??= isGlobal ? (globalEntries ??= entriesOf(presets)) : entriesOf(presets);
    return parsesMarkup ? this.#entries.all : this.#entries.finders;
  }

  readonly #changed = (change: string, source: object): void => {
    const { state } = this;
    if (change === 'style') {
      this.#entries = undefined;
      state.noteChange(TextDirty.Text);
      state.box.mark(Mark.Content);
    } else if (this.shown.styled?.markup.modifiers.has(source)) {
      state.force(TextDirty.Paint);
    }
  };

  /** A shared preset must not keep a removed element alive. */
  disconnect(): void {
    for (const unsubscribe of this.#subscriptions.splice(0)) unsubscribe();
    this.#presets = [];
    this.#entries = undefined;
  }
}
