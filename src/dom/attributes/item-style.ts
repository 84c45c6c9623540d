// The CSS of a plain HTML child, as the style of its layout node.
import type { SideLengths, Size } from '../../common/rects.js';
import type { LayoutStyle } from '../../tree/properties.js';
import { kebabCase, pixelsOf, resolvedSides, sidesOf } from '../browser/css.js';
import { readDisplay, type DisplayKind } from '../browser/displays.js';
import { isPicture } from '../browser/pictures.js';
import { isValid, type LayoutAttribute } from './attributes.js';

export interface ItemStyle {
  readonly style: LayoutStyle;
  readonly display: DisplayKind;
  readonly isInFlow: boolean;
  /** Whether layout's margins and padding take the place of its own, which then count as 0 below. */
  readonly edgesFromLayout: boolean;
  /** The margins that are in pixels. */
  readonly margin: SideLengths;
  readonly border: SideLengths;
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
  display: 'box',
  isInFlow: true,
  edgesFromLayout: false,
  margin: NONE,
  border: NONE,
  inset: NONE,
  size: {},
  sizesKnown: false,
  sizedByContainer: false,
  constrained: false,
};

const LIMITS = ['minWidth', 'minHeight', 'maxWidth', 'maxHeight'] as const;
const SIZES = ['width', 'height', 'aspectRatio', ...LIMITS] as const;
const SIDES = ['Top', 'Right', 'Bottom', 'Left'] as const;
const AS_RESOLVED = [
  ...(['boxSizing', 'overflow', 'borderWidth', 'direction'] as const),
  ...(['flexGrow', 'flexShrink', 'flexBasis', 'alignSelf', 'order'] as const),
];

/** A resolved style gives sizes as they were laid out. This gives them as they were written. */
export function writtenStyle(element: Element, computed: CSSStyleDeclaration) {
  const typed = 'computedStyleMap' in element ? element.computedStyleMap() : undefined;
  if (typed) return (name: string) => typed.get(kebabCase(name))?.toString();
  // Firefox has no typed styles. There a pseudo-element with no box is made to inherit them.
  const heir = getComputedStyle(element, '::file-selector-button');
  // The resolved `auto` of a least size is 0 where there is no box.
  return (name: string) => (/^min/.test(name) ? computed : heir).getPropertyValue(kebabCase(name));
}

export function readItemStyle(element: Element): ItemStyle {
  const computed = getComputedStyle(element);
  const display = readDisplay(element, computed);
  // Among pins, a child with no box of its own is a run of content as bare text is.
  if (display === 'contents') return { ...BARE_TEXT, display };
  const style: LayoutStyle = {};
  const take = (name: LayoutAttribute, value: string | undefined): void => {
    if (isValid(name, value)) style[name] = value;
  };
  if (display !== 'box') {
    if (display === 'none') style.hidden = true;
    else style.position = 'absolute';
    take('alignSelf', computed.alignSelf);
    return { ...BARE_TEXT, style, display, isInFlow: false };
  }
  const written = writtenStyle(element, computed);
  for (const name of AS_RESOLVED) take(name, computed[name]);
  for (const name of SIZES) take(name, written(name));

  const margin = sidesOf(resolvedSides(computed, 'margin'));
  const padding = sidesOf(resolvedSides(computed, 'padding'));
  const border = sidesOf(computed.borderWidth);
  let hasPercent = false;
  for (const [kind, lengths] of [
    ['margin', margin],
    ['padding', padding],
  ] as const) {
    for (const [index, side] of SIDES.entries()) {
      const name = `${kind}${side}` as const;
      const value = written(name) ?? '';
      const isPercent = value.includes('%') && isValid(name, value);
      if (value === 'auto') lengths[index] = 0;
      style[name] = isPercent || value === 'auto' ? value : lengths[index];
      hasPercent ||= isPercent;
    }
  }
  // An auto margin above or below would keep the measurer from finding the baseline.
  const edgesFromLayout = hasPercent || [style.marginTop, style.marginBottom].includes('auto');
  if (edgesFromLayout) for (const lengths of [margin, padding]) lengths.fill(0);
  const inset = border.map(
    (width, side) => width + margin[side]! + padding[side]!,
  ) as typeof border;

  const around = style.boxSizing === 'border-box' ? margin : inset;
  const outer = (size: unknown, start: number): number | undefined => {
    const pixels = pixelsOf(String(size));
    return Number.isNaN(pixels) ? undefined : pixels + around[start]! + around[start + 2]!;
  };
  return {
    style,
    display,
    isInFlow: true,
    edgesFromLayout,
    margin,
    border,
    inset,
    size: { width: outer(style.width, 1), height: outer(style.height, 0) },
    sizesKnown: true,
    sizedByContainer:
      edgesFromLayout ||
      /%|-content|stretch|available/.test(SIZES.map(written).join()) ||
      (isPicture(element) ? /^\d/ : /\d/).test(written('aspectRatio') ?? ''),
    constrained:
      LIMITS.some((name) => !/^(auto|none|0px)$/.test(written(name) ?? 'auto')) ||
      SIDES.some((side) => style[`margin${side}`] === 'auto'),
  };
}
