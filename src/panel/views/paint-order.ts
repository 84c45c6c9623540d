// CSS 2 Appendix E, but that the flow is painted box by box, and not its backgrounds before its text.
import type { View } from './view.js';

/** A view's shadows, background and border; its text or picture; its outline and scrollbars. */
export type Part = 'back' | 'content' | 'front';

export interface Step {
  readonly view: View;
  readonly part: Part;
}

/** What to paint, from back to front. What is nearer to the viewer comes later. */
export function paintOrder(root: View, topLayer: readonly View[]): Step[] {
  const steps = stackingContext(root);
  if (steps.some(({ view }) => view.elevation !== 0))
    steps.sort((a, b) => a.view.elevation - b.view.elevation);
  for (const view of topLayer) if (view.isShown) stackingContext(view, steps);
  steps.forEach(({ view, part }, index) => {
    if (part === 'back') view.order = index;
  });
  return steps;
}

function stackingContext(root: View, steps: Step[] = []): Step[] {
  const flow: Step[] = [];
  const lifted: View[] = [];

  /** What is positioned is left in `later`, to come over all that is in the flow around it. */
  const paintContent = (view: View, later: View[]): void => {
    const children = childrenToPaint(view);
    // A child that covers the box is a background to the text.
    for (const child of children) if (child.isCover) paintPositioned(child);
    flow.push({ view, part: 'content' });
    for (const child of children) {
      if (child.isCover) continue;
      if (isLayered(child)) later.push(child);
      else paintInFlow(child, later);
    }
  };
  const paintInFlow = (view: View, later: View[]): void => {
    flow.push({ view, part: 'back' });
    // A scrollbar lies over all that scrolls.
    if (view.look.scrolls) return paintAll(view);
    paintContent(view, later);
    flow.push({ view, part: 'front' });
  };
  const paintAll = (view: View): void => {
    const later: View[] = [];
    paintContent(view, later);
    later.forEach(paintPositioned);
    flow.push({ view, part: 'front' });
  };
  const paintPositioned = (view: View): void => {
    if (view.look.zIndex) lifted.push(view);
    else if (view.look.isStackingContext) stackingContext(view, flow);
    else {
      flow.push({ view, part: 'back' });
      paintAll(view);
    }
  };
  paintAll(root);

  lifted.sort((a, b) => a.look.zIndex! - b.look.zIndex!);
  steps.push({ view: root, part: 'back' });
  for (const view of lifted) if (view.look.zIndex! < 0) stackingContext(view, steps);
  for (const step of flow) steps.push(step);
  for (const view of lifted) if (view.look.zIndex! > 0) stackingContext(view, steps);
  return steps;
}

const hasNoBox = ({ look, parent }: View): boolean => !!parent && look.css.display === 'contents';

/** With the children of any that has no box, which itself paints only its bare text. */
function shownWithin(view: View): View[] {
  const shown = view.children.filter(({ isShown, topOrder }) => isShown && !topOrder);
  if (!shown.some(hasNoBox)) return shown;
  return shown.flatMap((child) => (hasNoBox(child) ? [child, ...shownWithin(child)] : child));
}

/** Flexbox §4.3: items are painted in their `order`. */
function childrenToPaint(view: View): View[] {
  if (hasNoBox(view)) return [];
  const children = shownWithin(view);
  if (children.every(({ look }) => look.order === 0)) return children;
  const hasItems = view.box
    ? view.box.node.children.length
    : /flex|grid/.test(view.look.css.display);
  return hasItems ? children.sort((a, b) => a.look.order - b.look.order) : children;
}

/** In a container of ours, the wrapper of a plain child is positioned. */
function isLayered({ look, box, parent }: View): boolean {
  if (look.isPositioned || look.isStackingContext) return true;
  const { node, stack } = parent!.box ?? {};
  return !box && !!node?.children.length && !stack?.isFlat && !stack?.isStatic;
}
