import { isIgnored } from '../../dom/boxes/element-box.js';
import { childNodesOf } from '../../dom/browser/flat-tree.js';
import type { ElementText } from '../../dom/text/element-text.js';
import { mounted } from '../browser/mounted.js';
import { warnOnce } from '../browser/warnings.js';
import { isControl, isReplaced } from './kinds.js';
import type { View } from './view.js';

/** The elements in one of our texts that are no part of its drawing. */
function boxesInText(element: Element, { typesetter }: ElementText): Element[] {
  const boxes = (typesetter?.styled?.children?.children ?? []).filter(
    ({ kind }) => kind === 'object' || kind === 'outOfFlow',
  );
  for (const { element: owner, pseudo } of boxes)
    if (pseudo)
      warnOnce(
        owner,
        `A panel does not draw a ${pseudo} that is a box, within our text. Make its element the box.`,
      );
  return [...element.children]
    .filter(isIgnored)
    .concat(boxes.flatMap((child) => (child.pseudo ? [] : child.element)));
}

/** The nodes that the page renders in an element, through slots and open shadow roots. */
export function renderedChildren({ element, box, ownText }: View): Iterable<Node> {
  if (ownText) return element.firstElementChild ? boxesInText(element, ownText) : [];
  if (box) return childNodesOf(element);
  if (isReplaced(element) || isControl(element)) return [];
  if (element instanceof HTMLDetailsElement && !element.open)
    return element.querySelectorAll(':scope > summary');
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length > 0 ? assigned : childNodesOf(element.shadowRoot ?? element);
}

/** Splits nodes into the elements that get a view, and the text that shows. */
export function sortChildren(nodes: Iterable<Node>): { elements: Element[]; texts: Text[] } {
  const elements: Element[] = [];
  const texts: Text[] = [];
  for (const node of nodes) {
    if (node instanceof Text && /\S/.test(node.data)) texts.push(node);
    // An element that was given to another panel is that panel's to draw.
    else if (node instanceof Element && !mounted.has(node)) elements.push(node);
  }
  return { elements, texts };
}
