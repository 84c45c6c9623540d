// Follows the page between updates, for pins that move by themselves.
import { PageClock } from '../browser/frame-clock.js';
import { scheduler } from '../update/page.js';

interface Tracker {
  track(): void;
  /** Whether a host's render has tracked it since the last call, and so most likely will again. */
  takeTrackedByHost(): boolean;
}

const trackers = new Set<Tracker>();
const clock = new PageClock();
let frame = 0;

/** The clock calls back after every frame callback, so after whichever one moves the user's scene. */
function onFrame(): void {
  frame = requestAnimationFrame(onFrame);
  clock.cancel();
  const due = [...trackers].filter((tracker) => !tracker.takeTrackedByHost());
  if (due.length === 0) return;
  clock.request(() => {
    for (const tracker of due) if (trackers.has(tracker)) tracker.track();
    scheduler.run();
  });
}

/** With no tracker, no frame is asked for. */
export function setTracking(tracker: Tracker, tracks: boolean): void {
  const wasTracking = trackers.size > 0;
  if (tracks) trackers.add(tracker);
  else trackers.delete(tracker);
  if (trackers.size > 0 && !wasTracking) frame = requestAnimationFrame(onFrame);
  if (trackers.size > 0 || !wasTracking) return;
  cancelAnimationFrame(frame);
  clock.cancel();
}
