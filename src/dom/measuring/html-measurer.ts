import type { Size } from '../../common/rects.js';
import type { LayoutNode } from '../../layout/node.js';
import type {
  AvailableSpace,
  ContentAdapter,
  MeasureRequest,
  MeasureResult,
} from '../../tree/content-adapter.js';
import { near, pixelsOf, pxRoundedUp } from '../browser/css.js';
import { createPart } from '../browser/flat-tree.js';
import { unwatchSize, watchSize } from '../browser/resizes.js';

export interface Measurement extends Size {
  readonly baseline?: number;
  readonly lastBaseline?: number;
}

export type BaselineName = 'baseline' | 'lastBaseline';

/** The classes and inline style of a measurer. See `boxStyles`. */
export interface WrapperStyle {
  readonly classes: string;
  readonly style: string;
}

/** The measurers that have widths to measure. */
export interface PendingMeasurers {
  add(measurer: HtmlMeasurer): void;
  delete(measurer: HtmlMeasurer): void;
}

export interface MeasurerListener {
  measurerChanged(measurer: HtmlMeasurer): void;
}

/** The connected measurers, by the element that each watches. */
const measurers = new Map<Element, HtmlMeasurer>();
const NOTHING: Measurement = { width: 0, height: 0 };
/** Heights kept beside those at the two content widths. A resize passes through many. */
const MAX_WIDTHS = 6;
/** An image or a video can change size with no mutation. None of these events bubbles. */
const PICTURE_EVENTS = ['load', 'error', 'resize'];
const UNSTYLED: WrapperStyle = { classes: '', style: '' };

/** The measurer of a text that we draw is seldom asked anything. Until it is, it has these. */
const NO_WIDTHS = new Set<AvailableSpace>();
const NO_ANSWERS = new Map<AvailableSpace, Measurement>();
const NO_INSET = { top: 0, width: 0, height: 0 };

export function measurerAt(element: Element): HtmlMeasurer | undefined {
  return measurers.get(element);
}

/** A new font can change the narrowest width of text whose box it leaves as it was. */
function fontsLoaded(): void {
  for (const measurer of measurers.values()) measurer.onStale();
}

/**
 * The adapter for HTML content: a box in our shadow root around the user's nodes. It never reads the
 * page while layout runs. It answers from earlier measurements, and notes any width that it had to
 * guess at, for the `MeasuringQueue` to read together with every other measurer's.
 */
export abstract class HtmlMeasurer implements ContentAdapter {
  /** The node that this measurer answers for. */
  abstract readonly node: LayoutNode;
  readonly wrapper = createPart('div', 'measurer');
  readonly slot = this.wrapper.appendChild(document.createElement('slot'));
  aspectRatio: number | undefined;
  /** The widths to measure next. */
  pendingWidths = NO_WIDTHS;

  #computed: CSSStyleDeclaration | undefined;
  #answers = NO_ANSWERS;
  /** What layout was told, where that was an estimate or is now out of date. */
  #givenAnswers = NO_ANSWERS;
  /** Whether layout may still rely on a height that is no longer among the answers. */
  #dropped = false;
  #needsBaselines = false;
  #reading = NOTHING;
  #shown = UNSTYLED;
  #placed = UNSTYLED;
  #roles = 'measurer';
  #expected: Size | undefined;
  /** A size other than the expected one, which measuring again did not explain. */
  #unexplainedSize = '';

  constructor(
    private readonly pending: PendingMeasurers,
    private readonly listener: MeasurerListener,
  ) {}

  /** For when the page has changed the content's size. */
  readonly onStale = (): void => this.listener.measurerChanged(this);

  /** What lies between the measurer's edge and the content that layout asks about. */
  protected inset = NO_INSET;
  /** More classes for while it is measured. */
  protected measuringClasses = '';
  /** An empty box that lines up with a baseline. */
  protected marker: HTMLElement | undefined;

  /** True once layout has used one. */
  get needsBaselines(): boolean {
    return this.#needsBaselines;
  }

  /** What has the size of the content. */
  protected get watched(): Element {
    return this.wrapper;
  }

  /** Those whose size, and so whose scrolling, measuring disturbs. */
  get elements(): Element[] {
    return this.slot.assignedElements();
  }

  connect(): void {
    const { watched } = this;
    if (measurers.get(watched) === this) return;
    measurers.set(watched, this);
    for (const type of PICTURE_EVENTS) watched.addEventListener(type, this.onStale, true);
    document.fonts.addEventListener('loadingdone', fontsLoaded);
    watchSize(watched, this);
  }

  disconnect(): void {
    const { watched } = this;
    if (measurers.get(watched) === this) measurers.delete(watched);
    for (const type of PICTURE_EVENTS) watched.removeEventListener(type, this.onStale, true);
    unwatchSize(watched, this);
    this.pending.delete(this);
  }

  measure({ availableWidth, needsBaseline }: MeasureRequest): MeasureResult {
    // As for any replaced element, layout takes a picture's baseline from its box.
    if (needsBaseline && !this.aspectRatio) this.#wantBaselines();
    const answer = this.answerAt(availableWidth) ?? this.#estimate(availableWidth);
    return this.aspectRatio ? { width: answer.width, height: answer.height } : answer;
  }

  answerAt(width: AvailableSpace): Measurement | undefined {
    const widest = this.#answers.get('max-content');
    if (typeof width !== 'number') return this.#answers.get(width);
    if (widest && near(width, widest.width)) return widest;
    for (const [known, answer] of this.#answers) {
      if (typeof known === 'number' && near(known, width)) return answer;
    }
    return undefined;
  }

  #estimate(width: AvailableSpace): Measurement {
    const estimate = [...this.#answers.values()].at(-1) ?? NOTHING;
    this.#askToMeasure();
    this.#givenAnswers.set(width, estimate);
    this.pendingWidths.add(width);
    return estimate;
  }

  #askToMeasure(): void {
    this.pending.add(this);
    if (this.pendingWidths !== NO_WIDTHS) return;
    this.pendingWidths = new Set();
    this.#answers = new Map();
    this.#givenAnswers = new Map();
  }

  #wantBaselines(): void {
    if (this.#needsBaselines) return;
    this.#needsBaselines = true;
    this.addMarker();
    this.discardAnswers();
  }

  protected addMarker(): void {
    this.marker = this.wrapper.appendChild(document.createElement('i'));
  }

  /** Has every width measured again that was asked for before, and the two content widths. */
  discardAnswers(): void {
    this.#askToMeasure();
    this.pendingWidths.add('max-content').add('min-content');
    for (const [width, answer] of this.#answers) {
      this.pendingWidths.add(width);
      this.#givenAnswers.set(width, answer);
    }
    if (this.#dropped) this.node.contentSizeChanged();
    this.#dropped = false;
    this.#answers.clear();
  }

  /** Takes the style in which `read` measures at a width. */
  setUpFor(width: AvailableSpace): void {
    const fixed = typeof width === 'number';
    const size = fixed ? pxRoundedUp(width + this.inset.width) : width;
    const classes = `measuring ${fixed ? '' : 'intrinsic'} ${this.measuringClasses}`;
    this.applyStyle({
      classes,
      style: this.#styleAt(size),
    });
  }

  #styleAt(width: string): string {
    return `${this.#placed.style};width:${width};height:auto;min-width:0;min-height:0;scale:none`;
  }

  read(): void {
    const outer = this.readSize();
    // Content that is not rendered measures as nothing, and is measured again when it shows.
    this.#reading = !this.watched.checkVisibility()
      ? NOTHING
      : this.adjusted({
          width: Math.max(0, outer.width - this.inset.width),
          height: Math.max(0, outer.height - this.inset.height),
        });
  }

  /** Lines the marker up with the content. That can change the height, so it follows `read`. */
  alignTo(alignment: string): void {
    const { classes, style } = this.#shown;
    this.applyStyle({ classes, style: `${style};align-items:${alignment}` });
  }

  readBaseline(name: BaselineName): void {
    if (this.#reading === NOTHING) return;
    this.#reading = { ...this.#reading, [name]: this.#topOf(this.marker!) - this.inset.top };
  }

  /** Keeps what was read as the answer at a width. */
  record(width: AvailableSpace): void {
    const answer = this.#reading;
    if (!sameAnswer(answer, this.#givenAnswers.get(width), width)) this.node.contentSizeChanged();
    this.#givenAnswers.delete(width);
    this.pendingWidths.delete(width);
    this.#answers.set(width, answer);
    const heights = [...this.#answers.keys()].filter((known) => typeof known === 'number');
    if (heights.length > MAX_WIDTHS) this.#dropped = this.#answers.delete(heights[0]!);
  }

  protected setAspectRatio(ratio: number | undefined): void {
    if (ratio !== this.aspectRatio) this.node.contentSizeChanged();
    this.aspectRatio = ratio;
  }

  /** A last word on what was read. */
  protected adjusted(answer: Measurement): Measurement {
    return answer;
  }

  /** Called when every pending width has been read, to go back to the last placement. */
  finish(): void {
    this.#givenAnswers.clear();
    this.applyStyle(this.#placed);
  }

  /** Holds the measurer to a size, which `verify` then expects. */
  holdAt(css: WrapperStyle, size: Size | undefined): void {
    this.applyStyle((this.#placed = css));
    this.#expected = size;
  }

  /**
   * CSS for one side. Where it can, it leaves the side to the content, so that the measurer is resized,
   * and we are told, when the page's CSS or a late font changes that content.
   */
  protected side(name: keyof Size, size: number, natural: number | undefined): string {
    if (natural === undefined || (size < natural && !near(size, natural)))
      return `${name}:${pxRoundedUp(size)};`;
    return near(size, natural) ? '' : `min-${name}:${pxRoundedUp(size)};`;
  }

  /** CSS for the scale that an adapter answered with. */
  protected scaled({ x, y }: { x: number; y: number }): string {
    return x === 1 && y === 1 ? '' : `scale:${x} ${y};transform-origin:0 0;`;
  }

  /** Reads what the content's own CSS asks for. It is called after `dropOverrides`. */
  abstract readStyle(): void;

  /** Drops the classes that override the content's own CSS. */
  dropOverrides(): void {
    this.applyStyle({ classes: 'own-css', style: this.#styleAt('max-content') });
  }

  /**
   * Gives or takes a class that lasts: `aside` where the page gets the content's size from a root's
   * sizer, and `over-cover` after a `flex-ignore` child.
   */
  setRole(role: 'aside' | 'over-cover', has: boolean): void {
    if (this.#roles.includes(role) === has) return;
    this.#roles = has ? `${this.#roles} ${role}` : this.#roles.replace(` ${role}`, '');
    this.wrapper.classList.toggle(role, has);
  }

  protected applyStyle(css: WrapperStyle): void {
    if (css.classes !== this.#shown.classes)
      this.wrapper.className = `${this.#roles} ${css.classes}`;
    if (css.style !== this.#shown.style) this.wrapper.style.cssText = css.style;
    this.#shown = css;
  }

  expects({ width, height }: Size): boolean {
    const expected = this.#expected;
    if (!expected) return true;
    const isExpected = Math.abs(width - expected.width) + Math.abs(height - expected.height) < 0.1;
    if (isExpected) this.#unexplainedSize = '';
    return isExpected;
  }

  verify(): void {
    const size = this.#expected && this.readSize();
    if (!size || this.expects(size)) return;
    const unexpected = `${size.width} ${size.height}`;
    if (unexpected !== this.#unexplainedSize && !Number.isNaN(size.width)) this.onStale();
    this.#unexplainedSize = unexpected;
  }

  /** Resolved styles are fractional and, unlike rectangles, ignore the page's transforms. */
  protected readSize(): Size {
    const { width, height } = (this.#computed ??= getComputedStyle(this.watched));
    return { width: pixelsOf(width), height: pixelsOf(height) };
  }

  #topOf(marker: HTMLElement): number {
    const { wrapper } = this;
    const height = pixelsOf(getComputedStyle(wrapper).height);
    const rect = wrapper.getBoundingClientRect();
    const exact = ((marker.getBoundingClientRect().top - rect.top) * height) / rect.height;
    // Rectangles can be scaled back, but under a rotation only the rounded offset holds.
    const rounded = marker.offsetTop - (marker.offsetParent === wrapper ? 0 : wrapper.offsetTop);
    return Math.abs(exact - rounded) <= 1 ? Math.round(exact * 1024) / 1024 : rounded;
  }
}

/** At a given width, layout uses only the height and baselines of an answer. */
function sameAnswer(a: Measurement, b: Measurement | undefined, width: AvailableSpace): boolean {
  return (
    a.height === b?.height &&
    (typeof width === 'number' || a.width === b.width) &&
    a.baseline === b.baseline &&
    a.lastBaseline === b.lastBaseline
  );
}
