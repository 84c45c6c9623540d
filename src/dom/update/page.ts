// The page's one scheduler and the state that its updates work on, with `flush` and `settled`.
import { optionalParts } from '../../flex/optional-parts.js';
import { Scheduler } from '../../layout/scheduler.js';
import type { ChildStack } from '../boxes/box-parts.js';
import type { ElementBox } from '../boxes/element-box.js';
import { Mark } from '../boxes/marks.js';
import type { PageRoot } from '../boxes/page-root.js';
import type { UpdateScope } from '../boxes/update-scope.js';
import { PageClock } from '../browser/frame-clock.js';
import { LateCode } from '../browser/late-code.js';
import { onResized } from '../browser/resizes.js';
import { adapterListeners } from '../measuring/adapters.js';
import { MeasuringQueue } from '../measuring/measuring-queue.js';
import { plainChildFollower } from './layout-reads.js';
import type { CockpitSteps, PageState, PanelSteps, PinnedLayoutSteps } from './page-state.js';
import { PageUpdate } from './update.js';

const stackCode = new LateCode(
  'slots, order and static items',
  () => import('../stack/stack.js'),
  'a slot is one item',
);

const partsCode = new LateCode(
  'the rest of layout',
  () => import('../../layout/all-parts.js'),
  'absolute items are left out',
);
export const snapCode = new LateCode('snap', () => import('./snap-boxes.js'), 'it does nothing');
const debugCode = new LateCode('debug', () => import('../debug/debug.js'), 'it does nothing');

class Page implements PageState {
  readonly scheduler: Scheduler<UpdateScope<ElementBox>> = new Scheduler(
    new PageClock(),
    new PageUpdate(this),
  );
  readonly measuring = new MeasuringQueue();
  readonly connectedBoxes = new Set<ElementBox>();
  readonly roots = new Set<PageRoot>();
  readonly snapping = new Set<ElementBox>();
  readonly debugged = new Set<ElementBox>();
  readonly busyScopes = new Set<UpdateScope<ElementBox>>();
  readonly childrenChanged = plainChildFollower(this);
  updateCount = 0;
  text = undefined;
  textBoxes = undefined;
  readonly pinnedLayouts = new Set<PinnedLayoutSteps>();
  readonly cockpits = new Set<CockpitSteps>();
  readonly panels = new Set<PanelSteps>();

  get snapCode() {
    for (const box of this.snapping) needCode(snapCode, box);
    return snapCode.module;
  }

  get debugCode() {
    for (const box of this.debugged) needCode(debugCode, box);
    return debugCode.module;
  }

  createStack(box: ElementBox): ChildStack | undefined {
    const code = needCode(stackCode, box);
    return code && new code.Stack(box, this.measuring);
  }

  hasAllParts(box: ElementBox): boolean {
    return !!(optionalParts.customContent ?? needCode(partsCode, box));
  }
}

/** Gives code that loads late, or else has a box read and its tree written afresh once that has come. */
export function needCode<Module>(code: LateCode<Module>, box: ElementBox): Module | undefined {
  const retry = (): void => {
    if (!code.module) return;
    box.mark(Mark.Property);
    box.rewriteTree();
  };
  return code.module ?? code.get((loading) => scheduler.waitFor(loading.then(retry)));
}

export const page: PageState = new Page();
export const { scheduler } = page;

onResized(scheduler.run);
adapterListeners.add(() => {
  for (const box of page.connectedBoxes) box.contentSizeChanged();
});
// Zooming moves the device pixels, and need not resize any root.
if (typeof window !== 'undefined') {
  addEventListener('resize', () => {
    for (const box of page.snapping) box.mark(Mark.Resize);
  });
}

/** The schedulers of every loaded copy of the library. Elements answer to the copy that came first. */
const COPIES = Symbol.for('glyphframe.schedulers');
type SharedScheduler = Pick<typeof scheduler, 'settled' | 'flush'>;
const schedulers = ((globalThis as { [COPIES]?: SharedScheduler[] })[COPIES] ??= []);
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
