// Short cuts for building and changing an interface from script.
import type { AttributeValues } from '../src/dom/attributes.js';
import { takeMutations } from '../src/dom/mutations.js';
import type { FlexItem } from './flex-item/flex-item.js';
import type { FlexRoot } from './flex-root/flex-root.js';
import type { LayoutElement } from './shared/layout-element.js';
import { UniText } from './uni-text/uni-text.js';

/** The properties that an element of ours adds to HTML's, and its `id`, class and `hidden`. */
export type ElementSettings<Target extends LayoutElement> = AttributeValues &
  Partial<
    Pick<
      Target,
      | 'id'
      | 'className'
      | 'hidden'
      | 'fonts'
      | 'adapter'
      | Exclude<keyof Target, keyof LayoutElement>
    >
  >;

function configured<Target extends LayoutElement>(
  element: Target,
  settings: object,
  children: (Node | string)[],
): Target {
  for (const name of Object.keys(settings)) {
    if (!(name in element)) throw new TypeError(`<${element.localName}> has no property ${name}.`);
  }
  Object.assign(element, settings).append(...children);
  return element;
}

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

/** Sets the plain text of a `<uni-text>` or of any other element, and has its box follow. */
export function setFlexText(element: Element, text: string): void {
  if (element instanceof UniText && element.text !== undefined) element.text = text;
  else element.textContent = text;
  takeMutations();
}
