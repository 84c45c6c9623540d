// Flexbox §9.9: the min-content and max-content widths of a container. The specification's
// algorithm is not web-compatible; these are Chromium's.
import { REPLACED, type Box } from '../tree/box.js';
import { applyAutomaticMinimum, determineBaseSize, hypotheticalMainSize } from './base-size.js';
import type { FlexContainer } from './container.js';
import { sizeLine, totalCrossSize } from './cross-size.js';
import { collectLines } from './lines.js';
import { contributionOf } from './sizing.js';
import { resolveEdges } from './space.js';

function contribution(item: Box, container: FlexContainer, max: boolean): number {
  resolveEdges(item, NaN);
  return contributionOf(item, container.spaceFor(item), max);
}

function widestItem(container: FlexContainer, max: boolean): number {
  let widest = 0;
  for (const item of container.items) {
    widest = Math.max(widest, contribution(item, container, max) + item.edges.marginWidth);
  }
  return widest;
}

/** An item that cannot flex from its basis to the width it wants asks only for its basis. */
function flexedContribution(item: Box, container: FlexContainer, wanted: number): number {
  const { flexBasis, flexGrow, flexShrink, minWidth, maxWidth } = item.style;
  // Otherwise the basis is either what the item wants or, being indefinite, does not count.
  const mayDiffer =
    item.traits & REPLACED || minWidth === 'fit-content' || maxWidth === 'fit-content';
  if (typeof flexBasis !== 'number' && !mayDiffer) return wanted;
  determineBaseSize(item, container);
  const stuck =
    wanted > item.baseSize ? flexGrow === 0 : wanted < item.baseSize && flexShrink === 0;
  if (!stuck || !item.definiteBasis) return wanted;
  applyAutomaticMinimum(item, container);
  return hypotheticalMainSize(item);
}

function rowWidth(container: FlexContainer, max: boolean): number {
  let sum = -container.mainGap;
  let mayUndercut = false;
  for (const item of container.items) {
    const wanted = contribution(item, container, max);
    const width = flexedContribution(item, container, wanted);
    sum += container.mainGap + width + item.edges.marginWidth;
    mayUndercut ||= width < wanted || item.edges.marginWidth < 0;
  }
  // However the sum comes out, a row that wraps is as wide as its widest item.
  return Math.max(sum, mayUndercut && container.flow.wrap ? widestItem(container, false) : 0);
}

function wrappedColumnsWidth(container: FlexContainer, limit: number): number {
  collectLines(container, limit);
  for (let index = 0; index < container.lineCount; index++) {
    sizeLine(container.lines[index]!, container);
  }
  return totalCrossSize(container);
}

export function containerWidth(container: FlexContainer, max: boolean, limit: number): number {
  const { column, wrap } = container.flow;
  if (column)
    return wrap && max ? wrappedColumnsWidth(container, limit) : widestItem(container, max);
  return wrap && !max ? widestItem(container, false) : rowWidth(container, max);
}
