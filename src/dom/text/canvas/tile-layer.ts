// The part of a shadow root that holds a text's canvases.
import { sameRect, type Rect } from '../../../common/rects.js';
import { px } from '../../browser/css.js';
import { createPart } from '../../browser/flat-tree.js';
import { paintNow, type Paintable } from './paint-queue.js';
import { APPROACH } from './screen-position.js';
import { picturesOf, type Coverage } from './tile-planner.js';

const markerOwners = new WeakMap<Element, Paintable>();
let approach: IntersectionObserver | undefined;

/** Tells when a part of a text that is not drawn nears the viewport, whatever has moved it. */
function approachObserver(): IntersectionObserver {
  const margin = `${100 * APPROACH}%`;
  return (approach ??= new IntersectionObserver(
    (entries) => {
      const near = entries.filter(({ isIntersecting }) => isIntersecting);
      paintNow(near.flatMap(({ target }) => markerOwners.get(target) ?? []));
    },
    { root: document, rootMargin: margin, scrollMargin: margin },
  ));
}

/** Has a text looked at again when an element nears the viewport. */
export function awaitApproach(element: Element, text: Paintable): void {
  stopAwaiting(element);
  markerOwners.set(element, text);
  approachObserver().observe(element);
}

export function stopAwaiting(element: Element): void {
  if (markerOwners.delete(element)) approachObserver().unobserve(element);
}

function place({ style }: HTMLElement, { x, y, width, height }: Rect): void {
  style.cssText = `left:${px(x)};top:${px(y)};width:${px(width)};height:${px(height)}`;
}

export class TileLayer {
  /** It covers the content box. */
  readonly element = createPart('div', 'drawing');
  #box: Rect | undefined;
  /** The canvases in the page, and their boxes. */
  #canvases = new Map<HTMLCanvasElement, Rect>();
  /** Empty boxes over the parts that are not drawn. */
  #markers: HTMLElement[] = [];

  constructor(private readonly owner: Paintable) {
    this.element.ariaHidden = 'true';
  }

  get canvases(): Iterable<HTMLCanvasElement> {
    return this.#canvases.keys();
  }

  attach(shadow: ShadowRoot, box: Rect): void {
    if (!sameRect(box, this.#box)) place(this.element, (this.#box = { ...box }));
    if (this.element.parentNode !== shadow) shadow.append(this.element);
  }

  show(coverage: Coverage | undefined): void {
    const before = this.#canvases;
    this.#canvases = new Map();
    for (const { area, canvas } of picturesOf(coverage)) {
      const box = coverage!.grid.toCss(area);
      if (!sameRect(box, before.get(canvas))) place(canvas, box);
      if (!before.delete(canvas)) this.element.append(canvas);
      this.#canvases.set(canvas, box);
    }
    for (const canvas of before.keys()) {
      canvas.remove();
      // This frees the pixels now, and not when the element is collected.
      canvas.width = 0;
    }
    this.#mark(
      coverage?.grid.around(coverage.tiles).map((rect) => coverage.grid.toCss(rect)) ?? [],
    );
  }

  detach(): void {
    this.show(undefined);
    this.element.remove();
  }

  #mark(boxes: readonly Rect[]): void {
    for (const marker of this.#markers) stopAwaiting(marker);
    for (const marker of this.#markers.splice(boxes.length)) marker.remove();
    boxes.forEach((box, index) => {
      const marker = (this.#markers[index] ??= this.element.appendChild(
        document.createElement('div'),
      ));
      place(marker, box);
      awaitApproach(marker, this.owner);
    });
  }
}
