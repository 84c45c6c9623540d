// Where and when a page may put the elements.
import { expect } from 'chai';
import { flush, settled } from '../../elements/index.ts';
import { frames, insert, mount, openFrame, rectOf, screenshot, totalInk } from '../support/page.js';

const CARD = `<flex-root width="300" gap="10" padding="5"><flex-item width="40" height="30"></flex-item>
  <uni-text flex="1">Hello <b>there</b></uni-text><button style="width: 60px">Go</button></flex-root>`;

async function expectCard(parent) {
  const [item, text, button] = parent.querySelector('flex-root').children;
  expect(rectOf(item)).to.eql([5, 5, 40, 30]);
  expect(rectOf(text)).to.eql([55, 5, 170, 30]);
  expect(rectOf(button)).to.eql([235, 5, 60, 30]);
  expect(text.matches(':state(drawn)')).to.equal(true);
  if (parent.ownerDocument === document) expect(totalInk(await screenshot(text))).to.be.above(100);
}

/** Waits for frames alone, as a page that never calls `settled()` does. */
async function untilDrawn(parent) {
  while (!parent.querySelector('uni-text:state(drawn)')) await frames();
  await frames(2);
}

describe('the elements work', () => {
  for (const mode of ['open', 'closed']) {
    it(`inside a shadow root that is ${mode}, and their events leave it`, async () => {
      const host = insert('<div></div>').firstChild;
      const heard = new Promise((resolve) => host.addEventListener('gf-rendered', resolve));
      const shadow = host.attachShadow({ mode });
      shadow.innerHTML = CARD;
      await heard;
      await expectCard(shadow);
    });
  }

  it('when a component slots its children into a root', async () => {
    const host = insert(`<div>${CARD}</div>`).firstChild;
    host.attachShadow({ mode: 'open' }).innerHTML =
      '<flex-root justify-content="end"><flex-item><slot></slot></flex-item></flex-root>';
    await settled();
    await expectCard(host);
    expect(rectOf(host.firstChild)).to.eql([100, 0, 300, 40]);
  });

  const HIDERS = {
    'a dialog': ['<dialog>', (dialog) => dialog.showModal(), (dialog) => dialog.close()],
    'a popover': ['<div popover>', (div) => div.showPopover(), (div) => div.hidePopover()],
    'a closed <details>': ['<details>', (own) => (own.open = true), (own) => (own.open = false)],
    'display: none': [
      '<div style="display: none">',
      ({ style }) => (style.display = ''),
      ({ style }) => (style.display = 'none'),
    ],
  };
  for (const [name, [tag, show, hide]] of Object.entries(HIDERS)) {
    it(`once shown from ${name}, with what changed while they were hidden`, async () => {
      const hider = await mount(tag + CARD);
      show(hider);
      await untilDrawn(hider);
      await expectCard(hider);

      hide(hider);
      hider.querySelector('uni-text').textContent = 'Long enough to need three lines in this box';
      await settled();
      show(hider);
      await frames(3);
      const [fresh] = (await mount(`<div>${hider.innerHTML}</div>`)).children;
      expect(rectOf(fresh)[3]).to.be.above(40);
      expect(rectOf(hider.firstChild).slice(2)).to.eql(rectOf(fresh).slice(2));
    });
  }

  it('with properties that were set before the upgrade', async () => {
    const template = Object.assign(document.createElement('template'), { innerHTML: CARD });
    const root = template.content.firstChild;
    const [item, text] = root.children;
    expect(item.matches(':defined')).to.equal(false);
    Object.assign(item, { width: 70, marginLeft: '10%' });
    text.text = 'Early';
    insert('').append(root);
    flush();
    expect(rectOf(item)).to.eql([34, 5, 70, 30]);
    item.width = 20;
    await settled();
    expect([rectOf(item)[2], text.cleanText]).to.eql([20, 'Early']);
  });

  it('among comments and empty text nodes, which take no gap', async () => {
    const root = await mount(CARD);
    for (const parent of [root, ...root.children]) {
      for (const child of [...parent.childNodes, null])
        for (const node of [new Text(), new Comment('[')]) parent.insertBefore(node, child);
    }
    await settled();
    await expectCard(root.parentNode);
    expect(root.children[1].cleanText).to.equal('Hello there');
  });
});

describe('a library that is loaded twice', () => {
  it('has a `settled` and a `flush` that work in each copy', async () => {
    const { contentWindow, contentDocument } = await openFrame('<body>');
    const load = (url) => contentWindow.eval(`import('${url}')`);
    const warnings = [];
    contentWindow.console.warn = (message) => warnings.push(message);
    const copies = [await load('/dist/browser/glyphframe.js'), await load('/dist/glyphframe.js')];
    expect(copies[0].FlexRoot).not.to.equal(copies[1].FlexRoot);

    for (const copy of copies.reverse()) {
      contentDocument.body.innerHTML = CARD;
      await copy.settled();
      await expectCard(contentDocument.body);
      const item = contentDocument.querySelector('flex-item');
      item.width = 25;
      copy.flush();
      expect(rectOf(item)[2]).to.equal(25);
    }
    expect(warnings).to.eql([]);
  });
});

describe('a tag that other code has taken', () => {
  it('is named in a warning, and the other elements still work', async () => {
    const { contentWindow } = await openFrame(`<flex-root><i></i></flex-root>
      <script>customElements.define('uni-text', class extends HTMLElement {})</script>`);
    const warnings = [];
    contentWindow.console.warn = (message) => warnings.push(message);
    await contentWindow.eval(`import('/dist/browser/glyphframe.js')`);
    expect(warnings.join()).to.match(/^<uni-text> is already defined/);
    expect(contentWindow.document.querySelector('flex-root:defined')).not.to.equal(null);
  });
});
