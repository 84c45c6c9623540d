// What the page's CSS says of how a box is painted.
import { BoundedCache } from '../../common/bounded-cache.js';
import type { Edges, SideLengths } from '../../common/rects.js';
import { split } from '../../common/split.js';
import type { ElementBox } from '../../dom/boxes/element-box.js';
import { sidesOf } from '../../dom/browser/css.js';
import { parseColor, type Color } from '../../paint/list/color.js';
import { amountOf, fourOf } from '../browser/css-values.js';
import { rounded, type Affine, type RoundedRect } from './geometry.js';

/** Each is read only when the property that it is listed under is other than that value. */
const DETAILS = {
  backgroundImage: [
    'none',
    'backgroundSize',
    'backgroundPosition',
    'backgroundRepeat',
    'backgroundOrigin',
  ],
  borderImageSource: [
    'none',
    'borderImageSlice',
    'borderImageWidth',
    'borderImageOutset',
    'borderImageRepeat',
  ],
  maskImage: ['none', 'maskSize', 'maskPosition', 'maskRepeat'],
  borderWidth: ['0px', 'borderColor', 'borderStyle'],
  outlineStyle: ['none', 'outlineWidth', 'outlineColor', 'outlineOffset'],
  overflow: ['visible', 'scrollbarColor', 'scrollbarWidth'],
  transform: ['none', 'transformOrigin'],
  rotate: ['none', 'transformOrigin'],
  scale: ['none', 'transformOrigin'],
} as const;

/** Together with their details, these decide a look. */
const PROPERTIES = [
  ...(Object.keys(DETAILS) as (keyof typeof DETAILS)[]),
  ...(['display', 'visibility', 'opacity', 'zIndex', 'translate'] as const),
  ...([
    'backgroundColor',
    'backgroundClip',
    'borderRadius',
    'boxShadow',
    'filter',
    'clipPath',
  ] as const),
];
/** Our own elements have the first two from layout, and are never pictures. */
const HTML_PROPERTIES = ['position', 'order', 'padding', 'objectFit', 'objectPosition'] as const;

type Detail = Exclude<(typeof DETAILS)[keyof typeof DETAILS][number], 'none' | '0px' | 'visible'>;
type Values = Record<(typeof PROPERTIES)[number], string> &
  Partial<Record<Detail | (typeof HTML_PROPERTIES)[number] | 'clip', string>>;

const DETAILS_OF: Partial<Record<string, readonly string[]>> = DETAILS;

const looks = new BoundedCache<string, Look>(512);

interface Styled {
  readonly css: CSSStyleDeclaration;
  readonly element: Element;
  /** Set for one of our elements. */
  readonly box: ElementBox | undefined;
}

/** Elements that are painted alike share one look, so a change shows as another object. */
export function readLook({ css, box, element }: Styled): Look {
  const values: Record<string, string> = {};
  let key = '';
  const read = (name: string): string => {
    const value = (values[name] = (Reflect.get(css, name) as string | undefined) ?? '');
    key += `${value};`;
    return value;
  };
  for (const name of PROPERTIES) {
    const details = DETAILS_OF[name];
    if (read(name) !== details?.[0]) details?.slice(1).forEach(read);
  }
  if (!box) HTML_PROPERTIES.forEach(read);
  else if (!box.isTop) {
    const { absolute, order } = box.node.box.style;
    key += values.position = absolute ? 'absolute' : box.stack?.isStatic ? 'static' : 'relative';
    key += values.order = String(order);
  }
  // A textarea always scrolls, and Firefox does not say so.
  if (!box && values.overflow === 'visible' && element.localName === 'textarea')
    key += values.overflow = 'auto';
  if (!box && values.position === 'absolute') read('clip');
  return looks.get(key) ?? looks.set(key, new Look(values as Values, key));
}

const TEXT_PROPERTIES = [
  ...['font-family', 'font-size', 'font-weight', 'font-style', 'font-variant', 'color'],
  ...['letter-spacing', 'word-spacing', 'text-transform', 'text-decoration', 'direction'],
  ...['-webkit-text-fill-color', 'text-shadow', 'text-overflow'],
  ...['-webkit-text-stroke-width', '-webkit-text-stroke-color', 'paint-order', 'font-palette'],
  ...['text-underline-offset', 'text-underline-position', 'text-decoration-skip-ink'],
];

interface TextHolder {
  readonly css: CSSStyleDeclaration;
  readonly texts: readonly Text[];
  readonly element: Element;
}

/** A string that changes whenever the browser's text in an element, or its SVG, would look different. */
export function readTextStyle({ css, texts, element }: TextHolder): string {
  if (element.localName === 'svg') return [css.color, css.fill, css.stroke].join();
  return texts.length > 0 ? TEXT_PROPERTIES.map((name) => css.getPropertyValue(name)).join() : '';
}

export class Look {
  /** An element that is not in the document has no styles at all. */
  readonly isRendered: boolean;
  readonly isVisible: boolean;
  readonly opacity: number;
  readonly zIndex: number | undefined;
  /** Where it is painted among the items of a flex or grid container. */
  readonly order: number;
  readonly background: Color;
  readonly border: SideLengths;
  readonly clipsX: boolean;
  readonly clipsY: boolean;
  readonly scrolls: boolean;
  readonly isTransformed: boolean;
  readonly isPositioned: boolean;
  /** Whether it and its descendants are painted as one, in the order of its siblings. */
  readonly isStackingContext: boolean;
  /** Whether it stays where it is while what is around it moves. */
  readonly floats: boolean;
  /** How far its shadows and its outline may lie outside its box. */
  readonly reach: number;

  /** Equal looks have equal keys. */
  constructor(
    readonly css: Readonly<Values>,
    readonly key: string,
  ) {
    const hasBox = css.display !== 'contents';
    const [x, y = x] = hasBox && css.display !== 'inline' ? css.overflow.split(' ') : ['visible'];
    this.isRendered = css.display !== '' && css.display !== 'none';
    this.isVisible = css.visibility === 'visible';
    this.opacity = hasBox ? Number(css.opacity) : 1;
    this.isPositioned = hasBox && css.position !== 'static';
    this.zIndex = css.zIndex === 'auto' ? undefined : Number(css.zIndex);
    this.order = /absolute|fixed/.test(css.position ?? '') ? 0 : Number(css.order) || 0;
    this.background = parseColor(css.backgroundColor || 'rgba(0, 0, 0, 0)');
    this.border = sidesOf(css.borderWidth);
    this.clipsX = x !== 'visible';
    this.clipsY = y !== 'visible';
    this.scrolls = this.clipsX && /auto|scroll|hidden/.test(css.overflow);
    this.isTransformed =
      hasBox && [css.transform, css.translate, css.rotate, css.scale].some(isSet);
    this.floats = css.position === 'sticky' || css.position === 'fixed';
    this.isStackingContext =
      this.zIndex !== undefined ||
      this.opacity < 1 ||
      this.isTransformed ||
      this.floats ||
      isSet(css.filter) ||
      isSet(css.clipPath);
    this.reach = reachOf(css);
  }

  stacksLike({ zIndex, order, isStackingContext, isPositioned }: Look): boolean {
    return (
      zIndex === this.zIndex &&
      order === this.order &&
      isStackingContext === this.isStackingContext &&
      isPositioned === this.isPositioned
    );
  }

  /** A border box with its rounded corners. */
  shapeOf(edges: Edges): RoundedRect {
    if (this.css.borderRadius === '0px') return rounded(edges);
    const [across = '', down = across] = this.css.borderRadius.split(' / ');
    const radii = (list: string, size: number) => {
      const [a, b, c, d] = fourOf(list).map((radius) => amountOf(radius, size));
      return [a!, b!, c!, d!] as const;
    };
    return rounded(edges, radii(across, edges[2] - edges[0]), radii(down, edges[3] - edges[1]));
  }

  /** CSS Transforms 2 §6, flattened into the plane. */
  transformOf(width: number, height: number): Affine {
    const { transform, translate, rotate, scale, transformOrigin = '0 0' } = this.css;
    const numbers = (list: string) =>
      split(list, ' ').map((value, axis) => amountOf(value, axis ? height : width));
    const [originX = 0, originY = 0] = numbers(transformOrigin);
    const matrix = new DOMMatrix().translateSelf(originX, originY);
    if (isSet(translate)) matrix.translateSelf(...numbers(translate).slice(0, 2));
    if (isSet(rotate)) matrix.multiplySelf(rotationOf(rotate));
    if (isSet(scale)) matrix.scaleSelf(...numbers(scale).slice(0, 2));
    if (isSet(transform)) matrix.multiplySelf(new DOMMatrix(transform));
    const { a, b, c, d, e, f } = matrix.translateSelf(-originX, -originY);
    return [a, b, c, d, e, f];
  }
}

export const isSet = (value: string | undefined): boolean => !!value && value !== 'none';

function rotationOf(rotate: string): DOMMatrix {
  const words = rotate.split(' ');
  const name = words.length === 4 ? '3d' : words.length === 2 ? words.shift()! : '';
  return new DOMMatrix(`rotate${name}(${words.join()})`);
}

/** A blur fades out within one and a half of its radius. A focus ring is up to 2 px wider than it says. */
function reachOf(css: Values): number {
  const { boxShadow, outlineWidth, outlineOffset, borderImageOutset = '0' } = css;
  const border = Math.max(1, ...sidesOf(css.borderWidth));
  const outsets = fourOf(borderImageOutset).map((each) => parseFloat(each) * border);
  const shadows = isSet(boxShadow) ? split(boxShadow, ',') : [];
  const reaches = shadows.map((shadow) => {
    const [x = 0, y = 0, blur = 0, spread = 0] = split(shadow, ' ').slice(1).map(parseFloat);
    return Math.max(Math.abs(x), Math.abs(y)) + 1.5 * blur + spread;
  });
  const outline = outlineWidth ? parseFloat(outlineWidth) + parseFloat(outlineOffset!) + 2 : 0;
  return Math.max(0, outline, ...reaches, ...outsets);
}
