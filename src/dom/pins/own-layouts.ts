// What a cockpit takes for a layout, besides a pinned one.
import type { Layout } from '../../pin/layouts.js';
import { boxOf } from '../boxes/element-box.js';

export type AnyLayout = Layout<Element> | Element;

/** One of our roots, or anything with `add` and `remove` but a `<select>`, whose name is a form's. */
export function isLayout(value: unknown): value is AnyLayout {
  const { add, remove } = Object(value) as Record<string, unknown>;
  const hasMethods = typeof add === 'function' && typeof remove === 'function';
  return (
    (hasMethods && !(value instanceof HTMLSelectElement)) || boxOf(value as Node)?.kind === 'root'
  );
}

/** The name under which a child of a cockpit is one of its layouts. */
export function layoutNameOf(child: Element & { name?: unknown }): unknown {
  const name = boxOf(child)?.arrangement ? child.name : child.getAttribute('name');
  return name && isLayout(child) && name;
}

/** A `<flex-root>` has no `add`, and its `remove` removes the root itself. */
export function asLayout(layout: AnyLayout): Layout<Element> {
  if ('add' in layout) return layout;
  return { add: (item) => layout.appendChild(item), remove: (item) => layout.removeChild(item) };
}
