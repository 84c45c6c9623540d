// Canvases to work on, of the same make as the one that is drawn on: no other could be copied to it.
import type { Size } from '../../common/rects.js';

export type Context = CanvasRenderingContext2D;
type CanvasClass = new (width: number, height: number) => HTMLCanvasElement;

/** A canvas with more pixels is emptied before it is put away. */
const MAX_IDLE_PIXELS = 2 ** 18;
const MAX_IDLE = 8;

const byClass = /* @__PURE__ */ new WeakMap<object, SpareCanvases | null>();

let nextId = 0;

export class SpareCanvases {
  readonly id = nextId++;
  readonly #idle: Context[] = [];

  constructor(private readonly create: () => HTMLCanvasElement) {}

  /** It is clear, and has no settings. */
  take({ width, height }: Size): Context {
    // A canvas in memory is antialiased alike on every machine, and is never lost with the GPU.
    const context =
      this.#idle.pop() ?? this.create().getContext('2d', { willReadFrequently: true })!;
    if (context.canvas.height !== height) context.canvas.height = height;
    context.canvas.width = width;
    return context;
  }

  giveBack(context: Context): void {
    const { canvas } = context;
    if (canvas.width * canvas.height > MAX_IDLE_PIXELS) canvas.width = canvas.height = 1;
    if (this.#idle.length < MAX_IDLE) this.#idle.push(context);
  }
}

/** Undefined if the context has no canvas of pixels, as one that records vectors has not. */
export function sparesFor(context: Context): SpareCanvases | undefined {
  const canvas = context.canvas as Partial<HTMLCanvasElement> | null | undefined;
  if (typeof canvas?.getContext !== 'function') return undefined;
  const { constructor, ownerDocument } = canvas;
  if (!byClass.has(constructor)) {
    const spares = new SpareCanvases(
      () => ownerDocument?.createElement('canvas') ?? new (constructor as CanvasClass)(1, 1),
    );
    try {
      spares.giveBack(spares.take({ width: 1, height: 1 }));
      byClass.set(constructor, spares);
    } catch {
      byClass.set(constructor, null);
    }
  }
  return byClass.get(constructor) ?? undefined;
}
