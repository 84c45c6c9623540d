import { expect } from 'chai';
import { chromiumOnly } from '../support/browsers.js';
import { runSize } from '../support/long-runs.js';
import { disagreement, inPage } from './native.js';
import { buildNodes } from './trees.js';
import { portableCase } from './versions.js';

/** The seeds from `first` on which `differs` finds something. */
function missesAmong(first, count, differs) {
  const seeds = Array.from({ length: count }, (_, index) => first + index);
  return seeds.filter((seed) => differs(portableCase(seed)));
}

function scrollAreaDiffers(testCase) {
  const { style } = testCase.tree;
  for (const name of ['overflowInline', 'overflowBlock']) delete style[name];
  Object.assign(style, { display: 'flex', overflowX: 'auto', overflowY: 'auto' });
  const root = buildNodes(testCase.tree);
  root.layout(testCase.available);
  const { width, height } = root.scrollArea();
  // The browser rounds both edges of the area to whole pixels.
  return inPage(
    testCase,
    ([{ scrollWidth, scrollHeight }]) =>
      Math.abs(scrollWidth - width) > 1.5 || Math.abs(scrollHeight - height) > 1.5,
  );
}

chromiumOnly('where browsers differ, we follow Chromium').describe('random trees', () => {
  it('agree with the browser to 0.1 px on 99.7% of known seeds', () => {
    const misses = missesAmong(1, 2000, disagreement);
    expect(misses.length, `seeds ${misses}`).to.be.at.most(6);
  });

  it('agree with the browser to 0.1 px on 99% of new seeds', () => {
    const count = runSize({ short: 1200, long: 2500 });
    const misses = missesAmong(Math.floor(Math.random() * 2 ** 30), count, disagreement);
    expect(misses.length, `seeds ${misses}`).to.be.at.most(count / 100);
  });

  it('have the browser’s scroll area on 99% of known seeds', () => {
    const misses = missesAmong(1, 1000, scrollAreaDiffers);
    expect(misses.length, `seeds ${misses}`).to.be.at.most(10);
  });
});
