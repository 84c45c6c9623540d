// The containers that a solver can lay out in. What belongs to a page is handed in.
import type { Rect } from '../common/rects.js';
import type { Surface } from '../surface/surface.js';
import type { BoundsProvider } from './solver.js';

/** A rectangle that you set. */
export class FixedBounds implements BoundsProvider {
  readonly #listeners = new Set<() => void>();
  #bounds: Readonly<Rect> = { x: 0, y: 0, width: 0, height: 0 };

  constructor(bounds: Partial<Rect> = {}) {
    this.set(bounds);
  }

  get bounds(): Readonly<Rect> {
    return this.#bounds;
  }

  /** Changes the fields that are given. */
  set(change: Partial<Rect>): void {
    const before = this.#bounds;
    const { x = before.x, y = before.y, width = before.width, height = before.height } = change;
    if (![x, y, width, height].every(Number.isFinite) || width < 0 || height < 0) {
      const given = `${width} × ${height} at ${x}, ${y}`;
      throw new RangeError(`Bounds need finite numbers and a size of 0 or more, not ${given}.`);
    }
    this.#bounds = { x, y, width, height };
    for (const listener of [...this.#listeners]) listener();
  }

  onChange(listener: () => void): () => void {
    const entry = (): void => listener();
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }
}

/** The 2D region of a surface. */
export class SurfaceBounds implements BoundsProvider {
  constructor(readonly surface: Surface) {}

  get bounds(): Readonly<Rect> {
    return { x: 0, y: 0, width: this.surface.width, height: this.surface.height };
  }

  onChange(listener: () => void): () => void {
    return this.surface.onChange(listener);
  }
}

/** What `ViewportBounds` needs of a window. */
interface Viewport {
  readonly innerWidth: number;
  readonly innerHeight: number;
  addEventListener(type: 'resize', listener: () => void): void;
  removeEventListener(type: 'resize', listener: () => void): void;
}

/** The viewport of a window. */
export class ViewportBounds implements BoundsProvider {
  constructor(private readonly viewport: Viewport) {}

  get bounds(): Readonly<Rect> {
    return { x: 0, y: 0, width: this.viewport.innerWidth, height: this.viewport.innerHeight };
  }

  onChange(listener: () => void): () => void {
    const entry = (): void => listener();
    this.viewport.addEventListener('resize', entry);
    return () => this.viewport.removeEventListener('resize', entry);
  }
}

/** What `ElementBounds` needs of an element. */
interface Observable {
  readonly clientWidth: number;
  readonly clientHeight: number;
  readonly ownerDocument: {
    readonly defaultView: {
      readonly ResizeObserver: new (callback: () => void) => {
        observe(element: never): void;
        disconnect(): void;
      };
    } | null;
  };
}

/** The padding box of an element, such as a canvas. */
export class ElementBounds implements BoundsProvider {
  constructor(private readonly element: Observable) {}

  get bounds(): Readonly<Rect> {
    return { x: 0, y: 0, width: this.element.clientWidth, height: this.element.clientHeight };
  }

  onChange(listener: () => void): () => void {
    const view = this.element.ownerDocument.defaultView;
    const observer = view && new view.ResizeObserver(() => listener());
    observer?.observe(this.element as never);
    return () => observer?.disconnect();
  }
}
