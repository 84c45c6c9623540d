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
  if (typeof length === 'string') return NaN;
  return capped(Math.max(length.min, (length.amount * base) / 100 + length.plus));
}

/** Chromium rounds percentages towards zero, to a multiple of this. */
export const LAYOUT_UNIT = 1 / 64;

/**
 * Counts `auto` as 0, and takes a percentage of an unknown width to be of 0. It rounds as Chromium does, since an
 * aspect ratio can magnify the difference until it shows.
 */
function resolveSide(length: Length, base: number): number {
  if (typeof length === 'number') return length;
  return Math.trunc((pixels(length, base || 0) / LAYOUT_UNIT) * (1 + 1e-12)) * LAYOUT_UNIT || 0;
}

export function resolveSides({ top, right, bottom, left }: Sides<Length>, base: number): Sides {
  const resolved = sides(
    resolveSide(top, base),
    resolveSide(right, base),
    resolveSide(bottom, base),
    resolveSide(left, base),
  );
  return sameSides(resolved, NO_SIDES) ? NO_SIDES : resolved;
}

/** CSS Position 3 §3.3: of two opposite insets, the one on the starting side wins. */
export function relativeOffset(insets: Sides<Length>, width: number, height: number, rtl: boolean) {
  const first = (a: number, b: number) => (Number.isNaN(a) ? b : a) || 0;
  const left = pixels(insets.left, width);
  const right = -pixels(insets.right, width);
  return {
    x: rtl ? first(right, left) : first(left, right),
    y: first(pixels(insets.top, height), -pixels(insets.bottom, height)),
  };
}

/** What surrounds a content box, in pixels, with the sums that layout keeps asking for. */
export class BoxEdges {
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

  withMargin(margin: Sides): BoxEdges {
    return new BoxEdges(margin, this.border, this.padding, this.scrollbars);
  }

  /** Whether everything inside the margin is the same. */
  sameInside(other: BoxEdges): boolean {
    return (
      sameSides(this.border, other.border) &&
      sameSides(this.padding, other.padding) &&
      sameSides(this.scrollbars, other.scrollbars)
    );
  }
}

export const NO_EDGES = new BoxEdges(NO_SIDES, NO_SIDES, NO_SIDES, NO_SIDES);
