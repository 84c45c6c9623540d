// Compares what a panel shows, and what its elements tell a script, with a fresh panel's.
import { settled } from '../../elements/index.ts';
import { Stage } from '../three/stage.js';
import { OURS } from './monkey.js';
import { firstDifference, stage } from './outcome.js';
import { pathOf } from './panel-monkey.js';

const [WIDTH, HEIGHT] = [600, 440];

/** The rounding of a blend, out of 255. */
const COLOR_TOLERANCE = 2;
const RECT = ['x', 'y', 'width', 'height'];
const WHOLE_PIXELS = [
  ...['offsetLeft', 'offsetTop', 'offsetWidth', 'offsetHeight', 'clientWidth', 'clientHeight'],
  ...['scrollWidth', 'scrollHeight', 'scrollLeft', 'scrollTop'],
];

const elementsOf = (root) => [root, ...root.querySelectorAll('*')];

/** Shows an element that is in the page in a panel, alone in its scene. */
export function showInPanel(root) {
  const scene = new Stage(WIDTH, HEIGHT);
  return { root, scene, panel: scene.add(root) };
}

function boxOf(element) {
  const rect = element.getBoundingClientRect();
  return Object.fromEntries([
    ...RECT.map((name) => [name, rect[name]]),
    ...WHOLE_PIXELS.map((name) => [name, element[name]]),
  ]);
}

/**
 * A read of one of our elements may bring the others up to date. So the picture is taken first, and
 * then plain HTML is read.
 */
function outcomeOf({ root, scene }) {
  const picture = scene.render();
  const elements = elementsOf(root);
  const boxes = [];
  for (const isOurs of [false, true]) {
    for (const [index, element] of elements.entries())
      if (element.matches(OURS) === isOurs) boxes[index] = boxOf(element);
  }
  return { picture, boxes };
}

/** Describes the pixels in which two pictures differ, if any do. */
export function pictureDifference({ data, width }, { data: expected }) {
  let [count, most, left, right, top, bottom] = [0, 0, Infinity, 0, Infinity, 0];
  for (let at = 0; at < data.length; at += 4) {
    const gap = Math.max(
      Math.abs(data[at] - expected[at]),
      Math.abs(data[at + 1] - expected[at + 1]),
      Math.abs(data[at + 2] - expected[at + 2]),
    );
    if (gap <= COLOR_TOLERANCE) continue;
    const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)];
    [count, most] = [count + 1, Math.max(most, gap)];
    [left, right, top, bottom] = [Math.min(left, x), Math.max(right, x), Math.min(top, y), y];
  }
  if (count === 0) return undefined;
  return `${count} pixels differ by up to ${most}, from ${left}, ${top} to ${right}, ${bottom}`;
}

function boxDifference(root, boxes, expected) {
  for (const [index, element] of elementsOf(root).entries()) {
    const [a, b] = [boxes[index], expected[index]];
    const wrong = Object.keys(a).filter((name) => Math.abs(a[name] - b[name]) > 0.1);
    if (wrong.length === 0) continue;
    const values = wrong.map((name) => `${name} ${a[name]} for ${b[name]}`).join(', ');
    return `${pathOf(element, root)}, ${element.cloneNode().outerHTML}, has ${values}`;
  }
  return undefined;
}

function copySheet({ cssRules, disabled }) {
  const copy = new CSSStyleSheet({ disabled });
  copy.replaceSync([...cssRules].map(({ cssText }) => cssText).join('\n'));
  return copy;
}

/** Firefox can come to rest between pixels, where no script could put the copy. */
function outcomeAtWholeOffsets(shown) {
  const outcome = outcomeOf(shown);
  const fractional = elementsOf(shown.root).filter(
    ({ scrollLeft, scrollTop }) => scrollLeft % 1 || scrollTop % 1,
  );
  for (const element of fractional) {
    const offsets = [element.scrollLeft, element.scrollTop].map(Math.round);
    // It ignores a move to the pixel that it is nearest to.
    element.scrollTo(0, 0);
    element.scrollTo(...offsets);
  }
  return fractional.length > 0 ? outcomeOf(shown) : outcome;
}

/**
 * A panel that was scrolled into place would share any fault in following a scroll. So one panel lays
 * the copy out to be scrolled, and the one that is compared finds it there.
 */
async function showScrolled(copy, boxes) {
  const first = showInPanel(copy);
  await settled();
  for (const [index, element] of elementsOf(copy).entries()) {
    const { scrollLeft, scrollTop } = boxes[index];
    if (scrollLeft || scrollTop) element.scrollTo(scrollLeft, scrollTop);
  }
  first.panel.dispose();
  return showInPanel(copy);
}

/**
 * Describes how a panel differs now from a fresh one, if it does. Making that one settles every panel,
 * so this one's outcome is taken before.
 */
export async function differenceFromFresh(edited, sheet) {
  const { root } = edited;
  const actual = outcomeAtWholeOffsets(edited);

  const copy = root.cloneNode(true);
  const host = stage(copy, root.parentNode.style.cssText);
  copy.parentNode.className = root.parentNode.className;
  host.shadowRoot.adoptedStyleSheets = [copySheet(sheet)];
  const fresh = await showScrolled(copy, actual.boxes);
  // A render tells the panel how near the camera is, and so which glyphs it needs.
  fresh.scene.draw();
  await settled();
  const expected = outcomeOf(fresh);

  const difference =
    boxDifference(root, actual.boxes, expected.boxes) ??
    pictureDifference(actual.picture, expected.picture) ??
    firstDifference(root, copy);
  fresh.panel.dispose();
  host.remove();
  return difference;
}
