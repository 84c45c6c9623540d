import { executeServerCommand, sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { flush, settled } from '../../elements/index.ts';
import { BOX_POINTS } from '../../src/layout.ts';
import { frames, insert, mount, record, rectOf } from '../support/page.js';
import { block, expectClose, pinned, WaveSurface } from './support.js';

const RADIANS = Math.PI / 180;

function centerOf(element, origin) {
  const [x, y, width, height] = rectOf(element, origin);
  return { x: x + width / 2, y: y + height / 2 };
}

describe('<pinned-layout> on a curved surface', () => {
  it('is seen in perspective from the viewer’s place', async () => {
    const dots = ['center', 'right', 'top-right'].map((pin) =>
      block(`pin="center" pin-to="${pin}"`, 2, 2),
    );
    const layout = await mount(
      pinned(
        dots.join(''),
        'surface="sphere" radius="200" degrees-left="40" degrees-right="40" degrees-up="25" degrees-down="25"',
      ),
    );
    const [middle, right, corner] = layout.children;
    const x = 200 + 200 * Math.tan(40 * RADIANS);
    expectClose(rectOf(middle), [199, 149, 2, 2]);
    expectClose(centerOf(right), { x, y: 150 });
    expectClose(centerOf(corner), {
      x,
      y: 150 - (200 * Math.tan(25 * RADIANS)) / Math.cos(40 * RADIANS),
    });
    // A child that faces the viewer from the side is drawn wider by the square of the secant.
    expect(rectOf(right)[2]).to.be.closeTo(2 / Math.cos(40 * RADIANS) ** 2, 0.05);
  });

  for (const [surface, degrees] of Object.entries({ cylinder: 30, sphere: 45 })) {
    it(`fits a ${surface}’s corners to those of its box`, async () => {
      const dots = ['top-left', 'bottom-right'].map((pin) =>
        block(`pin="center" pin-to="${pin}"`, 2, 2),
      );
      const layout = await mount(pinned(dots.join(''), `surface="${surface}" padding="10"`));
      expectClose(
        layout.currentSurface,
        { degreesLeft: degrees, radius: 190 / Math.tan(degrees * RADIANS) },
        1e-6,
      );
      expectClose(centerOf(layout.firstChild), { x: 10, y: 10 });
      expectClose(centerOf(layout.lastChild), { x: 390, y: 290 });
    });

    it(`keeps children on a ${surface} in reach of the mouse and the keyboard`, async () => {
      const buttons = BOX_POINTS.map((pin, index) =>
        index % 2
          ? `<button pin="${pin}">Go</button>`
          : `<flex-item pin="${pin}" tabindex="0" width="30" height="20"></flex-item>`,
      );
      const layout = await mount(
        pinned(buttons.join(''), `surface="${surface}" radius="600" overflow="hidden"`),
      );
      const clicked = [];
      layout.addEventListener('click', ({ target }) => clicked.push(target));
      for (const child of layout.children) {
        const { x, y, width, height } = child.getBoundingClientRect();
        await executeServerCommand('click', { x: x + width / 2, y: y + height / 2 });
      }
      expect(clicked).to.have.ordered.members([...layout.children]);
      layout.firstChild.focus();
      for (const child of [...layout.children].slice(1)) {
        await sendKeys({ press: 'Tab' });
        expect(document.activeElement).to.equal(child);
      }
    });
  }

  it('resolves percentages against the region', async () => {
    const layout = await mount(
      pinned(
        '<flex-item width="50%" height="10%"></flex-item>',
        'surface="cylinder" radius="300" top-height="50" bottom-height="-50"',
      ),
    );
    expectClose(layout.firstChild.boxSizes().border, { width: 50 * Math.PI, height: 10 });
  });

  it('takes the size of its surface when it has none', async () => {
    const layout = await mount(
      `<pinned-layout surface="cylinder" radius="300" size-mode="fit-content">${block('')}</pinned-layout>`,
    );
    expectClose(rectOf(layout), [0, 0, 600 * Math.tan(30 * RADIANS), 300 / Math.cos(30 * RADIANS)]);
  });

  for (const surface of ['plane', 'sphere']) {
    it(`stacks by depth on a ${surface}`, async () => {
      const layout = await mount(
        pinned(
          block('pin="center" pin-depth="0.5"') + block('pin="center"'),
          `surface="${surface}"`,
        ),
      );
      const { x, y } = layout.getBoundingClientRect();
      const top = () => document.elementFromPoint(x + 200, y + 150);
      expect(top()).to.equal(layout.firstChild);
      layout.firstChild.setAttribute('pin-depth', '-0.5');
      flush();
      expect(top()).to.equal(layout.lastChild);
    });
  }

  it('leaves a child’s own transform to it, and goes flat again', async () => {
    const layout = await mount(
      pinned(
        '<flex-item pin="right" width="40" height="20" style="transform: scale(2)"></flex-item>',
        'surface="sphere"',
      ),
    );
    layout.surface = 'plane';
    flush();
    expect(rectOf(layout.firstChild)).to.eql([340, 130, 80, 40]);
    expect(layout.currentSurface).to.be.undefined;
  });

  it('does not show what is behind the viewer', async () => {
    const layout = await mount(
      pinned(block('pin="left"'), 'surface="cylinder" degrees-left="170"'),
    );
    expect(rectOf(layout.firstChild).slice(2)).to.eql([0, 0]);
  });

  it('follows a user’s surface by itself', async () => {
    const layout = await mount(pinned(block('pin="center" pin-offset="90 0"', 2, 2)));
    const wave = (layout.surface = new WaveSurface());
    const seenAt = (swell) => ({ x: 200 + (90 * 500) / (500 - swell * Math.sin(1.5)), y: 150 });
    await settled();
    expectClose(centerOf(layout.firstChild), seenAt(20));
    wave.swell = -100;
    await frames();
    expectClose(centerOf(layout.firstChild), seenAt(-100));
  });

  for (const [attribute, text] of Object.entries({
    'radius="0"': 'radius=0 is not a number above 0',
    'radius="-5"': 'radius=-5 is not a number above 0',
    'degrees-up="wide"': 'degrees-up="wide" is not a number',
    'degrees-up="120"': 'degreesUp must be at most 90, not 120',
    'surface="torus"': 'surface="torus" is not plane, cylinder, sphere',
  })) {
    it(`refuses ${attribute} once, and still lays out`, async () => {
      const page = insert(pinned(block('pin="center"'), `${attribute} surface="sphere"`));
      const errors = record(page, 'gf-error');
      await settled();
      page.firstChild.width = 200;
      await settled();
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.contain(text);
      expectClose(rectOf(page.firstChild.firstChild), [80, 140, 40, 20]);
    });
  }
});
