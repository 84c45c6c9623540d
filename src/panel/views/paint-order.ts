// CSS 2 Appendix E, for boxes that are nearly all positioned.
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
  const visitChildren = (view: View): void => {
    let hasContent = false;
    for (const child of inLayers(view)) {
      // A child that covers the box is a background to the text.
      if (!hasContent && !child.isCover) {
        flow.push({ view, part: 'content' });
        hasContent = true;
      }
      visit(child);
    }
    if (!hasContent) flow.push({ view, part: 'content' });
    flow.push({ view, part: 'front' });
  };
  const visit = (view: View): void => {
    if (view.look.zIndex) lifted.push(view);
    else if (view.look.isStackingContext) stackingContext(view, flow);
    else {
      flow.push({ view, part: 'back' });
      visitChildren(view);
    }
  };
  visitChildren(root);

  lifted.sort((a, b) => a.look.zIndex! - b.look.zIndex!);
  steps.push({ view: root, part: 'back' });
  for (const view of lifted) if (view.look.zIndex! < 0) stackingContext(view, steps);
  for (const step of flow) steps.push(step);
  for (const view of lifted) if (view.look.zIndex! > 0) stackingContext(view, steps);
  return steps;
}

/** In a container of ours every child is positioned. In HTML those that are come last. */
function inLayers({ box, children: all }: View): readonly View[] {
  const children = all.filter(({ isShown, topOrder }) => isShown && !topOrder);
  if (box?.node.children.length || children.length < 2) return children;
  const layerOf = ({ isCover, look }: View): number =>
    isCover ? -1 : Number(look.isPositioned || look.isStackingContext);
  return children.toSorted((a, b) => layerOf(a) - layerOf(b));
}
