// Takes: the properties of a label, as they change.
// Gives: its layout and its records, each made only when it is asked for. It needs no element.
import { messageOf } from '../common/messages.js';
import { WHITE, type Color } from '../paint/list/color.js';
import { colorOf, isSceneColor, type SceneColor } from './colors.js';
import { LabelFrame } from './label-frame.js';
import { LabelPainter, type PaintedLabel } from './label-painter.js';
import { LabelReporter, type ErrorTarget } from './label-reporter.js';
import type { LabelStyle } from './label-style.js';
import type { LabelOwnProperties, LabelProperties, LabelStyleProperties } from './properties.js';
import type { LabelRecords } from './records/label-records.js';
import { DEFAULTS, OWN_SETTINGS, SETTINGS, Stage } from './settings.js';
import { styleFor } from './shared-styles.js';
import { changeClock, isRepaintedSince } from './style-changes.js';
import { problemsOf, SetText } from './typeset.js';

const BEFORE_PAINT = Stage.Style | Stage.Layout | Stage.Frame;

/** The labels that are to be laid out once the running script is done, so that their fonts start to load. */
let starting: LabelModel[] = [];

function startAll(): void {
  const models = starting;
  starting = [];
  for (const model of models) model.layOut();
}

export class LabelModel implements PaintedLabel {
  readonly own: LabelOwnProperties = { ...DEFAULTS };
  /** The text as it was last laid out. Undefined until its fonts have come. */
  set: SetText | undefined;
  frame: LabelFrame | undefined;
  #given: LabelStyleProperties = {};
  #style: LabelStyle | undefined;
  #stale: number = BEFORE_PAINT;
  #seenClock = changeClock;
  #color: Color = WHITE;
  /** The channels that a `Color` had when it was last read. */
  #channels: Pick<SceneColor, 'r' | 'g' | 'b'> | undefined;
  #painter: LabelPainter | undefined;
  #painted: SetText | undefined;
  #reporter: LabelReporter | undefined;
  #waits: Set<Promise<unknown>> | undefined;
  #disposals = 0;

  constructor(private readonly errorTarget: ErrorTarget) {
    this.#start();
  }

  get reveal(): number | undefined {
    return this.own.reveal;
  }

  get opacity(): number {
    return this.own.opacity;
  }

  get alpha(): number {
    return this.#color[3];
  }

  /** In sRGB. */
  get color(): Color {
    const last = this.#channels;
    const now = this.own.color as SceneColor;
    if (last && (now.r !== last.r || now.g !== last.g || now.b !== last.b)) this.#readColor();
    return this.#color;
  }

  /** Its records, if they show the label as it was last laid out. */
  get records(): LabelRecords | undefined {
    return this.#stale & Stage.Paint ? undefined : this.#painter?.records;
  }

  get(name: keyof LabelProperties): unknown {
    return (name in OWN_SETTINGS ? this.own : this.#given)[name as never];
  }

  /** A bad value is reported and changes nothing. `undefined` and `null` bring back the default. */
  assign(name: keyof LabelProperties, given: unknown): void {
    const isOwn = name in OWN_SETTINGS;
    const values = (isOwn ? this.own : this.#given) as Record<string, unknown>;
    let value = given ?? (isOwn ? DEFAULTS[name as keyof LabelOwnProperties] : undefined);
    if (name === 'text' && typeof value === 'number') value = `${value}`;
    // An object may have been changed in place.
    if (value === values[name] && typeof value !== 'object') return;
    const { check, stales } = SETTINGS[name];
    try {
      if (value !== undefined) check(value, name);
    } catch (error) {
      return this.report(new TypeError(`${messageOf(error)} Ignoring this ${name}.`));
    }
    // An edit of the list that the getter gives would go unseen and unchecked.
    values[name] = Array.isArray(value) ? Object.freeze([...(value as unknown[])]) : value;
    if (name === 'color') this.#readColor();
    if (name === 'fonts' && !(this.#stale & Stage.Style)) this.#start();
    this.#stale |= stales;
  }

  /** Takes the properties of another label. */
  copy(source: LabelModel): void {
    const { color } = Object.assign(this.own, source.own);
    if (isSceneColor(color)) this.own.color = color.clone();
    this.#given = { ...source.#given };
    this.#readColor();
    this.#stale |= BEFORE_PAINT | Stage.Paint;
  }

  /** Brings `set` and `frame` up to date. While fonts load, they stay as they were. */
  layOut(): void {
    if (this.#stale & Stage.Style) this.#restyle();
    if (this.#seenClock !== changeClock) this.#noticeStyles();
    if (this.#stale & Stage.Layout) this.#typeset();
    if (this.#stale & Stage.Frame || this.frame?.isStale) this.#reframe();
  }

  /** Brings the records up to date with the layout. `density` is how it is seen, at a `time`, if it is. */
  paint(density?: number, time = 0): LabelRecords | undefined {
    const { set, frame } = this;
    if (!set || !frame) return undefined;
    if (!this.#painter) this.repaint();
    const painter = (this.#painter ??= new LabelPainter());
    const isCoarse = density !== undefined && painter.see(density, time);
    if (isCoarse || this.#stale & Stage.Paint || !painter.suits(this)) {
      const isNew = set !== this.#painted;
      this.#stale &= ~Stage.Paint;
      this.#painted = set;
      painter.paint(this, set, frame.space);
      // Most texts are painted once. One that is painted again, as when it is revealed, keeps its layout.
      if (isNew) set.forgetLayout();
    }
    return painter.records;
  }

  repaint(): void {
    this.#stale |= Stage.Paint;
  }

  /** Resolves once all that it needs has come or failed, and its glyphs are made. */
  async settle(): Promise<void> {
    for (const disposals = this.#disposals; disposals === this.#disposals;) {
      this.layOut();
      // Node has no canvas to draw with.
      if ('OffscreenCanvas' in globalThis) this.paint();
      if (!this.#waits) break;
      await Promise.all(this.#waits);
    }
    // Its errors are told first.
    await Promise.resolve();
  }

  report(error: unknown): void {
    (this.#reporter ??= new LabelReporter(this.errorTarget)).report(error);
  }

  /** Runs a stage again once some work is done. The promise must not reject. */
  waitFor(work: Promise<unknown>, stage: number = Stage.Paint): void {
    if (this.#waits?.has(work)) return;
    (this.#waits ??= new Set()).add(work);
    void work.then(() => {
      this.#waits!.delete(work);
      if (this.#waits!.size === 0) this.#waits = undefined;
      this.#stale |= stage;
      this.layOut();
    });
  }

  /** Frees its records. They are made again if it is drawn again. */
  dispose(): void {
    this.#disposals++;
    this.#painter?.dispose();
    this.#painter = undefined;
  }

  #start(): void {
    if (starting.push(this) === 1) queueMicrotask(startAll);
  }

  #readColor(): void {
    const { color } = this.own;
    this.#channels = isSceneColor(color) ? { r: color.r, g: color.g, b: color.b } : undefined;
    this.#color = colorOf(color) ?? this.#color;
  }

  #restyle(): void {
    const style = styleFor(this.#given, this.own.fontSize);
    this.#stale &= ~Stage.Style;
    if (style !== this.#style) this.#stale |= Stage.Layout;
    this.#style = style;
  }

  #noticeStyles(): void {
    const since = this.#seenClock;
    this.#seenClock = changeClock;
    if (this.#style!.restyledAt > since) this.#stale |= Stage.Layout;
    for (const modifier of this.set?.styled?.modifiers ?? [])
      if (isRepaintedSince(modifier, since)) this.repaint();
  }

  #typeset(): void {
    const style = this.#style!;
    this.#stale &= ~Stage.Layout;
    if (style.pending) return this.waitFor(style.pending, Stage.Layout);
    try {
      const set = new SetText(this.own.text, style);
      const { pendingFonts, primaryFont } = set.layout;
      if (pendingFonts) this.waitFor(pendingFonts, Stage.Layout);
      else for (const problem of problemsOf(set)) this.report(problem);
      // A label that shows already makes do with the faces at hand, and does not flicker.
      if (!primaryFont || (pendingFonts && !this.set)) return;
      this.set = set;
      this.#stale |= Stage.Frame | Stage.Paint;
    } catch (error) {
      this.report(error);
    }
  }

  #reframe(): void {
    const { fontSize, anchor, surface } = this.own;
    const wasBent = !!this.frame?.space;
    this.#stale &= ~Stage.Frame;
    this.frame = this.set && new LabelFrame(this.set, fontSize, anchor, surface);
    if (wasBent || surface) this.repaint();
  }
}
