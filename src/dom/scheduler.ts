import { Scheduler } from '../tree/scheduler.js';
import { PageClock } from './frame-clock.js';
import { pipeline } from './pipeline.js';
import { onResized } from './resizes.js';
import { useScheduler } from './scope.js';

/** The one scheduler of the page. */
export const scheduler = new Scheduler(new PageClock(), pipeline);

useScheduler(scheduler);
onResized(scheduler.run);

/** Resolves when pending fonts, layout and paint are done on every root, failures included. */
export async function settled(): Promise<void> {
  await scheduler.settled();
  // HTML content may have been measured in a stand-in for one of the page's own fonts.
  if (typeof document === 'undefined' || document.fonts.status === 'loaded') return;
  // `fonts.ready` would also wait for the page to load, and so for its slowest image.
  const loading = [...document.fonts].filter(({ status }) => status === 'loading');
  await Promise.allSettled(loading.map(({ loaded }) => loaded));
  await scheduler.settled();
}

/** Applies every pending change now, the property changes of this same tick included. */
export function flush(): void {
  scheduler.flush();
}
