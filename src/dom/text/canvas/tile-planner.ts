import { inflate, overlapOf, scaleRect } from '../../../common/rect-math.js';
import type { Rect } from '../../../common/rects.js';
import type { DisplayList, Picture } from '../../../paint/list/display-list.js';
import { inkOf } from '../../../paint/list/ink.js';
import type { ListOptions } from '../../../paint/list/text-list.js';
import { SHEET_SIZE } from '../../../paint/webgl/sheets.js';
import type { Drawing } from './drawing.js';
import type { ScreenPosition } from './screen-position.js';
import { extentOfDrawing, TileGrid, type Extent } from './tile-grid.js';

/** Far more than a screen needs. Only a wild perspective could ask for more. */
const MAX_TILES = 128;
/** How many device pixels past a glyph's edge may be tinted, with its baseline rounded. */
const ANTIALIASING = 1.5;
/** Text of many tiles that is shrunk is drawn coarser, or its canvases could fill the memory. */
const LEAST_SCALE = 1 / 16;

/** The tiles of a text that are drawn, or are about to be. It never changes. */
export interface Coverage {
  readonly grid: TileGrid;
  readonly tiles: readonly Rect[];
  /** By each tile's corner. A tile with no ink has none. */
  readonly pictures: ReadonlyMap<string, Picture | undefined>;
}

export const picturesOf = (coverage: Coverage | undefined): Picture[] =>
  [...(coverage?.pictures.values() ?? [])].filter((picture) => !!picture);

const keyOf = ({ x, y }: Rect): string => `${x} ${y}`;

/** Decides what to draw of one drawing. */
export class TilePlanner {
  readonly extent: Extent | undefined;

  constructor(
    private readonly drawing: Drawing,
    private readonly listFor: (options: ListOptions) => DisplayList,
  ) {
    this.extent = extentOfDrawing(drawing);
  }

  /**
   * What should be drawn now, which is `drawn` itself if that will do. New pictures take their
   * canvases from those `inPage` that are no longer needed.
   */
  cover(
    position: ScreenPosition,
    isNear: boolean,
    drawn: Coverage | undefined,
    inPage: Iterable<HTMLCanvasElement>,
  ): Coverage {
    const grid = this.#gridFor(position, drawn?.grid);
    const kept = grid === drawn?.grid ? drawn : undefined;
    // Keeping one tile costs little, and saves drawing it again.
    if (grid.isOneTile && kept?.tiles.length) return kept;
    const area =
      grid.isOneTile || !isNear ? grid.bounds : scaleRect(position.nearby(), grid.pixelRatio);
    const tiles = isNear ? grid.tilesIn(area, MAX_TILES) : [];
    const old = tiles.filter((tile) => kept?.pictures.has(keyOf(tile)));
    if (old.length === tiles.length && old.length === kept?.tiles.length) return kept;

    const inUse = new Set(old.map((tile) => kept!.pictures.get(keyOf(tile))?.canvas));
    const spare = [...inPage].filter((canvas) => !inUse.has(canvas));
    const pictures = new Map<string, Picture | undefined>();
    for (const tile of tiles) {
      const key = keyOf(tile);
      pictures.set(
        key,
        old.includes(tile) ? kept!.pictures.get(key) : this.#picture(grid, tile, spare),
      );
    }
    return { grid, tiles, pictures };
  }

  #gridFor(position: ScreenPosition, last: TileGrid | undefined): TileGrid {
    const at = (pixelRatio: number): TileGrid =>
      pixelRatio === last?.pixelRatio
        ? last
        : new TileGrid(this.extent!, pixelRatio, position.origin);
    const grid = at(position.pixelRatio(1));
    return grid.isOneTile || position.scale > 0.5 ? grid : at(position.pixelRatio(LEAST_SCALE));
  }

  #picture(grid: TileGrid, tile: Rect, spare: HTMLCanvasElement[]): Picture | undefined {
    const { pixelRatio } = grid;
    const list = this.listFor(grid.glyphsNear(tile, this.drawing));
    const ink = inkOf(list);
    const touched = ink && grid.align(inflate(scaleRect(ink, pixelRatio), ANTIALIASING));
    // A lone tile can also show ink that strays beyond the estimate, as a tower of marks does.
    const isWhole =
      touched && grid.isOneTile && Math.max(touched.width, touched.height) <= SHEET_SIZE;
    const area = isWhole ? touched : touched && overlapOf(touched, tile);
    return (
      area && { list, pixelRatio, area, canvas: spare.pop() ?? document.createElement('canvas') }
    );
  }
}
