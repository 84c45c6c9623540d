// Hears of the document's selection, and fetches the code that shows it once some of a panel is in it.
import { sameItems } from '../common/lists.js';
import { editing } from './part-watch.js';
import type { ViewTree } from './views/view-tree.js';

export class SelectionWatch {
  readonly #listening = new AbortController();
  #seen: unknown[] = [];

  constructor(private readonly tree: ViewTree) {
    const { signal } = this.#listening;
    document.addEventListener('selectionchange', () => this.#show(), { signal });
    document.addEventListener('copy', (event) => this.#copy(event), { signal });
  }

  /** `selectionchange` comes a task late, and a render may come before it. */
  poll(): void {
    if (!editing.module) return;
    const { anchorNode, anchorOffset, focusNode, focusOffset } = getSelection()!;
    const seen = [anchorNode, anchorOffset, focusNode, focusOffset];
    if (!sameItems(seen, this.#seen)) this.#show();
    this.#seen = seen;
  }

  dispose(): void {
    this.#listening.abort();
  }

  #show(): void {
    const { tree } = this;
    if (editing.module ?? this.#isSelected()) editing.get(() => this.#show())?.showSelection(tree);
  }

  #isSelected(): boolean {
    const selection = getSelection()!;
    return (
      selection.type === 'Range' && selection.getRangeAt(0).intersectsNode(this.tree.root.element)
    );
  }

  #copy(event: ClipboardEvent): void {
    const text = !event.defaultPrevented && editing.module?.showSelection(this.tree).copy();
    if (!text || !event.clipboardData) return;
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
  }
}
