// Short cuts for building and changing an interface from script.
import { takeMutations } from '../src/dom/browser/mutations.js';
import type { FlexItem } from './flex-item/flex-item.js';
import type { FlexRoot } from './flex-root/flex-root.js';
import { configured, type ElementSettings } from './shared/settings.js';

/** A `<flex-item>` with these properties and children. Strings stay text. */
export function createFlexItem(
  settings: ElementSettings<FlexItem> = {},
  ...children: (Node | string)[]
): FlexItem {
  return configured(document.createElement('flex-item'), settings, children);
}

/** A `<flex-root>` with these properties and children. Strings stay text. */
export function createFlexRoot(
  settings: ElementSettings<FlexRoot> = {},
  ...children: (Node | string)[]
): FlexRoot {
  return configured(document.createElement('flex-root'), settings, children);
}

/** Sets the plain text of a `<uni-text>`, a `<text-box>` or any other element, and has its box follow. */
export function setFlexText(element: Element, text: string): void {
  // By name, since the element's class may be that of another copy of the library.
  const isDrawn = /^(uni-text|text-box)$/.test(element.localName);
  if (isDrawn && 'text' in element && element.text !== undefined) element.text = text;
  else element.textContent = text;
  takeMutations();
}
