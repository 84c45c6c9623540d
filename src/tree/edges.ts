import { capped, type Length } from './values.js';

export interface Sides<Value = number> {
  readonly top: Value;
  readonly right: Value;
  readonly bottom: Value;
  readonly left: Value;
}

export const NO_SIDES: Sides = { top: 0, right: 0, bottom: 0, left: 0 };

export function sides<Value>(top: Value, right: Value, bottom: Value, left: Value): Sides<Value> {
  return { top, right, bottom, left };
}

export function sameSides<Value>(a: Sides<Value>, b: Sides<Value>): boolean {
  return a.top === b.top && a.right === b.right && a.bottom === b.bottom && a.left === b.left;
}

/** Pixels for a length whose font units are resolved. NaN for a keyword or an unknown `base`. */
export function pixels(length: Length, base: number): number {
  if (typeof length === 'number') return length;
  return typeof length === 'string' ? NaN : capped((length.amount * base) / 100);
}

/** Counts `auto`, and a percentage of an unknown width, as 0. */
export function resolveSides({ top, right, bottom, left }: Sides<Length>, base: number): Sides {
  const resolved = sides(
    pixels(top, base) || 0,
    pixels(right, base) || 0,
    pixels(bottom, base) || 0,
    pixels(left, base) || 0,
  );
  return sameSides(resolved, NO_SIDES) ? NO_SIDES : resolved;
}

/** What surrounds a content box, in pixels, with the sums that layout keeps asking for. */
export class Edges {
  readonly marginWidth: number;
  readonly marginHeight: number;
  /** Border and padding. */
  readonly frameWidth: number;
  readonly frameHeight: number;
  /** Border, padding and scrollbars: from the border box to the content box. */
  readonly insetWidth: number;
  readonly insetHeight: number;
  readonly insetLeft: number;
  readonly insetTop: number;

  constructor(
    readonly margin: Sides,
    readonly border: Sides,
    readonly padding: Sides,
    readonly scrollbars: Sides,
  ) {
    this.marginWidth = margin.left + margin.right;
    this.marginHeight = margin.top + margin.bottom;
    this.frameWidth = border.left + border.right + padding.left + padding.right;
    this.frameHeight = border.top + border.bottom + padding.top + padding.bottom;
    this.insetWidth = this.frameWidth + scrollbars.left + scrollbars.right;
    this.insetHeight = this.frameHeight + scrollbars.bottom;
    this.insetLeft = border.left + scrollbars.left + padding.left;
    this.insetTop = border.top + padding.top;
  }

  withMargin(margin: Sides): Edges {
    return new Edges(margin, this.border, this.padding, this.scrollbars);
  }

  /** Whether everything inside the margin is the same. */
  sameInside(other: Edges): boolean {
    return (
      sameSides(this.border, other.border) &&
      sameSides(this.padding, other.padding) &&
      sameSides(this.scrollbars, other.scrollbars)
    );
  }
}

export const NO_EDGES = new Edges(NO_SIDES, NO_SIDES, NO_SIDES, NO_SIDES);
