import { chainsOf, turnCosine, turnSine, type Edge } from './edge.js';

/** A turn of over 20° is a corner. Flattening turns by less on any curve of 2 texels' radius. */
const CORNER_COSINE = Math.cos((20 * Math.PI) / 180);
/** A turn back with a sine under this has no side that is surely its outside. */
const CUSP_SINE = 1e-3;
/** A run shorter than this many texels may be nearest to none of those around it. */
const STUB_LENGTH = 0.8;

export interface Corner {
  readonly from: Edge;
  readonly to: Edge;
  /** The indexes of those two in the boundary. */
  readonly fromIndex: number;
  readonly toIndex: number;
  /** 1 for a point of ink, and -1 for a notch in it. */
  readonly sign: number;
  /** The colour channels that hold the distances to its two sides. */
  fromChannel: number;
  toChannel: number;
  /** The next corner, if only a stub lies between them, as at a blunted tip. */
  twin: Corner | undefined;
}

/** Where an edge lies on the smooth run between two corners. */
export interface RunPlace {
  readonly behind: Corner;
  readonly ahead: Corner;
  /** How many edges of the run come before it. */
  readonly rank: number;
}

export interface Corners {
  readonly list: readonly Corner[];
  /** By index in the boundary. A smooth ring's edges have none. */
  readonly places: readonly (RunPlace | undefined)[];
}

export function turnsSharply(from: Edge, to: Edge): boolean {
  return turnCosine(from, to) < CORNER_COSINE;
}

/** The corners of a boundary, with their channels chosen. */
export function findCorners(boundary: readonly Edge[]): Corners {
  const indexes = new Map<Edge, number>();
  boundary.forEach((edge, index) => indexes.set(edge, index));
  const places = new Array<RunPlace | undefined>(boundary.length).fill(undefined);
  const list: Corner[] = [];
  for (const chain of chainsOf(boundary)) {
    const corners = chain.flatMap((edge) => cornerBefore(edge, indexes) ?? []);
    const lengths = corners.map((behind, i) => {
      const ahead = corners[(i + 1) % corners.length]!;
      let [length, rank] = [0, 0];
      for (let edge: Edge | undefined = behind.to; edge; edge = edge.next) {
        places[indexes.get(edge)!] = { behind, ahead, rank: rank++ };
        length += edge.length;
        if (edge === ahead.from) break;
      }
      if (length < STUB_LENGTH) behind.twin = ahead;
      return length;
    });
    chooseChannels(corners, lengths.indexOf(lengths.reduce((a, b) => Math.max(a, b), 0)) + 1);
    for (const corner of corners) list.push(corner);
  }
  return { list, places };
}

function cornerBefore(to: Edge, indexes: ReadonlyMap<Edge, number>): Corner | undefined {
  const from = to.previous;
  if (!from || !turnsSharply(from, to)) return undefined;
  const sine = turnSine(from, to);
  if (Math.abs(sine) < CUSP_SINE) return undefined;
  const [fromIndex, toIndex] = [indexes.get(from)!, indexes.get(to)!];
  return {
    from,
    to,
    fromIndex,
    toIndex,
    sign: Math.sign(sine),
    fromChannel: 0,
    toChannel: 1,
    twin: undefined,
  };
}

/**
 * Colours the runs of a ring so that even a run one texel long serves both its corners. A texel has
 * room for one distance above its own and one below. So the runs on either side of a stroke's end
 * share a channel, and those on either side of a step or a stub do not. The ring may not close on the colour
 * it began with, so it begins after its longest run, whose ends are too far apart to meet.
 */
function chooseChannels(corners: readonly Corner[], first: number): void {
  for (let i = 1; i < corners.length; i++) {
    const { fromChannel, toChannel, sign, twin } = corners[(first + i - 1) % corners.length]!;
    const corner = corners[(first + i) % corners.length]!;
    corner.fromChannel = toChannel;
    corner.toChannel = corner.sign === sign && !twin ? fromChannel : 3 - fromChannel - toChannel;
  }
}
