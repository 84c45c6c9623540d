// Small trees, mostly shrunk from random ones that we once got wrong. The browser gives the answers.
import { expect } from 'chai';
import { chromiumOnly } from '../support/browsers.js';
import { disagreement } from './native.js';
import { overflowsUpwards, scrollsOneAxis } from './versions.js';

const box = (style, ...children) => ({ style, children });
const text = (style, ...words) => ({ style, words });
const image = (style, width, height) => ({ style, image: [width, height] });
const vertical = (style, ...words) => ({ style, words, vertical: true });
const column = (style, ...children) => box({ flexDirection: 'column', ...style }, ...children);
const absolute = (style, ...children) => box({ position: 'absolute', ...style }, ...children);

function matches(name, tree, supported = () => true) {
  chromiumOnly('browsers differ here, and we follow Chromium').it(name, function () {
    if (!supported()) this.skip();
    for (const width of [300, 'max-content', 'min-content']) {
      expect(disagreement({ tree, available: { width } }), `at ${width}`).to.equal(undefined);
    }
  });
}

describe('as in Chromium, the automatic minimum', () => {
  matches(
    'holds on a clipped axis while the other scrolls',
    box({ width: 20 }, text({ overflow: 'clip auto' }, 50)),
    scrollsOneAxis,
  );
  matches(
    'does not apply under size containment',
    box({ width: 5, height: 27 }, box({ contain: 'size', aspectRatio: 2 })),
  );
  matches(
    'beats a maximum that came through the ratio, when the height is definite',
    box({ height: 100 }, text({ maxHeight: 92, aspectRatio: 0.5 }, 52)),
  );
  matches(
    'yields to a maximum that came through the ratio, when the height is not',
    box({}, text({ maxHeight: 37, aspectRatio: 0.5 }, 27)),
  );
});

describe('as in Chromium, intrinsic widths', () => {
  matches(
    'count the basis of an item that cannot grow to its fit-content minimum',
    box({}, box({}, text({ width: 7, minWidth: 'fit-content' }, 13, 6))),
  );
  matches(
    'of a wrapping column ignore the indefinite height that it shrank to',
    column(
      { maxHeight: 40 },
      column(
        { flexWrap: 'wrap', overflow: 'auto', marginLeft: 'auto' },
        box({ width: 32, height: 10 }),
        box({ width: 20, height: 50 }),
      ),
    ),
  );
  matches(
    'of a wrapping row are at least its widest item',
    box({}, box({ flexWrap: 'wrap' }, text({}, 50), box({ marginLeft: -30 }))),
  );
});

describe('as in Chromium, definite heights', () => {
  matches(
    'stay the ratio’s when stretching changes nothing',
    box({}, box({ width: 40, aspectRatio: 2 }, box({ height: '50%' }), box({ height: 60 }))),
  );
  matches(
    'leave a contained column to flex in the height of its items',
    box({}, column({ contain: 'size', alignSelf: 'start' }, box({ height: 128 }))),
  );
});

describe('as in Chromium, an absolute box', () => {
  matches(
    'with a ratio is as wide as its content, whatever its width',
    box({}, text({ position: 'absolute', width: 1, height: 7, aspectRatio: 2 }, 41)),
  );
  matches(
    'transfers a stretch limit from the whole containing block',
    box({ height: 18 }, absolute({ minHeight: 'stretch', aspectRatio: 2, bottom: 47 })),
  );
  for (const flexDirection of ['column', 'column-reverse']) {
    matches(
      `overflows a scrolling ${flexDirection} in the way it scrolls`,
      box(
        { flexDirection, overflow: 'auto', height: 20 },
        absolute({ height: 90, alignSelf: 'center', top: 6, bottom: 2 }),
      ),
      overflowsUpwards,
    );
  }
  matches(
    'is aligned safely towards its container’s start',
    column(
      { direction: 'rtl', width: 2 },
      absolute({ direction: 'ltr', alignSelf: 'safe center', width: 9 }),
    ),
  );
});

describe('as in Chromium, rounding', () => {
  matches(
    'lets six columns of 16.667% share a line',
    box({ flexWrap: 'wrap', width: 600 }, ...Array(6).fill(box({ width: '16.667%', height: 10 }))),
  );
  matches(
    'of padding in percent survives a ratio',
    box({ width: 191 }, image({ padding: '8% 10%', height: 188 }, 80, 20)),
  );
  matches('makes borders whole pixels', box({}, box({ borderWidth: '0.25px 1.75px' })));
});

describe('as in Chromium, vertical text', () => {
  matches('wraps at the height of its row', box({ height: 70 }, vertical({}, 30, 30, 30, 30)));
  matches(
    'fits the available height when it does not stretch',
    box({ height: 70, alignItems: 'start' }, vertical({}, 30, 30, 30), vertical({}, 20)),
  );
  matches(
    'shrinks in a column no further than its longest word',
    column({ height: 20, alignItems: 'start', width: 100 }, vertical({}, 30, 40, 30)),
  );
  matches('takes a min-content height', box({}, vertical({ height: 'min-content' }, 30, 40)));
  matches('follows a ratio', box({}, vertical({ aspectRatio: 2, width: 120 }, 28)));
});

describe('as in Chromium, deep in a tree', () => {
  const picture = image({ height: 'stretch' }, 20, 40);
  matches(
    'a picture that stretches does not widen its container',
    box({}, box({}, box({ height: 199 }), box({}, picture))),
  );
  matches(
    'it does where the height is set',
    box({}, box({ height: 199 }, box({}, picture), box({ width: 5 }))),
  );
  matches(
    'a safe absolute box overflows by the direction of its containing block',
    box(
      {},
      column(
        { position: 'static', direction: 'rtl' },
        absolute({ alignSelf: 'safe start', width: 12 }),
      ),
    ),
  );
});
