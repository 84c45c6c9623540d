import { expect } from 'chai';
import { flush, settled } from '../../elements/index.ts';
import { randomSource } from '../flex/random-trees.js';
import { runSize } from '../support/long-runs.js';
import { frames, inkDifference, record, recordWarnings, screenshot } from '../support/page.js';
import { createTree, mutate } from './monkey.js';
import { firstDifference, stage, stageCopy } from './outcome.js';

const SEEDS = runSize({ short: [1], long: [1, 2, 3, 4, 5, 6] });
const CHANGES = 500;
const CHANGES_A_CHECK = 50;

/** What the monkey may well cause. Any other error is ours. */
const FAIR_ERRORS = /pin|overflow-to|chain|circular/i;

describe('a tree of every element', () => {
  for (const seed of SEEDS) {
    it(`is as a fresh copy after ${CHANGES} random changes, from seed ${seed}`, async function () {
      this.timeout(180_000);
      const [errors, warnings] = [record(document, 'gf-error'), recordWarnings()];
      const r = randomSource(seed);
      const root = createTree(r);
      const host = stage(root);
      for (let change = 1; change <= CHANGES; change++) {
        mutate(r, root);
        // Changes come alone and in batches, and are applied in each of the three ways.
        if (r.chance(0.4)) await r.pick(flush, flush, settled, frames)();
        if (change % CHANGES_A_CHECK > 0) continue;
        await settled();
        const fresh = await stageCopy(root);
        const difference = firstDifference(root, fresh.copy);
        if (difference) expect.fail(`After change ${change}, ${difference}`);
        fresh.host.remove();
      }
      await frames(2);
      const image = await screenshot(host);
      const fresh = await stageCopy(root);
      await frames(2);
      expect(inkDifference(image, await screenshot(fresh.host))).to.be.below(0.01);
      const problems = errors.map(({ message }) => message.slice(message.indexOf('>: ')));
      expect([...warnings, ...problems.filter((problem) => !FAIR_ERRORS.test(problem))]).to.eql([]);
    });
  }
});
