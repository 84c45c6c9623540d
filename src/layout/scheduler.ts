/** Calls back once, before the next frame shows. */
export interface FrameClock {
  request(callback: () => void): void;
  cancel(): void;
}

/** What the scheduler drives. A `Root` is whatever is updated as a unit. */
export interface Pipeline<Root> {
  /**
   * Looks for changes that would otherwise be announced only with the next frame. With `isRepeat` it has
   * done so already for the same caller, and has since waited for a font or a picture.
   */
  poll(isRepeat: boolean): void;
  /** Applies the roots' changes. That may make roots due, such as one that lies inside another. */
  layout(roots: ReadonlySet<Root>): void;
  /** Draws what the layouts since the last call have changed. */
  paint(): void;
  /** Draws what an update left for later. With `atOnce` it puts nothing off. */
  catchUp?(atOnce: boolean): void;
  /** Comes after layouts that a script asked for, whose paint and events wait for the frame. */
  pause(): void;
  /** The last step of `flush` and `settled`, once nothing else is left to do. */
  complete(): void;
  /** Tells listeners what happened. They may make changes, and even ask for them at once. */
  dispatchEvents(): void;
  /** Told of roots that were given up on because each layout asked for another. */
  reportRunaway(roots: ReadonlySet<Root>): void;
}

/** How many layouts in a row may each be caused by the one before. */
const MAX_LAYOUTS = 100;
/** How many may each be asked for by a listener to the one before. Browsers nest events 40 deep. */
const MAX_NESTING = 20;

/** Gathers the changes of every root into one update a frame. It does nothing while idle. */
export class Scheduler<Root> {
  /** Roots with changes that the next frame applies. */
  #due = new Set<Root>();
  /** Roots with changes, whether due or held back by their update algorithm. */
  readonly #changed = new Set<Root>();
  readonly #awaited = new Set<Promise<unknown>>();
  #updating = false;
  /** Whether there has been a layout since the last paint. */
  #needsPaint = false;
  /** How many layouts led to the present one. */
  #generation = 0;
  #nesting = 0;
  #stopped = false;
  /** The roots that were laid out late in a chain, which are those that keep it going. */
  readonly #restless = new Set<Root>();

  constructor(
    private readonly clock: FrameClock,
    private readonly pipeline: Pipeline<Root>,
  ) {}

  get isUpdating(): boolean {
    return this.#updating;
  }

  /** Notes that a root has changes, so that `flush` applies them even if no frame does. */
  hold(root: Root): void {
    this.#changed.add(root);
  }

  /** Has a root updated before the next frame shows. */
  schedule(root: Root): void {
    this.#due.add(root);
    if (!this.#updating) this.clock.request(this.run);
  }

  forget(root: Root): void {
    this.#changed.delete(root);
    this.#due.delete(root);
  }

  /** Makes `settled` wait for something that will cause a change, such as a font on its way. */
  waitFor(work: Promise<unknown>): void {
    if (this.#awaited.has(work)) return;
    const done = (): void => void this.#awaited.delete(work);
    this.#awaited.add(work);
    work.then(done, done);
  }

  /** Updates every root that is due, and again for as long as that makes more due. */
  readonly run = (): void => this.#drain(this.#takeDue);

  /** Lays out every root that is due. As with the browser's own, that paints nothing and fires no event. */
  layOutNow(): void {
    if (this.#updating || this.#stopped || this.#due.size === 0) return;
    this.#nested(() => {
      this.#layOut(this.#takeDue);
      this.pipeline.pause();
    });
  }

  /** Updates one root now and leaves the others to their frame. */
  runNow(root: Root): void {
    this.schedule(root);
    this.#drain(() => new Set(this.#due.delete(root) ? [root] : []));
  }

  flush(): void {
    if (this.#updating) return;
    this.pipeline.poll(false);
    for (const root of this.#changed) this.#due.add(root);
    this.run();
    this.pipeline.catchUp?.(true);
    this.pipeline.complete();
  }

  async settled(): Promise<void> {
    // The rest of the caller's tick belongs to the same update.
    await Promise.resolve();
    for (let isRepeat = false; ; isRepeat = true) {
      this.pipeline.poll(isRepeat);
      this.run();
      this.pipeline.catchUp?.(false);
      if (this.#awaited.size === 0) break;
      await Promise.allSettled(this.#awaited);
    }
    this.pipeline.complete();
  }

  readonly #takeDue = (): ReadonlySet<Root> => {
    const roots = this.#due;
    this.#due = new Set();
    return roots;
  };

  /** Listeners may call back in here. Adapters, which run in mid-update, are answered after it. */
  #drain(takeRoots: () => ReadonlySet<Root>): void {
    if (this.#updating || this.#stopped) return;
    this.#nested(() => {
      for (let least = this.#generation; this.#update(takeRoots);) {
        this.pipeline.dispatchEvents();
        // What a listener laid out by reading counts as one layout, however often it read.
        this.#generation = Math.max(this.#generation, ++least);
      }
    });
  }

  #nested(work: () => void): void {
    const outerGeneration = this.#generation;
    this.#nesting++;
    try {
      work();
    } finally {
      this.#generation = outerGeneration;
      if (--this.#nesting === 0) this.#rest();
    }
  }

  /** Lays out until nothing is due, then paints once. Returns whether there was anything to do. */
  #update(takeRoots: () => ReadonlySet<Root>): boolean {
    if (!this.#stopped) this.#layOut(takeRoots);
    if (!this.#needsPaint) return false;
    this.#needsPaint = false;
    this.#whileUpdating(() => this.pipeline.paint());
    return true;
  }

  #layOut(takeRoots: () => ReadonlySet<Root>): void {
    let roots = takeRoots();
    if (roots.size === 0) return;
    this.#needsPaint = true;
    this.#whileUpdating(() => {
      for (; roots.size > 0 && this.#mayGoOn(); roots = takeRoots()) {
        for (const root of roots) this.#changed.delete(root);
        if (this.#generation > MAX_NESTING / 2) for (const root of roots) this.#restless.add(root);
        this.pipeline.layout(roots);
      }
      // Stopped roots keep their changes, for the next update that something else asks for.
      this.#stopped = roots.size > 0;
      if (this.#stopped) this.pipeline.reportRunaway(roots);
    });
  }

  #whileUpdating(work: () => void): void {
    this.#updating = true;
    try {
      work();
    } finally {
      this.#updating = false;
    }
  }

  #mayGoOn(): boolean {
    return ++this.#generation <= MAX_LAYOUTS && this.#nesting <= MAX_NESTING;
  }

  #rest(): void {
    if (this.#stopped) for (const root of this.#restless) this.#due.delete(root);
    this.#restless.clear();
    this.#stopped = false;
    if (this.#due.size > 0 || this.#needsPaint) this.clock.request(this.run);
    else this.clock.cancel();
  }
}
