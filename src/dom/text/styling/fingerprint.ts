// Tells whether a stage's input is what it was, so that the stage need not run again.
import { ElementModifier } from './child-styles.js';

/** Flattens plain data into a list for `sameItems`. Fonts and elements count by their identity. */
export function fingerprint(value: unknown, items: unknown[] = []): unknown[] {
  if (Array.isArray(value)) {
    items.push(value.length);
    for (const item of value) fingerprint(item, items);
  } else if (value instanceof ElementModifier) {
    items.push(value.element, value.transform, value.lang);
  } else if (value?.constructor === Object) {
    for (const [key, item] of Object.entries(value)) {
      items.push(key);
      fingerprint(item, items);
    }
  } else {
    items.push(value);
  }
  return items;
}
