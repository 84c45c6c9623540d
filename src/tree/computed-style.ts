import {
  BoxEdges,
  NO_EDGES,
  NO_SIDES,
  resolveSides,
  sameSides,
  sides,
  type Sides,
} from './edges.js';
import type { Longhands } from './properties.js';
import type { Alignment, Length } from './values.js';

// Bits for the sides of a box.
export const TOP = 1;
export const RIGHT = 2;
export const BOTTOM = 4;
export const LEFT = 8;

const AUTO_SIDES = sides<Length>('auto', 'auto', 'auto', 'auto');

const isPercent = (length: Length) => typeof length === 'object';
const isRelative = (length: Length) => isPercent(length) || length === 'stretch';
const isScrollable = (overflow: string) => overflow !== 'visible' && overflow !== 'clip';

function isPlain(size: Length, min: Length, max: Length): boolean {
  return (
    (size === 'auto' || typeof size === 'number') && (min === 'auto' || min === 0) && max === 'none'
  );
}

export function hasPercent({ top, right, bottom, left }: Sides<Length>): boolean {
  return isPercent(top) || isPercent(right) || isPercent(bottom) || isPercent(left);
}

/** CSS Values 4 §6.1: a border is a whole number of pixels wide, and a thin one stays visible. */
function snapBorder(width: Length): number {
  return width === 0 ? 0 : Math.max(1, Math.floor(width as number));
}

/** Styles that differ in size mostly agree on the parts below, and share them to save memory. */
const recentEdges = new Array<BoxEdges>(256).fill(NO_EDGES);
const overflows: Record<string, Record<string, Overflow>> = {};
let recentFlow: Flow | undefined;

function sharedEdges(margin: Sides, border: Sides, padding: Sides): BoxEdges {
  const edges = new BoxEdges(margin, resolveSides(border, 0), padding, NO_SIDES);
  const slot =
    (margin.top * 37 + edges.marginWidth * 11 + edges.insetTop * 5 + edges.insetWidth) & 255;
  const known = recentEdges[slot]!;
  if (sameSides(margin, known.margin) && edges.sameInside(known)) return known;
  return (recentEdges[slot] = edges);
}

interface Overflow {
  /** Whether this is a scroll container, which `overflow: hidden` also makes. */
  readonly scrolls: boolean;
  /** `visible` scrolls if the other axis does. In Chromium, `clip` does not. */
  readonly scrollsX: boolean;
  readonly scrollsY: boolean;
  readonly clipsX: boolean;
  readonly clipsY: boolean;
}

function overflowOf({ overflowX, overflowY }: Longhands): Overflow {
  const scrolls = isScrollable(overflowX) || isScrollable(overflowY);
  return ((overflows[overflowX] ??= {})[overflowY] ??= {
    scrolls,
    scrollsX: scrolls && overflowX !== 'clip',
    scrollsY: scrolls && overflowY !== 'clip',
    clipsX: scrolls || overflowX === 'clip',
    clipsY: scrolls || overflowY === 'clip',
  });
}

/** How a container arranges its items. */
export interface Flow {
  readonly column: boolean;
  readonly reverse: boolean;
  readonly wrap: boolean;
  readonly wrapReverse: boolean;
  readonly justifyContent: Alignment;
  readonly alignContent: Alignment;
  readonly alignItems: Alignment;
  readonly rowGap: Length;
  readonly columnGap: Length;
}

/** Whether a scroll container starts at its bottom. */
export function scrollsUp({ column, reverse, wrapReverse }: Flow): boolean {
  return column ? reverse : wrapReverse;
}

function flowOf(values: Longhands): Flow {
  const { flexDirection, flexWrap } = values;
  const flow = {
    column: flexDirection === 'column' || flexDirection === 'column-reverse',
    reverse: flexDirection === 'row-reverse' || flexDirection === 'column-reverse',
    wrap: flexWrap !== 'nowrap',
    wrapReverse: flexWrap === 'wrap-reverse',
    justifyContent: values.justifyContent,
    alignContent: values.alignContent,
    alignItems: values.alignItems,
    rowGap: values.rowGap,
    columnGap: values.columnGap,
  };
  if (!deepEqual(flow, recentFlow)) recentFlow = flow;
  return recentFlow!;
}

/** All of a style but its sizes. Styles that differ only in those share one. */
interface Rest {
  readonly hidden: boolean;
  readonly contents: boolean;
  readonly absolute: boolean;
  readonly static: boolean;
  readonly direction: string;
  readonly fontSize: Length;
  readonly contentBox: boolean;
  readonly containsSize: boolean;
  readonly aspectRatio: Longhands['aspectRatio'];
  readonly overflow: Overflow;
  readonly flow: Flow;
  readonly alignSelf: Alignment;
  /** Undefined when all are `auto`, or the box is static. */
  readonly insets: Sides<Length> | undefined;
  /** With percentages and `auto` as 0. */
  readonly edges: BoxEdges;
  readonly percentEdges: { margin: Sides<Length>; padding: Sides<Length> } | undefined;
  /** A bit for each side whose margin is `auto`. */
  readonly autoMargins: number;
}

/** A style in the form that layout reads. It never changes, so nodes can share it. */
export class ComputedStyle {
  readonly width: Length;
  readonly height: Length;
  readonly minWidth: Length;
  readonly minHeight: Length;
  readonly maxWidth: Length;
  readonly maxHeight: Length;
  readonly flexGrow: number;
  readonly flexShrink: number;
  readonly flexBasis: Length;
  readonly order: number;
  /** Whether the size is `auto` or in pixels, and has no limits. */
  plainWidth = true;
  plainHeight = true;
  /** Whether the height or its limits follow the container's. */
  relativeHeight = false;

  constructor(
    sizes: Sizes,
    readonly rest: Rest,
  ) {
    this.width = sizes.width;
    this.height = sizes.height;
    this.minWidth = sizes.minWidth;
    this.minHeight = sizes.minHeight;
    this.maxWidth = sizes.maxWidth;
    this.maxHeight = sizes.maxHeight;
    this.flexGrow = sizes.flexGrow;
    this.flexShrink = sizes.flexShrink;
    this.flexBasis = sizes.flexBasis;
    this.order = sizes.order;
    this.noteSizes();
  }

  /** To be called again by whoever sets the sizes of a new copy. */
  noteSizes(): void {
    this.plainWidth = isPlain(this.width, this.minWidth, this.maxWidth);
    this.plainHeight = isPlain(this.height, this.minHeight, this.maxHeight);
    this.relativeHeight =
      isRelative(this.height) || isRelative(this.minHeight) || isRelative(this.maxHeight);
  }

  get hidden() {
    return this.rest.hidden;
  }

  get contents() {
    return this.rest.contents;
  }

  get absolute() {
    return this.rest.absolute;
  }

  get static() {
    return this.rest.static;
  }

  get direction() {
    return this.rest.direction;
  }

  get fontSize() {
    return this.rest.fontSize;
  }

  get contentBox() {
    return this.rest.contentBox;
  }

  get containsSize() {
    return this.rest.containsSize;
  }

  get aspectRatio() {
    return this.rest.aspectRatio;
  }

  get overflow() {
    return this.rest.overflow;
  }

  get flow() {
    return this.rest.flow;
  }

  get alignSelf() {
    return this.rest.alignSelf;
  }

  get insets() {
    return this.rest.insets;
  }

  get edges() {
    return this.rest.edges;
  }

  get percentEdges() {
    return this.rest.percentEdges;
  }

  get autoMargins() {
    return this.rest.autoMargins;
  }
}

/** The longhands that most often set one node apart from its siblings. They are used as parsed. */
type Sizes = Pick<ComputedStyle, Exclude<keyof ComputedStyle & keyof Longhands, keyof Rest>>;

export function computeStyle(values: Longhands): ComputedStyle {
  const { marginTop, marginRight, marginBottom, marginLeft } = values;
  const { paddingTop, paddingRight, paddingBottom, paddingLeft } = values;
  const insets = sides(values.top, values.right, values.bottom, values.left);
  const margin = sides(marginTop, marginRight, marginBottom, marginLeft);
  const padding = sides(paddingTop, paddingRight, paddingBottom, paddingLeft);
  const border = sides(
    snapBorder(values.borderTopWidth),
    snapBorder(values.borderRightWidth),
    snapBorder(values.borderBottomWidth),
    snapBorder(values.borderLeftWidth),
  );
  return new ComputedStyle(values, {
    hidden: values.hidden || values.display === 'none',
    contents: values.display === 'contents',
    absolute: values.position === 'absolute',
    static: values.position === 'static',
    direction: values.direction,
    fontSize: values.fontSize,
    contentBox: values.boxSizing === 'content-box',
    containsSize: values.contain === 'size',
    aspectRatio: values.aspectRatio,
    overflow: overflowOf(values),
    flow: flowOf(values),
    alignSelf: values.alignSelf,
    insets: values.position === 'static' || sameSides(insets, AUTO_SIDES) ? undefined : insets,
    edges: sharedEdges(resolveSides(margin, 0), border, resolveSides(padding, 0)),
    percentEdges: hasPercent(margin) || hasPercent(padding) ? { margin, padding } : undefined,
    autoMargins:
      (marginTop === 'auto' ? TOP : 0) |
      (marginRight === 'auto' ? RIGHT : 0) |
      (marginBottom === 'auto' ? BOTTOM : 0) |
      (marginLeft === 'auto' ? LEFT : 0),
  });
}

/** Compares two values of the same shape, field by field. */
export function deepEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  for (const key in a) if (!deepEqual(a[key as never], b[key as never])) return false;
  return true;
}
