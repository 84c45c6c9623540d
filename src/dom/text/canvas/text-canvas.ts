// Takes: the lines of a text and how they look.
// Gives: its display list, drawn in tiles on canvases in the element, as far as it is near the screen.
import { asError } from '../../../common/as-error.js';
import { moveRect } from '../../../common/rect-math.js';
import type { Rect } from '../../../common/rects.js';
import type { DisplayList } from '../../../paint/list/display-list.js';
import { batchesOf, type DrawBatch } from '../../../paint/list/ink.js';
import type { ElementBox } from '../../boxes/element-box.js';
import { queueEvent } from '../../browser/event-queue.js';
import { RenderedEvent } from '../../browser/events.js';
import { scheduler } from '../../update/page.js';
import { TextDirty } from '../state/dirty-flags.js';
import { displayListOf, looksSame, type Drawing, type DrawingOptions } from './drawing.js';
import { MaterialWatch, type Shaded } from './material-watch.js';
import { noteDrawing } from './page-hooks.js';
import { removeFromPainting, renderer, requestPaint, type Job } from './paint-queue.js';
import { ScreenPosition, type Screen } from './screen-position.js';
import { extentOfDrawing } from './tile-grid.js';
import { awaitApproach, stopAwaiting, TileLayer } from './tile-layer.js';
import { picturesOf, TilePlanner, type Coverage } from './tile-planner.js';

export type { Drawing };

export interface CanvasOwner {
  readonly element: Element;
  readonly box: ElementBox;
  /** The element's custom states, of which `drawn` hides the browser's text. */
  readonly states: Pick<Set<string>, 'add' | 'delete'>;
  rebuiltFlags: number;
  report(error: Error, message?: string): void;
}

/**
 * Shows one element's text on canvases, as far as it is near the screen, and then hides the
 * browser's own. If the element's box has a host, it only keeps the display list for that.
 */
export class TextCanvas implements Shaded {
  scrollMargin = Infinity;
  /** Changes whenever `list` would give another. */
  version = 0;
  /** Each positioned box costs the browser something in every frame, so far text has none. */
  #layer: TileLayer | undefined;
  #materials: MaterialWatch | undefined;
  #drawing: Drawing | undefined;
  #box: Rect | undefined;
  #isHosted = false;
  #tiles: TilePlanner | undefined;
  /** Undefined while the canvases show something other than the drawing. */
  #drawn: Coverage | undefined;
  #isNew = false;
  #needsShading = false;
  #hasNewMaterial = false;
  /** What a writer of glyph data last threw. It may throw for every glyph. */
  #lastProblem = '';

  constructor(readonly owner: CanvasOwner) {}

  get element(): Element {
    return this.owner.element;
  }

  /** `box` is the content box, relative to the padding box. */
  show(box: Rect, drawing: Drawing): void {
    const { host, shadow } = this.owner.box;
    if (this.#isHosted !== !!host) this.clear();
    this.#isHosted = !!host;
    this.#box = box;
    this.#layer?.attach(shadow, box);
    if (this.#drawing && looksSame(drawing, this.#drawing)) return;
    this.#drawing = drawing;
    this.#isNew = true;
    if (drawing.appearances.some(({ appearance }) => appearance.materials))
      this.#materials ??= new MaterialWatch(this);
    this.#materials?.follow(drawing);
    this.invalidate();
    if (host) this.#queueRendered();
  }

  /** All of the text, from the corner of the content box. */
  list(): DisplayList {
    return this.#drawing ? this.#listOf(this.#drawing) : [];
  }

  /** Has all of the ink within it, and needs no list. */
  get bounds(): Rect | undefined {
    return this.#drawing && extentOfDrawing(this.#drawing)?.bounds;
  }

  batches(): DrawBatch[] {
    return batchesOf(this.list());
  }

  /** Gives the text back to the browser. */
  clear(): void {
    removeFromPainting(this);
    this.version++;
    this.#drawing = this.#tiles = this.#drawn = undefined;
    this.#materials?.follow(undefined);
    stopAwaiting(this.element);
    if (!this.#layer) return;
    this.#materials?.setMoving(this.#layer.element, false);
    this.#layer.detach();
    this.#layer = undefined;
    this.owner.states.delete('drawn');
  }

  disconnect(): void {
    this.clear();
  }

  invalidate(): void {
    this.version++;
    this.#tiles = this.#drawn = undefined;
    this.reshade();
  }

  reshade(): void {
    const { box } = this.owner;
    this.#needsShading = true;
    if (this.#isHosted) box.notifyHost('box');
    else requestPaint(this);
  }

  materialChanged(isListStale: boolean): void {
    // A text that waits to be drawn is still in the update that made it.
    if (!this.#isNew) this.owner.rebuiltFlags = TextDirty.Paint;
    this.#hasNewMaterial = true;
    if (isListStale) this.invalidate();
    else this.reshade();
  }

  needsLayer(screen: Screen): boolean {
    if (this.#layer) return false;
    const { element, box } = this.owner;
    const ink = this.bounds;
    if (!ink || box.isTop) return true;
    // Its element stands in for the text, if that is about where the ink is.
    const position = new ScreenPosition(element, { ...box.placed!, x: 0, y: 0 }, screen);
    const within = moveRect(ink, this.#box!.x, this.#box!.y);
    const distance = position.distanceOf(within);
    this.scrollMargin = distance + screen.scrollMargin;
    return distance === 0 || position.spillOf(within) > screen.scrollMargin / 2;
  }

  addLayer(): void {
    stopAwaiting(this.element);
    (this.#layer = new TileLayer(this)).attach(this.owner.box.shadow, this.#box!);
    this.#needsShading = true;
  }

  plan(screen: Screen): Job | undefined {
    const [drawing, layer] = [this.#drawing!, this.#layer];
    // An update may have come in between, and run no stage of its own.
    if (this.#hasNewMaterial) this.owner.rebuiltFlags |= TextDirty.Paint;
    this.#hasNewMaterial = false;
    if (!layer)
      return this.#needsShading ? { pictures: [], finish: () => this.#finishFar() } : undefined;
    const { canShade } = renderer;
    const tiles = (this.#tiles ??= new TilePlanner(drawing, (options) =>
      this.#listOf(drawing, { ...options, canShade }),
    ));
    const [before, needsShading] = [this.#drawn, this.#needsShading];
    if (!tiles.extent) {
      return needsShading ? { pictures: [], finish: () => this.#finish(undefined) } : undefined;
    }

    const position = new ScreenPosition(layer.element, this.#box!, screen);
    const distance = position.distanceOf(tiles.extent.bounds);
    const kept = needsShading && distance > 0 ? undefined : before;
    const coverage = tiles.cover(position, distance === 0, kept, layer.canvases);
    const isWhole = coverage.grid.isOneTile && coverage.tiles.length > 0;
    this.scrollMargin = isWhole ? Infinity : distance + screen.scrollMargin;
    if (coverage === before && !needsShading) return undefined;
    const good = new Set(needsShading ? [] : picturesOf(before));
    const pictures = picturesOf(coverage).filter((picture) => !good.has(picture));
    return { pictures, finish: () => this.#finish(coverage) };
  }

  failed(thrown: unknown): void {
    const error = asError(thrown);
    const problem = `Could not draw the text: ${error.message}. The browser shows it instead.`;
    this.owner.report(error, problem);
    this.clear();
  }

  #finishFar(): void {
    this.#needsShading = false;
    awaitApproach(this.element, this);
    if (this.#isNew) this.#queueRendered();
  }

  /** With no `coverage`, the text has nothing to draw. */
  #finish(coverage: Coverage | undefined): void {
    const pictures = picturesOf(coverage);
    const layer = this.#layer!;
    if (!coverage || coverage !== this.#drawn) layer.show(coverage);
    // A material that failed as it was drawn has dropped the tiles, and asked for plain ones.
    this.#drawn = this.#tiles && coverage;
    this.#needsShading = false;
    if (this.#materials && !renderer.hasContext)
      this.#materials.report('There is no WebGL2, or its context is lost.');
    this.#materials?.setMoving(
      layer.element,
      pictures.some(({ list }) => list.some(({ material }) => material?.material.isAnimated)),
    );
    // Far from the screen the browser's text stays, so a jump there never finds a blank.
    if (coverage?.tiles.length === 0) this.owner.states.delete('drawn');
    else this.owner.states.add('drawn');
    if (this.#isNew) this.#queueRendered();
  }

  #queueRendered(): void {
    this.#isNew = false;
    noteDrawing();
    queueEvent(this.element, new RenderedEvent());
  }

  #listOf(drawing: Drawing, options?: DrawingOptions): DisplayList {
    const decodings: Promise<unknown>[] = [];
    const waitFor = (decoding: Promise<unknown>) => void decodings.push(decoding);
    const report = (thrown: unknown): void => this.#report(thrown);
    const list = displayListOf(this.#materials?.drawable(drawing) ?? drawing, {
      ...options,
      report,
      waitFor,
    });
    if (decodings.length > 0) {
      scheduler.waitFor(Promise.all(decodings).then(() => this.#drawing && this.invalidate()));
    }
    return list;
  }

  #report(thrown: unknown): void {
    const error = asError(thrown);
    if (error.message !== this.#lastProblem) this.owner.report(error);
    this.#lastProblem = error.message;
  }
}
