import type { Edges, Point, Rect } from '../../common/rects.js';
import { boxOf, type ElementBox } from '../../dom/boxes/element-box.js';
import { resolvedSides, sidesOf } from '../../dom/browser/css.js';
import { HtmlItem } from '../../dom/measuring/html-item.js';
import { measurerAt, type HtmlMeasurer } from '../../dom/measuring/html-measurer.js';
import type { ElementText } from '../../dom/text/element-text.js';
import {
  apply,
  IDENTITY,
  inset,
  invert,
  type Affine,
  type RoundedRect,
  type Vec4,
} from './geometry.js';
import type { Look } from './look.js';
import type { Space } from './space.js';
import type { StandIn } from './stand-ins.js';

/** In the pixels of a view's border box. */
export interface ClipShape {
  readonly shape: RoundedRect;
  /** Cuts it further. Each edge runs from the first two of its numbers to the last two. */
  readonly polygon?: { readonly edges: readonly Vec4[]; readonly isEvenOdd: boolean } | undefined;
}

/** What an element's `overflow` leaves of its content, or its `clip-path` of all of it. */
export interface Clip extends ClipShape {
  readonly view: View;
  readonly outer: Clip | undefined;
  /** The flat pixels around what this clip and all those above it leave. */
  readonly bounds: Edges;
}

/** The part of a view's texts that is selected, and the colours of `::selection`. */
export interface SelectedText {
  readonly ranges: ReadonlyMap<Text, readonly [start: number, end: number]>;
  readonly background: string;
  /** Undefined leaves the text its own. */
  readonly color: string | undefined;
}

/** By element, since a stand-in has its selection before it has a view. */
export const selectedTexts = new WeakMap<Element, SelectedText>();

const NO_ROUNDING: Rect = { x: 0, y: 0, width: 0, height: 0 };
const NONE: readonly never[] = [];

/** What a panel knows of one element. */
export class View {
  readonly box: ElementBox | undefined;
  readonly css: CSSStyleDeclaration;
  /** The element of the page that it shows. That is another than its own for a stand-in, and within one. */
  readonly owner: Element;
  /** How many views lie above this one. */
  readonly generation: number;
  children: readonly View[] = NONE;
  /** The text nodes that the browser lays out in this element. */
  texts: readonly Text[] = NONE;
  /** Changes whenever they would look different. */
  textStyle = '';
  standIns: readonly StandIn[] = NONE;
  look!: Look;
  /** Above 0 in the top layer, where the highest is painted last. */
  topOrder = 0;
  /** Whether it is marked `flex-ignore`. */
  isCover = false;

  /** The border box, from the corner of the parent's as if that were not scrolled. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** What was taken off each of those four, to put plain HTML on whole pixels. */
  rounding = NO_ROUNDING;
  /** For an inline element, its box on each line. */
  fragments: readonly Edges[] | undefined;
  scrollX = 0;
  scrollY = 0;
  /** All that it and its descendants may paint, once that has been worked out. */
  reach: Edges | undefined;

  /** Whether it is or holds a box that no clip keeps out of sight. */
  isAlwaysNear = false;
  /** Whether it is in sight. If not, what follows is out of date. */
  isShown = false;
  /** From the border box to flat pixels, and the same for what scrolls within it. */
  matrix: Affine = IDENTITY;
  contentMatrix: Affine = IDENTITY;
  space!: Space;
  /** How far it lies off the surface of its space, in pixels towards the viewer. */
  depth = 0;
  /** All the depth shifts from the panel's element down to this one. */
  elevation = 0;
  /** Its own and its ancestors' together. */
  opacity = 1;
  /** What cuts this box. That is its own `clip-path`, if it has one. */
  clip: Clip | undefined;
  /** What cuts its content: its own clip, or else `clip`. */
  contentClip: Clip | undefined;
  /** Where a child is near what that leaves, in the pixels of the content. */
  nearContent: Edges | undefined;
  /** A view is painted over those with a lower number. */
  order = 0;

  /** The `Stale` flags of what has to be found out again. */
  stale = 0;
  /** The `Due` flags of what has to be done about that. */
  due = 0;

  constructor(
    readonly element: Element,
    readonly parent: View | undefined,
    readonly standIn?: StandIn,
  ) {
    this.box = boxOf(element);
    this.css = this.box?.computed ?? standIn?.css ?? getComputedStyle(element);
    this.owner = standIn || parent?.isStandIn ? parent!.owner : element;
    this.generation = parent ? parent.generation + 1 : 0;
  }

  /** Whether it is a stand-in, or lies in one. */
  get isStandIn(): boolean {
    return this.owner !== this.element;
  }

  /** The view from whose content its box is measured. With none, that is from the panel's corner. */
  get base(): View | undefined {
    return this.topOrder && this.standIn?.place !== 'top' ? undefined : this.parent;
  }

  /** The border box with its corners, in its own pixels. */
  get shape(): RoundedRect {
    return this.look.shapeOf([0, 0, this.width, this.height]);
  }

  /** The text of one of our elements, unless it holds HTML that only the browser can set. */
  get ownText(): ElementText | undefined {
    const content = this.box?.content as ElementText | undefined;
    return content?.typesetter?.styled?.drawable === false ? undefined : content;
  }

  /** Whether our layout gives its box. Any other is read from the page. */
  get isLaidOut(): boolean {
    return !!this.box && (!this.parent || !this.box.isTop);
  }

  /** What measures it, if it is plain HTML right in one of our elements. */
  get measurer(): HtmlMeasurer | undefined {
    return this.parent?.box?.children.measurerFor(this.element) ?? measurerAt(this.element);
  }

  /** Whether it is plain HTML that one of our containers places, and so tells of. */
  get isItem(): boolean {
    const { measurer } = this;
    return measurer instanceof HtmlItem && measurer.isInFlow;
  }

  /** From flat pixels to those of its border box. */
  toOwn({ x, y }: Point): Point {
    return apply(invert(this.matrix), x, y);
  }

  /** Its `content-box` or its `padding-box`. Any other name gives the border box. */
  boxNamed(name: string, shape = this.shape): RoundedRect {
    if (name !== 'content-box' && name !== 'padding-box') return shape;
    const padded = inset(shape, this.look.border);
    return name === 'padding-box'
      ? padded
      : inset(padded, sidesOf(resolvedSides(this.css, 'padding')));
  }

  /** This view and its descendants, parents first. */
  subtree(views: View[] = []): View[] {
    views.push(this);
    for (const child of this.children) child.subtree(views);
    return views;
  }
}

export const rootOf = (view: View): View => (view.parent ? rootOf(view.parent) : view);

export const Stale = {
  /** How it lies in the panel, because its surface or its fading has changed. */
  Place: 1,
  /** The same for its content, and its scrollbars. */
  Scroll: 2,
  /** Where it lies in its parent. */
  Position: 4,
  /** Its box and its content. */
  Box: 8,
  /** Its list of children. */
  Children: 16,
  /** Its CSS, and with that its box and its children. */
  Style: 32,
  /** The CSS of all its descendants. */
  Within: 64,
  /** What it draws within a box that is as it was. */
  Content: 128,
  /** Its stand-ins, with all their boxes and CSS. */
  StandIns: 256,
  /** Its box and content, and where its children lie. Within a child of the same size, all is as it was. */
  Flow: 512,
} as const;
