import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { chromiumOnly } from '../support/browsers.js';
import { inkDifference, mount, screenshot } from '../support/page.js';
import { BOXES, TEXTS } from './samples.js';
import { compare, Stage } from './stage.js';

const TURNED = chromiumOnly('without a GPU, Firefox does not antialias a turned box');

async function bothWays(html) {
  const element = await mount(html);
  await Promise.all([...element.querySelectorAll('img')].map((image) => image.decode()));
  await settled();
  const page = await screenshot(element);
  const stage = new Stage(page.width, page.height);
  stage.add(element);
  await settled();
  return { page, panel: stage.render() };
}

describe('a panel seen head-on', () => {
  // The two antialias edges differently, and nothing else may differ.
  for (const [name, html] of Object.entries(BOXES)) {
    const test = name === 'transforms' ? TURNED.it : it;
    test(`matches the page's ${name}: to 0.5 of 255 on average, and to 48 in 99.7% of pixels`, async () => {
      const { page, panel } = await bothWays(html);
      const { mean, far } = compare(panel, page);
      expect(mean).to.be.below(0.5);
      expect(far).to.be.below(0.003);
    });
  }

  for (const [name, html] of Object.entries(TEXTS)) {
    it(`matches the page's ${name} to 5% of the ink`, async () => {
      const { page, panel } = await bothWays(html);
      expect(inkDifference(panel, page)).to.be.below(0.05);
    });
  }
});
