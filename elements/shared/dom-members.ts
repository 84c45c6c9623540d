// The members of HTMLElement that have to do more on our elements than they do on any other.
import { boxOf } from '../../src/dom/boxes/element-box.js';
import { takeMutations } from '../../src/dom/browser/mutations.js';
import { beforeLayoutRead } from '../../src/dom/update/layout-reads.js';
import { page } from '../../src/dom/update/page.js';

type Member = (this: HTMLElement, ...args: unknown[]) => unknown;

/**
 * Frameworks focus a child in the tick that adds it, and only a child with a slot can take focus. The
 * mutation observer would give it one too late, so these calls do not wait for it.
 */
const EDITS = [
  ...['appendChild', 'insertBefore', 'replaceChild', 'removeChild'],
  ...['append', 'prepend', 'replaceChildren', 'insertAdjacentElement', 'insertAdjacentHTML'],
];

/** Those that depend on layout. A browser may lack some. */
const LAYOUT_METHODS = [
  ...['getBoundingClientRect', 'getClientRects', 'focus'],
  ...['scroll', 'scrollTo', 'scrollBy', 'scrollIntoView', 'scrollIntoViewIfNeeded'],
];
const LAYOUT_PROPERTIES = ['offset', 'client', 'scroll'].flatMap((kind) =>
  ['Left', 'Top', 'Width', 'Height'].map((side) => kind + side),
);

export function overrideDomMembers(prototype: HTMLElement): void {
  if (typeof document === 'undefined') return;
  const inherited = HTMLElement.prototype;
  const define = (name: string, descriptor: PropertyDescriptor & ThisType<HTMLElement>): unknown =>
    Object.defineProperty(prototype, name, { configurable: true, ...descriptor });
  const call = (name: string, element: HTMLElement, args: unknown[]): unknown =>
    (Reflect.get(inherited, name) as Member).apply(element, args);

  for (const name of EDITS) {
    define(name, {
      writable: true,
      value(...args: unknown[]) {
        const result = call(name, this, args);
        takeMutations();
        return result;
      },
    });
  }
  for (const name of LAYOUT_METHODS.filter((each) => each in inherited)) {
    define(name, {
      writable: true,
      value(...args: unknown[]) {
        return call(name, laidOut(this, name), args);
      },
    });
  }
  for (const name of LAYOUT_PROPERTIES) {
    const isSettable = /^scroll(Left|Top)/.test(name);
    define(name, {
      get(): unknown {
        return Reflect.get(inherited, name, laidOut(this, name));
      },
      ...(isSettable && {
        set(this: HTMLElement, value: unknown) {
          Reflect.set(inherited, name, value, laidOut(this, name));
        },
      }),
    });
  }
}

function laidOut(element: HTMLElement, member: string): HTMLElement {
  const box = boxOf(element);
  if (box?.isConnected) beforeLayoutRead(box, page, member);
  return element;
}
