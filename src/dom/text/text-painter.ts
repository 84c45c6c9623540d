// Draws every text that changed in an update, together, with the page's one renderer.
import { PageRenderer, type Picture } from '../../paint/page-renderer.js';
import { dispatchAnnouncements } from '../announcements.js';
import { painters } from '../pipeline.js';

export interface Paintable {
  /** What has to be drawn now. It may read the page, and must not write to it. */
  prepare(pixelRatio: number): Picture[];
  /** Called once those pictures are on their canvases. */
  painted(): void;
  failed(error: unknown): void;
  /** The renderer works again, after a failure. */
  recovered(): void;
}

export const renderer = new PageRenderer();

/** Every text that shows something or wants to. */
const known = new Set<Paintable>();
const waiting = new Set<Paintable>();
/** Those that draw only what is in sight, and so may have work after any scroll. */
const partial = new Set<Paintable>();
let pixelRatio = devicePixelRatio;

export function enrol(text: Paintable): void {
  known.add(text);
}

export function requestPaint(text: Paintable, isPartial: boolean): void {
  waiting.add(text);
  if (isPartial) partial.add(text);
  else partial.delete(text);
}

export function cancelPaint(text: Paintable): void {
  waiting.delete(text);
  partial.delete(text);
}

export function withdraw(text: Paintable): void {
  cancelPaint(text);
  known.delete(text);
}

function paint(): void {
  const texts = new Set([...(pixelRatio === devicePixelRatio ? waiting : known), ...partial]);
  pixelRatio = devicePixelRatio;
  waiting.clear();
  const pictures: Picture[] = [];
  const fail = (text: Paintable, error: unknown): void => {
    texts.delete(text);
    text.failed(error);
  };
  for (const text of texts) {
    try {
      pictures.push(...text.prepare(pixelRatio));
    } catch (error) {
      fail(text, error);
    }
  }
  try {
    renderer.draw(pictures);
  } catch (error) {
    for (const text of texts) fail(text, error);
  }
  for (const text of texts) text.painted();
}

/** Catches up with scrolling and zooming, which need no layout. */
export function repaint(): void {
  paint();
  dispatchAnnouncements();
}

function watchPixelRatio(): void {
  const changed = (): void => {
    repaint();
    watchPixelRatio();
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, {
    once: true,
  });
}

renderer.onRestored = () => known.forEach((text) => text.recovered());
painters.add({ paint, poll: repaint });
watchPixelRatio();
