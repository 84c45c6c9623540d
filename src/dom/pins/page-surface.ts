// Makes a surface from an element's settings. What they leave open is fitted to the element's box.
import { messageOf, show } from '../../common/messages.js';
import type { Size } from '../../common/rects.js';
import { parsePixels } from '../../pin/parse.js';
import { CYLINDER_DEGREES, CylinderSurface, type CylinderOptions } from '../../surface/cylinder.js';
import { RADIANS } from '../../surface/parametric.js';
import { SPHERE_DEGREES, SphereSurface, type SphereOptions } from '../../surface/sphere.js';
import { Surface } from '../../surface/surface.js';
import { kebabCase } from '../browser/css.js';
import { projectedSize } from './projection.js';

type Shape = CylinderOptions & SphereOptions;
type Curve = 'cylinder' | 'sphere';

export const SHAPE_NAMES = [
  ...(['radius', 'degreesLeft', 'degreesRight', 'degreesUp', 'degreesDown'] as const),
  ...(['topHeight', 'bottomHeight'] as const),
];

export type SurfaceSettings = Readonly<Record<keyof Shape | 'surface', unknown>>;

const USUAL_DEGREES = { cylinder: CYLINDER_DEGREES, sphere: SPHERE_DEGREES };
/** A flat screen cannot show 90°, so no more than this is fitted to the box. */
const WIDEST = 70;

const inSight = (degrees: number): number => Math.min(degrees, WIDEST) * RADIANS;

function sidewaysOf(curve: Curve, shape: Shape): number {
  const { degreesLeft = USUAL_DEGREES[curve], degreesRight = USUAL_DEGREES[curve] } = shape;
  return inSight(Math.max(degreesLeft, degreesRight));
}

/** The largest radius at which the angles are seen within the box. */
function radiusFor(curve: Curve, shape: Shape, half: Size): number {
  const sideways = sidewaysOf(curve, shape);
  const upright = curve === 'sphere' ? Math.max(shape.degreesUp ?? 0, shape.degreesDown ?? 0) : 0;
  const forHeight = (half.height * Math.cos(sideways)) / Math.tan(inSight(upright));
  return Math.min(half.width / Math.tan(sideways), forHeight);
}

function fitted(curve: Curve, given: Shape, box: Size): Surface {
  const half = { width: Math.max(box.width, 1) / 2, height: Math.max(box.height, 1) / 2 };
  const radius = given.radius ?? radiusFor(curve, given, half);
  const degreesWithin = (reach: number): number =>
    Math.min(USUAL_DEGREES[curve], +(Math.atan(reach / radius) / RADIANS).toFixed(9));
  const across = degreesWithin(half.width);
  const shape = { radius, degreesLeft: across, degreesRight: across, ...given };
  // The corners are nearest to the screen, and so are the first to leave the box.
  const reach = half.height * Math.cos(sidewaysOf(curve, shape));
  const up = degreesWithin(reach);
  return curve === 'cylinder'
    ? new CylinderSurface({ topHeight: reach, bottomHeight: -reach, ...shape })
    : new SphereSurface({ degreesUp: up, degreesDown: up, ...shape });
}

/** One reading of the settings. A bad one is reported and left out. */
export class PageSurface {
  /** The user's own surface, if there is one. */
  readonly own: Surface | undefined;
  readonly #curve: Curve | undefined;
  #shape: Shape = {};
  #last: (Size & { surface: Surface }) | undefined;

  constructor(
    settings: SurfaceSettings,
    private readonly report: (problem: string) => void,
  ) {
    const { surface } = settings;
    const keyword = typeof surface === 'string' ? surface.trim().toLowerCase() : surface;
    if (keyword instanceof Surface) this.own = keyword;
    else if (keyword === 'cylinder' || keyword === 'sphere') this.#curve = keyword;
    else if (keyword && keyword !== 'plane')
      report(`surface=${show(surface)} is not plane, cylinder, sphere or a Surface. Using plane.`);

    for (const name of SHAPE_NAMES) {
      const value = settings[name] ?? '';
      const number = parsePixels(value);
      if (number !== undefined && (name !== 'radius' || number > 0)) this.#shape[name] = number;
      else if (value !== '') {
        const expected = name === 'radius' ? 'a number above 0' : 'a number';
        report(`${kebabCase(name)}=${show(value)} is not ${expected}. Fitting it to the box.`);
      }
    }
  }

  /** The surface in a content box of this size. A plane needs none. */
  within({ width, height }: Size): Surface | undefined {
    const curve = this.#curve;
    if (!curve) return this.own;
    if (this.#last?.width !== width || this.#last.height !== height) {
      const surface = this.#checked((shape) => fitted(curve, shape, { width, height }));
      this.#last = { width, height, surface };
    }
    return this.#last.surface;
  }

  /** The content box that shows all of a surface with a size of its own, or else these items. */
  boxAround(items: Size): Size {
    const curve = this.#curve;
    if (!curve) return this.own ? projectedSize(this.own) : items;
    if (this.#shape.radius) {
      const Kind = curve === 'cylinder' ? CylinderSurface : SphereSurface;
      return projectedSize(this.#checked((shape) => new Kind(shape)));
    }
    const angle = Math.max(sidewaysOf(curve, this.#shape), RADIANS);
    return {
      width: (items.width * Math.tan(angle)) / angle,
      height: items.height / Math.cos(angle),
    };
  }

  #checked(make: (shape: Shape) => Surface): Surface {
    try {
      return make(this.#shape);
    } catch (error) {
      this.report(`${messageOf(error)} Using the default region.`);
      const { radius } = this.#shape;
      return make((this.#shape = radius ? { radius } : {}));
    }
  }
}
