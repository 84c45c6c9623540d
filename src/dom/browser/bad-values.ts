// Warns of bad attribute values, once each, however often they are read.
import { show } from '../../common/messages.js';
import { kebabCase } from './css.js';
import { describe } from './event-queue.js';

/** The bad value that each property of an element was last warned of. */
const warned = new WeakMap<Element, Map<string, unknown>>();

/** `expected` completes "… is not ", and `instead` is a sentence with no full stop. */
export function warnOfValue(
  element: Element,
  name: string,
  value: unknown,
  expected: string,
  instead: string,
): void {
  const values = warned.get(element) ?? new Map<string, unknown>();
  if (Object.is(values.get(name), value)) return;
  warned.set(element, values.set(name, value));
  const quoted = typeof value === 'number' ? `"${value}"` : show(value);
  console.warn(
    `${describe(element)}: ${kebabCase(name)}=${quoted} is not ${expected}. ${instead}.`,
  );
}

/** Notes that a property is good again, so that a return of its bad value is news. */
export function forgetWarning(element: Element, name: string): void {
  warned.get(element)?.delete(name);
}

/** Reads a keyword as CSS would. The first is the default. A bad value gives undefined. */
export function readKeyword<Keyword extends string>(
  element: Element,
  name: string,
  value: unknown,
  keywords: readonly Keyword[],
): Keyword | undefined {
  if (value == null) return keywords[0];
  const found = keywords.find(
    (keyword) => typeof value === 'string' && keyword === value.trim().toLowerCase(),
  );
  if (!found)
    warnOfValue(element, name, value, `one of ${keywords.join(', ')}`, `Using ${keywords[0]!}`);
  return found;
}
