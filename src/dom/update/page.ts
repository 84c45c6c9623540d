import { Scheduler } from '../../layout/scheduler.js';
import { useScheduler } from '../boxes/update-scope.js';
import { PageClock } from '../browser/frame-clock.js';
import { onResized } from '../browser/resizes.js';
import { pipeline } from './update.js';

/** The one scheduler of the page. */
export const scheduler = new Scheduler(new PageClock(), pipeline);

useScheduler(scheduler);
onResized(scheduler.run);

/** The schedulers of every loaded copy of the library. Elements answer to the copy that came first. */
const COPIES = Symbol.for('glyphframe.schedulers');
const schedulers = ((globalThis as { [COPIES]?: (typeof scheduler)[] })[COPIES] ??= []);
schedulers.push(scheduler);

const allSettled = () => Promise.all(schedulers.map((each) => each.settled()));

/** Resolves when pending fonts, layout and paint are done on every root, failures included. */
export async function settled(): Promise<void> {
  await allSettled();
  // HTML content may have been measured in a stand-in for one of the page's own fonts.
  if (typeof document === 'undefined' || document.fonts.status === 'loaded') return;
  // `fonts.ready` would also wait for the page to load, and so for its slowest image.
  const loading = [...document.fonts].filter(({ status }) => status === 'loading');
  await Promise.allSettled(loading.map(({ loaded }) => loaded));
  await allSettled();
}

/** Applies every pending change now, the property changes of this same tick included. */
export function flush(): void {
  for (const each of schedulers) each.flush();
}
