// `text-overflow: ellipsis` and line clamps. The browser tells where the whole text would lie, and not
// where it has cut it.
import { firstIndex } from '../../common/first-index.js';
import { edgesOf, type Edges } from '../../common/rects.js';
import { sidesOf } from '../../dom/browser/css.js';
import { fontMetrics } from '../browser/font-metrics.js';
import { inset, isUpright, mapEdges, rounded, type Affine } from '../views/geometry.js';
import { blockAround } from '../views/kinds.js';
import { rectsOfContents } from '../views/measure.js';
import type { View } from '../views/view.js';

import { runOf, type TextRun } from './browser-runs.js';

const ELLIPSIS = '…';
const TOLERANCE = 0.1;

/** The box whose lines are cut. Places count along its lines, so they are negated from right to left. */
interface Cutter {
  readonly sign: 1 | -1;
  /** Its content box. */
  readonly edges: Edges;
  readonly isClamped: boolean;
  readonly css: CSSStyleDeclaration;
  /** The boxes of all that lies on its lines. */
  readonly pieces: readonly Edges[];
}

function cutterOf(view: View, toOwn: Affine): Cutter | undefined {
  const block = blockAround(view);
  // A clamp also counts the lines of the blocks within it.
  const clamp = [block, block.parent].find(
    (each) => each && !each.isLaidOut && /^\d/.test(each.css.webkitLineClamp),
  );
  const isClamped = !!clamp && clamp.element.scrollHeight > clamp.element.clientHeight;
  const { element, css, look } = isClamped ? clamp : block;
  const isCut =
    look.clipsX &&
    css.textOverflow === 'ellipsis' &&
    !/flex|grid/.test(look.css.display) &&
    element.scrollWidth > element.clientWidth;
  if (!(isClamped || isCut) || !isUpright(toOwn)) return undefined;
  const box = rounded(mapEdges(toOwn, edgesOf(element.getBoundingClientRect())));
  const { edges } = inset(inset(box, look.border), sidesOf(css.padding));
  const pieces = rectsOfContents(element, toOwn);
  return {
    sign: css.direction === 'rtl' ? -1 : 1,
    edges,
    isClamped,
    css,
    pieces,
  };
}

/** The runs as they show: those past the cut left out, and the one at it ending in an ellipsis. */
export function cutShort(view: View, runs: TextRun[], toOwn: Affine): TextRun[] {
  const cutter = cutterOf(view, toOwn);
  if (!cutter) return runs;
  const { css } = view;
  const { sign, edges, isClamped, pieces } = cutter;
  const dots = fontMetrics(cutter.css).widthOf(ELLIPSIS);
  const farOf = (box: Edges): number => (sign > 0 ? box[2] : -box[0]);
  const endOf = ({ x, width }: TextRun): number => sign * x + width! / 2;
  const metrics = fontMetrics(css);
  const limit = farOf(edges) - dots;
  const lineHeight = parseFloat(css.lineHeight) || metrics.ascent + metrics.descent;

  return runs.flatMap((run) => {
    const isOnLine = (box: Edges) => Math.abs((box[1] + box[3]) / 2 - run.y) < lineHeight / 2;
    const lineEnd = Math.max(...pieces.filter(isOnLine).map(farOf));
    const isLast = isClamped && run.y < edges[3] && run.y + lineHeight > edges[3];
    if (!isLast && (isClamped || lineEnd <= farOf(edges) + TOLERANCE)) return [run];

    // The spaces after a run are its own, so that each cut falls in one run.
    const cut = Math.min(limit, lineEnd - TOLERANCE);
    const space = /\s/.test(run.node.data[run.end] ?? ' ') ? metrics.widthOf(' ') : 0;
    const start = endOf(run) - run.width!;
    const isSpaced = /\s/.test(run.node.data[run.start - 1] ?? '') && run === runs[0];
    const lead = isSpaced ? metrics.widthOf(' ') : 0;
    if (start - lead > cut) return [];
    if (endOf(run) + space <= cut && endOf(run) < lineEnd - 2 * TOLERANCE) return [run];

    const kept = endOf(run) <= limit + TOLERANCE ? run : fittingPart(run);
    const from = kept ? endOf(kept) + spaceAfter(kept) : start;
    const ellipsis = {
      ...run,
      text: ELLIPSIS,
      x: sign * (from + dots / 2),
      width: dots,
      css: cutter.css,
    };
    return kept ? [kept, ellipsis] : [ellipsis];
  });

  function spaceAfter(run: TextRun): number {
    const space = metrics.widthOf(' ');
    const isKept = !isClamped && /\s/.test(run.node.data[run.end] ?? '');
    return isKept && endOf(run) + space <= limit ? space : 0;
  }

  /** A run against the line's direction loses its start. */
  function fittingPart(run: TextRun): TextRun | undefined {
    const written = run.node.data.slice(run.start, run.end);
    const stops = Array.from(
      new Intl.Segmenter().segment(written),
      ({ index }) => run.start + index,
    );
    const isAgainst = run.isRtl === sign > 0;
    const partOf = (count: number): TextRun | undefined =>
      runOf(
        isAgainst
          ? { ...run, start: stops[stops.length - count] ?? run.end }
          : { ...run, end: stops[count] ?? run.end },
        toOwn,
        css,
      );
    const overflows = (part: TextRun | undefined) => !!part && endOf(part) > limit + TOLERANCE;
    return partOf(firstIndex(stops.length, (count) => overflows(partOf(count + 1))));
  }
}
