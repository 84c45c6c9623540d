// What the tests of drawing in the page share.
import { expect } from 'chai';
import { replace, screenshot } from '../support/page.js';
import { Pixels } from './pictures.js';

export const isDrawn = (text) => text.matches(':state(drawn)');
export const canvasesOf = (text) => [...text.shadowRoot.querySelectorAll('.drawing canvas')];

/** What the screen shows of an element that we have drawn, from its top left corner. */
export async function shown(text, frame = text) {
  expect(isDrawn(text), 'the text is drawn').to.equal(true);
  const { data, width, height } = await screenshot(frame);
  return new Pixels(data, { x: 0, y: 0, width, height });
}

/** A test for pixels of about one colour. */
export const near = (red, green, blue) => (color) =>
  [red, green, blue].every((value, i) => Math.abs(color[i] - value) < 10);

export const isInked = ([red, green, blue]) => red + green + blue < 3 * 128;

/** Counts the calls that draw with WebGL from now on. */
export function countDraws() {
  const draws = { count: 0 };
  replace(WebGL2RenderingContext.prototype, 'drawArraysInstanced', (original) => {
    return function (...values) {
      draws.count++;
      original.apply(this, values);
    };
  });
  return draws;
}

/** Waits, a frame at a time, for something that no promise tells of. */
export async function until(condition) {
  while (!(await condition())) await new Promise(requestAnimationFrame);
}
