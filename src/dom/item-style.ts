// The CSS of a plain HTML child, as the style of its layout node.
import type { Size } from '../tree/extensions.js';
import type { LayoutStyle } from '../tree/properties.js';
import { isValid, type LayoutAttribute } from './attributes.js';
import { kebabCase, pixelsOf, sidesOf } from './css.js';

type Sides = readonly [top: number, right: number, bottom: number, left: number];

export interface ItemStyle {
  readonly style: LayoutStyle;
  /** The margins that are in pixels. */
  readonly margin: Sides;
  /** Those margins, with borders and padding. */
  readonly inset: Sides;
  /** The margin box, where `width` or `height` is in pixels. */
  readonly size: Partial<Size>;
  /** Whether a percentage or a ratio would give another size in the gauge than in the container. */
  readonly sizedByContainer: boolean;
  /** Whether a limit or an auto margin keeps the child from simply stretching. */
  readonly constrained: boolean;
}

const NONE: Sides = [0, 0, 0, 0];

export const BARE_TEXT: ItemStyle = {
  style: {},
  margin: NONE,
  inset: NONE,
  size: {},
  sizedByContainer: false,
  constrained: false,
};

const OUT_OF_FLOW: ItemStyle = { ...BARE_TEXT, style: { hidden: true } };

const LIMITS = ['minWidth', 'minHeight', 'maxWidth', 'maxHeight'] as const;
const MARGINS = ['marginTop', 'marginRight', 'marginBottom', 'marginLeft'] as const;
const AS_COMPUTED = [
  ...LIMITS,
  ...(['boxSizing', 'aspectRatio', 'overflow', 'borderWidth'] as const),
  ...(['flexGrow', 'flexShrink', 'flexBasis', 'alignSelf', 'order'] as const),
];

export function readItemStyle(element: Element): ItemStyle {
  const computed = getComputedStyle(element);
  if (computed.display === 'none' || /absolute|fixed/.test(computed.position)) return OUT_OF_FLOW;
  // With no box of its own, the child is a run of content as bare text is.
  if (computed.display === 'contents') return BARE_TEXT;

  const style: LayoutStyle = {};
  const take = (name: LayoutAttribute, value: string | undefined): void => {
    if (isValid(name, value)) style[name] = value;
  };
  for (const name of AS_COMPUTED) take(name, computed[name]);

  // A resolved style gives these as they were laid out, and only the typed one as they were written.
  // Without that, the child is measured and placed as if it had no size of its own.
  const typed = 'computedStyleMap' in element ? element.computedStyleMap() : undefined;
  const written = (name: string): string | undefined => typed?.get(kebabCase(name))?.toString();
  for (const name of ['width', 'height'] as const) take(name, written(name));
  const margin = sidesOf(computed.margin).map((used, side) => {
    const auto = written(MARGINS[side]!) === 'auto';
    style[MARGINS[side]!] = auto ? 'auto' : used;
    return auto ? 0 : used;
  }) as unknown as Sides;
  const padding = sidesOf(computed.padding);
  [style.paddingTop, style.paddingRight, style.paddingBottom, style.paddingLeft] = padding;

  const border = sidesOf(computed.borderWidth);
  const inset = margin.map(
    (size, side) => size + border[side]! + padding[side]!,
  ) as unknown as Sides;
  const around = style.boxSizing === 'border-box' ? margin : inset;
  const outer = (size: unknown, start: number): number | undefined => {
    const pixels = pixelsOf(String(size));
    return Number.isNaN(pixels) ? undefined : pixels + around[start]! + around[start + 2]!;
  };
  const sizes = [written('width'), written('height'), ...LIMITS.map((name) => computed[name])];
  return {
    style,
    margin,
    inset,
    size: { width: outer(style.width, 1), height: outer(style.height, 0) },
    sizedByContainer: /%|-content|stretch/.test(sizes.join()) || /^\d/.test(computed.aspectRatio),
    constrained:
      LIMITS.some((name) => !/^(auto|none|0px)$/.test(computed[name])) ||
      MARGINS.some((name) => style[name] === 'auto'),
  };
}
