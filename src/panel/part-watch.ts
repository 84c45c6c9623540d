// Gives each view in sight the stand-ins that it needs, and fetches the code for those.
import { messageOf } from '../common/messages.js';
import { queueError } from '../dom/browser/event-queue.js';
import { ownReads } from '../dom/browser/own-reads.js';
import { OnDemand } from './browser/on-demand.js';
import { topLayerCode } from './raised-elements.js';
import { SheetWatch } from '../dom/sheets/sheet-watch.js';
import { isControl, isListItem, isReplaced, isTextField } from './views/kinds.js';
import type { ViewObserver } from './views/sight.js';
import type { Parts } from './views/stand-ins.js';
import { Stale, type View } from './views/view.js';
import type { ViewTree } from './views/view-tree.js';

interface PartKind {
  readonly code: OnDemand<{ partsOf(view: View, tree: ViewTree): Parts }>;
  isNeededBy(view: View): boolean;
}

export const controls = new OnDemand('form controls', () => import('./controls/controls.js'));
export const editing = new OnDemand('editing text', () => import('./editing/editing.js'));

const KINDS: readonly PartKind[] = [
  {
    code: controls,
    isNeededBy: ({ element }) => isControl(element) && !isTextField(element),
  },
  {
    code: editing,
    isNeededBy: ({ element }) => isTextField(element) || element.hasAttribute('contenteditable'),
  },
  {
    code: new OnDemand('pseudo-elements', () => import('./generated/generated-content.js')),
    isNeededBy: hasGeneratedContent,
  },
  {
    code: topLayerCode,
    isNeededBy: ({ topOrder }) => topOrder > 0,
  },
];

const NONE: readonly never[] = [];

export class PartWatch implements ViewObserver {
  readonly #parts = new Map<View, Map<PartKind, Parts | undefined>>();
  /** The views to update after this round of the refresh, and whether each was restyled. */
  readonly #due = new Map<View, boolean>();

  constructor(private readonly tree: ViewTree) {}

  changed(view: View, restyled: boolean): void {
    if (restyled ? !view.isStandIn : this.#parts.has(view))
      this.#due.set(view, restyled || !!this.#due.get(view));
  }

  hidden(view: View): void {
    this.#due.delete(view);
    const all = this.#parts.get(view);
    if (!all) return;
    for (const parts of all.values()) parts?.dispose();
    this.#parts.delete(view);
    this.tree.setStandIns(view, NONE);
  }

  placedAll(): void {
    for (const [view, restyled] of this.#due) {
      try {
        this.#update(view, restyled);
      } catch (error) {
        queueError(view.element, `Could not draw it in the panel: ${messageOf(error)}`, error);
      }
    }
    this.#due.clear();
  }

  isOutdated(view: View): boolean {
    if (!view.isShown || view.isStandIn) return false;
    const all = this.#parts.get(view);
    return KINDS.some(
      (kind) => isNeeded(kind, view) !== !!all?.has(kind) || all?.get(kind)?.isRestyled?.(),
    );
  }

  /** Marks the views whose state has changed with no event, as when a script sets a value. */
  poll(): void {
    ownReads(() => {
      for (const [view, all] of this.#parts)
        for (const parts of all.values())
          if (parts?.hasChanged?.()) this.tree.mark(view, Stale.Content);
    });
  }

  #update(view: View, restyled: boolean): void {
    let isChanged = restyled && this.#choose(view);
    const all = [...(this.#parts.get(view)?.values() ?? NONE)];
    for (const parts of all) isChanged = !!parts?.update(restyled) || isChanged;
    if (!isChanged) return;
    this.tree.setStandIns(
      view,
      all.flatMap((parts) => parts?.standIns ?? NONE),
    );
  }

  /** Returns whether the view has lost any. */
  #choose(view: View): boolean {
    const { tree } = this;
    let all = this.#parts.get(view);
    let hasLost = false;
    for (const kind of KINDS) {
      if (!isNeeded(kind, view)) {
        all?.get(kind)?.dispose();
        hasLost = !!all?.delete(kind) || hasLost;
      } else if (!all?.get(kind)) {
        const code = kind.code.get(() => view.isShown && tree.mark(view, Stale.Style));
        this.#parts.set(
          view,
          (all ??= new Map<PartKind, Parts | undefined>()).set(kind, code?.partsOf(view, tree)),
        );
      }
    }
    if (all?.size === 0) this.#parts.delete(view);
    return hasLost;
  }
}

const isNeeded = (kind: PartKind, view: View): boolean =>
  view.look.isRendered && kind.isNeededBy(view);

function hasGeneratedContent(view: View): boolean {
  const { element, box, ownText } = view;
  if (isReplaced(element)) return false;
  if (isListItem(view)) return true;
  // Asking for a pseudo-element has the browser match every rule again.
  const isOnlyInDocument =
    (!!box || (!element.shadowRoot && !element.assignedSlot)) && element.getRootNode() === document;
  const isRuledOut =
    isOnlyInDocument && element.localName !== 'q' && !SheetWatch.of(document).hasGenerated;
  if (ownText || isRuledOut) return false;
  return ['::before', '::after'].some(
    (pseudo) => !/^(none|normal|)$/.test(getComputedStyle(element, pseudo).content),
  );
}
