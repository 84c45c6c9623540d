// Does the same with the real mouse and keyboard to markup in the page, and then to a copy in a panel.
import { executeServerCommand, sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { frames, insert, screenshot } from '../support/page.js';
import { Desk } from '../three/desk.js';
import { compare } from '../three/stage.js';

export const SIZE = 'width: 400px; height: 300px; box-sizing: border-box';

/** Markup at the place of the desk's canvas, and one person who uses it. */
export class User {
  /** `content` is markup, or a function that fills the element. */
  static async at(place, content, options) {
    const user = new User();
    const holder = insert(
      `<div style="${SIZE}; padding: 10px; background: white; font: 16px sans-serif; text-rendering: geometricPrecision"></div>`,
    );
    holder.style.cssText = 'position: fixed; left: 30px; top: 20px';
    Object.assign(user, { holder, root: holder.firstElementChild, desk: new Desk() });
    if (place === 'page') user.desk.canvas.remove();
    else {
      holder.style.cssText = '';
      user.panel = user.desk.add(user.root, options);
    }
    if (typeof content === 'string') user.root.setHTMLUnsafe(content);
    else await content(user.root, user.panel);
    await user.wait();
    return user;
  }

  /** `a >> b` looks in a shadow root. */
  find(selector) {
    const [first, ...rest] = selector.split(' >> ');
    return rest.reduce(
      (host, each) => host.shadowRoot.querySelector(each),
      this.holder.querySelector(first) ?? document.querySelector(first),
    );
  }

  async wait() {
    await frames();
    await settled();
    if (this.panel) this.desk.draw();
    await Promise.resolve();
  }

  /** Pixels from an element's top left corner. Its middle is the default. */
  pointOn(target, across, down) {
    const { x, y, width, height } = (
      typeof target === 'string' ? this.find(target) : target
    ).getBoundingClientRect();
    const corner = this.root.getBoundingClientRect();
    return [x - corner.x + (across ?? width / 2), y - corner.y + (down ?? height / 2)];
  }

  async hover(...place) {
    await this.desk.move(...this.pointOn(...place));
    await this.wait();
  }

  async down() {
    await this.desk.down();
    await this.wait();
  }

  async up() {
    await this.desk.up();
    await this.wait();
  }

  async click(...place) {
    await this.hover(...place);
    await this.down();
    await this.up();
  }

  async drag(target, from, to) {
    await this.hover(target, ...from);
    await this.down();
    await this.hover(target, (from[0] + to[0]) / 2, to[1]);
    await this.hover(target, ...to);
    await this.up();
  }

  /** Clicks at one place in quick succession. */
  async clicks(count, ...place) {
    await this.hover(...place);
    const [x, y] = this.pointOn(...place);
    await executeServerCommand('click', { x: Math.round(x + 30), y: Math.round(y + 20), count });
    await this.wait();
  }

  async type(text) {
    await sendKeys({ type: text });
    await this.wait();
  }

  /** Each is a key, or keys joined by `+`. */
  async press(...chords) {
    for (const chord of chords) {
      const keys = chord.split('+');
      await this.holding(keys.slice(0, -1), () => sendKeys({ press: keys.at(-1) }));
      await this.wait();
    }
  }

  async holding(keys, work) {
    for (const down of keys) await sendKeys({ down });
    try {
      await work();
    } finally {
      for (const up of keys) await sendKeys({ up });
    }
  }

  async look() {
    await this.wait();
    return this.panel ? this.desk.render() : screenshot(this.root);
  }

  /** Waits for the transitions and animations that end. */
  async rest() {
    const all = (root) => [
      ...root.getAnimations(),
      ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
        shadowRoot ? all(shadowRoot) : [],
      ),
    ];
    await this.wait();
    await Promise.allSettled(all(document).map(({ finished }) => finished));
    await this.wait();
  }

  async leave() {
    await this.desk.move(600, 500);
    document.activeElement.blur();
    getSelection().removeAllRanges();
    this.panel?.dispose();
    this.holder.remove();
  }
}

/** Gives what `use` returned in each place. */
export async function bothWays(content, use) {
  const results = {};
  for (const place of ['page', 'panel']) {
    const user = await User.at(place, content);
    results[place] = await use(user);
    await user.leave();
  }
  return results;
}

/** Asserts that `use` returns the same in both places, and gives that. */
export async function expectAlike(content, use) {
  const { page, panel } = await bothWays(content, use);
  expect(panel).to.deep.equal(page);
  return panel;
}

/** Each pixel as the mean of the nine around it. The page fits its glyphs to the pixels, and a panel cannot. */
export function softened({ data, width, height }) {
  const soft = new Float32Array(data.length);
  for (let y = 1; y < height - 1; y++)
    for (let at = (y * width + 1) * 4; at < ((y + 1) * width - 1) * 4; at++)
      for (const row of [at - 4 * width, at, at + 4 * width])
        soft[at] += (data[row - 4] + data[row] + data[row + 4]) / 9;
  return { data: soft, width, height };
}

/** A glyph or a line that is missing, or two pixels off, is over 48 of 255 away even when softened. */
export function expectSamePicture(panel, page) {
  const { mean, far } = compare(softened(panel), softened(page));
  expect(mean, 'the mean difference').to.be.below(2);
  expect(far, 'the share of pixels that are far off').to.be.below(0.001);
}

/** Notes each of these events within an element, with what a listener sees then. */
export function logEdits(element, types = 'beforeinput input change') {
  const lines = [];
  for (const type of types.split(' '))
    element.addEventListener(
      type,
      ({ target, inputType }) =>
        lines.push([type, inputType, target.value ?? target.textContent, target.checked].join(' ')),
      true,
    );
  return lines;
}
