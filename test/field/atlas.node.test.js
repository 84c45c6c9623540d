import { expect } from 'chai';
import fc from 'fast-check';
import { Atlas } from '../../src/field/atlas.ts';
import { imageOf } from './shapes.js';

const OPTIONS = { channels: 1, pageSize: 64, maxPages: 2 };

const filled = (level, width = 30, height = width) => {
  const data = new Uint8Array(width * height).fill(level);
  return { left: 0, top: 0, width, height, data };
};

/** Adds images of which four fill a page, each with its key as its texels. */
const addAll = (atlas, keys) => keys.map((key) => atlas.add(key, filled(key), 1));
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

describe('an atlas', () => {
  it('grows a page at a time, then evicts the page that was unused for longest', () => {
    const atlas = new Atlas(OPTIONS);
    const first = addAll(atlas, range(1, 4));
    expect(atlas.pages).to.have.length(1);
    const second = addAll(atlas, range(5, 8));
    atlas.get(1);
    addAll(atlas, [9]);
    expect(atlas.pages).to.have.length(2);
    expect(range(1, 9).filter((key) => atlas.get(key))).to.eql([1, 2, 3, 4, 9]);
    expect(first.some((entry) => entry.evicted)).to.equal(false);
    expect(second.every((entry) => entry.evicted)).to.equal(true);
  });

  it('warns while what it will evict can still be drawn', () => {
    const atlas = new Atlas(OPTIONS);
    const [entry] = addAll(atlas, range(1, 8));
    const seen = [];
    atlas.beforeEvict = () => seen.push(imageOf(entry, OPTIONS));
    addAll(atlas, [9]);
    expect(seen).to.eql([filled(1)]);
  });

  it('reuses the room around held entries, and so stays within its cap', () => {
    const atlas = new Atlas(OPTIONS);
    const held = addAll(atlas, range(1, 8)).filter((_, i) => i % 4 === 1);
    for (const entry of held) entry.hold();
    addAll(atlas, range(9, 60));
    expect(atlas.pages).to.have.length(2);
    expect(held.map((entry) => imageOf(entry, OPTIONS))).to.eql([filled(2), filled(6)]);
  });

  it('exceeds its cap only while held entries fill it', () => {
    const atlas = new Atlas(OPTIONS);
    const held = range(1, 9).map((key) => {
      const [entry] = addAll(atlas, [key]);
      entry.hold();
      return entry;
    });
    expect(atlas.pages).to.have.length(3);
    expect(held.some((entry) => entry.evicted)).to.equal(false);
    for (const entry of held) entry.release();
    addAll(atlas, [10]);
    expect(atlas.pages).to.have.length(2);
  });

  it('tells which rows have changed', () => {
    const atlas = new Atlas(OPTIONS);
    const [{ page }] = addAll(atlas, [1, 2]);
    const { version } = page;
    expect(page.rowsChangedSince(version)).to.eql([]);
    addAll(atlas, [3]);
    expect(page.rowsChangedSince(version)).to.eql([{ start: 32, size: 32 }]);
    expect(page.rowsChangedSince(-1)).to.eql([{ start: 0, size: 64 }]);
  });

  it('refuses an image that no page can hold', () => {
    expect(() => new Atlas(OPTIONS).add('wide', filled(1, 63, 1), 1)).to.throw(/63×1/);
  });

  it('keeps each live image whole and apart in a copy that gets only the changed rows', () => {
    const side = fc.integer({ min: 1, max: 62 });
    const step = fc.record({
      width: side,
      height: side,
      holds: fc.boolean(),
      releases: fc.nat(3),
      uploads: fc.boolean(),
    });
    const holds = (steps) => {
      const atlas = new Atlas(OPTIONS);
      const [entries, held, copies] = [[], [], []];
      steps.forEach(({ width, height, holds, releases, uploads }, index) => {
        const entry = atlas.add(index + 1, filled(index + 1, width, height), 1);
        entries.push(entry);
        if (holds) held.push(entry);
        if (holds) entry.hold();
        expect(held.some((each) => each.evicted)).to.equal(false);
        if (releases === 3) for (const each of held.splice(0)) each.release();
        if (!uploads) return;
        for (const page of atlas.pages) upload(page, (copies[page.index] ??= blankCopy()));
        for (const each of entries) if (!each.evicted) expectIntact(each, copies[each.page.index]);
      });
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 60, size: 'max' }), holds), { seed: 5 });
  });
});

const blankCopy = () => ({ version: -1, data: new Uint8Array(64 * 64) });

function upload(page, copy) {
  for (const { start, size } of page.rowsChangedSince(copy.version)) {
    copy.data.set(page.data.subarray(start * 64, (start + size) * 64), start * 64);
  }
  copy.version = page.version;
}

/** Its texels are its key, and a blank one lies all around them. */
function expectIntact({ key, x, y, width, height }, { data }) {
  for (let row = -1; row <= height; row++) {
    for (let column = -1; column <= width; column++) {
      const isInside = row >= 0 && row < height && column >= 0 && column < width;
      if (data[(y + row) * 64 + x + column] === (isInside ? key : 0)) continue;
      expect.fail(`image ${key} is spoilt at ${column}, ${row}`);
    }
  }
}
