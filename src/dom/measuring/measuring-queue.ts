// Measures HTML content in rounds: every gauge is posed, then every gauge is read. The browser
// therefore lays out once a round, however many gauges there are.
import { questioned, type Gauge } from './html-measurer.js';

/** Estimates can lead layout to new widths, and those to more. Real content settles in two or three. */
const MAX_ROUNDS = 8;

/** Answers every open question, after starting afresh with the gauges that are `stale`. */
export function measureGauges(stale: readonly Gauge[] = []): void {
  for (const gauge of stale) gauge.forget();
  const gauges = [...questioned];
  questioned.clear();
  const restoreScrolling = saveScrolling(gauges);
  for (const gauge of stale) gauge.relax();
  for (const gauge of stale) gauge.readStyle();
  for (
    let open = gauges;
    open.length > 0;
    open = open.filter(({ questions }) => questions.size > 0)
  ) {
    const round = open.map((gauge) => [gauge, [...gauge.questions][0]!] as const);
    for (const [gauge, width] of round) gauge.poseFor(width);
    for (const [gauge, width] of round) gauge.read(width);
  }
  for (const gauge of gauges) gauge.finish();
  restoreScrolling();
}

/** Repeats some layout work until it has rested on no estimate. */
export function untilMeasured(work: () => void): void {
  work();
  for (let round = 0; questioned.size > 0 && round < MAX_ROUNDS; round++) {
    measureGauges();
    work();
  }
}

/** While it is measured, content that scrolls takes other sizes, which would lose its place. */
function saveScrolling(gauges: readonly Gauge[]): () => void {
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
  for (const { slot } of gauges) slot.assignedElements().forEach(visit);
  return () => {
    const moved = saved.filter(
      ([element, left, top]) => element.scrollLeft !== left || element.scrollTop !== top,
    );
    for (const [element, left, top] of moved) element.scrollTo({ left, top, behavior: 'instant' });
  };
}
