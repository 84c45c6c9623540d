import type { Picture } from '../../paint/page-renderer.js';
import { SHEET_SIZE } from '../../paint/sheets.js';
import { listGlyphs, type ColorRun } from '../../paint/text-list.js';
import type { Glyph } from '../../text/place-glyphs.js';
import type { TextLayout } from '../../text/text-layout.js';
import type { Rect } from '../../tree/extensions.js';
import { announce, asError } from '../announcements.js';
import { px } from '../css.js';
import { RenderedEvent } from '../events.js';
import { part } from '../flat-tree.js';
import type { TextContent } from './text-content.js';
import {
  cancelPaint,
  enrol,
  renderer,
  repaint,
  requestPaint,
  withdraw,
  type Paintable,
} from './text-painter.js';
import { piecesOf, tilesOf, type Tile } from './tiles.js';

export interface Drawing {
  /** What `layout` is a reflow of. With equal lines, equal shaped text gives equal glyphs. */
  readonly shaped: object;
  readonly layout: Pick<TextLayout, 'lines'> & {
    glyphs(startLine: number, endLine: number): Iterable<Glyph>;
  };
  readonly colors: readonly ColorRun[];
}

/** The side of a tile in CSS pixels. */
const TILE_SIZE = 1024;
/** Text of up to this many tiles is drawn whole, in sight or not. */
const WHOLE_TILES = 4;

/** Tells when a tile nears the viewport. `TextCanvas` itself decides which to draw. */
const sight = new IntersectionObserver(repaint, { rootMargin: '50%', scrollMargin: '50%' });

/** The canvases that show one element's text, over the browser's own, which it then hides. */
export class TextCanvas implements Paintable {
  readonly #layer = part('div', 'drawing');
  #drawing: Drawing | undefined;
  #tiles: Tile[] = [];
  /** Empty boxes where the tiles are, for text too large to draw whole. */
  #markers: HTMLElement[] = [];
  #drawn = new Map<Tile, Picture[]>();
  #drawnRatio = 0;
  /** The canvases in the page, which the next drawing reuses. */
  #canvases = new Set<HTMLCanvasElement>();
  #isNew = false;
  #failed = false;
  /** Set by a failed paint, for the update that brings the browser's text back. */
  #failedDrawing = false;

  constructor(private readonly content: TextContent) {
    this.#layer.ariaHidden = 'true';
  }

  /** False after a failure, when the browser's text has to serve. */
  get isUsable(): boolean {
    return !this.#failed;
  }

  /** Finds out, before layout, whether there is a renderer to draw with. */
  check(): void {
    enrol(this);
    const { problem } = renderer;
    if (problem) this.#report(problem);
    this.#failed = !!problem || this.#failedDrawing;
    this.#failedDrawing = false;
  }

  /** `box` is the content box, relative to the padding box. */
  show(box: Rect, drawing: Drawing): void {
    Object.assign(this.#layer.style, { left: px(box.x), top: px(box.y) });
    if (this.#drawing && looksSame(drawing, this.#drawing)) return;
    this.#drawing = drawing;
    this.#drawn.clear();
    this.#isNew = true;
    this.#setTiles(tilesOf(drawing.layout.lines, TILE_SIZE));
    if (!this.#layer.isConnected) this.content.box.shadow.append(this.#layer);
    requestPaint(this, this.#markers.length > 0);
  }

  /** Gives the text back to the browser. */
  clear(): void {
    cancelPaint(this);
    this.#drawing = undefined;
    this.#drawn.clear();
    this.#setTiles([]);
    this.#keepCanvases([]);
    this.#layer.remove();
    this.content.states.delete('drawn');
  }

  disconnect(): void {
    this.clear();
    withdraw(this);
  }

  prepare(pixelRatio: number): Picture[] {
    if (pixelRatio !== this.#drawnRatio) this.#drawn.clear();
    this.#drawnRatio = pixelRatio;
    const wanted = this.#markers.length > 0 ? this.#tilesInSight() : this.#tiles;
    const kept = new Map([...this.#drawn].filter(([tile]) => wanted.includes(tile)));
    const inUse = new Set([...kept.values()].flat().map(({ canvas }) => canvas));
    const spare = [...this.#canvases].filter((canvas) => !inUse.has(canvas));
    this.#drawn = kept;
    return wanted.flatMap((tile) => {
      if (kept.has(tile)) return [];
      const pictures = this.#picturesOf(tile, pixelRatio, spare);
      kept.set(tile, pictures);
      return pictures;
    });
  }

  #picturesOf(tile: Tile, pixelRatio: number, spare: HTMLCanvasElement[]): Picture[] {
    const { layout, colors } = this.#drawing!;
    const glyphs = [...layout.glyphs(tile.startLine, tile.endLine)];
    const list = listGlyphs(
      glyphs.filter(({ x }) => x >= tile.from && x < tile.to),
      colors,
    );
    const ink = renderer.inkOf(list, pixelRatio);
    return (ink ? piecesOf(ink, SHEET_SIZE) : []).map((area) => {
      return { list, pixelRatio, area, canvas: spare.pop() ?? document.createElement('canvas') };
    });
  }

  /** Those within a viewport's size of the viewport. */
  #tilesInSight(): Tile[] {
    return this.#tiles.filter((_, index) => {
      const { left, top, right, bottom } = this.#markers[index]!.getBoundingClientRect();
      const rendered = right > left || bottom > top;
      return (
        rendered &&
        right > -innerWidth &&
        left < 2 * innerWidth &&
        bottom > -innerHeight &&
        top < 2 * innerHeight
      );
    });
  }

  painted(): void {
    const pictures = [...this.#drawn.values()].flat();
    for (const { area, pixelRatio, canvas } of pictures) {
      const size = (pixels: number): string => px(pixels / pixelRatio);
      canvas.style.cssText = `left:${size(area.x)};top:${size(area.y)};width:${size(area.width)};height:${size(area.height)}`;
      if (!canvas.parentNode) this.#layer.append(canvas);
    }
    this.#keepCanvases(pictures.map(({ canvas }) => canvas));
    if (!this.#isNew || !this.#drawing) return;
    this.#isNew = false;
    this.content.states.add('drawn');
    announce(this.content.element, new RenderedEvent());
  }

  failed(error: unknown): void {
    this.#report(asError(error));
    this.#failed = this.#failedDrawing = true;
    this.clear();
    this.content.box.mark('style');
  }

  recovered(): void {
    if (this.#failed) this.content.box.mark('style');
  }

  #report(error: Error): void {
    this.content.report(
      error,
      `Could not draw the text: ${error.message}. The browser shows it instead.`,
    );
  }

  #setTiles(tiles: Tile[]): void {
    for (const marker of this.#markers) {
      sight.unobserve(marker);
      marker.remove();
    }
    this.#tiles = tiles;
    this.#markers = (tiles.length > WHOLE_TILES ? tiles : []).map(({ x, y, width, height }) => {
      const marker = this.#layer.appendChild(document.createElement('div'));
      marker.style.cssText = `left:${px(x)};top:${px(y)};width:${px(width)};height:${px(height)}`;
      sight.observe(marker);
      return marker;
    });
  }

  #keepCanvases(canvases: HTMLCanvasElement[]): void {
    const kept = new Set(canvases);
    for (const canvas of this.#canvases) {
      if (kept.has(canvas)) continue;
      canvas.remove();
      // This frees the pixels now, and not when the element is collected.
      canvas.width = 0;
    }
    this.#canvases = kept;
  }
}

function looksSame(a: Drawing, b: Drawing): boolean {
  const { lines } = b.layout;
  return (
    a.shaped === b.shaped &&
    JSON.stringify(a.colors) === JSON.stringify(b.colors) &&
    a.layout.lines.length === lines.length &&
    a.layout.lines.every(({ end, x, y, width }, index) => {
      const other = lines[index]!;
      return end === other.end && x === other.x && y === other.y && width === other.width;
    })
  );
}
