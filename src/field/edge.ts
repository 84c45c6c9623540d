/** A straight piece of a contour, in texels with y down. */
export class Edge {
  // These begin as fractions, so that engines store them as such. Every hot loop reads them.
  readonly x0: number = 0.5;
  readonly y0: number = 0.5;
  readonly x1: number = 0.5;
  readonly y1: number = 0.5;
  readonly length: number = 0.5;
  /** The unit vector from start to end. */
  readonly dx: number = 0.5;
  readonly dy: number = 0.5;
  previous: Edge | undefined;
  next: Edge | undefined;

  constructor(x0: number, y0: number, x1: number, y1: number) {
    this.x0 = x0;
    this.y0 = y0;
    this.x1 = x1;
    this.y1 = y1;
    this.length = Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
    this.dx = (x1 - x0) / this.length;
    this.dy = (y1 - y0) / this.length;
  }

  get top(): number {
    return Math.min(this.y0, this.y1);
  }

  get bottom(): number {
    return Math.max(this.y0, this.y1);
  }

  get left(): number {
    return Math.min(this.x0, this.x1);
  }

  get right(): number {
    return Math.max(this.x0, this.x1);
  }

  /** How far a point is past the start, in the edge's direction. */
  along(x: number, y: number): number {
    return (x - this.x0) * this.dx + (y - this.y0) * this.dy;
  }

  /** How far a point is to the right of the edge's line, as seen going along it on the screen. */
  across(x: number, y: number): number {
    return (y - this.y0) * this.dx - (x - this.x0) * this.dy;
  }

  /** The part between two distances from the start. It runs backwards if `from` is the greater. */
  slice(from: number, to: number): Edge {
    const { x0, y0, dx, dy } = this;
    return new Edge(x0 + dx * from, y0 + dy * from, x0 + dx * to, y0 + dy * to);
  }

  reversed(): Edge {
    return new Edge(this.x1, this.y1, this.x0, this.y0);
  }
}

export function link(first: Edge, second: Edge): void {
  first.next = second;
  second.previous = first;
}

/** The cosine of the turn from one edge to another. */
export const turnCosine = (from: Edge, to: Edge): number => from.dx * to.dx + from.dy * to.dy;

/** The sine of the turn from one edge to another, positive to the right. */
export const turnSine = (from: Edge, to: Edge): number => from.dx * to.dy - from.dy * to.dx;

/** Visits each pair of edges whose boxes come within `gap` of each other. */
export function forNearPairs(
  edges: readonly Edge[],
  gap: number,
  visit: (a: Edge, b: Edge) => void,
): void {
  const sweep = edges.toSorted((a, b) => a.top - b.top);
  for (let i = 0; i < sweep.length; i++) {
    const a = sweep[i]!;
    const [left, right, bottom] = [a.left - gap, a.right + gap, a.bottom + gap];
    for (let j = i + 1; j < sweep.length; j++) {
      const b = sweep[j]!;
      if (b.top > bottom) break;
      if (b.left <= right && b.right >= left) visit(a, b);
    }
  }
}

/** The edges in the order of their links. A chain is a ring unless it has loose ends. */
export function chainsOf(edges: readonly Edge[]): Edge[][] {
  const seen = new Set<Edge>();
  const chains: Edge[][] = [];
  for (const first of [...edges.filter((edge) => !edge.previous), ...edges]) {
    if (seen.has(first)) continue;
    const chain: Edge[] = [];
    for (let edge: Edge | undefined = first; edge && !seen.has(edge); edge = edge.next) {
      seen.add(edge);
      chain.push(edge);
    }
    chains.push(chain);
  }
  return chains;
}
