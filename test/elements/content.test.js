import { expect } from 'chai';
import { flush, registerAdapter, settled } from '../../elements/index.ts';
import { HtmlMeasurer } from '../../src/dom/measuring/html-measurer.ts';
import { afterTest, frames, imageUrl, insert, mount, rectOf, replace } from '../support/page.js';
import { expectRect } from '../support/twin.js';

const sizeOf = (element) => rectOf(element).slice(2);

async function video(width, height) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const element = Object.assign(document.createElement('video'), {
    muted: true,
    srcObject: canvas.captureStream(),
  });
  canvas.getContext('2d').fillRect(0, 0, 1, 1);
  await element.play();
  return element;
}

const parsed = (html) => document.createRange().createContextualFragment(html).firstChild;

/** Each is 80 × 40. */
const PICTURES = {
  img: async () => {
    const image = parsed(`<img src="${imageUrl(80, 40)}">`);
    await image.decode();
    return image;
  },
  canvas: () => parsed('<canvas width="80" height="40"></canvas>'),
  svg: () => parsed('<svg width="80" height="40"></svg>'),
  video: () => video(80, 40),
};

describe('a leaf that holds only a picture', () => {
  for (const [name, create] of Object.entries(PICTURES)) {
    it(`takes the size and shape of ${name}, and fits it to the box`, async () => {
      const item = (
        await mount(
          '<flex-root align-items="start"><flex-item padding="5"></flex-item></flex-root>',
        )
      ).firstChild;
      const picture = item.appendChild(await create());
      const steps = [
        [{}, [80, 40]],
        [{ width: 50 }, [40, 20]],
        [{ width: undefined, height: 110 }, [200, 100]],
        [{ width: 40, height: 40 }, [30, 30]],
      ];
      for (const [settings, [width, height]] of steps) {
        Object.assign(item, settings);
        await settled();
        expectRect(sizeOf(item), [width + 10, height + 10]);
        expectRect(rectOf(picture), [5, 5, width, height]);
      }
    });
  }

  it('takes the shape of an svg that has only a view box', async () => {
    const root = await mount(
      '<flex-root align-items="start"><flex-item width="60"><svg viewBox="0 0 3 1"></svg></flex-item></flex-root>',
    );
    expectRect(sizeOf(root.firstChild), [60, 20]);
    expectRect(sizeOf(root.querySelector('svg')), [60, 20]);
  });

  it('leaves a picture that CSS has sized as it is', async () => {
    const root = await mount(
      '<flex-root height="90"><flex-item><canvas style="width: 30px"></canvas></flex-item></flex-root>',
    );
    expect(sizeOf(root.firstChild)).to.eql([30, 90]);
    expect(sizeOf(root.querySelector('canvas'))).to.eql([30, 15]);
  });

  it('follows a canvas that is resized', async () => {
    const root = await mount(
      '<flex-root align-items="start"><flex-item width="60"><canvas></canvas></flex-item></flex-root>',
    );
    root.querySelector('canvas').height = 300;
    await frames();
    expect(sizeOf(root.firstChild)).to.eql([60, 60]);
  });
});

describe('measuring HTML', () => {
  /** The calls that set up and that read measurers, with each run of one kind told once. */
  function recordPhases() {
    const phases = [];
    for (const name of ['setUpFor', 'read']) {
      replace(
        HtmlMeasurer.prototype,
        name,
        (original) =>
          function (width) {
            if (phases.at(-1) !== name) phases.push(name);
            original.call(this, width);
          },
      );
    }
    return phases;
  }

  it('takes as many rounds for 200 leaves as for 2', () => {
    const phases = recordPhases();
    const counts = [2, 200].map((count) => {
      const leaves = Array.from(
        { length: count },
        (_, i) => `<flex-item width="${60 + i}">${'word '.repeat(60)}</flex-item>`,
      );
      insert(`<flex-root flex-direction="column">${leaves.join('')}</flex-root>`);
      flush();
      return phases.splice(0).length;
    });
    expect(counts[0]).to.be.within(2, 8).and.equal(counts[1]);
  });

  it('is not repeated for content that did not change', async () => {
    const root = await mount(
      '<flex-root><flex-item>text</flex-item><button>Go</button></flex-root>',
    );
    const phases = recordPhases();
    root.gap = 9;
    await frames(2);
    expect(phases).to.be.empty;
  });

  it('follows a change inside another component’s shadow root', async () => {
    const root = await mount('<flex-root><flex-item><div></div></flex-item><i></i></flex-root>');
    root.querySelector('div').attachShadow({ mode: 'closed' }).innerHTML =
      '<div style="width: 70px; height: 9px"></div>';
    await frames();
    expect(rectOf(root.lastChild)).to.eql([70, 0, 0, 9]);
  });
});

describe('a user’s adapter', () => {
  it('is given the limits, cached, and asked again after contentSizeChanged()', async () => {
    const root = await mount(
      '<flex-root align-items="start"><flex-item min-width="20" max-width="90" padding="5"></flex-item></flex-root>',
    );
    const item = root.firstChild;
    const requests = [];
    let width = 30;
    item.adapter = { measure: (request) => (requests.push(request), { width, height: 12 }) };
    await settled();
    expect(sizeOf(item)).to.eql([40, 22]);
    expect(requests[0]).to.include({ minWidth: 10, maxWidth: 80 });

    width = 50;
    root.gap = 1;
    await settled();
    expect(sizeOf(item)).to.eql([40, 22]);
    item.contentSizeChanged();
    await settled();
    expect(sizeOf(item)).to.eql([60, 22]);
  });

  it('is told the final size, and its scale is applied to the content', async () => {
    const root = await mount(
      '<flex-root><flex-item width="60" height="30"><div style="width: 20px; height: 10px"></div></flex-item></flex-root>',
    );
    root.firstChild.adapter = {
      measure: () => ({ width: 20, height: 10 }),
      resize: ({ width }) => width / 20,
    };
    await settled();
    expect(rectOf(root.querySelector('div'))).to.eql([0, 0, 60, 30]);
  });

  it('gives way to the built-in one when it is taken off', async () => {
    const item = (
      await mount('<flex-root><flex-item><div style="width: 20px"></div></flex-item></flex-root>')
    ).firstChild;
    item.adapter = { measure: () => ({ width: 90, height: 10 }) };
    await settled();
    item.firstChild.style.width = '33px';
    item.adapter = undefined;
    await settled();
    expect(item.offsetWidth).to.equal(33);
  });

  it('can be registered for a kind of element, and unregistered', async () => {
    const root = await mount(
      '<flex-root align-items="start"><x-bar data-n="3"></x-bar><flex-item><x-bar data-n="5"></x-bar></flex-item></flex-root>',
    );
    const unregister = registerAdapter('x-bar', (element) => ({
      measure: () => ({ width: 10 * element.dataset.n, height: 8 }),
    }));
    afterTest(unregister);
    await settled();
    expect([...root.children].map(sizeOf)).to.eql([
      [30, 8],
      [50, 8],
    ]);
    for (const bar of root.querySelectorAll('x-bar')) bar.dataset.n++;
    await settled();
    expect([...root.children].map(sizeOf)).to.eql([
      [40, 8],
      [60, 8],
    ]);
    unregister();
    await settled();
    expect([...root.children].map(({ offsetWidth }) => offsetWidth)).to.eql([0, 0]);
  });
});
