// What tests of the elements share: markup that cleans up after itself, frames, events and pixels.
import { executeServerCommand } from '@web/test-runner-commands';
import { settled } from '../../elements/index.ts';

const cleanups = [];

afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  await settled();
});

export function afterTest(cleanup) {
  cleanups.push(cleanup);
}

/** Puts markup in a block 400 px wide, and returns that block without waiting. */
export function insert(html, css = '') {
  const page = document.createElement('div');
  page.style.cssText = `width: 400px; background: white; ${css}`;
  page.innerHTML = html;
  document.body.append(page);
  afterTest(() => page.remove());
  return page;
}

/** Puts markup in the page, and returns its first element once all is laid out and drawn. */
export async function mount(html, css) {
  const page = insert(html, css);
  await settled();
  return page.firstElementChild;
}

/** A page of its own, in a frame, once it has loaded. `policy` is its Content Security Policy. */
export async function openFrame(html, { policy = '', width = 600, height = 200 } = {}) {
  const frame = Object.assign(document.createElement('iframe'), { width, height });
  frame.style.border = 0;
  frame.src = `/served-page?${new URLSearchParams({ html, policy })}`;
  insert('').append(frame);
  await new Promise((resolve) => frame.addEventListener('load', resolve));
  return frame;
}

export function addStyles(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets.push(sheet);
  afterTest(() => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
  });
  return sheet;
}

/** Resolves just after the next `count` frames have shown. */
export async function frames(count = 1) {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
}

/** The events of a type that reach a target from now on. */
export function record(target, type) {
  const events = [];
  const listener = (event) => {
    events.push(event);
    event.preventDefault();
  };
  target.addEventListener(type, listener);
  afterTest(() => target.removeEventListener(type, listener));
  return events;
}

/** Replaces a method for the length of a test. `replacement` is given the original. */
export function replace(object, name, replacement) {
  const original = object[name];
  object[name] = replacement(original);
  afterTest(() => (object[name] = original));
}

/** The console's warnings from now on. */
export function recordWarnings() {
  const warnings = [];
  replace(console, 'warn', () => (message) => warnings.push(message));
  return warnings;
}

/** `[x, y, width, height]` on the screen, from the corner of `origin`. */
export function rectOf(element, origin = element.parentElement) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const corner = origin.getBoundingClientRect();
  return [x - corner.x, y - corner.y, width, height];
}

/** An image of one colour, as a URL. */
export function imageUrl(width, height, color = 'teal') {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d');
  context.fillStyle = color;
  context.fillRect(0, 0, width, height);
  return canvas.toDataURL();
}

/** What the screen shows where an element is, as `ImageData`. */
export async function screenshot(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const clip = { x: x + scrollX, y: y + scrollY, width, height };
  const png = await executeServerCommand('screenshot', clip);
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

/** How dark each pixel is, from 0 for white to 1 for black. */
export function inkOf({ data }) {
  return Array.from({ length: data.length / 4 }, (_, pixel) => {
    const at = pixel * 4;
    return 1 - (data[at] + data[at + 1] + data[at + 2]) / 765;
  });
}

export const totalInk = (image) => inkOf(image).reduce((sum, ink) => sum + ink, 0);

/** The ink that differs between two images of one size, as a share of the second one's. */
export function inkDifference(image, reference) {
  const expected = inkOf(reference);
  const difference = inkOf(image).reduce((sum, ink, i) => sum + Math.abs(ink - expected[i]), 0);
  return difference / totalInk(reference);
}

export async function setViewport(viewport) {
  const usual = { width: 800, height: 600, deviceScaleFactor: 1 };
  afterTest(() => executeServerCommand('viewport', usual));
  await executeServerCommand('viewport', { ...usual, ...viewport });
}
