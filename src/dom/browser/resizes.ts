// Notices what no attribute or child list shows: the page's CSS, fonts and images changing a size.
import type { Size } from '../../common/rects.js';
import { ownReads } from './own-reads.js';

/** Compares the page with what layout last assumed, and marks what differs. */
export interface Verifier {
  verify(): void;
  /** Whether a content box is of the size that it should be, which spares a look at the page. */
  expects?(size: Size): boolean;
}

const verifiers = new Map<Element, readonly Verifier[]>();
let observer: ResizeObserver | undefined;
let delivering = false;
let paused = false;
let afterResize: () => void;

/** `callback` runs after each round of resizes, still before the frame shows. */
export function onResized(callback: () => void): void {
  afterResize = callback;
}

export function watchSize(element: Element, verifier: Verifier): void {
  const others = verifiers.get(element) ?? [];
  if (others.includes(verifier)) return;
  verifiers.set(element, others.concat(verifier));
  observer ??= new ResizeObserver((entries) => {
    duringResize(() => {
      ownReads(() => entries.forEach(verifyEntry));
      afterResize();
    });
  });
  if (!paused) observer.observe(element);
}

function verifyEntry({ target, contentRect }: ResizeObserverEntry): void {
  for (const verifier of verifiers.get(target) ?? [])
    if (!verifier.expects?.(contentRect)) verifier.verify();
}

export function unwatchSize(element: Element, verifier: Verifier): void {
  const others = verifiers.get(element)?.filter((other) => other !== verifier);
  if (others?.length) verifiers.set(element, others);
  else if (verifiers.delete(element)) observer?.unobserve(element);
}

export function verifyAll(): void {
  for (const list of verifiers.values()) for (const verifier of list) verifier.verify();
}

/** Runs work that a resize callback asks for. */
export function duringResize(work: () => void): void {
  delivering = true;
  try {
    work();
  } finally {
    delivering = false;
  }
}

/**
 * Called before elements are resized. From inside a resize callback, the browser could deliver only
 * the deeper of those resizes in this frame and would report the rest as an error. So observing stops
 * until the next frame, when it starts again with a look at every element.
 */
export function beforeResizing(): void {
  if (!delivering || paused) return;
  paused = true;
  observer?.disconnect();
  requestAnimationFrame(() => {
    paused = false;
    for (const element of verifiers.keys()) observer?.observe(element);
  });
}
