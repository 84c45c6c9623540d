import { expect } from 'chai';
import { flush, settled } from '../../elements/index.ts';
import { chromiumOnly } from '../support/browsers.js';
import { addStyles, frames, mount, recordWarnings, screenshot } from '../support/page.js';
import { near, shown, until } from './elements.js';
import { expectLikeADiv, farPixels, pictureOf, sample } from './like-a-div.js';
import { ALL, INKS, SOME } from './paint-cases.js';

const RED = near(255, 0, 0);
const inChromium = chromiumOnly("Firefox's own strokes and lines have other measures");

for (const place of ['page', 'panel']) {
  inChromium.describe(`a <uni-text> in a ${place} looks like a <div>`, () => {
    for (const [name, options] of place === 'page' ? ALL : SOME)
      it(`with ${name}`, () => expectLikeADiv('uni-text', options, place));
  });
}

inChromium.describe('a <div> in a panel looks as it does in the page', () => {
  // There an underline takes the baseline of each text that it runs along.
  const cases = SOME.filter(([, { html }]) => !html?.includes('<sub>'));
  for (const [name, options] of cases)
    it(`with ${name}`, () => expectLikeADiv('div', options, 'panel'));
});

describe('paint CSS', () => {
  for (const [name, options] of SOME) {
    it(`is drawn by us alone, and so alike in a page and in a panel: ${name}`, async () => {
      const page = await pictureOf('uni-text', options);
      expect(farPixels(page, await pictureOf('uni-text', options, 'panel'))).to.be.below(30);
    });
  }

  it('gives each palette its own colours', async () => {
    const pictures = [];
    for (const palette of ['normal', '--blue', '--own'])
      pictures.push(
        await pictureOf('uni-text', { css: `font-family: Colored; font-palette: ${palette}` }),
      );
    for (const [a, b] of [
      [0, 1],
      [1, 2],
      [0, 2],
    ])
      expect(farPixels(pictures[a], pictures[b])).to.be.above(1000);
  });

  it('keeps what children say when it is read again under our drawing', async () => {
    for (const options of Object.values(INKS).filter(({ html }) => html)) {
      const frame = sample('uni-text', options);
      await settled();
      const before = await screenshot(frame);
      frame.firstChild.setDirty();
      await settled();
      expect(farPixels(before, await screenshot(frame)), options.html).to.equal(0);
      frame.remove();
    }
  });

  it('leaves a box that is out of the flow without the lines around it', async () => {
    const css = 'position: absolute';
    const plain = await pictureOf('uni-text', { css });
    const around = 'text-decoration: underline';
    expect(farPixels(plain, await pictureOf('uni-text', { css, around }))).to.equal(0);
  });
});

describe('an underline', () => {
  const KINDS = {
    'from CSS': '<uni-text style="text-decoration: underline red">_</uni-text>',
    'from markup': '<uni-text markup>&lt;u=red>_&lt;/u></uni-text>',
  };
  for (const [name, html] of Object.entries(KINDS)) {
    it(`${name} keeps clear of descenders`, async () => {
      const text = await mount(html.replace('_', 'apaqa'), 'font-size: 80px');
      const pixels = await shown(text);
      const line = pixels.where(RED);
      const [, y] = line[0];
      const stems = pixels.where(near(0, 0, 0)).filter((point) => point[1] === y);
      expect(stems.length).to.be.above(8);
      for (const [x] of stems)
        expect([RED(pixels.at(x - 3, y)), RED(pixels.at(x + 3, y))]).to.eql([false, false]);
    });
  }
});

describe('a change of paint CSS', () => {
  const UNDERLINED = 'text-decoration: underline';
  const INHERITED = [
    ['-webkit-text-fill-color: red'],
    ['-webkit-text-stroke-width: 3px'],
    ['-webkit-text-stroke-color: red', '-webkit-text-stroke-width: 3px'],
    ['paint-order: stroke', '-webkit-text-stroke: 4px red'],
    ['font-palette: --blue', 'font-family: Colored'],
    ['text-underline-offset: 12px', UNDERLINED],
    ['text-underline-position: under', UNDERLINED],
    ['text-decoration-skip-ink: none', UNDERLINED],
  ];
  for (const [change, css = ''] of INHERITED) {
    it(`is noticed in a style sheet: ${change}`, async () => {
      const expected = await pictureOf('uni-text', { css: `${css}; ${change}` });
      const frame = sample('uni-text', { css });
      await settled();
      expect(farPixels(await screenshot(frame), expected)).to.be.above(50);
      addStyles(`uni-text { ${change} }`);
      await until(async () => farPixels(await screenshot(frame), expected) === 0);
    });
  }

  const OTHERS = [
    ['div:has(> uni-text)', 'text-decoration: overline red'],
    ['uni-text', 'text-decoration: underline wavy 3px'],
    ['uni-text b', 'opacity: 0.2'],
    ['uni-text b', '-webkit-text-stroke: 2px red'],
    ['uni-text b', '-webkit-text-fill-color: transparent'],
  ];
  for (const [selector, change] of OTHERS) {
    it(`shows once settled: ${selector} { ${change} }`, async () => {
      const options = { html: 'Typing <b style="font-weight: 400">jog</b>' };
      const frame = sample('uni-text', options);
      await settled();
      const before = await screenshot(frame);
      addStyles(`${selector} { ${change} }`);
      await settled();
      const after = await screenshot(frame);
      expect(farPixels(after, before)).to.be.above(100);
      expect(farPixels(after, await pictureOf('uni-text', options))).to.equal(0);
    });
  }
});

describe('paint that we cannot do', () => {
  const CLIPPED =
    'background: linear-gradient(red, blue); background-clip: text; color: transparent';
  const CASES = [
    ['background-clip: text', { css: CLIPPED }],
    ['background-clip: text', { html: `<span style="${CLIPPED}">Typing jog</span>` }],
    ['filter on', { html: '<span style="filter: blur(2px)">Typing jog</span>' }],
    ['mix-blend-mode on', { html: '<span style="mix-blend-mode: multiply">Typing jog</span>' }],
    [
      'mask-image on',
      { html: '<span style="mask-image: linear-gradient(red, #0000)">Typing jog</span>' },
    ],
    ['clip-path on', { html: '<span style="clip-path: inset(9px)">Typing jog</span>' }],
    [
      'box-shadow on',
      { html: '<span style="box-shadow: 0 2px red; text-shadow: 0 1px red">Typing jog</span>' },
    ],
    ['spelling-error', { css: 'text-decoration: spelling-error' }],
    ['font-palette: --none', { css: 'font-family: Colored; font-palette: --none' }],
  ];
  for (const [what, options] of CASES) {
    it(`is named once, and the text stays readable: ${options.css ?? options.html}`, async () => {
      const warnings = recordWarnings();
      const text = sample('uni-text', options).firstChild;
      await settled();
      text.setDirty();
      flush();
      await frames();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(what);
      expect((await shown(text)).where(([, , blue]) => blue < 128).length).to.be.above(800);
    });
  }
});
