// Follows the page between updates, for pins that move by themselves.
import { PageClock } from '../browser/frame-clock.js';
import { scheduler } from '../update/page.js';
import { painters } from '../update/update.js';

interface Tracker {
  track(): void;
}

const trackers = new Set<Tracker>();
const clock = new PageClock();
let frame = 0;

function trackAll(): void {
  for (const tracker of [...trackers]) tracker.track();
}

/** The clock calls back after every frame callback, so after whichever one moves the user's scene. */
function onFrame(): void {
  frame = requestAnimationFrame(onFrame);
  clock.cancel();
  clock.request(() => {
    trackAll();
    scheduler.run();
  });
}

/** Has `flush()` and `settled()` call back first. Returns a function that stops it. */
export function beforeFlush(poll: () => void): () => void {
  const poller = { poll, paint: () => undefined };
  painters.add(poller);
  return () => void painters.delete(poller);
}

let stopPolling: (() => void) | undefined;

/** With no tracker, no frame is asked for. */
export function setTracking(tracker: Tracker, tracks: boolean): void {
  if (tracks) trackers.add(tracker);
  else trackers.delete(tracker);
  if (trackers.size > 0 && !stopPolling) {
    stopPolling = beforeFlush(trackAll);
    frame = requestAnimationFrame(onFrame);
  } else if (trackers.size === 0 && stopPolling) {
    stopPolling();
    stopPolling = undefined;
    cancelAnimationFrame(frame);
    clock.cancel();
  }
}
