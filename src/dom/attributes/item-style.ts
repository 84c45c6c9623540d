// The CSS of a plain HTML child, as the style of its layout node.
import type { SideLengths, Size } from '../../common/rects.js';
import type { LayoutStyle } from '../../tree/properties.js';
import { kebabCase, pixelsOf, resolvedSides, sidesOf } from '../browser/css.js';
import { isValid, type LayoutAttribute } from './attributes.js';

export interface ItemStyle {
  readonly style: LayoutStyle;
  /** The margins that are in pixels. */
  readonly margin: SideLengths;
  /** Those margins, with borders and padding. */
  readonly inset: SideLengths;
  /** The margin box, where `width` or `height` is in pixels. */
  readonly size: Partial<Size>;
  /** False for content with no box of its own. */
  readonly sizesKnown: boolean;
  /** Whether a percentage or a ratio would give another size in the measurer than in the container. */
  readonly sizedByContainer: boolean;
  /** Whether a limit or an auto margin keeps the child from simply stretching. */
  readonly constrained: boolean;
}

const NONE: SideLengths = [0, 0, 0, 0];

export const BARE_TEXT: ItemStyle = {
  style: {},
  margin: NONE,
  inset: NONE,
  size: {},
  sizesKnown: false,
  sizedByContainer: false,
  constrained: false,
};

const OUT_OF_FLOW: ItemStyle = { ...BARE_TEXT, style: { hidden: true } };

const LIMITS = ['minWidth', 'minHeight', 'maxWidth', 'maxHeight'] as const;
const SIZES = ['width', 'height', 'aspectRatio', ...LIMITS] as const;
const SIDES = ['Top', 'Right', 'Bottom', 'Left'] as const;
const AS_RESOLVED = [
  ...(['boxSizing', 'overflow', 'borderWidth'] as const),
  ...(['flexGrow', 'flexShrink', 'flexBasis', 'alignSelf', 'order'] as const),
];

/** A resolved style gives sizes as they were laid out. This gives them as they were written. */
export function writtenStyle(element: Element, computed: CSSStyleDeclaration) {
  const typed = 'computedStyleMap' in element ? element.computedStyleMap() : undefined;
  if (typed) return (name: string) => typed.get(kebabCase(name))?.toString();
  // Firefox has no typed styles. There `boxStyles` has a pseudo-element with no box inherit them.
  const heir = getComputedStyle(element, '::file-selector-button');
  // The resolved `auto` of a least size is 0 where there is no box.
  return (name: string) => (/^min/.test(name) ? computed : heir).getPropertyValue(kebabCase(name));
}

export function readItemStyle(element: Element): ItemStyle {
  const computed = getComputedStyle(element);
  if (computed.display === 'none' || /absolute|fixed/.test(computed.position)) return OUT_OF_FLOW;
  // With no box of its own, the child is a run of content as bare text is.
  if (computed.display === 'contents') return BARE_TEXT;

  const style: LayoutStyle = {};
  const take = (name: LayoutAttribute, value: string | undefined): void => {
    if (isValid(name, value)) style[name] = value;
  };
  const written = writtenStyle(element, computed);
  for (const name of AS_RESOLVED) take(name, computed[name]);
  for (const name of SIZES) take(name, written(name));

  const margin = sidesOf(resolvedSides(computed, 'margin'));
  const inset = sidesOf(computed.borderWidth);
  sidesOf(resolvedSides(computed, 'padding')).forEach((padding, side) => {
    const auto = written(`margin${SIDES[side]!}`) === 'auto';
    if (auto) margin[side] = 0;
    style[`margin${SIDES[side]!}`] = auto ? 'auto' : margin[side];
    style[`padding${SIDES[side]!}`] = padding;
    inset[side]! += margin[side]! + padding;
  });

  const around = style.boxSizing === 'border-box' ? margin : inset;
  const outer = (size: unknown, start: number): number | undefined => {
    const pixels = pixelsOf(String(size));
    return Number.isNaN(pixels) ? undefined : pixels + around[start]! + around[start + 2]!;
  };
  return {
    style,
    margin,
    inset,
    size: { width: outer(style.width, 1), height: outer(style.height, 0) },
    sizesKnown: true,
    sizedByContainer:
      /%|-content|stretch/.test(SIZES.map(written).join()) ||
      /^\d/.test(written('aspectRatio') ?? ''),
    constrained:
      LIMITS.some((name) => !/^(auto|none|0px)$/.test(written(name) ?? 'auto')) ||
      SIDES.some((side) => style[`margin${side}`] === 'auto'),
  };
}
