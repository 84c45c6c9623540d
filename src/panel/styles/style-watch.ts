// Takes: the causes of a change of CSS in a panel: mutations, events, animations and edited sheets.
// Gives: marks on the views and boxes that they restyle. The browser does nothing for each element.
import { sameSize } from '../../common/rects.js';
import { ownReads } from '../../dom/browser/own-reads.js';
import { page } from '../../dom/update/page.js';
import { sizeInPage } from '../views/measure.js';
import type { ViewObserver } from '../views/sight.js';
import { Stale, type View } from '../views/view.js';
import { itemAround, type ViewTree } from '../views/view-tree.js';
import { AnimationWatch } from './animation-watch.js';
import { CauseWatch, type Effects } from './cause-watch.js';
import { StyleSweep, verify } from './style-sweep.js';

/** A frame that has changes to draw has less time to look for others. */
const BUSY_SHARE = 1 / 4;

/**
 * A change that surely restyles an element has it and its descendants read again. One that only may, as
 * through a sibling selector, makes suspects for the `StyleSweep`. None of it needs a frame of the page,
 * which has none in an immersive session.
 */
export class StyleWatch implements ViewObserver, Effects {
  readonly causes: CauseWatch;
  readonly animations: AnimationWatch;
  readonly #sweep: StyleSweep;
  /** For a panel that is not being rendered, whose boxes a script may still read. */
  #frame = 0;
  /** The views whose subtrees other selectors now match, and those in which some in sight may. */
  readonly #restyled = new Set<View>();
  readonly #suspected = new Set<View>();
  /** Those that the next review compares with their CSS, however many they are. */
  readonly #urgent = new Set<View>();
  /** Those that the present refresh has read while they were out of sight. */
  readonly #fresh = new Set<View>();

  constructor(private readonly tree: ViewTree) {
    this.#sweep = new StyleSweep(tree, (view) => {
      this.restyle(view);
      if (!view.box && !view.isStandIn) itemAround(view).measurer?.onStale();
    });
    this.causes = new CauseWatch(tree, this);
    this.animations = new AnimationWatch(tree, (view) => this.#animate(view));
  }

  restyle(view: View | undefined): void {
    this.#animate(view);
    if (view) this.tree.markNeighbours(view);
  }

  edit(view: View, stale: number): void {
    this.tree.mark(view, stale);
    if (view.isLaidOut) return;
    this.tree.markNeighbours(view);
    this.#requestFrame();
  }

  suspect(views: Iterable<View>): void {
    this.#sweep.suspect(views);
    this.#requestFrame();
  }

  suspectWithin(view: View): void {
    this.#suspected.add(view);
    this.#requestFrame();
  }

  sheetsChanged(): void {
    for (const view of this.tree.shown) this.#urgent.add(view);
    // HTML that overflows its box does not resize its measurer.
    for (const { box } of this.tree.all.values())
      if (box?.style.extent) box.children.leaf?.onStale();
    this.#sweep.suspectAll();
    this.#requestFrame();
  }

  /** Marks what has surely changed since the last call. It comes before layout. */
  collect(): void {
    const { tree } = this;
    this.causes.takeRecords();
    if (this.#restyled.size === 0) return;
    const views = [...this.#restyled].filter(
      (view) => tree.viewOf(view.element) === view && !this.#isWithinRestyled(view),
    );
    if (this.#restyled.has(tree.root)) this.#sweep.clear();
    this.#restyled.clear();
    ownReads(() => {
      for (const view of views) {
        tree.mark(view, Stale.Style | Stale.Within);
        for (const each of view.subtree()) verify(each);
        if (!view.box) verify(itemAround(view));
      }
    });
  }

  /**
   * Looks for what may have changed, and returns whether `collect` has anything to do. It comes after a
   * refresh, when reading CSS costs the browser no work that it would not have done.
   */
  review(isBusy: boolean): boolean {
    const sweep = this.#sweep;
    ownReads(() => {
      this.animations.find();
      this.causes.pollSheets();
      this.#checkRootSize();
      for (const view of this.#suspected) sweep.suspect(shownWithin(view));
      for (const view of this.#urgent) sweep.check(view);
      this.#suspected.clear();
      this.#urgent.clear();
      sweep.run((isBusy ? BUSY_SHARE : 1) / page.panels.size);
    });
    const hasWork = this.#restyled.size > 0;
    if (hasWork || sweep.hasSuspects) this.#requestFrame();
    else this.#cancelFrame();
    return hasWork;
  }

  read(view: View): void {
    const { box, element, isShown } = view;
    if (!isShown) this.#fresh.add(view);
    if (box || !element.shadowRoot) return;
    this.causes.watch(element.shadowRoot);
    this.animations.shadowRoots.add(element.shadowRoot);
  }

  /** Nothing suspected it for all the time that it was out of sight. */
  shown(view: View): void {
    if (!this.#fresh.has(view)) this.#urgent.add(view);
  }

  removed(view: View): void {
    for (const views of [this.#urgent, this.#suspected, this.#restyled]) views.delete(view);
    this.#sweep.forget(view);
    if (!view.box) this.animations.shadowRoots.delete(view.element.shadowRoot!);
  }

  finished(): void {
    this.#fresh.clear();
  }

  dispose(): void {
    this.causes.dispose();
    this.animations.dispose();
    this.#cancelFrame();
  }

  /** Most animations move nothing else, so the neighbours are measured only if its own box changes. */
  #animate(view: View | undefined): void {
    if (!view) return;
    this.#restyled.add(view);
    this.#requestFrame();
  }

  /** No measurer holds a plain root, to tell of its size. */
  #checkRootSize(): void {
    const { root } = this.tree;
    if (!root.box && !sameSize(root, sizeInPage(root))) this.restyle(root);
  }

  #requestFrame(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.collect();
      page.scheduler.run();
      this.tree.refresh();
      this.review(false);
    });
  }

  #cancelFrame(): void {
    if (this.#frame) cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  #isWithinRestyled({ parent }: View): boolean {
    return !!parent && (this.#restyled.has(parent) || this.#isWithinRestyled(parent));
  }
}

/** A view, and those in sight within it. */
function* shownWithin(view: View): Generator<View> {
  yield view;
  for (const child of view.children) if (child.isShown) yield* shownWithin(child);
}
