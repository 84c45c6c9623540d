import { expect } from 'chai';
import { chromiumOnly } from '../support/browsers.js';
import { markupOf, randomCase } from './cases.js';
import { compare } from './compare.js';
import { loadFamilies } from './fonts.js';

/** The seeds on which the two differ, by kind, and those on which we warn instead. */
async function missesAmong(first, count) {
  const seeds = { size: [], lines: [], places: [], warned: [] };
  for (let seed = first; seed < first + count; seed++) {
    const { difference, warnings } = await compare(markupOf(randomCase(seed)));
    if (warnings.length > 0) seeds.warned.push(seed);
    else if (difference) seeds[difference.kind].push(seed);
  }
  return seeds;
}

chromiumOnly('where browsers differ, we follow Chromium').describe('random text and CSS', () => {
  before(loadFamilies);

  it('has the size and the line starts of a <div> in 99% of cases', async function () {
    this.timeout(400_000);
    // Fewer would not tell 99% from 98%.
    const count = 2000;
    const { size, lines, places, warned } = await missesAmong(1, count);
    const compared = count - warned.length;
    expect(warned.length, 'warned').to.be.below(count / 20);
    expect(size.length + lines.length, `seeds ${[...size, ...lines]}`).to.be.at.most(
      compared / 100,
    );
    expect(places.length, `seeds ${places}`).to.be.at.most(compared / 100);
  });
});
