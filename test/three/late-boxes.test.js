import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { Ray, Vector3 } from 'three';
import { flush, settled } from '../../elements/index.ts';
import { PanelPointer } from '../../src/three.ts';
import { frames, record } from '../support/page.js';
import { expectColor, RED, show } from './stage.js';

/** Where the browser has an element, which is what a screen reader is told. */
const pageX = (element) => Element.prototype.getBoundingClientRect.call(element).x;

const ROW = `<flex-root width="200" height="20">
  <flex-item id="first" width="10"></flex-item>
  <flex-item id="outer" width="40" padding-left="5">
    <flex-item id="inner" width="20" style="background: red"></flex-item>
  </flex-item>
</flex-root>`;

/** Moves `inner` from 15 to 105 px, and draws that. */
async function showMoved(html = ROW) {
  const shown = await show(html);
  shown.element.firstElementChild.width = 100;
  expectColor(shown.stage.colorAt(107, 10), RED);
  return { ...shown, inner: shown.element.querySelector('#inner') };
}

const logOf = (count, row = '<flex-item height="20" flex-shrink="0" tabindex="0"></flex-item>') =>
  `<flex-root width="100" height="100" flex-direction="column" overflow="auto">${row.repeat(count)}</flex-root>`;

describe('a box that has moved in a panel', () => {
  it('is drawn with nothing written to the page', async () => {
    const { inner } = await showMoved();
    expect(pageX(inner)).to.equal(15);
  });

  const ASKERS = {
    'a read of its own': ({ inner }) => inner.offsetWidth,
    'update()': ({ panel }) => panel.update(),
    'flush()': flush,
    'settled()': settled,
    'the end of the panel': ({ panel, element }) => {
      element.style.cssText = 'position: fixed; left: 0';
      panel.dispose();
    },
  };
  for (const [name, ask] of Object.entries(ASKERS)) {
    it(`is in its place for ${name}`, async () => {
      const shown = await showMoved();
      await ask(shown);
      expect(pageX(shown.inner)).to.equal(105);
    });
  }

  it('gives its rectangle and its offsets', async () => {
    const { inner } = await showMoved();
    expect([inner.parentNode.offsetLeft, inner.getBoundingClientRect().x]).to.eql([100, 105]);
  });

  it('counts in the scrollWidth of the box that it overflows', async () => {
    const { inner, stage } = await showMoved();
    inner.marginLeft = 60;
    inner.flexShrink = 0;
    stage.draw();
    expect(inner.parentNode.scrollWidth).to.equal(85);
  });

  it('reaches the page by itself, at rest and while others go on moving', async () => {
    const { inner, element, stage } = await showMoved();
    while (pageX(inner) !== 105) await frames();
    element.firstElementChild.width = 50;
    for (let frame = 0; pageX(inner) !== 55; frame++) {
      inner.width = 20 + (frame % 2);
      stage.draw();
      await frames();
    }
  });

  it('gives an event its offsets', async () => {
    const { inner, panel } = await showMoved();
    const offsets = [];
    inner.addEventListener('pointermove', ({ offsetX }) => offsets.push(offsetX));
    new PanelPointer().move(new Ray(new Vector3(8, 0, 9), new Vector3(0, 0, -1)), panel);
    expect(offsets).to.eql([3]);
  });

  for (const [name, html] of Object.entries({
    'a plain child': '<flex-item id="inner" width="20" style="background: red"><i></i></flex-item>',
    'a child of a text':
      '<uni-text id="inner" width="20" style="background: red"><i></i></uni-text>',
  })) {
    it(`has ${name} in its place at once, since nothing hears of a read of that`, async () => {
      const { inner } = await showMoved(ROW.replace(/<flex-item id="inner".*/, html));
      expect(inner.firstChild.getBoundingClientRect().x).to.equal(105);
    });
  }

  it('has plain HTML in its place that joins it before it is written', async () => {
    const { inner, stage } = await showMoved();
    inner.innerHTML = '<i></i>';
    stage.draw();
    expect(inner.firstChild.getBoundingClientRect().x).to.equal(105);
  });

  it('is told of in gf-layout as it moves', async () => {
    const { element, stage } = await show(ROW);
    const layouts = record(element, 'gf-layout');
    element.firstElementChild.width = 100;
    stage.draw();
    const moves = layouts[0].changes.map(({ element: { id }, box }) => `${id} ${box.x}`);
    expect(moves).to.have.members(['first 0', 'outer 100']);
  });
});

describe('a log in a panel', () => {
  it('shows its new last row in the next render', async () => {
    const { element: log, stage } = await show(logOf(100));
    const row = log.firstChild.cloneNode();
    row.style.background = 'red';
    log.append(row);
    log.scrollTop = log.scrollHeight;
    expect(log.scrollTop).to.equal(1920);
    expectColor(stage.colorAt(10, 90), RED);
  });

  it('has no more to scroll than its rows, once some have gone', async () => {
    const nested =
      '<flex-item flex-shrink="0"><flex-item height="20" width="9"></flex-item></flex-item>';
    const { element: log, stage } = await show(logOf(100, nested));
    log.scrollTop = 1900;
    for (let count = 0; count < 30; count++) log.firstChild.remove();
    log.lastChild.firstChild.height = 10;
    stage.draw();
    const read = (name) => Reflect.get(Element.prototype, name, log);
    expect([read('scrollHeight'), read('scrollTop')]).to.eql([1390, 1290]);
  });

  it('scrolls to a row that Tab reaches, or that is given the focus', async () => {
    const { element: log, stage } = await show(logOf(100));
    log.children[60].focus();
    expect(log.scrollTop).to.be.within(1120, 1200);
    log.children[60].height = 500;
    stage.draw();
    await sendKeys({ press: 'Tab' });
    expect(document.activeElement).to.equal(log.children[61]);
    expect(log.scrollTop).to.be.within(1620, 1700);
  });
});
