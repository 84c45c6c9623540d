// Takes: display lists, each with a canvas.
// Gives: their pixels, drawn with the page's one WebGL2 context.
import type { Size } from '../../common/rects.js';
import type { TextMaterial } from '../../materials/material.js';
import type { CanvasRenderer } from '../canvas/canvas-renderer.js';
import { glyphImages } from '../gpu/glyph-images.js';
import type { Picture } from '../list/display-list.js';
import { rejectionOf, rejectMaterial } from '../list/rejected-materials.js';
import { ShaderError } from './link-program.js';
import { SheetCopier, untilDrawn } from './sheet-copier.js';
import { SheetPainter } from './sheet-painter.js';
import { packSheets, type Sheet } from './sheets.js';

/**
 * Draws all of a page's text with one WebGL2 context, since browsers allow a page only a few.
 * Pictures are drawn side by side, then copied to their own 2D canvases, which stack, clip and
 * scroll as any element does. Without the context, Canvas 2D draws them.
 */
export class PageRenderer {
  /** Called when a lost context is back. */
  onRestored: (() => void) | undefined;
  #gl: WebGL2RenderingContext | null | undefined;
  #painter: SheetPainter | undefined;
  #copier: SheetCopier | undefined;
  #fallback: CanvasRenderer | undefined;

  constructor(readonly images = glyphImages) {}

  /** Whether it draws with WebGL2 at present. The first call makes the context. */
  get hasContext(): boolean {
    if (this.#gl === undefined) this.#gl = this.#createContext();
    return !!this.#gl && !this.#gl.isContextLost();
  }

  /** Compiles a material if it has to. One that fails is rejected for good. */
  readonly canShade = (material: TextMaterial): boolean => {
    return this.#withPainter((painter) => {
      try {
        painter.programFor(material);
      } catch (error) {
        if (!(error instanceof ShaderError) || !this.hasContext) throw error;
        rejectMaterial(material, `It did not compile:\n${error.message}`);
      }
      return !rejectionOf(material);
    });
  };

  /**
   * No side of a picture may be longer than `SHEET_SIZE`. `ready` has what `render` gave for any of
   * them, which saves drawing those. It returns false if it needs `loadFallback` first.
   */
  draw(pictures: readonly Picture[], ready?: ReadonlyMap<Picture, ImageData>): boolean {
    const rest = pictures.filter((picture) => {
      const image = this.#copier && ready?.get(picture);
      if (image) this.#copier!.put(picture, image);
      return !image;
    });
    for (const sheet of packSheets(rest, ({ area }) => area)) {
      const isDrawn = this.#paint(sheet, (copier) => copier.copy(sheet.places));
      if (isDrawn) continue;
      if (!this.#fallback) return false;
      this.#fallback.draw([...sheet.places.keys()]);
    }
    return true;
  }

  /** Fetches the Canvas 2D renderer, which most pages never need. */
  async loadFallback(): Promise<void> {
    this.#fallback ??= new (await import('../canvas/canvas-renderer.js')).CanvasRenderer();
  }

  /** Sends new images to the GPU a page at a time. Sending more would block until it caught up. */
  async upload(): Promise<void> {
    while (this.#withPainter((painter) => painter.uploadPage())) await untilDrawn(this.#gl!);
  }

  /** Gives the pixels of the pictures that it can draw with no wait for the GPU. */
  async render(pictures: readonly Picture[]): Promise<Map<Picture, ImageData>> {
    const images = new Map<Picture, ImageData>();
    for (const sheet of packSheets(pictures, ({ area }) => area)) {
      let reading: Promise<Map<Picture, ImageData>> | undefined;
      this.#paint(sheet, (copier) => {
        if (copier.readsTruly) reading = copier.readLater(sheet.places);
      });
      for (const [picture, image] of (await reading) ?? []) images.set(picture, image);
    }
    return images;
  }

  #paint(sheet: Sheet<Picture>, then: (copier: SheetCopier) => void): boolean {
    return this.#withPainter((painter) => {
      const copier = (this.#copier ??= new SheetCopier(this.#gl!));
      this.#resize(sheet);
      painter.paint(sheet.places);
      then(copier);
      return true;
    });
  }

  /** False if there is no context, or if it is lost on the way. */
  #withPainter(work: (painter: SheetPainter) => boolean): boolean {
    const hasContext = (): boolean => this.hasContext;
    if (!hasContext()) return false;
    try {
      return work((this.#painter ??= new SheetPainter(this.#gl!, this.images))) && hasContext();
    } catch (error) {
      if (hasContext()) throw error;
      return false;
    }
  }

  #createContext(): WebGL2RenderingContext | null {
    const canvas = document.createElement('canvas');
    canvas.addEventListener('webglcontextlost', (event) => {
      // Without this the browser never restores the context.
      event.preventDefault();
      this.#painter = this.#copier = undefined;
    });
    canvas.addEventListener('webglcontextrestored', () => this.onRestored?.());
    return canvas.getContext('webgl2', { antialias: false, depth: false });
  }

  /** Copying costs by the size of the source, so the canvas shrinks as well as grows. */
  #resize({ width, height }: Size): void {
    const { canvas } = this.#gl!;
    if (canvas.width !== roundedUp(width)) canvas.width = roundedUp(width);
    if (canvas.height !== roundedUp(height)) canvas.height = roundedUp(height);
  }
}

/** Powers of two, so that small changes of size keep the drawing buffer. */
function roundedUp(size: number): number {
  return Math.max(256, 2 ** Math.ceil(Math.log2(size)));
}
