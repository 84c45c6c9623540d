import { sameItems } from '../../common/lists.js';
import { FAR, isEmpty, NOWHERE, type Edges } from '../../common/rects.js';
import { distanceBetween } from '../../surface/distance.js';
import { minus, plus, type Point3 } from '../../surface/vectors.js';
import type { Space } from '../views/space.js';
import { Block, Texels, type Heap } from './heap.js';

/** How far a flat cell may stray from the surface, in CSS pixels. */
const TOLERANCE = 0.2;
const MAX_CELLS = 256;
const MAX_POINTS = 129 * 129;
/** Where the error is tried. They are uneven, so that no wave can slip between them all. */
const PROBES = [0.03, 0.29, 0.47, 0.71, 0.96];

export const SURFACE_GLSL = /* glsl */ `
// A flat pixel in the panel's coordinates, after how that changes with x and with y.
mat3 panelBend(int samples, vec2 pixel, float depth) {
  vec4 frame = panelTexel(samples);
  vec3 cells = panelTexel(samples + 1).xyz;
  vec2 at = (pixel - frame.xy) * frame.zw;
  vec2 cell = clamp(floor(at), vec2(0), cells.xy - 1.0);
  vec3 corners[4];
  for (int corner = 0; corner < 4; corner++) {
    ivec2 node = ivec2(cell) + ivec2(corner & 1, corner >> 1);
    int address = int(cells.z) + 2 * (node.y * (int(cells.x) + 1) + node.x);
    corners[corner] = panelTexel(address).xyz;
    if (depth != 0.0) corners[corner] += depth * panelTexel(address + 1).xyz;
  }
  at -= cell;
  vec3 above = mix(corners[0], corners[1], at.x);
  vec3 below = mix(corners[2], corners[3], at.x);
  vec3 across = mix(corners[1] - corners[0], corners[3] - corners[2], at.y);
  return mat3(across * frame.z, (below - above) * frame.w, mix(above, below, at.y));
}
`;

const texels = new Texels();

/**
 * A space, sampled on a grid for the vertex shader. So any surface bends a panel, the user's own
 * too, and moving or scrolling on it computes nothing anew. A plane takes one cell.
 */
export class SurfaceSamples {
  /** Says where the points are. It never moves, so that nodes can refer to it. */
  readonly header: Block;
  readonly #points: Block;
  /** The size of a cell, in flat pixels. What is wider is cut up. */
  cellWidth = Infinity;
  cellHeight = Infinity;
  /** Two opposite corners of the box around all that is drawn on it, in the panel's coordinates. */
  corners: readonly Point3[] = [];
  isUsed = false;
  /** The flat pixels and the depths that are drawn on. */
  #extent: [number, number, number, number] = [...NOWHERE];
  #depths: [least: number, most: number] = [FAR, -FAR];
  #sampledFor: readonly number[] = [];

  constructor(
    readonly space: Space,
    heap: Heap,
  ) {
    this.#points = new Block(heap);
    this.header = new Block(heap);
    texels.clear().add([0], [0]);
    this.header.set(texels);
  }

  dispose(): void {
    this.header.free();
    this.#points.free();
  }

  clear(): void {
    this.isUsed = false;
    this.#extent = [...NOWHERE];
    this.#depths = [FAR, -FAR];
  }

  cover(edges: Edges, depth: number): void {
    const extent = this.#extent;
    const depths = this.#depths;
    this.isUsed = true;
    if (edges[0] < extent[0]) extent[0] = edges[0];
    if (edges[1] < extent[1]) extent[1] = edges[1];
    if (edges[2] > extent[2]) extent[2] = edges[2];
    if (edges[3] > extent[3]) extent[3] = edges[3];
    if (depth < depths[0]) depths[0] = depth;
    if (depth > depths[1]) depths[1] = depth;
  }

  /** Samples the space again if it or the extent has changed. Returns whether the cells have. */
  resample(): boolean {
    const { space } = this;
    const [extent, depths] = [this.#extent, this.#depths];
    const state = [space.version, ...extent, ...depths];
    if (sameItems(state, this.#sampledFor)) return false;
    this.#sampledFor = state;
    this.corners = [];
    if (isEmpty(extent)) return false;

    const [columns, rows] = space.isFlat ? [1, 1] : cellsFor(space, extent);
    const [left, top, right, bottom] = extent;
    const [width, height] = [(right - left) / columns, (bottom - top) / rows];
    texels.clear();
    const least = { x: Infinity, y: Infinity, z: Infinity };
    const most = { x: -Infinity, y: -Infinity, z: -Infinity };
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const [x, y] = [left + column * width, top + row * height];
        const point = space.toPanel(x, y);
        const normal = minus(space.toPanel(x, y, 1), point);
        texels.push(point.x, point.y, point.z);
        texels.push(normal.x, normal.y, normal.z);
        for (const depth of depths) include(least, most, plus(point, normal, depth));
      }
    }
    this.corners = [least, most];
    this.#points.set(texels);
    texels.clear().add([left, top, 1 / width, 1 / height], [columns, rows, this.#points.address]);
    this.header.set(texels);
    return this.#setCell(columns > 1 ? width : Infinity, rows > 1 ? height : Infinity);
  }

  /** A slight change is not worth cutting everything anew, so the size goes in steps of √2. */
  #setCell(...size: [width: number, height: number]): boolean {
    const [width = 0, height = 0] = size.map((side) => 2 ** (Math.round(2 * Math.log2(side)) / 2));
    if (width === this.cellWidth && height === this.cellHeight) return false;
    [this.cellWidth, this.cellHeight] = [width, height];
    return true;
  }
}

function include(least: Point3, most: Point3, { x, y, z }: Point3): void {
  least.x = Math.min(least.x, x);
  least.y = Math.min(least.y, y);
  least.z = Math.min(least.z, z);
  most.x = Math.max(most.x, x);
  most.y = Math.max(most.y, y);
  most.z = Math.max(most.z, z);
}

/** Halves the cells, whichever way is worse, until they are near enough to the surface. */
function cellsFor(space: Space, [left, top, right, bottom]: Edges): [number, number] {
  const at = (x: number, y: number) =>
    space.toPanel(left + x * (right - left), top + y * (bottom - top));
  const pixel = distanceBetween(space.toPanel(left, top, 1), at(0, 0));
  // How far the middle of a cell is from the middle of its diagonal.
  const errorOf = (across: number, down: number): number => {
    const errors = PROBES.flatMap((u) =>
      PROBES.map((v) => {
        const [x, y] = [u * (1 - across), v * (1 - down)];
        const start = at(x, y);
        const chord = plus(start, minus(at(x + across, y + down), start), 0.5);
        return distanceBetween(chord, at(x + across / 2, y + down / 2));
      }),
    );
    return Math.max(...errors) / pixel;
  };
  let [columns, rows] = [1, 1];
  while (errorOf(1 / columns, 1 / rows) > TOLERANCE && (columns + 1) * (rows + 1) < MAX_POINTS) {
    const across = columns < MAX_CELLS ? errorOf(1 / columns, 0) : -1;
    const down = rows < MAX_CELLS ? errorOf(0, 1 / rows) : -1;
    // A twisted surface may be straight both ways.
    const isTwisted = Math.max(across, down) < TOLERANCE / 2;
    if (isTwisted ? columns <= rows : across >= down) columns *= 2;
    else rows *= 2;
  }
  return [columns, rows];
}
