import { describe } from '../../dom/browser/event-queue.js';

const warned = new WeakMap<Element, Set<string>>();

/** Each problem of an element is told once. */
export function warnOnce(element: Element, problem: string): void {
  const known = warned.get(element) ?? new Set();
  if (known.has(problem)) return;
  warned.set(element, known.add(problem));
  console.warn(`${describe(element)}: ${problem}`);
}
