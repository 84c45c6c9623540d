import { clamp } from '../../common/numbers.js';
import type { Point } from '../../common/rects.js';
import { distanceBetween } from '../../surface/distance.js';
import type { Point3 } from '../../surface/vectors.js';
import type { Space } from '../views/space.js';
import { densityFor, STAY } from './density.js';
import { LEAST_DENSITY, type PaintedView } from './painted-view.js';
import type { Painter } from './painter.js';

const MAX_DENSITY = 32;
/** While things move a little, texts are looked over this often, in milliseconds. */
const INTERVAL = 250;

/** How one camera sees a panel. */
export interface Viewpoint {
  /** Whatever tells it from the host's other cameras. */
  readonly camera: object;
  /** Where it is, in the panel's coordinates. */
  readonly eye: Point3;
  /** Screen pixels for one of the panel's units. With perspective, that is at a distance of one. */
  readonly focus: number;
  readonly isPerspective: boolean;
}

/** What a camera saw when the texts were last looked over for it. */
interface Review {
  readonly eye: Point3;
  readonly focus: number;
  readonly time: number;
  /** The painter's. */
  readonly version: number;
  /** How far it was from the nearest text. */
  readonly distance: number;
}

/** Gives a text finer glyph images as a camera nears it, and takes them back when none is near. */
export class Sharpness {
  readonly #reviews = new WeakMap<object, Review>();
  readonly #neededAt = new WeakMap<PaintedView, number>();

  constructor(private readonly painter: Painter) {}

  review({ camera, eye, focus, isPerspective }: Viewpoint): void {
    const { painter } = this;
    const time = performance.now();
    const isDue = this.#isDue(this.#reviews.get(camera), eye, focus, time);
    if (!isDue && painter.newTexts.size === 0) return;
    const feet = new Map<Space, Point>();
    let nearest = Infinity;
    let isChanged = false;
    for (const painted of isDue ? painter.painted.values() : painter.newTexts) {
      const found = this.#locate(painted, eye, feet);
      if (!found) continue;
      const { distance, pixel } = found;
      nearest = Math.min(nearest, distance);
      const density = (pixel * focus) / (isPerspective ? distance : 1);
      isChanged = this.#adjust(painted, density, time) || isChanged;
    }
    painter.newTexts.clear();
    if (isChanged) painter.finished(false);
    const { version } = painter;
    if (isDue) this.#reviews.set(camera, { eye, focus, time, version, distance: nearest });
  }

  #isDue(last: Review | undefined, eye: Point3, focus: number, time: number): boolean {
    if (!last) return true;
    const moved = distanceBetween(eye, last.eye) / last.distance + Math.abs(focus / last.focus - 1);
    const isChanging = moved > 0.02 || this.painter.version !== last.version;
    return moved > 0.25 || (isChanging && time - last.time > INTERVAL);
  }

  /** How far the eye is from the nearest of a text, and how high one of its pixels is there. */
  #locate({ scene, groups, view }: PaintedView, eye: Point3, feet: Map<Space, Point>) {
    if (!scene || !groups.content) return undefined;
    const { space, depth, matrix } = view;
    const [left, top, right, bottom] = groups.content.extent;
    if (left >= right) return undefined;
    if (!feet.has(space)) feet.set(space, space.fromPanel(eye));
    const foot = feet.get(space)!;
    const x = clamp(foot.x || 0, left, right);
    const y = clamp(foot.y || 0, top, bottom);
    const point = space.toPanel(x, y, depth);
    const beside = space.toPanel(x + matrix[2], y + matrix[3], depth);
    return { distance: distanceBetween(point, eye), pixel: distanceBetween(point, beside) };
  }

  /** Returns whether the text was drawn anew. */
  #adjust(painted: PaintedView, needed: number, time: number): boolean {
    const wanted = densityFor(needed, LEAST_DENSITY, MAX_DENSITY);
    if (wanted > LEAST_DENSITY && wanted >= painted.density / 2) this.#neededAt.set(painted, time);
    const isTooFine = wanted < painted.density && time - this.#neededAt.get(painted)! > STAY;
    if (wanted <= painted.density && !isTooFine) return false;
    painted.density = wanted;
    painted.paintContent();
    return true;
  }
}
