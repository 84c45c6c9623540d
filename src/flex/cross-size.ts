// Flexbox §9.4: the cross sizes of items and lines.
import { PLAIN_CROSS, type Box } from '../tree/box.js';
import { alignsBaseline, ascentOf, isMajor } from './baseline.js';
import type { FlexContainer, FlexLine } from './container.js';
import { contributionOf, heightOf, widthOf } from './sizing.js';
import { isDefinite, type Space } from './space.js';

function sizeAcross(item: Box, container: FlexContainer, space: Space): number {
  if (!container.column) return heightOf(item, space, item.mainSize);
  if (isDefinite(container.width)) return widthOf(item, space);
  return contributionOf(item, container.spaceFor(item), true);
}

/** Step 7. */
function hypotheticalCrossSize(item: Box, container: FlexContainer): number {
  if (item.crossSizedFor !== item.mainSize) {
    item.crossSize = sizeAcross(item, container, container.flexedSpaceFor(item));
    // A single line stretches its items this early, which ties them to the container's height.
    const keeps =
      item.traits & PLAIN_CROSS && (item.alignment !== 'stretch' || container.flow.wrap);
    item.crossSizedFor = keeps ? item.mainSize : NaN;
  }
  return item.crossSize;
}

/** Step 11. Most items need no more than a subtraction, or what step 7 found. */
export function usedCrossSize(item: Box, container: FlexContainer, lineSize: number): number {
  const { column } = container;
  if (item.traits & PLAIN_CROSS) {
    const { style, edges } = item;
    const auto = typeof (column ? style.width : style.height) !== 'number';
    if (auto && item.alignment === 'stretch') {
      const frame = column ? edges.frameWidth : edges.frameHeight;
      return Math.max(frame, lineSize - container.crossMargin(item));
    }
    if (!auto || !column) return hypotheticalCrossSize(item, container);
  }
  return sizeAcross(item, container, container.flexedSpaceFor(item, lineSize));
}

/** Step 8. A line whose `size` is given needs only its baselines. */
export function sizeLine(line: FlexLine, container: FlexContainer, size = NaN): void {
  let crossSize = 0;
  let majorDescent = -Infinity;
  let minorDescent = -Infinity;
  line.majorAscent = line.minorAscent = -Infinity;
  for (let index = line.start; index < line.end; index++) {
    const item = container.items[index]!;
    const onBaseline = alignsBaseline(item);
    if (!onBaseline && isDefinite(size)) continue;
    const inner = hypotheticalCrossSize(item, container);
    let outer = inner + container.crossMargin(item);
    if (onBaseline) {
      const ascent = ascentOf(item, container, container.flexedSpaceFor(item), inner);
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
