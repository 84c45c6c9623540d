// Flexbox §9.4: the cross sizes of items and lines.
import { STEADY, type Box } from '../tree/box.js';
import { alignsBaseline, ascentOf, isMajor } from './baseline.js';
import type { FlexContainer, FlexLine } from './container.js';
import { contributionOf, heightOf, widthOf } from './sizing.js';
import { isDefinite, type Space } from './space.js';

export function crossSizeOf(item: Box, container: FlexContainer, space: Space): number {
  if (!container.column) return heightOf(item, space, item.mainSize);
  if (!isDefinite(container.width)) return contributionOf(item, container.spaceFor(item), true);
  if (container.style.wrap || !(item.traits & STEADY)) return widthOf(item, space);
  return isDefinite(item.crossSize) ? item.crossSize : (item.crossSize = widthOf(item, space));
}

/** Steps 7 and 8. A line whose `size` is given needs only its baselines. */
export function sizeLine(line: FlexLine, container: FlexContainer, size = NaN): void {
  let crossSize = 0;
  let majorDescent = -Infinity;
  let minorDescent = -Infinity;
  line.majorAscent = line.minorAscent = -Infinity;
  for (let index = line.start; index < line.end; index++) {
    const item = container.items[index]!;
    const onBaseline = alignsBaseline(item);
    if (!onBaseline && isDefinite(size)) continue;
    const space = container.flexedSpaceFor(item);
    const inner = crossSizeOf(item, container, space);
    let outer = inner + container.crossMargin(item);
    if (onBaseline) {
      const ascent = ascentOf(item, container, space, inner);
      if (isMajor(item, container)) {
        line.majorAscent = Math.max(line.majorAscent, ascent);
        majorDescent = Math.max(majorDescent, outer - ascent);
        outer = line.majorAscent + majorDescent;
      } else {
        line.minorAscent = Math.max(line.minorAscent, ascent);
        minorDescent = Math.max(minorDescent, outer - ascent);
        outer = line.minorAscent + minorDescent;
      }
    }
    if (outer > crossSize) crossSize = outer;
  }
  line.crossSize = isDefinite(size) ? size : crossSize;
}

/** The lines and the gaps between them. */
export function totalCrossSize({ lines, lineCount, crossGap }: FlexContainer): number {
  let total = Math.max(0, lineCount - 1) * crossGap;
  for (let index = 0; index < lineCount; index++) total += lines[index]!.crossSize;
  return total;
}
