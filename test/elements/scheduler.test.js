import { expect } from 'chai';
import { flush, settled } from '../../elements/index.ts';
import { URLS } from '../font/urls.js';
import {
  addStyles,
  afterTest,
  frames,
  imageUrl,
  insert,
  mount,
  record,
  rectOf,
  replace,
} from '../support/page.js';
import { expectNativeBoxes } from '../support/twin.js';

const ROW = `<flex-root align-items="start"><flex-item width="10" height="10"></flex-item><uni-text>Hello</uni-text></flex-root>`;

/** Resolves after the frame callbacks and our own observers of the next frame, but before it shows. */
function beforePaint(read) {
  return new Promise((resolve) => {
    requestAnimationFrame(() => {
      // An observation made now is delivered in this same frame.
      const observer = new ResizeObserver(() => {
        observer.disconnect();
        resolve(read());
      });
      observer.observe(document.body);
    });
  });
}

describe('the scheduler', () => {
  it('gives 100 mutations in a tick one layout and one paint', async () => {
    const root = await mount(ROW);
    const [item, text] = root.children;
    const layouts = record(root, 'gf-layout');
    const paints = record(root, 'gf-rendered');
    for (let i = 1; i <= 20; i++) {
      item.width = 10 + i;
      item.setAttribute('height', 10 + i);
      text.firstChild.data = `Hello ${i}`;
      root.append(Object.assign(document.createElement('flex-item'), { width: 2 }));
      root.prepend(root.lastChild);
      await Promise.resolve();
    }
    expect(layouts).to.be.empty;
    await frames(3);
    expect(layouts).to.have.length(1);
    expect(paints).to.have.length(1);
    expect(rectOf(item)).to.eql([40, 0, 30, 30]);
  });

  it('applies a change before the next frame shows', async () => {
    const item = (await mount(ROW)).firstChild;
    item.width = 50;
    expect(await beforePaint(() => item.offsetWidth)).to.equal(50);
  });

  it('applies a change made in a frame callback within that frame', async () => {
    const item = (await mount(ROW)).firstChild;
    requestAnimationFrame(() => (item.width = 50));
    expect(await beforePaint(() => item.offsetWidth)).to.equal(50);
  });

  it('applies a change made in the page’s own resize callback within that frame', async () => {
    const root = await mount(ROW);
    const item = root.firstChild;
    const observer = new ResizeObserver(() => (item.width = 50));
    afterTest(() => observer.disconnect());
    await new Promise(requestAnimationFrame);
    observer.observe(root);
    expect(
      await new Promise((resolve) => requestAnimationFrame(() => resolve(item.offsetWidth))),
    ).to.equal(50);
  });

  it('follows a resize within its frame, with no error from the browser’s observers', async () => {
    const root = await mount(
      `<flex-root flex-direction="column"><uni-text>${'word '.repeat(40)}</uni-text><p>${'word '.repeat(40)}</p></flex-root>`,
    );
    const errors = record(window, 'error');
    const layouts = record(root, 'gf-layout');
    for (const width of [300, 200, 150]) {
      await new Promise(requestAnimationFrame);
      root.parentNode.style.width = `${width}px`;
      await new Promise(requestAnimationFrame);
      expect(root.firstChild.offsetWidth).to.equal(width);
    }
    await frames(3);
    expect(errors).to.be.empty;
    expect(layouts.map(({ reasons }) => reasons[0].kind)).to.eql(['resize', 'resize', 'resize']);
  });

  it('does no work while the page is idle', async () => {
    const root = await mount(ROW + '<flex-root><button>Go</button></flex-root>');
    root.parentNode.style.width = '300px';
    await frames(5);
    const calls = [];
    for (const name of ['requestAnimationFrame', 'setInterval', 'getComputedStyle']) {
      replace(
        window,
        name,
        (original) =>
          (...args) => (calls.push(name), original(...args)),
      );
    }
    const events = ['gf-layout', 'gf-rendered'].map((type) => record(document, type));
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect(calls).to.be.empty;
    flush();
    await settled();
    expect(events.flat()).to.be.empty;
  });

  it('touches only the root, the boxes and the text that a change affects', async () => {
    const page = insert(
      `${ROW}<flex-root><uni-text>One</uni-text><uni-text>Two</uni-text><uni-text>Three</uni-text></flex-root>`,
    );
    await settled();
    const [, second, third] = page.lastChild.children;
    const layouts = record(page, 'gf-layout');
    const paints = record(page, 'gf-rendered');
    second.textContent = 'Longer';
    await settled();
    expect(layouts.map(({ target }) => target)).to.eql([page.lastChild]);
    expect(layouts[0].changes.map(({ element }) => element)).to.have.members([second, third]);
    expect(paints.map(({ target }) => target)).to.eql([second]);
  });

  it('paints a change of colour with no layout', async () => {
    const root = await mount(ROW);
    const layouts = record(root, 'gf-layout');
    const paints = record(root, 'gf-rendered');
    root.color = 'red';
    await frames();
    root.lastChild.style.color = 'blue';
    await frames();
    expect(paints).to.have.length(2);
    expect(layouts).to.be.empty;
  });

  it('follows an image that arrives', async () => {
    const root = await mount(
      '<flex-root align-items="start"><flex-item><img></flex-item><img><b>x</b></flex-root>',
    );
    const images = [...root.querySelectorAll('img')];
    const blob = await (await fetch(imageUrl(60, 30))).blob();
    for (const image of images) image.src = URL.createObjectURL(blob);
    flush();
    await Promise.all(images.map((image) => image.decode()));
    await frames(2);
    expect(rectOf(root.firstChild)).to.eql([0, 0, 60, 30]);
    expect(rectOf(root.lastChild)[0]).to.equal(120);
  });

  it('follows a font that arrives, and settled() waits for it', async () => {
    const text = (await mount(ROW)).lastChild;
    const before = text.getBoundingClientRect().width;
    text.parentNode.fonts = `${URLS.interBold}?late`;
    await settled();
    expect(text.matches(':state(drawn)')).to.equal(true);
    expect(text.getBoundingClientRect().width).to.be.above(before + 1);
  });

  it('follows one of the page’s own fonts, and settled() waits for it', async () => {
    addStyles(`@font-face { font-family: late; src: url(${URLS.interBold}?page) }`);
    const root = await mount(
      '<flex-root><flex-item style="font-family: late">Some words</flex-item><b>x</b></flex-root>',
    );
    expect(document.fonts.check('16px late')).to.equal(true);
    expectNativeBoxes(root.parentNode);
  });

  for (const [how, wait] of Object.entries({ 'by itself': () => frames(3), 'at flush()': flush })) {
    it(`follows a style sheet ${how}`, async () => {
      const sheet = addStyles('');
      const root =
        await mount(`<flex-root gap="0.5em"><flex-item id="a">text</flex-item><button>Go</button>
        <flex-item id="b" width="20"></flex-item><flex-item id="c" width="2em"></flex-item><i>end</i></flex-root>`);
      const rules = [
        '#a { font-size: 30px }',
        'button { padding: 9px }',
        '#b { border: 3px solid }',
        '#b { display: none }',
        '#c { font-size: 9px }',
        'body { direction: rtl }',
        'i { display: none }',
        '',
      ];
      for (const rule of rules) {
        await frames(2);
        sheet.replaceSync(rule);
        await wait();
        expectNativeBoxes(root.parentNode);
      }
    });
  }

  it('flush() applies the property changes of its own tick, to new elements too', () => {
    const root = insert('<flex-root></flex-root>').firstChild;
    const item = root.appendChild(document.createElement('flex-item'));
    Object.assign(item, { width: 30, height: 20 });
    root.padding = 5;
    flush();
    expect(rectOf(item)).to.eql([5, 5, 30, 20]);
  });

  it('takes up properties that were set before the upgrade', () => {
    const template = Object.assign(document.createElement('template'), { innerHTML: ROW });
    const root = template.content.firstChild;
    root.firstChild.width = 77;
    insert('').append(root);
    flush();
    expect(root.firstChild.offsetWidth).to.equal(77);
  });

  it('lets a gf-layout listener make a change and flush it', async () => {
    const root = await mount(ROW);
    let seen;
    const listener = () => {
      root.firstChild.height = 70;
      flush();
      seen = root.offsetHeight;
    };
    root.addEventListener('gf-layout', listener, { once: true });
    root.gap = 3;
    await settled();
    expect(seen).to.equal(70);
  });
});
