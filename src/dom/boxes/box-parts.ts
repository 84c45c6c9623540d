// What an element box is made from, and what other code can plug into one.
import type { Point, Rect } from '../../common/rects.js';
import type { Font } from '../../font/faces/font.js';
import type { FontFamily } from '../../font/families/family.js';
import type { ContentSizeCalculator, LayoutAlgorithm } from '../../layout/extensions.js';
import type { LayoutNode } from '../../layout/node.js';
import type { UpdateAlgorithm } from '../../layout/update-algorithms.js';
import type { ContentAdapter } from '../../tree/content-adapter.js';
import type { LayoutStyle } from '../../tree/properties.js';
import type { AttributeValues } from '../attributes/attributes.js';
import type { SizeMode } from '../attributes/host-rule.js';
import type { HtmlMeasurer } from '../measuring/html-measurer.js';
import type { PageItem } from '../measuring/page-item.js';

/** A root is always a container, an item is one when a child is ours, and a leaf never is. */
export type BoxKind = 'root' | 'item' | 'leaf';

/** URLs separated by commas, or a list of URLs and loaded fonts. */
export type FontsValue = string | readonly (string | URL | Font | FontFamily)[];

/** The settings that only some kinds of element have. */
export interface BoxConfig {
  readonly sizeMode?: SizeMode;
  /** What the node has where no attribute says otherwise. */
  readonly defaults?: LayoutStyle | undefined;
  readonly snap?: boolean;
  readonly debug?: boolean;
  readonly algorithm?: LayoutAlgorithm;
  readonly calculator?: ContentSizeCalculator;
}

export const NO_CONFIG: BoxConfig = {};

export interface BoxElement extends HTMLElement, AttributeValues {
  readonly fonts: FontsValue | undefined;
  readonly adapter: ContentAdapter | undefined;
  readonly renderMode: unknown;
  /** Called in each update that follows a change of a property. It must not read the page. */
  readBoxConfig(): BoxConfig;
  /** Called for each change, so a new algorithm also decides on the change that sets it. */
  chooseUpdateAlgorithm(): UpdateAlgorithm;
}

/** What may be different about drawn content: only its text, also its fonts, or also its CSS. */
export type ContentChange = 'text' | 'fonts' | 'style';

/** Content that we draw ourselves, in place of the browser. */
export interface DrawnContent {
  /** Undefined while the browser's rendering stands in, and is measured as HTML. */
  readonly adapter: ContentAdapter | undefined;
  /** Whether the content is something other than the element's children, which are then not shown. */
  readonly replacesChildren: boolean;
  /** Whether the page's CSS now says something else than at the last `read`. */
  isRestyled(): boolean;
  /** Makes whatever changes to the shadow root the content needs. It must not read the page. */
  write(): void;
  /** Reads the content, and as much of its style as may have changed. It must not write to the page. */
  read(change: ContentChange): void;
  /** Told the content box, relative to the padding box, whenever that may have changed. */
  place(box: Rect): void;
  /** Told that a running animation has changed its CSS. */
  animated(): void;
  /** Lets go of what only a connected element needs. */
  disconnect(): void;
}

/**
 * What may be different about an element: only where it lies; its box and content; those and its list
 * of children; or all of that and its CSS.
 */
export type HostChange = 'position' | 'box' | 'children' | 'style';

/** The boxes that a host has drawn, and that the page has not been given yet. */
export interface WaitingBoxes {
  /** Told of each new box, which it writes now or later. */
  placed(node: LayoutNode, isOnlyMoved: boolean): void;
  /** For a box whose element has left the page. */
  forget(node: LayoutNode): void;
  /** Writes whatever decides where the page has an element. */
  writeFor(element: Element): void;
  /** The same, and whatever else a script is about to read from one of the element's members. */
  writeForRead(element: Element, member: string): void;
  /** Writes whatever would give a scroll view more to scroll than it has. */
  keepWithin(element: Element): void;
}

/** What draws a box in place of the page. It also takes over the watching of sizes and CSS. */
export interface BoxHost {
  readonly lateBoxes: WaitingBoxes;
  changed(element: Element, change: HostChange): void;
}

/** The page's side of a container that does not use flexbox. */
export interface Arrangement {
  /** Gives what goes in the shadow root for an item, around the `content` that would. */
  wrap(item: PageItem, content: Element): Element;
  /** Takes the settings of the container and its children. */
  read(forced: boolean): void;
  /** Told that one of our elements among the children has another id or pin. */
  childChanged(): void;
  /** Lets go of what only a connected element needs. */
  disconnect(): void;
}

/** Places the children that cannot be absolute boxes in slots of their own. Its code loads late. */
export interface ChildStack {
  /** Whether it has all the children, since some come through a `<slot>` or `display: contents`. */
  readonly isFlat: boolean;
  /** The measurers of those, by child. */
  readonly measurers: ReadonlyMap<Node, HtmlMeasurer>;
  /** Whether where one of those lies in the page depends on the boxes of the others. */
  readonly flows: boolean;
  /** Whether the page has the element as static. */
  readonly isStatic: boolean;
  /** Where parts go in a static element, since absolute ones would not stay with it. */
  readonly staticGrid: Element | undefined;
  /** Takes all the children, and gives their nodes. It must not read the page. */
  assignFlat(): LayoutNode[];
  /** Gives the children back. */
  release(isContainer: boolean): void;
  /** Reads the page, for changes to the flat tree that nothing tells of. */
  verify(): void;
  /** Told that the element's size, padding or style may have changed. */
  placeContent(): void;
  /** The CSS that puts a child at a point of the padding box, unless the usual will do. */
  cssFor(child: LayoutNode, at: Point): string | undefined;
  cssForStaticPosition(at: Point): string;
}
