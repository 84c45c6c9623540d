// What the tests of rich text share: real input, and ways to see what an element shows.
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { settled } from '../../elements/index.ts';
import { afterTest, frames, mount, screenshot } from '../support/page.js';

/** A `<uni-text markup>` with this text, laid out and drawn. */
export async function mountMarkup(text, attributes = '') {
  const element = await mount(`<uni-text markup ${attributes}></uni-text>`);
  element.text = text;
  await settled();
  return element;
}

/** The rectangles of a word, in the viewport. */
export function rectsOfWord(element, word) {
  const start = element.cleanText.indexOf(word);
  if (start < 0) throw new Error(`"${word}" is not in "${element.cleanText}".`);
  const corner = element.getBoundingClientRect();
  return element
    .rangeRects(start, start + word.length)
    .map(({ x, y, width, height }) => new DOMRect(x + corner.x, y + corner.y, width, height));
}

/** A point of the viewport in a word: `across` is 0 at its left edge and 1 at its right. */
export function pointIn(element, word, across = 0.5) {
  const [{ x, y, width, height }] = rectsOfWord(element, word);
  return [Math.round(x + 1 + (width - 2) * across), Math.round(y + height / 2)];
}

export async function mouse(type, position, button) {
  // Or it would rest on whatever the next test puts there.
  afterTest(() => sendMouse({ type: 'move', position: [700, 500] }));
  await sendMouse({ type, position, button });
}

export async function drag(from, to) {
  afterTest(() => getSelection().removeAllRanges());
  await mouse('move', from);
  await mouse('down');
  await mouse('move', [from[0] + Math.sign(to[0] - from[0]) * 6, from[1]]);
  await mouse('move', to);
  await mouse('up');
}

async function pressWithControl(key) {
  const modifier = navigator.platform.startsWith('Mac') ? 'Meta' : 'Control';
  await sendKeys({ down: modifier });
  await sendKeys({ press: key });
  await sendKeys({ up: modifier });
}

/** Copies with the keyboard, and gives what a paste into a text area then brings. */
export async function copied() {
  await pressWithControl('c');
  const area = document.body.appendChild(document.createElement('textarea'));
  area.focus();
  await pressWithControl('v');
  area.remove();
  return area.value;
}

export async function until(condition) {
  for (let frame = 0; !condition(); frame++) {
    if (frame === 300) throw new Error(`Never true: ${condition}`);
    await frames();
  }
}

/** The highlights in the page, as rectangles of the viewport. */
export const highlightsOf = (element) =>
  Array.from(element.shadowRoot.querySelectorAll('.highlights > *'), (box) =>
    box.getBoundingClientRect(),
  );

/** The elements' own drawing, with the browser's text out of the way. */
export async function drawingOf(element) {
  const real = [...element.shadowRoot.querySelectorAll('.measurer > *, .mirror')];
  for (const { style } of real) style.filter = 'opacity(0)';
  const image = await screenshot(element);
  for (const { style } of real) style.filter = '';
  return image;
}

/** The pixels, as `[x, y]`, that are within 40 of a colour in every channel. */
export function pixelsOf({ data, width }, color) {
  const found = [];
  for (let i = 0; i < data.length / 4; i++) {
    const isNear = color.every((channel, c) => Math.abs(data[4 * i + c] - channel) < 40);
    if (isNear) found.push([i % width, Math.floor(i / width)]);
  }
  return found;
}

/** The accessibility tree's nodes in order, less the page's own. */
export async function accessibleNodes() {
  const flatten = ({ children = [] }) =>
    children.flatMap((node) => (node.role === 'link' ? node : [node, ...flatten(node)]));
  return flatten(await executeServerCommand('accessibility'));
}

/** Where links lead from now on. The page does not go there. */
export function recordNavigation() {
  const hashes = [];
  const listener = ({ newURL }) => hashes.push(new URL(newURL).hash);
  addEventListener('hashchange', listener);
  afterTest(() => {
    removeEventListener('hashchange', listener);
    history.replaceState(null, '', location.pathname + location.search);
  });
  return hashes;
}

/** The events of some types, which are left to take their course. */
export function observe(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}
