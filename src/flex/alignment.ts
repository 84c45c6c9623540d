// CSS Box Alignment: what the keywords mean. Offsets run from the top, or from where text starts.
import type { Box, ItemAlignment } from '../tree/box.js';
import { BOTTOM, LEFT, RIGHT, TOP, type ComputedStyle, type Flow } from '../tree/computed-style.js';
import type { Alignment } from '../tree/values.js';

export function selfAlignment(style: ComputedStyle, parent: Flow): Alignment {
  return style.alignSelf.position === 'auto' ? parent.alignItems : style.alignSelf;
}

/** Reduces `align-self` to the few cases that differ. */
export function alignmentOf(box: Box, parent: Box): ItemAlignment {
  const { column, wrapReverse } = parent.style.flow;
  // §8.1: auto margins take the place of alignment.
  const crossSides = column ? LEFT | RIGHT : TOP | BOTTOM;
  if (box.style.autoMargins & crossSides && !box.style.absolute) return 'start';
  const { position } = selfAlignment(box.style, parent.style.flow);
  const opposed = column && box.inherited.rtl !== parent.inherited.rtl;
  switch (position) {
    case 'normal':
      return 'stretch';
    case 'flex-start':
    case 'flex-end':
      return (position === 'flex-end') === wrapReverse ? 'start' : 'end';
    case 'self-start':
    case 'self-end':
      return (position === 'self-end') === opposed ? 'start' : 'end';
    default:
      return position as ItemAlignment;
  }
}

/** The part of the free space that goes before the content when it is not spread out. */
export function contentBias(
  position: string,
  reverse: boolean,
  column = true,
  rtl = false,
): number {
  switch (position) {
    case 'center':
    case 'space-around':
    case 'space-evenly':
      return 0.5;
    case 'start':
      return 0;
    case 'end':
      return 1;
    case 'left':
    case 'right':
      return column || (position === 'right') === rtl ? 0 : 1;
    default:
      return (position === 'flex-end') === reverse ? 0 : 1;
  }
}

/** The extra space between each two of `count` items or lines. */
export function spaceBetween({ position }: Alignment, freeSpace: number, count: number): number {
  if (freeSpace <= 0 || count < 2) return 0;
  if (position === 'space-between') return freeSpace / (count - 1);
  if (position === 'space-around') return freeSpace / count;
  return position === 'space-evenly' ? freeSpace / (count + 1) : 0;
}

/** The space before the first item or line, out of what spreading them has left. */
export function spaceBefore({ position, overflow }: Alignment, freeSpace: number, bias: number) {
  const safe = overflow === 'safe' || position === 'space-around' || position === 'space-evenly';
  return safe && freeSpace < 0 ? 0 : freeSpace * bias;
}
