// Draws every text that has work, together, with the page's one renderer.
import { missingImagesOf, TimeSlice, type MissingImage } from '../../../paint/gpu/time-slice.js';
import type { Picture } from '../../../paint/list/display-list.js';
import { PageRenderer } from '../../../paint/webgl/page-renderer.js';
import { dispatchQueuedEvents } from '../../browser/event-queue.js';
import { PageClock } from '../../browser/frame-clock.js';
import { scheduler } from '../../update/page.js';
import { readScreen, type Screen } from './screen-position.js';
import { ScreenWatch } from './screen-watch.js';

/** What a text needs drawn. Until `finish`, the text shows what it did before. */
export interface Job {
  readonly pictures: readonly Picture[];
  /** Called once the pictures are on their canvases. */
  finish(): void;
}

export interface Paintable {
  readonly element: Element;
  /** How far the page may scroll before the text has more to draw, as of the last `plan`. */
  scrollMargin: number;
  /** Whether it lacks a layer for its canvases, and is near enough to need one. It may read the page. */
  needsLayer(screen: Screen): boolean;
  addLayer(): void;
  /** Undefined if it is up to date. It may read the page, and must not write to it. */
  plan(screen: Screen): Job | undefined;
  /** Has the next `plan` start afresh. */
  invalidate(): void;
  failed(error: unknown): void;
}

export const renderer = new PageRenderer();

/** Every text that the page is to show. */
const known = new Set<Paintable>();
/** Those that have joined since the last paint. */
const newElements = new Set<Element>();
/** Those that the next paint looks at. */
const waiting = new Set<Paintable>();
/** Jobs that could not be done in their own task, with the glyphs that they still lack images of. */
const backlog = new Map<Paintable, { job: Job; missing: MissingImage[] }>();

/** So few new glyphs never come a frame late, even on a slow machine. */
const FEW_GLYPHS = 12;
/** With more new glyphs than this, a job is not even begun in the task that laid it out. */
const MANY_GLYPHS = 100;

const clock = new PageClock();
let watch: ScreenWatch | undefined;
let working: Promise<void> | undefined;

/** Has a text whose look has changed drawn before the next frame shows. */
export function requestPaint(text: Paintable): void {
  if (!known.has(text)) newElements.add(text.element);
  known.add(text);
  backlog.delete(text);
  waiting.add(text);
  clock.request(repaint);
}

export function removeFromPainting(text: Paintable): void {
  for (const texts of [known, waiting, backlog]) texts.delete(text);
  newElements.delete(text.element);
  if (known.size > 0) return;
  watch?.stop();
  watch = undefined;
}

/** Draws what has come into sight or changed scale, now. Returns whether there was any. */
export function paintNow(texts: Iterable<Paintable>, atOnce = false): boolean {
  for (const text of texts) if (known.has(text) && !backlog.has(text)) waiting.add(text);
  const hadWork = paint(atOnce);
  dispatchQueuedEvents();
  return hadWork;
}

export function paintAllNow(atOnce: boolean): void {
  paintNow(known, atOnce);
}

/** Draws the texts that have asked for it, and leaves their events to the update. */
export function paintChanged(): void {
  paint();
}

function repaint(): void {
  paintNow([]);
}

function paint(atOnce = false): boolean {
  clock.cancel();
  const jobs = planJobs();
  const hadWork = jobs.size > 0;
  if (atOnce) for (const [text, { job }] of backlog) jobs.set(text, job);
  else putOffLongJobs(jobs);
  complete(jobs);
  if (backlog.size > 0) scheduler.waitFor((working ??= workOffBacklog()));
  return hadWork;
}

function planJobs(): Map<Paintable, Job> {
  const jobs = new Map<Paintable, Job>();
  if (waiting.size === 0) return jobs;
  const screen = readScreen();
  const texts = [...waiting];
  waiting.clear();
  for (const text of texts.filter((each) => each.needsLayer(screen))) text.addLayer();
  for (const text of texts) {
    guarded([text], () => {
      const job = text.plan(screen);
      if (job) jobs.set(text, job);
    });
  }
  if (newElements.size > 0) (watch ??= watchPage()).watchAround(newElements);
  newElements.clear();
  return jobs;
}

function putOffLongJobs(jobs: Map<Paintable, Job>): void {
  const slice = new TimeSlice(renderer.images, FEW_GLYPHS);
  for (const [text, job] of jobs) {
    // Canvas 2D needs no images.
    if (job.pictures.length === 0 || !renderer.hasContext) continue;
    guarded([text], () => {
      const missing = missingImagesOf(job.pictures, renderer.images);
      if (missing.length > MANY_GLYPHS || !slice.makeImages(missing))
        backlog.set(text, { job, missing });
    });
    if (backlog.has(text) || !known.has(text)) jobs.delete(text);
  }
}

/** Each step has a task of its own: slices of new images, the GPU's work, and the showing. */
async function workOffBacklog(): Promise<void> {
  while (backlog.size > 0) {
    await nextTask();
    if (!renderer.hasContext) await renderer.loadFallback().catch(failBacklog);
    const slice = new TimeSlice(renderer.images);
    const ready = new Map<Paintable, Job>();
    for (const [text, { job, missing }] of backlog) {
      guarded([text], () => slice.makeImages(missing) && ready.set(text, job));
    }
    if (ready.size === 0) continue;
    await nextTask();
    // `complete` draws what these do not, and reports any failure.
    await renderer.upload().catch(() => undefined);
    const images = await renderer.render(picturesOf(ready)).catch(() => undefined);
    await nextTask();
    const current = [...ready].filter(([text, job]) => backlog.get(text)?.job === job);
    complete(new Map(current), images);
    dispatchQueuedEvents();
  }
  working = undefined;
}

function failBacklog(error: unknown): void {
  for (const text of [...backlog.keys()]) text.failed(error);
  dispatchQueuedEvents();
}

const picturesOf = (jobs: ReadonlyMap<Paintable, Job>): Picture[] =>
  [...jobs.values()].flatMap(({ pictures }) => pictures);

function complete(
  jobs: ReadonlyMap<Paintable, Job>,
  images?: ReadonlyMap<Picture, ImageData>,
): void {
  for (const text of jobs.keys()) backlog.delete(text);
  guarded([...jobs.keys()], () => {
    const isDrawn = renderer.draw(picturesOf(jobs), images);
    for (const [text, job] of jobs) {
      if (isDrawn) job.finish();
      else backlog.set(text, { job, missing: [] });
    }
  });
}

function guarded(texts: readonly Paintable[], work: () => unknown): void {
  try {
    work();
  } catch (error) {
    for (const text of texts) text.failed(error);
  }
}

/** A message, unlike a timer or a frame, comes at once even in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
  });
}

function repaintAll(): void {
  for (const text of known) text.invalidate();
  repaint();
}

function watchPage(): ScreenWatch {
  return new ScreenWatch({
    scrolled(distance) {
      const due = [...known].filter(
        (text) => text.scrollMargin < Infinity && (text.scrollMargin -= distance) < 0,
      );
      if (due.length > 0) paintNow(due);
    },
    screenChanged: repaintAll,
    checkScales: () => paintNow(known),
  });
}

renderer.onRestored = repaintAll;
