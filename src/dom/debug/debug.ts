// Takes: the roots that have the `debug` attribute.
// Gives: outlines of their boxes, and warnings of the CSS and the attributes that layout ignores.
import { subtreeOf } from '../../layout/walk.js';
import { boxesWithin, ElementBox, type BoxContext } from '../boxes/element-box.js';
import type { PageRoot } from '../boxes/page-root.js';
import { ChangeWatch } from './change-watch.js';
import { ignoredCss } from './ignored-css.js';
import { animatedProperties, ignoredMotion } from './ignored-motion.js';
import { misspellings } from './misspellings.js';
import { drawDebugOverlays } from './overlay.js';
import { RuleFinder } from './rule-finder.js';
import { SheetCopies } from './sheet-copies.js';
import { Warnings } from './warnings.js';

/** Milliseconds between looks for changes. A page that changes in every frame is checked no more often. */
const INTERVAL = 250;

/** Checks the page's roots for as long as any has `debug`. It only ever reads the page. */
class Checker {
  readonly #changes = new ChangeWatch(() => this.check());
  readonly #copies: SheetCopies;
  readonly #rules: RuleFinder;
  readonly #timer = setInterval(() => this.check(), INTERVAL);

  constructor(private readonly page: BoxContext) {
    this.#copies = new SheetCopies((fetching) => {
      page.scheduler.waitFor(fetching.then(() => this.invalidate()));
    });
    this.#rules = new RuleFinder(this.#copies, this.#changes);
  }

  invalidate(): void {
    this.#changes.note();
  }

  check(): void {
    if (this.page.debugged.size === 0) return this.#stop();
    if (!this.#changes.take()) return;
    const animated = animatedProperties();
    // Outer roots take the elements of the roots within them, or both would warn.
    const seen = new Set<ElementBox>();
    const trees = Array.from(this.page.debugged, (root) => ({ root, boxes: boxesUnder(root) }));
    for (const { root, boxes } of trees.sort((a, b) => b.boxes.length - a.boxes.length)) {
      const warnings = Warnings.of(root);
      for (const box of boxes) {
        if (seen.has(box) || !box.isConnected) continue;
        seen.add(box);
        warnings.report(box.element, [
          ...misspellings(box.element),
          ...ignoredCss(box, this.#rules.blocksFor(box.element)),
          ...ignoredMotion(box, animated(box.element)),
        ]);
      }
    }
  }

  #stop(): void {
    clearInterval(this.#timer);
    this.#changes.stop();
    checker = undefined;
  }
}

let checker: Checker | undefined;

/** Those that the root lays out, and those that lie in plain HTML or take no part in its layout. */
function boxesUnder({ node, element }: ElementBox): ElementBox[] {
  const owners = subtreeOf(node).map(({ owner }) => owner);
  return [...owners.filter((owner) => owner instanceof ElementBox), ...boxesWithin(element)];
}

export function afterLayout(page: BoxContext, trees: readonly PageRoot[]): void {
  drawDebugOverlays(trees, page.debugged);
  if (page.debugged.size > 0) (checker ??= new Checker(page)).invalidate();
}

/** Gives now the warnings that would come with the next look. */
export function check(): void {
  checker?.check();
}
