// Draws every text that has work, together, with the page's one renderer.
import type { Picture } from '../../paint/display-list.js';
import { PageRenderer } from '../../paint/page-renderer.js';
import { needsOf, TimeSlice, type Need } from '../../paint/time-slice.js';
import { dispatchAnnouncements } from '../announcements.js';
import { PageClock } from '../frame-clock.js';
import { painters } from '../pipeline.js';
import { scheduler } from '../scheduler.js';
import { PageWatch } from './page-watch.js';
import { readScreen, type Screen } from './sight.js';

/** What a text needs drawn. Until `finish`, the text shows what it did before. */
export interface Job {
  readonly pictures: readonly Picture[];
  /** Called once the pictures are on their canvases. */
  finish(): void;
}

export interface Paintable {
  readonly element: Element;
  /** How far the page may scroll before the text has more to draw, as of the last `plan`. */
  slack: number;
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
const newcomers = new Set<Element>();
/** Those that the next paint looks at. */
const waiting = new Set<Paintable>();
/** Jobs, with the glyphs that they may still lack images of. */
const jobs = new Map<Paintable, { job: Job; needs?: Need[] }>();

const clock = new PageClock();
let watch: PageWatch | undefined;
let nextSlice: Promise<void> | undefined;

/** Has a text whose look has changed drawn before the next frame shows. */
export function requestPaint(text: Paintable): void {
  if (!known.has(text)) newcomers.add(text.element);
  known.add(text);
  jobs.delete(text);
  waiting.add(text);
  clock.request(repaint);
}

export function withdraw(text: Paintable): void {
  for (const texts of [known, waiting, jobs]) texts.delete(text);
  newcomers.delete(text.element);
  if (known.size > 0) return;
  watch?.stop();
  watch = undefined;
}

/** Draws what has come into sight or changed scale, now. Returns whether there was any. */
export function examine(texts: Iterable<Paintable>, atOnce = false): boolean {
  for (const text of texts) if (known.has(text) && !jobs.has(text)) waiting.add(text);
  const hadWork = paint(atOnce);
  dispatchAnnouncements();
  return hadWork;
}

function repaint(): void {
  examine([]);
}

function paint(atOnce = false): boolean {
  clock.cancel();
  if (waiting.size > 0) planJobs();
  if (jobs.size === 0) return false;
  // While a slice is on its way, this may be the very task that has just had one.
  const slice = new TimeSlice(renderer.images, !!nextSlice);
  const ready = new Map<Paintable, Job>();
  for (const [text, entry] of jobs) {
    guarded([text], () => {
      const { pictures } = entry.job;
      // Canvas 2D needs no images.
      const mayWait = !atOnce && pictures.length > 0 && renderer.hasContext;
      if (mayWait && !slice.meet((entry.needs ??= needsOf(pictures, renderer.images)))) return;
      ready.set(text, entry.job);
    });
  }
  guarded([...ready.keys()], () => {
    renderer.draw([...ready.values()].flatMap(({ pictures }) => pictures));
    for (const [text, job] of ready) {
      jobs.delete(text);
      job.finish();
    }
  });
  if (jobs.size > 0) continueLater();
  return true;
}

function planJobs(): void {
  const screen = readScreen();
  const texts = [...waiting];
  waiting.clear();
  for (const text of texts) {
    guarded([text], () => {
      const job = text.plan(screen);
      if (job) jobs.set(text, { job });
    });
  }
  if (newcomers.size > 0) (watch ??= watchPage()).watchAround(newcomers);
  newcomers.clear();
}

function guarded(texts: readonly Paintable[], work: () => void): void {
  try {
    work();
  } catch (error) {
    for (const text of texts) text.failed(error);
  }
}

/** A message, unlike a timer or a frame, comes at once even in a hidden tab. */
function continueLater(): void {
  nextSlice ??= new Promise<void>((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      nextSlice = undefined;
      resolve();
      repaint();
    };
    port2.postMessage(0);
  });
  scheduler.waitFor(nextSlice);
}

function repaintAll(): void {
  for (const text of known) text.invalidate();
  repaint();
}

function watchPage(): PageWatch {
  return new PageWatch({
    scrolled(distance) {
      const due = [...known].filter(
        (text) => text.slack < Infinity && (text.slack -= distance) < 0,
      );
      if (due.length > 0) examine(due);
    },
    screenChanged: repaintAll,
    checkScales: () => examine(known),
  });
}

renderer.onRestored = repaintAll;
painters.add({
  paint: () => void paint(),
  catchUp: (atOnce) => void examine(known, atOnce),
});
