// What we cannot do is never skipped in silence.
import { describe } from '../../browser/event-queue.js';

const warned = new WeakMap<Element, Set<string>>();

/** Warns once for an element. `what` is CSS or a tag, and `instead` a sentence with no full stop. */
export function warnOfUnsupported(element: Element, what: string, instead = 'Ignoring it'): void {
  const known = warned.get(element) ?? new Set<string>();
  if (known.has(what)) return;
  warned.set(element, known.add(what));
  console.warn(`${describe(element)}: ${what} is not supported. ${instead}.`);
}
