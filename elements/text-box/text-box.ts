import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import type { Rect } from '../../src/common/rects.js';
import type { BoxConfig } from '../../src/dom/boxes/box-parts.js';
import { describe } from '../../src/dom/browser/event-queue.js';
import { anchor, readAnchor } from '../../src/dom/text-box/anchor.js';
import { BOX_SETTINGS } from '../../src/dom/text-box/box-properties.js';
import type { CharInfo, CursorInfo, LineInfo } from '../../src/dom/text-box/box-queries.js';
import type { TextBoxTypesetter } from '../../src/dom/text-box/text-box-typesetter.js';
import { typesetterLoader } from '../../src/dom/text/element-text.js';
import { TextDirty } from '../../src/dom/text/state/dirty-flags.js';
import { flush } from '../../src/dom/update/page.js';
import type { DrawBatch } from '../../src/paint/list/ink.js';
import type { VerticalAlign } from '../../src/text-style/options.js';
import type { Contour } from '../../src/text/boxes/points.js';
import { declare, TextElement } from '../shared/text-element.js';
import { textBoxStyles } from './styles.js';

const engine = typesetterLoader(
  async () => (await import('../../src/dom/text-box/text-box-typesetter.js')).TextBoxTypesetter,
);

/** A box passes on what does not fit, so flexbox may make it lower than its text. */
const CONFIG: BoxConfig = { defaults: { minHeight: 0 } };

/**
 * Text that fills a shape, and goes on in another box when this one is full.
 *
 * An `index` counts in `currentText`, with its markup, and an `unstyledIndex` in `cleanText`. Both
 * are of the whole text, in every box of a chain.
 *
 * @tag text-box
 * @slot - The text, with inline elements. A box that continues another does not show its own.
 * @cssstate drawn - Our drawing shows, and not the browser's text.
 * @cssstate revealing - `reveal` hides some of the text.
 * @cssstate truncated - This is the last box of its chain, and text is left over.
 */
export class TextBox extends TextElement {
  /** @internal */
  static override styles: CSSResultGroup = [TextElement.styles, textBoxStyles];

  /** @internal */
  static override properties: PropertyDeclarations = declare(BOX_SETTINGS);

  /**
   * The id of the box that takes what does not fit. The property also takes the box itself.
   * @attr overflow-to
   */
  declare overflowTo: string | TextBox | undefined;

  /**
   * Points from the top down, such as `80 0, 80 40%, 0 40%`. Each x is measured from the left.
   * @attr left-contour
   */
  declare leftContour: Contour | undefined;

  /**
   * Points from the top down, with each x measured from the right.
   * @attr right-contour
   */
  declare rightContour: Contour | undefined;

  /**
   * circle, ellipse, or a convex `polygon(x y, x y, …)`.
   * @attr
   */
  declare shape: string | undefined;

  /**
   * Where the text stands in a box that is higher than it: top, middle or bottom.
   * @attr vertical-align
   */
  declare verticalAlign: VerticalAlign | undefined;

  /**
   * The part of the box that lies where its left side would: left, center or right.
   * @attr horizontal-anchor
   */
  declare horizontalAnchor: 'left' | 'center' | 'right' | undefined;

  /**
   * The part of the box that lies where its top would: top, middle or bottom.
   * @attr vertical-anchor
   */
  declare verticalAnchor: 'top' | 'middle' | 'bottom' | undefined;

  /**
   * Multiplies the size of all text in this box. The default is 1.
   * @attr text-scale
   */
  declare textScale: number | undefined;

  /**
   * Lowers the scale until all the rest of the text fits in this box.
   * @attr shrink-to-fit
   */
  declare shrinkToFit: boolean | undefined;

  /**
   * 1 shrinks in steps of 10%, 2 of 1%, and so on up to 6. The default is 2.
   * @attr fit-precision
   */
  declare fitPrecision: number | undefined;

  /**
   * A colour that multiplies every colour in this box.
   * @attr
   */
  declare tint: string | undefined;

  constructor() {
    super(engine);
  }

  /** @internal */
  override readBoxConfig(): BoxConfig {
    anchor(this.box.shadow, readAnchor(this));
    return CONFIG;
  }

  get #typesetter() {
    return this.content.typesetter as TextBoxTypesetter | undefined;
  }

  get #queries() {
    return this.#typesetter?.queries;
  }

  /** The text that the box was given by `text` or its children, whatever it shows now. */
  get defaultText(): string {
    return this.textState.authored.authored;
  }

  /** The whole text that runs through this box, with its markup. It is that of the first box. */
  get currentText(): string {
    const typesetter = this.#typesetter?.first;
    const { dirtyFlags, renderedText } = typesetter?.state ?? this.textState;
    return (
      (dirtyFlags & TextDirty.Text ? undefined : typesetter?.styled?.markup.source) ?? renderedText
    );
  }

  /** The part of `cleanText` that this box shows. */
  get shownText(): string {
    return this.#queries?.shownText ?? '';
  }

  /** Where `shownText` lies in `cleanText`. */
  get shownRange(): { start: number; end: number } {
    const { start = 0, end = 0 } = this.#queries?.filled ?? {};
    return { start, end };
  }

  /** On the last box of a chain, the end of `cleanText` that no box had room for. Else empty. */
  get leftoverText(): string {
    return this.textState.states.has('truncated') ? (this.#queries?.textAfter ?? '') : '';
  }

  /** Whether this box continues another. */
  get isOverflowBox(): boolean {
    return this.#typesetter?.first !== this.#typesetter;
  }

  /** `textScale`, or less if the text shrank to fit. */
  get effectiveTextScale(): number {
    return this.#queries?.filled.fontScale ?? (Number(this.textScale) || 1);
  }

  /** How many lines this box shows. */
  get lineCount(): number {
    return this.textLayout?.lines.length ?? 0;
  }

  /** The border box, measured from the point that the anchors lie on. */
  get bounds(): DOMRectReadOnly {
    const { width = 0, height = 0 } = this.box.placed ?? {};
    const [x, y] = readAnchor(this);
    return new DOMRectReadOnly(0 - x * width, 0 - y * height, width, height);
  }

  /** What is drawn, in order: one batch for each stretch of drawing with one material or none. */
  get drawBatches(): DrawBatch[] {
    return this.#queries?.drawBatches ?? [];
  }

  /** The rectangle around all of `drawBatches`. It is all zeros if there are none. */
  get drawBounds(): Rect {
    return this.#queries?.drawBounds ?? { x: 0, y: 0, width: 0, height: 0 };
  }

  /** How far text keeps from the left of the content box, at a distance below its top. */
  leftContourAt(y: number): number {
    return this.#queries?.filled.leftContourAt(y) ?? 0;
  }

  /** How far text keeps from the right of the content box, at a distance below its top. */
  rightContourAt(y: number): number {
    return this.#queries?.filled.rightContourAt(y) ?? 0;
  }

  /** A line of this box, counted from 0. */
  lineInfo(index: number): LineInfo | undefined {
    return this.#queries?.lineInfo(index);
  }

  /** The character at a point, if there is one. */
  charAt(x: number, y: number): CharInfo | undefined {
    return this.#queries?.charAt(x, y);
  }

  /** The cursor at an index of `currentText`, clamped to what this box shows. */
  cursorForIndex(index: number): CursorInfo | undefined {
    return this.#queries?.cursorForIndex(index);
  }

  /** The cursor at an index of `cleanText`, clamped to what this box shows. */
  cursorForUnstyledIndex(unstyledIndex: number): CursorInfo | undefined {
    return this.#queries?.cursorForUnstyledIndex(unstyledIndex);
  }

  /** The cursor nearest to a point. */
  cursorForPoint(x: number, y: number): CursorInfo | undefined {
    return this.#queries?.cursorForPoint(x, y);
  }

  /** The cursor nearest to an x on a line, which is clamped to those of this box. */
  cursorForLine(line: number, x: number): CursorInfo | undefined {
    return this.#queries?.cursorForLine(line, x);
  }

  /** The value of the innermost `<meta=…>` around an index, or given `y` a point. Else empty. */
  metaTagAt(indexOrX: number, y?: number): string {
    return this.#queries?.metaTagAt(indexOrX, y) ?? '';
  }

  /** The characters around an index, or given `y` a point, up to white space or a tag. */
  wordAt(indexOrX: number, y?: number): string {
    return this.#queries?.wordAt(indexOrX, y) ?? '';
  }

  /** Sets and draws the whole chain afresh, now. Changes show by the next frame without it. */
  renderText(): void {
    const chain = this.#typesetter?.chain ?? [];
    for (const { state } of chain) state.force(TextDirty.All);
    // A chain may run through any root of the page.
    if (chain.length > 1 || this.overflowTo) flush();
    else this.relayout();
  }

  /**
   * Calls back after each drawing, and at once if the box already shows its text. The function that
   * it returns ends that.
   */
  onRendered(callback: (box: this) => void): () => void {
    if (typeof callback !== 'function') {
      throw new TypeError(`${describe(this)}: onRendered needs a function.`);
    }
    const listener = ({ target }: Event) => target === this && callback(this);
    if (this.#queries) callback(this);
    this.addEventListener('gf-rendered', listener);
    return () => this.removeEventListener('gf-rendered', listener);
  }
}
