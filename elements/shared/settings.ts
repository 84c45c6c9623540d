// Gives an element several properties at once.
import type { AttributeValues } from '../../src/dom/attributes/attributes.js';
import type { LayoutElement } from './layout-element.js';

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
      | Extract<keyof LayoutElement, `pin${string}`>
      | Exclude<keyof Target, keyof LayoutElement>
    >
  >;

export function configured<Target extends LayoutElement>(
  element: Target,
  settings: object,
  children: (Node | string)[] = [],
): Target {
  for (const name of Object.keys(settings)) {
    if (!(name in element)) throw new TypeError(`<${element.localName}> has no property ${name}.`);
  }
  Object.assign(element, settings).append(...children);
  return element;
}
