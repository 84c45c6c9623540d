// A change to plain HTML may move anything that the browser lays out with it, and most move nothing.
// So a few boxes on each level around it are measured first.
import { changeOf } from './measure.js';
import type { View } from './view.js';

/** Whether its content can move while its own box keeps its size. */
export function sharesLayout({ look, css }: View): boolean {
  const { display } = look.css;
  if (display.includes('grid')) return css.gridTemplateColumns.startsWith('subgrid');
  return /^(inline$|contents|table|inline-table)/.test(display);
}

const isInFlow = ({ look, standIn, isItem }: View): boolean =>
  look.isRendered && !standIn && !isItem && !/absolute|fixed/.test(look.css.position ?? '');

/** The views around one whose children have to be measured again. */
export function displacedAround(start: View): View[] {
  const found: View[] = [];
  let isShared = false;
  for (let view = start; view.parent && !view.isItem && !view.isLaidOut; view = view.parent) {
    const { parent } = view;
    const { children } = parent;
    const index = children.indexOf(view);
    const probes = [
      view,
      children.findLast((child, at) => at < index && isInFlow(child)),
      children.find((child, at) => at > index && isInFlow(child)),
      children.findLast(isInFlow),
    ];
    // Text has no box to probe.
    const hasText = view === start && parent.texts.length > 0;
    const isDisplaced: boolean =
      isShared || hasText || probes.some((probe) => probe && !probe.isLaidOut && changeOf(probe));
    if (isDisplaced) found.push(parent);
    isShared = (isDisplaced || view === start) && sharesLayout(parent);
  }
  return found;
}
