// Takes: plain HTML among our elements, and the widths at which layout asks for its size.
// Gives: those sizes, read in rounds, so that the browser lays out once a round and not once an item.
import type { HtmlMeasurer, PendingMeasurers } from './html-measurer.js';

/** Estimates can lead layout to new widths, and those to more. Real content settles in two or three. */
const MAX_ROUNDS = 8;

/** The measurers that could only estimate what layout asked, until they are measured together. */
export class MeasuringQueue implements PendingMeasurers {
  readonly #pending = new Set<HtmlMeasurer>();

  get isEmpty(): boolean {
    return this.#pending.size === 0;
  }

  add(measurer: HtmlMeasurer): void {
    this.#pending.add(measurer);
  }

  delete(measurer: HtmlMeasurer): void {
    this.#pending.delete(measurer);
  }

  /** Measures at every pending width, after starting afresh with the measurers that are `stale`. */
  measure(stale: readonly HtmlMeasurer[] = []): void {
    for (const measurer of stale) measurer.discardAnswers();
    const measurers = [...this.#pending];
    this.#pending.clear();
    const restoreScrolling = saveScrolling(measurers);

    for (const measurer of stale) measurer.dropOverrides();
    for (const measurer of stale) measurer.readStyle();

    for (let open = measurers; open.length > 0;) {
      const round = open.map((measurer) => [measurer, [...measurer.pendingWidths][0]!] as const);
      for (const [measurer, width] of round) measurer.setUpFor(width);
      for (const measurer of open) measurer.read();
      readBaselines(open.filter(({ needsBaselines }) => needsBaselines));
      for (const [measurer, width] of round) measurer.record(width);
      open = open.filter(({ pendingWidths }) => pendingWidths.size > 0);
    }
    for (const measurer of measurers) measurer.finish();
    restoreScrolling();
  }

  /** Repeats some layout work until it has rested on no estimate. */
  untilMeasured(work: () => void): void {
    work();
    for (let round = 0; !this.isEmpty && round < MAX_ROUNDS; round++) {
      this.measure();
      work();
    }
  }
}

function readBaselines(measurers: readonly HtmlMeasurer[]): void {
  for (const [name, alignment] of [
    ['baseline', 'baseline'],
    ['lastBaseline', 'last baseline'],
  ] as const) {
    for (const measurer of measurers) measurer.alignTo(alignment);
    for (const measurer of measurers) measurer.readBaseline(name);
  }
}

/** While it is measured, content that scrolls takes other sizes, which would lose its place. */
function saveScrolling(measurers: readonly HtmlMeasurer[]): () => void {
  const saved: [Element, number, number][] = [];
  const save = (element: Element): void => {
    const { scrollLeft, scrollTop } = element;
    if (scrollLeft || scrollTop) saved.push([element, scrollLeft, scrollTop]);
  };
  const saveWithin = (parent: Element | ShadowRoot): void => {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling)
      visit(child);
  };
  const visit = (element: Element): void => {
    save(element);
    saveWithin(element);
    if (element.shadowRoot) saveWithin(element.shadowRoot);
  };
  for (const element of new Set(measurers.flatMap(({ elements }) => elements))) {
    if (element instanceof HTMLSlotElement)
      element.assignedElements({ flatten: true }).forEach(visit);
    else visit(element);
  }
  return () => {
    const moved = saved.filter(
      ([element, left, top]) => element.scrollLeft !== left || element.scrollTop !== top,
    );
    for (const [element, left, top] of moved) element.scrollTo({ left, top, behavior: 'instant' });
  };
}
