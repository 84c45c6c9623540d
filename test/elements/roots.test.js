import { expect } from 'chai';
import { elementOf, flush, settled } from '../../elements/index.ts';
import {
  addStyles,
  frames,
  insert,
  mount,
  record,
  rectOf,
  screenshot,
  setViewport,
  totalInk,
} from '../support/page.js';
import { expectNativeBoxes } from '../support/twin.js';

const ITEM = '<flex-item width="40" height="30" flex-shrink="0"></flex-item>';
const sizeOf = (element) => rectOf(element).slice(2);

describe('a root with padding in percent', () => {
  for (const more of [
    'padding="10% 5%"',
    'padding-top="calc(10% + 3px)" box-sizing="content-box"',
  ]) {
    it(`keeps ${more} after an item has only moved`, async () => {
      const root = await mount(`<flex-root ${more}>${ITEM}</flex-root>`);
      root.setAttribute('justify-content', 'center');
      flush();
      // This one reads the root's CSS again.
      flush();
      expectNativeBoxes(root.parentNode);
    });
  }
});

describe('size-mode', () => {
  const CASES = [
    ['auto', '', [400, 30]],
    ['auto', 'width: 90px; height: 70px', [90, 70]],
    ['host', 'width: 50px; height: 10px', [50, 10]],
    ['host', '', [400, 0]],
    ['fit-content', '', [80, 30]],
    [' FIT-CONTENT ', 'width: 90px; height: 70px', [80, 30]],
  ];
  for (const [mode, css, size] of CASES) {
    it(`"${mode}" with the CSS "${css}" gives ${size.join(' × ')}`, async () => {
      const root = await mount(
        `<flex-root size-mode="${mode}" style="${css}">${ITEM}${ITEM}</flex-root>`,
      );
      expect(sizeOf(root)).to.eql(size);
      const { width, height } = root.boxSizes().border;
      expect([width, height]).to.eql(size);
    });
  }

  it('host fills a parent that has a height', async () => {
    const root = await mount(
      `<flex-root size-mode="host" align-items="end">${ITEM}</flex-root>`,
      'height: 100px',
    );
    expect(rectOf(root.firstChild)).to.eql([0, 70, 40, 30]);
  });

  it('fit-content follows the content', async () => {
    const root = await mount(`<flex-root size-mode="fit-content">${ITEM}${ITEM}</flex-root>`);
    root.lastChild.remove();
    await frames();
    expect(sizeOf(root)).to.eql([40, 30]);
  });

  it('holds for a root that is an item of another', async () => {
    const outer =
      await mount(`<flex-root flex-direction="column"><flex-root size-mode="host">${ITEM}</flex-root>
      <flex-root size-mode="fit-content">${ITEM}</flex-root></flex-root>`);
    expect([...outer.children].map(sizeOf)).to.eql([
      [400, 0],
      [40, 30],
    ]);
  });
});

describe('a scroll view', () => {
  for (const overflow of ['auto', 'scroll']) {
    it(`with overflow="${overflow}" scrolls to the padding after its last item`, async () => {
      const root = await mount(
        `<flex-root><flex-item overflow="${overflow}" height="100" flex-direction="column" padding="10" gap="5">${ITEM.repeat(10)}</flex-item></flex-root>`,
      );
      const view = root.firstChild;
      expect(view.scrollHeight).to.equal(10 * 30 + 9 * 5 + 2 * 10);
      view.scrollTop = 1000;
      expect(rectOf(view.lastChild)[1]).to.equal(view.clientHeight - 10 - 30);
    });
  }

  it('gives back the scrollbar’s room when the content fits again', async () => {
    const root = await mount(
      `<flex-root overflow="auto" height="100" flex-direction="column"><flex-item height="200" flex-shrink="0"></flex-item></flex-root>`,
    );
    expect(root.firstChild.offsetWidth).to.equal(root.clientWidth).and.be.below(400);
    root.firstChild.height = 50;
    flush();
    expect(root.firstChild.offsetWidth).to.equal(400);
    expect([root.scrollWidth, root.scrollHeight]).to.eql([400, 100]);
  });

  const TALL = '<flex-item aspect-ratio="200 / 205" flex-shrink="0"></flex-item>';
  const SCROLLERS = {
    'a root': `<flex-root height="200" overflow="auto" flex-direction="column">${TALL}</flex-root>`,
    'an item': `<flex-root><flex-item flex="1" height="200" overflow="auto" flex-direction="column">${TALL}</flex-item></flex-root>`,
    'the page’s': `<div style="height: 200px; overflow: auto"><flex-root flex-direction="column">${TALL}</flex-root></div>`,
  };
  for (const [name, html] of Object.entries(SCROLLERS)) {
    it(`that is ${name} keeps a scrollbar that the content needs only while it is not there`, async () => {
      const errors = record(document, 'gf-error');
      const item = (await mount(html, 'width: 200px')).querySelector('[aspect-ratio]');
      const layouts = record(document, 'gf-layout');
      await frames(3);
      expect(item.offsetWidth).to.be.below(200);
      expect([...errors, ...layouts]).to.be.empty;
      item.aspectRatio = 2;
      await settled();
      expect(item.offsetWidth).to.equal(200);
    });
  }

  const WORDS = 'some short words '.repeat(20);
  const LEAF = `<flex-item height="60" flex="1 1 auto" padding="5" overflow="auto">${WORDS}</flex-item>`;
  const LEAVES = {
    'in a row': `<flex-root>${LEAF}</flex-root>`,
    'in a column': `<flex-root flex-direction="column">${LEAF}</flex-root>`,
    alone: LEAF,
  };
  for (const [where, html] of Object.entries(LEAVES)) {
    it(`that is a leaf ${where} scrolls as far as the same block does, at any width`, async () => {
      // Scrollbars that take no room, as on macOS, bring no second layout to put the first right.
      addStyles('* { scrollbar-width: none }');
      const page = insert(
        `${html}<div style="height: 50px; padding: 5px; overflow: auto">${WORDS}</div>`,
      );
      for (const width of [400, 250, 700]) {
        page.style.width = `${width}px`;
        await settled();
        expect(page.querySelector('flex-item').scrollHeight).to.equal(page.lastChild.scrollHeight);
      }
    });
  }

  it('keeps its position when items are added', async () => {
    const root = await mount(
      `<flex-root overflow="auto" height="100" flex-direction="column">${ITEM.repeat(10)}</flex-root>`,
    );
    root.scrollTop = 120;
    root.insertAdjacentHTML('beforeend', '<p>new</p>');
    flush();
    expect(root.scrollTop).to.equal(120);
  });

  it('starts at the bottom when its column is reversed', async () => {
    const root = await mount(
      `<flex-root overflow="auto" height="100" flex-direction="column-reverse">${ITEM.repeat(10)}</flex-root>`,
    );
    expect(rectOf(root.firstChild)[1]).to.equal(70);
    root.scrollTop = -1000;
    expect(rectOf(root.lastChild)[1]).to.equal(0);
  });
});

describe('snap', () => {
  it('wraps no words that fitted', async () => {
    const words = '<span>ab c</span><flex-item>ab c</flex-item><uni-text>ab c</uni-text>';
    const root = await mount(
      `<flex-root snap gap="0.3" flex-wrap="wrap" line-height="20px">${words.repeat(8)}</flex-root>`,
    );
    for (const child of root.children) expect(child.scrollHeight, child.localName).to.equal(20);
  });

  for (const ratio of [1, 2, 1.5]) {
    it(`puts edges on device pixels at a ratio of ${ratio}, and neighbours still touch`, async () => {
      await setViewport({ deviceScaleFactor: ratio });
      const thirds = '<flex-item flex="1" height="10.3"></flex-item>'.repeat(3);
      const root = await mount(
        `<flex-root snap padding="0.4"><flex-item flex="1">${thirds}</flex-item>${thirds}</flex-root>`,
        'margin-left: 0.3px; width: 101px',
      );
      const rects = [...root.querySelectorAll('[height]')].map((item) =>
        item.getBoundingClientRect(),
      );
      // The page keeps positions in 64ths of a pixel.
      rects.forEach(({ left, right, top, bottom }, index) => {
        for (const edge of [left, right, top, bottom])
          expect(edge * ratio).to.be.closeTo(Math.round(edge * ratio), 0.06);
        if (index > 0) expect(left).to.be.closeTo(rects[index - 1].right, 0.04);
      });
      root.snap = false;
      flush();
      expect(sizeOf(root.lastChild)[0]).to.be.closeTo(100.2 / 4, 0.02);
    });
  }
});

describe('debug', () => {
  it('outlines the boxes while it is set, and moves none', async () => {
    const root = await mount(`<flex-root padding="5">${ITEM}</flex-root>`);
    const layouts = record(root, 'gf-layout');
    for (const debug of [true, false]) {
      root.toggleAttribute('debug', debug);
      await settled();
      expect(totalInk(await screenshot(root.firstChild)) > 20).to.equal(debug);
    }
    expect(layouts).to.be.empty;
  });
});

describe('update-mode', () => {
  it('immediate applies each change as it is made', async () => {
    const root = await mount(`<flex-root update-mode="immediate">${ITEM}</flex-root>`);
    const layouts = record(root, 'gf-layout');
    root.firstChild.width = 60;
    expect(root.firstChild.offsetWidth).to.equal(60);
    root.firstChild.setAttribute('height', '9');
    expect(root.offsetHeight).to.equal(9);
    expect(layouts).to.have.length(2);
    const button = root.appendChild(document.createElement('button'));
    expect(rectOf(button)[0]).to.equal(60);
  });

  it('manual lays out once, then waits for relayout(), forceRelayout() or flush()', async () => {
    const root = await mount(`<flex-root update-mode="manual">${ITEM}</flex-root>`);
    const item = root.firstChild;
    for (const apply of [
      () => root.relayout(),
      () => item.forceRelayout(),
      flush,
      () => (root.updateMode = 'immediate'),
    ]) {
      const before = item.offsetWidth;
      item.width = before + 10;
      await frames(2);
      await settled();
      expect(item.offsetWidth).to.equal(before);
      apply();
      expect(item.offsetWidth).to.equal(before + 10);
    }
  });

  it('is each root’s own, for nested roots too', async () => {
    const outer = await mount(
      `<flex-root><flex-root update-mode="manual">${ITEM}</flex-root>${ITEM}</flex-root>`,
    );
    const [inner, sibling] = outer.children;
    inner.firstChild.width = sibling.width = 70;
    await settled();
    expect([inner.firstChild.offsetWidth, sibling.offsetWidth]).to.eql([40, 70]);
    inner.relayout();
    expect(rectOf(sibling)[0]).to.equal(70);
  });

  it('can be replaced by an algorithm of the user’s', async () => {
    const root = await mount(`<flex-root>${ITEM}</flex-root>`);
    const reasons = [];
    root.updateAlgorithm = {
      invalidated(controls, reason) {
        reasons.push(reason.detail);
        if (reason.detail === 'height') controls.update();
      },
    };
    root.firstChild.width = 70;
    await frames(2);
    expect(sizeOf(root.firstChild)).to.eql([40, 30]);
    root.firstChild.height = 5;
    expect(sizeOf(root.firstChild)).to.eql([70, 5]);
    expect(reasons).to.eql(['updateAlgorithm', 'width', 'height']);
  });
});

describe('a root’s layout algorithm', () => {
  const stairs = {
    measure: (items) => ({ width: 100, height: 20 * items.length }),
    arrange: (items, area) =>
      items.forEach((item, step) => area.place(item, { x: 15 * step, y: 20 * step })),
  };

  it('can be replaced, for that root alone', async () => {
    const root = await mount(`<flex-root>${ITEM}<flex-root>${ITEM}${ITEM}</flex-root></flex-root>`);
    root.layoutAlgorithm = stairs;
    await settled();
    expect(root.offsetHeight).to.equal(40);
    expect(rectOf(root.lastChild)).to.eql([15, 20, 80, 30]);
    expect(rectOf(root.lastChild.lastChild)).to.eql([40, 0, 40, 30]);
    root.layoutAlgorithm = undefined;
    await settled();
    expect(rectOf(root.lastChild)).to.eql([40, 0, 80, 30]);
  });
});

describe('a root’s content-size calculator', () => {
  it('can be replaced, and is told to purge an item', async () => {
    const root = await mount('<flex-root><flex-item>abc</flex-item><b>abcde</b></flex-root>');
    const purged = [];
    root.contentSizeCalculator = {
      adapterFor: (node) => ({
        measure: () => ({ width: 10 * elementOf(node).textContent.length, height: 7 }),
      }),
      purge: (node) => purged.push(elementOf(node)),
    };
    await settled();
    expect([...root.children].map(sizeOf)).to.eql([
      [30, 7],
      [50, 7],
    ]);
    purged.length = 0;
    root.firstChild.contentSizeChanged();
    await settled();
    expect(new Set(purged)).to.eql(new Set([root.firstChild]));
  });
});

describe('nested roots', () => {
  it('each tell of their own layout only', async () => {
    const outer = insert(
      `<flex-root><flex-root width="100" height="50">${ITEM}</flex-root>${ITEM}</flex-root>`,
    ).firstChild;
    await settled();
    const layouts = record(outer, 'gf-layout');
    outer.firstChild.firstChild.width = 60;
    await settled();
    outer.lastChild.width = 60;
    await settled();
    expect(layouts.map(({ target }) => target)).to.eql([outer.firstChild, outer]);
  });
});
