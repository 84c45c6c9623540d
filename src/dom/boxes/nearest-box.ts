import { boxAround, boxOf, type ElementBox } from './element-box.js';

/** The first that passes a test, of an element's own box and those around it. */
export function nearestBox(
  element: Element,
  passes: (box: ElementBox) => unknown,
): ElementBox | undefined {
  let box = boxOf(element) ?? boxAround(element);
  while (box && !passes(box)) box = boxAround(box.element);
  return box;
}
