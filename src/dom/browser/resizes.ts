// Notices what no attribute or child list shows: the page's CSS, fonts and images changing a size.

/** Compares the page with what layout last assumed, and marks what differs. It only reads. */
export interface Verifier {
  verify(): void;
}

const verifiers = new Map<Element, Verifier>();
let observer: ResizeObserver | undefined;
let delivering = false;
let paused = false;
let afterResize: () => void;

/** `callback` runs after each round of resizes, still before the frame shows. */
export function onResized(callback: () => void): void {
  afterResize = callback;
}

export function watchSize(element: Element, verifier: Verifier): void {
  verifiers.set(element, verifier);
  observer ??= new ResizeObserver((entries) => {
    duringResize(() => {
      for (const { target } of entries) verifiers.get(target)?.verify();
      afterResize();
    });
  });
  if (!paused) observer.observe(element);
}

export function unwatchSize(element: Element): void {
  if (verifiers.delete(element)) observer?.unobserve(element);
}

export function verifyAll(): void {
  for (const verifier of verifiers.values()) verifier.verify();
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
