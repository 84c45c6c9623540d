import { announceError, describe, messageOf } from '../../dom/browser/event-queue.js';
import type { TextScene } from '../../dom/text/display/text-display.js';
import { HtmlText } from '../content/html-text.js';
import type { PictureClient, Pictures } from '../content/pictures.js';
import { fadeOf, NO_FADE } from '../records/fade.js';
import { Block, Texels, type Heap } from '../records/heap.js';
import { Piece } from '../records/record-group.js';
import { Sketch } from '../records/record-writer.js';
import type { Lattice } from '../records/surface-samples.js';
import { isReplaced } from '../views/flat-children.js';
import {
  coreOf,
  edgesOf,
  EVERYWHERE,
  intersection,
  invert,
  isUpright,
  mapEdges,
  NOWHERE,
  rounded,
  translated,
} from '../views/geometry.js';
import type { Part } from '../views/paint-order.js';
import type { Space } from '../views/space.js';
import { Stale, type Clip, type View } from '../views/view.js';
import type { ViewTree } from '../views/view-tree.js';
import { hasBackground, sketchBack, sketchOutline, sketchScrollbars } from './decoration.js';
import { sketchGlyphs } from './glyphs.js';
import { sketchReplaced } from './replaced.js';

/** What the painted views of one panel share. */
export interface Studio {
  readonly tree: ViewTree;
  readonly heap: Heap;
  readonly pictures: Pictures;
  readonly painted: ReadonlyMap<View, PaintedView>;
  readonly scrolling: Set<PaintedView>;
  readonly newTexts: Set<PaintedView>;
  latticeOf(space: Space): Lattice;
  /** A piece needs other instances. */
  touch(piece: Piece): void;
  /** A piece has come or gone. */
  reorder(): void;
}

/** Text is made for this many screen pixels to a CSS pixel, until it is seen from closer. */
export const LEAST_DENSITY = 2;
/** How long a scrollbar that takes no room stays, in milliseconds. */
const SCROLLBAR_STAY = 800;

const sketch = new Sketch();
const texels = new Texels();
const warned = new WeakSet<Element>();

/** The pieces of one view. `solid` is its box again if that is opaque, for the depth buffer. */
export class PaintedView implements PictureClient {
  readonly pieces: Partial<Record<Part | 'solid', Piece>> = {};
  /** The text that it shows. */
  scene: TextScene | undefined;
  density = LEAST_DENSITY;
  #fade = NO_FADE;
  #clip: Block | undefined;
  /** The flat pixels that neither its clip nor any above cuts into. */
  #unclipped = EVERYWHERE;
  #htmlText: HtmlText | undefined;
  #scroll: { x: number; y: number; time: number } | undefined;

  constructor(
    readonly view: View,
    private readonly studio: Studio,
  ) {}

  get isScrolling(): boolean {
    return !!this.#scroll && performance.now() - this.#scroll.time < SCROLLBAR_STAY;
  }

  repaint(): void {
    const { view, studio } = this;
    if (studio.painted.has(view)) studio.tree.mark(view, Stale.Style);
  }

  cannotDraw(what: string): void {
    this.#warn(`A panel cannot draw ${what}. It keeps its space.`);
  }

  #warn(problem: string): void {
    const { element } = this.view;
    if (warned.has(element)) return;
    warned.add(element);
    console.warn(`${describe(element)}: ${problem}`);
  }

  place(): void {
    const { view } = this;
    this.#fade = fadeOf(view, view.parent ? this.#paintedOf(view.parent).#fade : NO_FADE);
    if (view.contentClip?.view === view) this.#writeClip(view.contentClip);
    for (const piece of Object.values(this.pieces)) this.#place(piece);
  }

  /** Without `restyled`, only its text or its scroll offset can be another. */
  paint(restyled: boolean): void {
    const { element, parent, look, box } = this.view;
    if (!parent && look.isRendered && !box!.placed && !element.checkVisibility())
      this.#warn(
        'It lies within `display: none`, where it has no layout. A panel hides it anyway.',
      );
    try {
      this.#paint(restyled);
    } catch (error) {
      for (const held of sketch.held) held.release();
      sketch.clear();
      announceError(element, `Could not draw it in the panel: ${messageOf(error)}`, error);
    }
  }

  #paint(restyled: boolean): void {
    const { view } = this;
    const { look } = view;
    const isShown = look.isRendered && look.isVisible;
    const hasBox = isShown && look.css.display !== 'contents';
    if (restyled) {
      const isDecorated = hasBox && hasBackground(look);
      if (isDecorated) sketchBack(sketch, view, this.studio.pictures.sourceFor(this));
      this.#take('back');
      if (hasBox && look.background[3] === 1 && !view.fragments)
        sketch.fill(view.shape, look.background);
      this.#take('solid');
    }
    if (restyled || look.scrolls) {
      if (hasBox && look.scrolls) sketchScrollbars(sketch, view, this.#noteScrolling());
      if (hasBox) sketchOutline(sketch, view);
      this.#take('front');
    }
    const scene = isShown ? this.#readScene(restyled) : undefined;
    const before = this.scene;
    this.scene = scene;
    if (scene && !before) this.studio.newTexts.add(this);
    const isSameText = scene?.list === before?.list && !scene?.objects.length;
    if (!isSameText || (restyled && !scene)) this.paintContent();
    else if (this.pieces.content) this.#place(this.pieces.content);
  }

  paintContent(): void {
    const { view, scene, studio } = this;
    if (scene) {
      sketchGlyphs(sketch, scene.list, this.density);
      for (const object of scene.objects) this.#sketchObject(object);
    } else if (isReplaced(view.element) && view.look.isVisible && view.look.isRendered) {
      sketchReplaced(sketch, view, studio.pictures.sourceFor(this));
    }
    this.#take('content');
  }

  dispose(): void {
    for (const piece of Object.values(this.pieces)) piece.dispose();
    this.#clip?.free();
  }

  #readScene(restyled: boolean): TextScene | undefined {
    const { view, studio } = this;
    const { ownText } = view;
    if (ownText) return ownText.view?.presenter.scene;
    if (view.texts.length === 0) return undefined;
    this.#htmlText ??= new HtmlText(view, () => this.repaint());
    return this.#htmlText.read(studio.tree.clientToFlat(), restyled);
  }

  #sketchObject(object: TextScene['objects'][number]): void {
    const { source } = object;
    if (!source) return;
    // On whole pixels, as the baseline that it stands on is.
    const edges = edgesOf({ ...object, x: Math.round(object.x), y: Math.round(object.y) });
    const picture = this.studio.pictures
      .sourceFor(this)
      .ofSource(source as string | CanvasImageSource, edges);
    if (picture) sketch.picture(rounded(edges), { edges }, picture);
  }

  #noteScrolling(): boolean {
    const { scrollX: x, scrollY: y } = this.view;
    const before = this.#scroll;
    if (x !== before?.x || y !== before.y)
      this.#scroll = { x, y, time: before ? performance.now() : -Infinity };
    const { isScrolling } = this;
    if (isScrolling) this.studio.scrolling.add(this);
    else this.studio.scrolling.delete(this);
    return isScrolling;
  }

  /** Gives a part what has been sketched. Content that is empty for now keeps its instances. */
  #take(part: Part | 'solid'): void {
    const { pieces, studio } = this;
    let piece = pieces[part];
    if (sketch.runs.length > 0 || (piece && part === 'content')) {
      if (!piece) studio.reorder();
      piece ??= pieces[part] = new Piece(this.view, studio.heap);
      piece.set(sketch);
      this.#place(piece);
      studio.touch(piece);
      sketch.clear();
    } else if (piece) {
      piece.dispose();
      Reflect.deleteProperty(pieces, part);
      studio.reorder();
    }
  }

  #place(piece: Piece): void {
    const { view, scene, studio } = this;
    const isContent = piece === this.pieces.content;
    const clip = isContent ? view.contentClip : view.clip;
    const needsCells = piece.place({
      matrix: isContent
        ? translated(view.contentMatrix, scene?.x ?? 0, scene?.y ?? 0)
        : view.matrix,
      clip,
      clipAddress: clip ? this.#paintedOf(clip.view).#clip!.address : 0,
      lattice: studio.latticeOf(view.space),
      fade: this.#fade,
    });
    if (needsCells) studio.touch(piece);
  }

  /** See `CLIP_GLSL`. */
  #writeClip({ shape, bounds }: Clip): void {
    const { matrix, clip } = this.view;
    const outer = clip && this.#paintedOf(clip.view);
    const own = isUpright(matrix) ? mapEdges(matrix, coreOf(shape)) : NOWHERE;
    this.#unclipped = outer ? intersection(own, outer.#unclipped) : own;
    const [a, b, c, d, e, f] = invert(matrix);
    texels.clear().add(bounds, this.#unclipped, [a, b, c, d]);
    texels.push(e, f, outer ? outer.#clip!.address : 0);
    texels.add(shape.edges, shape.radiiX, shape.radiiY);
    (this.#clip ??= new Block(this.studio.heap)).set(texels);
  }

  #paintedOf(view: View): PaintedView {
    return this.studio.painted.get(view)!;
  }
}
