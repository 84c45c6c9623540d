// Tells from the page's selectors which other elements a mutation may have restyled.
import { boxOf } from '../../dom/boxes/element-box.js';
import { SheetWatch } from '../../dom/sheets/sheet-watch.js';

/** Those of the document and the shadow roots that a node lies in. */
export function sheetsAround(node: Node): SheetWatch[] {
  const scope = node.getRootNode();
  if (scope instanceof ShadowRoot) return [SheetWatch.of(scope), ...sheetsAround(scope.host)];
  return scope instanceof Document ? [SheetWatch.of(scope)] : [];
}

/** Whether a mutation can change what matches a selector with a sibling, a position or `:has()` in it. */
export function isRelational(record: MutationRecord, sheets: readonly SheetWatch[]): boolean {
  const relational = sheets.filter(({ hasRelational }) => hasRelational);
  if (relational.length === 0) return false;
  const parts = selectorPartsOf(record);
  return !parts || relational.some((each) => parts.some((part) => each.relates(part)));
}

/** How a selector could ask about what changed. Undefined if there are many ways. */
function selectorPartsOf({ attributeName: name, oldValue, target }: MutationRecord) {
  if (!name || !/^(class|id|style|data-.*|aria-.*)$/.test(name)) return undefined;
  if (name !== 'class' && name !== 'id') return [`[${name}`];
  const [before = [], after = []] = [oldValue, (target as Element).getAttribute(name)].map(
    (value): string[] => value?.match(/\S+/g) ?? [],
  );
  const changed = [...before, ...after].filter(
    (word) => !(before.includes(word) && after.includes(word)),
  );
  return [`[${name}`, ...changed.map((word) => (name === 'id' ? '#' : '.') + CSS.escape(word))];
}

let restyleCount = 0;

/**
 * Firefox takes siblings to lie in one slot, and leaves those in others with their old style until
 * something else reaches them. Each child of our containers has a slot of its own.
 */
export function restyleLaterSiblings(element: Element): void {
  if (!boxOf(element.parentNode) || !CSS.supports('-moz-orient', 'inline')) return;
  restyleCount++;
  for (let next = element.nextElementSibling; next; next = next.nextElementSibling)
    next.assignedSlot?.style.setProperty('--gf-restyle', String(restyleCount));
}
