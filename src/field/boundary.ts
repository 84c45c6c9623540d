import { forNearPairs, link, turnSine, type Edge } from './edge.js';

/** How far to either side of an edge to look for ink, in texels. Thinner slivers do not count. */
const SIDESTEP = 2e-3;
/** An edge is cut where a vertex comes this near, so that no piece is only partly by a sliver. */
const NEAR = 2 * SIDESTEP;
/** Cuts this near each other are one. */
const SAME_CUT = 1e-3;
/** The end of one edge of a boundary is at most this far from the start of the next. */
export const JOIN_GAP = 0.01;
/** Beside a piece shorter than this, the look to either side may fall beyond its neighbours. */
const RELIABLE_LENGTH = 0.05;

/**
 * The parts of `contours` that have ink on one side only, turned so that it is on their right and
 * linked anew. Variable fonts and accented letters overlap their contours, and a distance to a
 * buried edge would draw a seam through the glyph.
 */
export function boundaryOf(contours: readonly Edge[]): Edge[] {
  const cuts = findCuts(contours);
  const boundary: Edge[] = [];
  /** The pieces that were tested, among which are all that another contour may have as well. */
  const tested: Edge[] = [];
  let side = 0;
  let isSure = false;
  contours.forEach((edge, index) => {
    // A contour can go under only where another edge touches it, so most edges need no test.
    const { previous } = edge;
    if (isSure && previous === contours[index - 1] && !cuts.has(edge) && !cuts.has(previous!)) {
      if (side === 0) return;
      const piece = side > 0 ? edge.slice(0, edge.length) : edge.reversed();
      if (side > 0) link(boundary.at(-1)!, piece);
      else link(piece, boundary.at(-1)!);
      boundary.push(piece);
      return;
    }
    let from = 0;
    for (const to of [...(cuts.get(edge)?.sort((a, b) => a - b) ?? []), edge.length]) {
      if (to - from < SAME_CUT) continue;
      side = inkSide(contours, edge, (from + to) / 2);
      isSure = to - from > RELIABLE_LENGTH;
      const piece = side > 0 ? edge.slice(from, to) : edge.slice(to, from);
      from = to;
      if (side === 0) continue;
      if (tested.some((other) => coincide(piece, other))) isSure = false;
      else {
        tested.push(piece);
        boundary.push(piece);
      }
    }
  });
  linkLooseEnds(boundary);
  return boundary;
}

/** For each edge that others touch, how far from its start they do. */
function findCuts(contours: readonly Edge[]): Map<Edge, number[]> {
  const cuts = new Map<Edge, number[]>();
  const cut = (edge: Edge, at: number): void => {
    const list = cuts.get(edge) ?? [];
    list.push(Math.min(edge.length, Math.max(0, at)));
    cuts.set(edge, list);
  };
  const cutAtStartOf = (other: Edge, edge: Edge): void => {
    if (edge.next === other || Math.abs(edge.across(other.x0, other.y0)) > NEAR) return;
    const along = edge.along(other.x0, other.y0);
    if (along < -NEAR || along > edge.length + NEAR) return;
    cut(edge, along);
    cut(other, 0);
  };
  forNearPairs(contours, NEAR, (a, b) => {
    cutAtStartOf(a, b);
    cutAtStartOf(b, a);
    if (a.next === b || b.next === a) return;
    // Parallel edges give no finite answer.
    const sine = turnSine(a, b);
    const alongA = b.across(a.x0, a.y0) / sine;
    const alongB = -a.across(b.x0, b.y0) / sine;
    if (isWithin(a, alongA) && isWithin(b, alongB)) {
      cut(a, alongA);
      cut(b, alongB);
    }
  });
  return cuts;
}

function isWithin(edge: Edge, along: number): boolean {
  return along >= 0 && along <= edge.length;
}

/** 1 if only the right of an edge has ink at a place along it, -1 if only the left, or else 0. */
function inkSide(contours: readonly Edge[], { x0, y0, dx, dy }: Edge, along: number): number {
  const [x, y] = [x0 + dx * along, y0 + dy * along];
  const right = isInked(contours, x - dy * SIDESTEP, y + dx * SIDESTEP);
  return Number(right) - Number(isInked(contours, x + dy * SIDESTEP, y - dx * SIDESTEP));
}

/** The non-zero winding rule, which fonts fill by. */
export function isInked(contours: readonly Edge[], x: number, y: number): boolean {
  let winding = 0;
  for (let i = 0; i < contours.length; i++) {
    const edge = contours[i]!;
    if (edge.y0 <= y === edge.y1 <= y) continue;
    if (edge.x0 + ((y - edge.y0) * edge.dx) / edge.dy < x) winding += edge.dy > 0 ? 1 : -1;
  }
  return winding !== 0;
}

function coincide(a: Edge, b: Edge): boolean {
  return (
    Math.abs(a.x0 - b.x0) + Math.abs(a.y0 - b.y0) < SIDESTEP &&
    Math.abs(a.x1 - b.x1) + Math.abs(a.y1 - b.y1) < SIDESTEP
  );
}

/** An end that finds no start stays loose, which costs a corner its sharpness and nothing more. */
function linkLooseEnds(boundary: readonly Edge[]): void {
  const starts = boundary.filter((edge) => !edge.previous);
  for (const edge of boundary) {
    if (edge.next) continue;
    let nearest: Edge | undefined;
    let least = JOIN_GAP;
    for (const start of starts) {
      const gap = Math.abs(start.x0 - edge.x1) + Math.abs(start.y0 - edge.y1);
      if (gap < least && !start.previous && start !== edge) [nearest, least] = [start, gap];
    }
    if (nearest) link(edge, nearest);
  }
}
