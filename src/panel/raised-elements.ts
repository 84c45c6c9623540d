// The top layer is not clipped with the panel's element. So what a panel has there is hidden by itself.
import { OnDemand } from './browser/on-demand.js';
import { Override } from '../dom/browser/override.js';
import { adopt, disown, type Scope } from '../dom/sheets/sheet-watch.js';
import { isInTopLayer, mayRise, raise } from './views/escapes.js';
import type { ViewObserver } from './views/sight.js';
import type { View } from './views/view.js';

/** The second rule is how a browser with no typed styles tells sizes. See `writtenStyle`. */
const RULES = `
  ::backdrop { clip-path: var(--gf-unseen, revert-layer) }
  :is(dialog, [popover])::file-selector-button { all: inherit !important; display: none !important }`;

export const topLayerCode = new OnDemand(
  'dialogs and popovers',
  () => import('./top-layer/top-layer.js'),
);

/** Those of all panels, in the order in which they were opened. */
const raised = new Map<Element, { override: Override; scope: Scope }>();
let sheet: CSSStyleSheet | undefined;

/** The panels' open dialogs and popovers, from the bottom up. */
export const openElements = (): Element[] =>
  [...raised.keys()].filter((element) => element.matches(':modal, :popover-open'));

/** All that is outside of it is inert. */
export const topModal = (): Element | undefined =>
  openElements().findLast((each) => each.matches(':modal'));

/** For one that is about to open. The page may paint before a panel is next refreshed. */
export function hideRaised(element: Element): void {
  reveal(element);
  raise(element);
  const [override, scope] = [new Override(element), element.getRootNode() as Scope];
  override.set({ ...Override.UNSEEN, '--gf-unseen': Override.UNSEEN.clipPath });
  raised.set(element, { override, scope });
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(RULES);
  adopt(scope, sheet);
}

function reveal(element: Element): void {
  const { override, scope } = raised.get(element) ?? {};
  if (!override || !scope) return;
  override.clear();
  raised.delete(element);
  if (![...raised.values()].some((other) => other.scope === scope)) disown(scope, sheet!);
}

export const raisedElements: ViewObserver = {
  read({ element, isStandIn }: View) {
    if (isStandIn || !(mayRise(element) || raised.has(element))) return;
    topLayerCode.get(() => undefined);
    if (!isInTopLayer(element)) reveal(element);
    else if (raised.has(element)) raised.get(element)!.override.restore();
    else hideRaised(element);
  },
  removed: ({ element }) => reveal(element),
};
