// Pointer capture for pointers that the browser does not know.

/** The capture of one pressed pointer. */
export interface Capture {
  /** The element that is to have it from the next event on. */
  wanted: Element | undefined;
  /** Whether script asked for it. A touch has it unasked. */
  isExplicit: boolean;
}

const captures = new Map<number, Capture>();

const METHODS = {
  setPointerCapture(capture: Capture, element: Element): void {
    Object.assign(capture, { wanted: element, isExplicit: true });
  },
  releasePointerCapture(capture: Capture, element: Element): void {
    if (capture.wanted === element)
      Object.assign(capture, { wanted: undefined, isExplicit: false });
  },
  hasPointerCapture: (capture: Capture, element: Element): boolean => capture.wanted === element,
};

let restores: (() => void)[] = [];

/** The browser's methods throw for an id that is not its own, so ours stand before them meanwhile. */
function overrideMethod(name: keyof typeof METHODS): () => void {
  const { prototype } = Element;
  const native: (this: Element, pointerId: number) => unknown = Reflect.get(prototype, name);
  function method(this: Element, pointerId: number): unknown {
    const capture = captures.get(pointerId);
    return capture ? METHODS[name](capture, this) : native.call(this, pointerId);
  }
  Reflect.set(prototype, name, method);
  return () => {
    if (Reflect.get(prototype, name) === method) Reflect.set(prototype, name, native);
  };
}

export function allowCapture(pointerId: number, wanted: Element | undefined): Capture {
  if (captures.size === 0)
    restores = (Object.keys(METHODS) as (keyof typeof METHODS)[]).map(overrideMethod);
  const capture = { wanted, isExplicit: false };
  captures.set(pointerId, capture);
  return capture;
}

export function endCapture(pointerId: number): void {
  captures.delete(pointerId);
  if (captures.size === 0) for (const restore of restores.splice(0)) restore();
}
