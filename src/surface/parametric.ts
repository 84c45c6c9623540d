// What the built-in surfaces share: named numbers that are checked, and that tell of a change.
import { show } from '../common/messages.js';
import { Surface } from './surface.js';

export const RADIANS = Math.PI / 180;

export function demand(isMet: boolean, name: string, expected: string, value: unknown): void {
  if (!isMet) throw new RangeError(`${name} must be ${expected}, not ${show(value)}.`);
}

/** Checks the two angles that bound a region, each of which may lie past straight ahead. */
export function demandArc(names: string, first: number, second: number, most: number): void {
  const span = first + second;
  demand(span > 0 && span <= most, names, `more than 0 and at most ${most} together`, span);
}

/** The arc from the region's left edge to a heading, the short way round from its middle. */
export function arcTo(x: number, z: number, degreesLeft: number, degreesRight: number): number {
  const fromMiddle = Math.atan2(x, -z) - ((degreesRight - degreesLeft) * RADIANS) / 2;
  const turns = Math.round(fromMiddle / (2 * Math.PI));
  return fromMiddle - turns * 2 * Math.PI + ((degreesLeft + degreesRight) * RADIANS) / 2;
}

/** A surface whose parameters are properties. A bad value throws, and changes nothing. */
export abstract class ParametricSurface<Options extends object> extends Surface {
  #given: Options;
  #values: Required<Options>;

  /** `complete` fills in the defaults, and throws for values that make no surface. */
  protected constructor(
    options: Options,
    private readonly complete: (options: Options) => Required<Options>,
  ) {
    super();
    this.#values = this.#checked((this.#given = { ...options }));
    for (const name of Object.keys(this.#values) as (keyof Options)[]) {
      Object.defineProperty(this, name, {
        enumerable: true,
        get: () => this.#values[name],
        set: (value: unknown) => this.set({ [name]: value } as Options),
      });
    }
  }

  /** Changes several parameters at once. Undefined resets one. */
  set(options: Options): void {
    const given = { ...this.#given, ...options };
    const before = JSON.stringify(this.#values);
    this.#values = this.#checked(given);
    this.#given = given;
    if (JSON.stringify(this.#values) !== before) this.changed();
  }

  #checked(options: Options): Required<Options> {
    for (const [name, value] of Object.entries(options))
      demand(value === undefined || Number.isFinite(value), name, 'a finite number', value);
    return this.complete(options);
  }
}
