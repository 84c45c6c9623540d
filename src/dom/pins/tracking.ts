// Follows the page between updates, for pins that move by themselves.
import { PageClock } from '../browser/frame-clock.js';
import { scheduler } from '../update/page.js';

interface Tracker {
  /** It has nothing to do if a host's render has tracked it since the last frame. */
  trackForFrame(): void;
}

const trackers = new Set<Tracker>();
const clock = new PageClock();
let frame = 0;

/** The clock calls back after every frame callback, so after whichever one moves the user's scene. */
function onFrame(): void {
  frame = requestAnimationFrame(onFrame);
  clock.cancel();
  clock.request(() => {
    for (const tracker of [...trackers]) tracker.trackForFrame();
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
