// Takes: the lines that an element is to show.
// Gives: them drawn, as real text under the drawing, and answering the pointer and the selection.
import { sameItems } from '../../../common/lists.js';
import { moveRect } from '../../../common/rect-math.js';
import type { Rect } from '../../../common/rects.js';
import type { Glyph } from '../../../font/families/glyph.js';
import type { DisplayList } from '../../../paint/list/display-list.js';
import { Mesh } from '../../../text/mesh.js';
import { appearanceIn, revealedAt } from '../../../text-style/appearance.js';
import type { Reveal } from '../../../text-style/css-terms.js';
import type { TextLayout } from '../../../text/text-layout.js';
import { dispatchQueuedEvents } from '../../browser/event-queue.js';
import { scheduler } from '../../update/page.js';
import { decorationCode, isDecorated } from '../canvas/drawing.js';
import { TextCanvas } from '../canvas/text-canvas.js';
import type { HighlightRequest } from '../state/highlighter.js';
import { LateCode } from '../../browser/late-code.js';
import { setSlotText } from '../state/slot-text.js';
import type { TextState } from '../state/text-state.js';
import { authorLinkOf } from '../styling/child-styles.js';
import { hosts } from '../styling/paint-sources.js';
import type { StyledSource } from '../styling/styled-source.js';
import { backgroundsOf, inlinePicturesOf, placesOf, type PlacedPicture } from './child-boxes.js';
import {
  colorAt,
  fillsOf,
  HighlightLayer,
  imagesOf,
  rectsOf,
  styleFor,
  warnOfUnshownBoxes,
  withBackgroundsUpTo,
  type HighlightRect,
} from './highlights.js';
import { PlacedText } from './placed-text.js';
import { TextPointer } from './pointer.js';
import { RealText } from './real-text.js';
import { deselect, makeSelectable, selectionMayHaveMoved } from './selection.js';
import type { Revealer } from './revealer.js';
import type { ShownLines } from './shown-lines.js';
import { displayStyles } from './styles.js';

/** What a host needs to draw a text in place of the page. */
export interface TextScene {
  /** The top left of the content box, from that of the border box. The rest is measured from it. */
  readonly x: number;
  readonly y: number;
  /** Changes whenever the list would. */
  readonly version: unknown;
  /** The list has the highlights. It is made when asked for, since it is larger than its records. */
  readonly source: { list(): DisplayList };
  readonly objects: readonly PlacedPicture[];
}

const NONE: readonly never[] = [];
const NOTHING_REVEALED: Reveal = { start: 0, end: 0, opacity: 0 };

const revealCode = new LateCode('reveal', () => import('./revealer.js'));

/** Shows lines of a styled text in an element: drawn, as real text, and answering the user. */
export class TextDisplay {
  readonly canvas: TextCanvas;
  readonly real: RealText;
  readonly pointer: TextPointer;
  /** Undefined while the browser's text stands in. */
  placed: PlacedText | undefined;
  styled: StyledSource | undefined;
  /** The part of this element's lines that is selected. */
  selection: { start: number; end: number } | undefined;
  #shown: ShownLines | undefined;
  /** All that the last `show` went by, and the part of it that decides the glyphs. */
  #key: readonly unknown[] = NONE;
  #glyphKey: readonly unknown[] = NONE;
  #revision = {};
  #addedGlyphs: readonly Glyph[] | undefined;
  #layer: HighlightLayer | undefined;
  #revealer: Revealer | undefined;
  /** Undefined when all of its lines show. */
  #reveal: Reveal | undefined;

  /** `chain` gives all the displays that show a part of the same text. */
  constructor(
    private readonly state: TextState,
    private readonly chain = (): TextDisplay[] => [this],
  ) {
    const { element, box } = state;
    hosts.set(box.computed, element);
    this.canvas = new TextCanvas(state);
    this.real = new RealText(state, () => this.#takeAgain());
    this.pointer = new TextPointer(state, this);
    makeSelectable(element, this);
    box.sheets.add(displayStyles);
  }

  show(shown: ShownLines): void {
    const { styled, layout, area, tint, flow, rest } = shown;
    const { box, element } = this.state;
    const { x, y } = box.placement.pointFor(0, 0);
    const { highlighter } = element;
    const key = [
      styled,
      layout,
      tint,
      flow,
      rest,
      box.host,
      highlighter,
      area.x,
      area.y,
      area.width,
      x,
      y,
    ];
    if (sameItems(key, this.#key)) return;
    this.#key = key;
    const glyphKey = [layout.shaped, layout.fontSize, styled.revision, flow];
    if (!sameItems(glyphKey, this.#glyphKey)) this.#revision = {};
    this.#glyphKey = glyphKey;
    const isSameMesh = layout === this.#shown?.layout && styled === this.styled;
    this.placed = new PlacedText(layout, box, area);
    this.#take(styled, shown);
    if (!isSameMesh) this.#addedGlyphs = this.#makeMesh(shown);
    this.#draw(shown);
  }

  /** Has the browser show the text, or with none show nothing. */
  showBrowserText(styled: StyledSource | undefined): void {
    this.#key = NONE;
    this.placed = undefined;
    this.#take(styled, undefined);
    styled?.atomics?.place(undefined);
    this.#showHighlights(NONE);
    this.canvas.clear();
  }

  #takeAgain(): void {
    if (!this.state.element.isConnected) return;
    this.#take(this.styled, this.#shown);
    this.highlight();
  }

  #take(styled: StyledSource | undefined, shown: ShownLines | undefined): void {
    this.styled = styled;
    this.#shown = shown;
    this.real.update(styled, shown);
    this.state.box.children.leaf!.slot.classList.toggle('has-children', !!styled?.childStyles);
    // It then comes while the fonts do.
    if (styled && isDecorated(styled.markup.appearances)) decorationCode.get();
    this.#readReveal();
    this.pointer.listen(!!styled && (!!styled.childStyles || styled.markup.interactive.length > 0));
    this.pointer.textChanged();
    selectionMayHaveMoved(this);
  }

  /** Shows another value of `reveal`. Nothing is read from the page, shaped or laid out. */
  revealChanged(): void {
    for (const display of this.chain()) {
      display.#readReveal();
      display.highlight();
    }
  }

  #readReveal(): void {
    const { state, styled } = this;
    if (!this.#revealer && (state.element.reveal ?? styled?.host.reveal) != null) {
      const code = revealCode.get((loading) =>
        scheduler.waitFor(loading.then(() => this.revealChanged())),
      );
      this.#revealer = code && new code.Revealer(state, this.real);
    }
    const waits = (styled?.host ?? state.element).reveal != null && revealCode.isLoading;
    if (waits) state.states.add('revealing');
    else if (this.#reveal === NOTHING_REVEALED) state.states.delete('revealing');
    this.#reveal = waits ? NOTHING_REVEALED : this.#revealer?.update(styled, this.#shown?.layout);
  }

  /** Gives the element's slot a string to hold. What a host draws may wait for it. */
  writeSlot(slot: HTMLSlotElement, text: string): void {
    setSlotText(slot, text, !!this.state.box.host && !!this.placed);
  }

  #makeMesh({ styled, layout }: ShownLines): Glyph[] | undefined {
    const { state } = this;
    if (styled.markup.modifiers.size === 0 && !state.hooks.has('beforeMesh')) return undefined;
    const mesh = new Mesh(layout);
    for (const error of styled.markup.beforeMesh(mesh)) state.report(error);
    state.hooks.call('beforeMesh', mesh);
    return mesh.added.length > 0 ? mesh.added : undefined;
  }

  #draw({ styled, layout, area, tint }: ShownLines): void {
    const { text, markup, color, renderMode } = styled;
    const isHosted = !!this.state.box.host;
    styled.atomics?.place(placesOf(layout, area, this.#reveal));
    this.real.hideInk(!!(this.selection ?? this.#reveal));
    if (!this.real.showsChildren && !this.selection && !this.#reveal) warnOfUnshownBoxes(styled);
    const rects = this.#highlightRects(styled, layout);
    if (isHosted) this.#showHighlights(NONE);
    else
      this.#showHighlights(
        this.real.showsObjects ? rects : [...rects, ...imagesOf(this.#pictures(layout))],
      );
    this.canvas.show(area, {
      revision: this.#revision,
      layout,
      text,
      appearances: markup.appearances,
      color,
      tint,
      renderMode,
      addedGlyphs: this.#addedGlyphs,
      reveal: this.#reveal,
      highlights: isHosted && rects.length > 0 ? rects.flatMap(fillsOf) : undefined,
    });
  }

  /** The inline objects that show. */
  #pictures(layout: TextLayout): (PlacedPicture & { opacity: number })[] {
    return inlinePicturesOf(layout).flatMap((picture, index) => {
      const { offset } = layout.objects[index]!;
      const { opacity: own = 1 } = appearanceIn(this.styled!.markup.appearances, offset);
      const opacity = own * revealedAt(this.#reveal, offset);
      return opacity > 0 ? { ...picture, opacity } : [];
    });
  }

  /** Takes the part of the whole text that is selected. */
  select(range: { start: number; end: number } | undefined): void {
    const { lines = NONE } = this.placed?.layout ?? {};
    const start = Math.max(range?.start ?? 0, lines[0]?.start ?? 0);
    const end = Math.min(range?.end ?? 0, lines.at(-1)?.end ?? 0);
    const selection = start < end ? { start, end } : undefined;
    if (selection?.start === this.selection?.start && selection?.end === this.selection?.end)
      return;
    this.selection = selection;
    this.highlight();
  }

  /** Shows a change of the selection, or of the ranges that the user is at. */
  highlight(): void {
    if (!this.#shown) return;
    this.#draw(this.#shown);
    // A highlighter that threw has left an event, and no update may follow to deliver it.
    if (this.state.element.highlighter) queueMicrotask(dispatchQueuedEvents);
  }

  #highlightRects(styled: StyledSource, layout: TextLayout): HighlightRect[] {
    const { hovered, pressed, focused } = this.pointer;
    const { showsChildren } = this.real;
    const limit = this.#reveal?.start ?? Infinity;
    const rects = showsChildren ? [] : backgroundsOf(withBackgroundsUpTo(styled, limit), layout);
    const add = (kind: HighlightRequest['kind'], range: HighlightRequest['range']): void => {
      const stretch = kind === 'selection' ? this.selection : range;
      if (!stretch) return;
      const { start, end } = stretch;
      const style = styleFor(this.state, {
        kind,
        start,
        end,
        range,
        color: colorAt(styled, start),
      });
      const shown = { start, end: Math.min(end, limit) };
      if (style) for (const rect of rectsOf(layout, shown, style)) rects.push(rect);
    };
    add('selection', undefined);
    add(pressed ? 'press' : 'hover', pressed ?? hovered);
    // The page's own focus ring serves where it shows.
    if (focused && !(showsChildren && authorLinkOf(focused))) add('focus', focused);
    return rects;
  }

  #showHighlights(rects: readonly HighlightRect[]): void {
    if (rects.length === 0) {
      this.#layer?.element.remove();
      this.#layer = undefined;
      return;
    }
    if (!this.#layer) {
      this.#layer = new HighlightLayer();
      this.state.box.children.leaf!.wrapper.after(this.#layer.element);
    }
    this.#layer.show(this.#shown!.area, rects);
  }

  /** Undefined while the fonts load. */
  get scene(): TextScene | undefined {
    if (!this.placed) return undefined;
    const { x, y, layout } = this.placed;
    const objects = this.styled!.markup.objects.length > 0 ? this.#pictures(layout) : NONE;
    return { x, y, version: this.canvas.version, source: this.canvas, objects };
  }

  /** Has all that the scene may draw within it. It is measured from the top left of the border box. */
  get bounds(): Rect | undefined {
    const { placed } = this;
    const bounds = placed && this.canvas.bounds;
    return bounds && moveRect(bounds, placed.x, placed.y);
  }

  disconnect(): void {
    this.#key = NONE;
    this.selection = undefined;
    deselect(this);
    this.#showHighlights(NONE);
    this.pointer.disconnect();
    this.canvas.disconnect();
  }
}
