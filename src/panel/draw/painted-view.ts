import { messageOf } from '../../common/messages.js';
import { edgesOf } from '../../common/rects.js';
import { queueError } from '../../dom/browser/event-queue.js';
import type { TextScene } from '../../dom/text/display/text-display.js';
import { OnDemand } from '../browser/on-demand.js';
import { warnOnce } from '../browser/warnings.js';
import type { PictureClient, Pictures } from '../content/pictures.js';
import { ClipRecord } from '../records/clip-record.js';
import { fadeOf, NO_FADE } from '../records/fade.js';
import type { Heap } from '../records/heap.js';
import { RecordGroup } from '../records/record-group.js';
import { RecordWriter } from '../records/record-writer.js';
import type { SurfaceSamples } from '../records/surface-samples.js';
import type { HtmlText } from '../text/html-text.js';
import { rounded, translated } from '../views/geometry.js';
import { isReplaced } from '../views/kinds.js';
import type { Part } from '../views/paint-order.js';
import type { Space } from '../views/space.js';
import { Stale, type Clip, type View } from '../views/view.js';
import type { ViewTree } from '../views/view-tree.js';
import {
  hasBackground,
  isFilled,
  writeBackground,
  writeOutline,
  writeScrollbars,
} from './decoration.js';
import { writeGlyphs } from './glyphs.js';
import { writeReplaced } from './replaced.js';
import { warnOfUndrawn } from './undrawn.js';

/** What the painted views of one panel share. */
export interface PaintContext {
  readonly tree: ViewTree;
  readonly heap: Heap;
  readonly pictures: Pictures;
  readonly painted: ReadonlyMap<View, PaintedView>;
  readonly scrolling: Set<PaintedView>;
  readonly newTexts: Set<PaintedView>;
  samplesOf(space: Space): SurfaceSamples;
  /** A group needs other instances. */
  noteChanged(group: RecordGroup): void;
  /** A group has come or gone. */
  reorder(): void;
}

/** Text is made for this many screen pixels to a CSS pixel, until it is seen from closer. */
export const LEAST_DENSITY = 2;
/** How long a scrollbar that takes no room stays, in milliseconds. */
const SCROLLBAR_STAY = 800;

const writer = new RecordWriter();
const textCode = new OnDemand('plain text', () => import('../text/html-text.js'));

/** The groups of one view. `solid` is its box again if that is opaque, for the depth buffer. */
export class PaintedView implements PictureClient {
  readonly groups: Partial<Record<Part | 'solid', RecordGroup>> = {};
  /** The text that it shows. */
  scene: TextScene | undefined;
  density = LEAST_DENSITY;
  #fade = NO_FADE;
  #pathClip: ClipRecord | undefined;
  #overflowClip: ClipRecord | undefined;
  #htmlText: HtmlText | undefined;
  #scroll: { x: number; y: number; time: number } | undefined;

  constructor(
    readonly view: View,
    private readonly context: PaintContext,
  ) {}

  get isScrolling(): boolean {
    return !!this.#scroll && performance.now() - this.#scroll.time < SCROLLBAR_STAY;
  }

  repaint(): void {
    const { view, context } = this;
    if (context.painted.has(view)) context.tree.mark(view, Stale.Style);
  }

  cannotDraw(what: string): void {
    warnOnce(this.view.owner, `A panel cannot draw ${what}. It keeps its space.`);
  }

  place(): void {
    const { view } = this;
    this.#fade = fadeOf(
      view,
      view.parent && !view.topOrder ? this.#paintedOf(view.parent).#fade : NO_FADE,
    );
    if (view.clip?.view === view) this.#writeClip(view.clip);
    if (view.contentClip !== view.clip) this.#writeClip(view.contentClip!);
    for (const group of Object.values(this.groups)) this.#place(group);
  }

  /** Without `restyled`, only its text or its scroll offset can be another. */
  paint(restyled: boolean): void {
    const { owner, parent, look, box } = this.view;
    // Firefox cannot override `display`.
    if (!parent && look.css.display === 'contents')
      warnOnce(owner, 'With `display: contents` it has no box to hide or show. Give it one.');
    else if (!parent && look.isRendered && !box?.placed && !owner.checkVisibility())
      warnOnce(
        owner,
        'It lies within `display: none`, where it has no layout. A panel hides it anyway.',
      );
    try {
      this.#paint(restyled);
    } catch (error) {
      for (const held of writer.held) held.release();
      writer.clear();
      queueError(owner, `Could not draw it in the panel: ${messageOf(error)}`, error);
    }
  }

  #paint(restyled: boolean): void {
    const { view } = this;
    const { look } = view;
    const isShown = look.isRendered && look.isVisible;
    const hasBox = isShown && look.css.display !== 'contents';
    if (restyled) {
      if (hasBox) warnOfUndrawn(view);
      const isDecorated = hasBox && hasBackground(look);
      if (isDecorated) writeBackground(writer, view, this.context.pictures.sourceFor(this));
      this.#take('back');
      if (hasBox && look.background[3] === 1 && !view.fragments && isFilled(view))
        writer.fill(view.shape, look.background);
      this.#take('solid');
    }
    if (restyled || look.scrolls) {
      if (hasBox && look.scrolls) writeScrollbars(writer, view, this.#noteScrolling());
      if (hasBox) writeOutline(writer, view);
      this.#take('front');
    }
    const scene = isShown ? this.#readScene(restyled) : undefined;
    const before = this.scene;
    this.scene = scene;
    if (scene && !before) this.context.newTexts.add(this);
    const isSameText =
      scene?.source === before?.source &&
      scene?.version === before?.version &&
      !scene?.objects.length;
    if (!isSameText || (restyled && !scene)) this.paintContent();
    else if (this.groups.content) this.#place(this.groups.content);
  }

  paintContent(): void {
    const { view, scene, context } = this;
    if (scene) {
      writeGlyphs(writer, scene.source.list(), this.density);
      for (const object of scene.objects) this.#writeObject(object);
    } else if (isReplaced(view.element) && view.look.isVisible && view.look.isRendered) {
      writeReplaced(writer, view, context.pictures.sourceFor(this));
    }
    this.#take('content');
  }

  dispose(): void {
    for (const group of Object.values(this.groups)) group.dispose();
    this.#pathClip?.block.free();
    this.#overflowClip?.block.free();
  }

  #readScene(restyled: boolean): TextScene | undefined {
    const { view } = this;
    const { ownText } = view;
    if (ownText) return ownText.typesetter?.display.scene;
    if (view.texts.length === 0) return undefined;
    if (!this.#htmlText) {
      const repaint = (): void => this.repaint();
      const code = textCode.get(repaint);
      if (!code) return undefined;
      this.#htmlText = new code.HtmlText(view, repaint);
    }
    return this.#htmlText.read(restyled);
  }

  #writeObject(object: TextScene['objects'][number]): void {
    const { source } = object;
    if (!source) return;
    // On whole pixels, as the baseline that it stands on is.
    const edges = edgesOf({ ...object, x: Math.round(object.x), y: Math.round(object.y) });
    const picture = this.context.pictures
      .sourceFor(this)
      .ofSource(source as string | CanvasImageSource, edges);
    if (picture) writer.picture(rounded(edges), { edges }, picture);
  }

  #noteScrolling(): boolean {
    const { scrollX: x, scrollY: y } = this.view;
    const before = this.#scroll;
    if (x !== before?.x || y !== before.y)
      this.#scroll = { x, y, time: before ? performance.now() : -Infinity };
    const { isScrolling } = this;
    if (isScrolling) this.context.scrolling.add(this);
    else this.context.scrolling.delete(this);
    return isScrolling;
  }

  /** Gives a part the records just written. Content that is empty for now keeps its instances. */
  #take(part: Part | 'solid'): void {
    const { groups, context } = this;
    let group = groups[part];
    if (writer.runs.length > 0 || (group && part === 'content')) {
      if (!group) context.reorder();
      group ??= groups[part] = new RecordGroup(this.view, context.heap);
      group.set(writer);
      this.#place(group);
      context.noteChanged(group);
      writer.clear();
    } else if (group) {
      group.dispose();
      Reflect.deleteProperty(groups, part);
      context.reorder();
    }
  }

  #place(group: RecordGroup): void {
    const { view, scene, context } = this;
    const isContent = group === this.groups.content;
    const clip = isContent ? view.contentClip : view.clip;
    const { isClippedAway } = group;
    const needsCells = group.place({
      matrix: isContent
        ? translated(view.contentMatrix, scene?.x ?? 0, scene?.y ?? 0)
        : view.matrix,
      clip,
      clipAddress: clip ? this.#recordOf(clip).block.address : 0,
      samples: context.samplesOf(view.space),
      fade: this.#fade,
    });
    if (needsCells) context.noteChanged(group);
    if (isClippedAway !== group.isClippedAway) context.reorder();
  }

  #writeClip(clip: Clip): void {
    const outer = clip.outer && this.#recordOf(clip.outer);
    if (clip === this.view.clip)
      (this.#pathClip ??= new ClipRecord(this.context.heap)).set(clip, outer);
    else (this.#overflowClip ??= new ClipRecord(this.context.heap)).set(clip, outer);
  }

  #recordOf(clip: Clip): ClipRecord {
    const painted = this.#paintedOf(clip.view);
    return clip === clip.view.clip ? painted.#pathClip! : painted.#overflowClip!;
  }

  #paintedOf(view: View): PaintedView {
    return this.context.painted.get(view)!;
  }
}
