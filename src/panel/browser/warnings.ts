import { describe } from '../../dom/browser/event-queue.js';

const warned = new WeakMap<Element, Set<string>>();

/** Each `kind` of problem is told once for an element. */
export function warnOnce(element: Element, problem: string, kind = problem): void {
  const known = warned.get(element) ?? new Set();
  if (known.has(kind)) return;
  warned.set(element, known.add(kind));
  console.warn(`${describe(element)}: ${problem}`);
}

/** For CSS that is left out or drawn in a simpler way. It is told once for each element and property. */
export function warnOfStyle(element: Element, property: string, value: string): void {
  const shown = value.replace(/\(.*/s, '()');
  warnOnce(
    element,
    `A panel does not draw \`${property}: ${shown}\`. The rest is drawn.`,
    property,
  );
}
