import { expect } from 'chai';
import { flush, settled } from '../../elements/index.ts';
import { frames, mount, record } from '../support/page.js';

const ROWS = {
  'our elements': '<flex-item height="20" flex-shrink="0"><uni-text>Row</uni-text></flex-item>',
  text: '<uni-text line-height="20px" flex-shrink="0">Row</uni-text>',
  'plain HTML': '<div style="height: 20px; flex: none">Row</div>',
};

const logOf = (rows) =>
  `<flex-root width="200" height="100" flex-direction="column" overflow-y="auto">${rows}</flex-root>`;

const PAIR = `<flex-root width="300" height="50" align-items="start">
  <flex-item width="10" height="10"></flex-item>
  <flex-item width="30" height="10"></flex-item>
</flex-root>`;

describe('a chat log', () => {
  for (const [name, row] of Object.entries(ROWS)) {
    it(`reaches its last row of ${name} through scrollHeight, in the tick that adds it`, async () => {
      const log = await mount(logOf(row.repeat(10)));
      for (const count of [11, 12]) {
        log.insertAdjacentHTML('beforeend', row);
        log.scrollTop = log.scrollHeight;
        expect(log.scrollTop).to.equal(count * 20 - 100);
      }
      await frames();
      expect(log.scrollTop).to.equal(140);
    });

    it(`brings a new row of ${name} into view`, async () => {
      const log = await mount(logOf(row.repeat(10)));
      log.insertAdjacentHTML('beforeend', row);
      log.lastChild.scrollIntoView({ block: 'end' });
      expect(log.scrollTop).to.equal(120);
    });
  }

  it('follows a plain marker after its rows, and leaves the marker as it found it', async () => {
    const row = ROWS['our elements'];
    const log = await mount(logOf(`${row.repeat(10)}<div></div>`));
    const marker = log.lastChild;
    marker.insertAdjacentHTML('beforebegin', row.repeat(2));
    marker.scrollIntoView({ block: 'end' });
    expect(log.scrollTop).to.equal(140);
    log.removeChild(marker);
    expect(Object.getOwnPropertyNames(marker)).to.eql([]);
  });

  it('takes an offset that only the new rows make possible', async () => {
    for (const scroll of [
      (log) => (log.scrollTop = 150),
      (log) => log.scrollTo(0, 150),
      (log) => log.scroll({ top: 150 }),
      (log) => log.scrollBy(0, 150),
    ]) {
      const log = await mount(logOf(ROWS.text));
      log.insertAdjacentHTML('beforeend', ROWS.text.repeat(20));
      scroll(log);
      expect(log.scrollTop, `${scroll}`).to.equal(150);
    }
  });
});

describe('a read of layout', () => {
  const READS = {
    getBoundingClientRect: [(item) => item.getBoundingClientRect().width, 70],
    getClientRects: [(item) => item.getClientRects()[0].width, 70],
    offsetWidth: [(item) => item.offsetWidth, 70],
    clientWidth: [(item) => item.clientWidth, 70],
    scrollWidth: [(item) => item.scrollWidth, 70],
    'offsetLeft of a sibling': [(item) => item.nextElementSibling.offsetLeft, 70],
    'offsetHeight of the root': [(item) => item.parentNode.offsetHeight, 50],
  };
  for (const [name, [read, expected]] of Object.entries(READS)) {
    it(`applies what is waiting: ${name}`, async () => {
      const root = await mount(PAIR.replace('height="50"', ''));
      Object.assign(root.firstElementChild, { width: 70, height: 50 });
      expect(read(root.firstElementChild)).to.equal(expected);
    });
  }

  it('fires no event, and the frame then tells of all the changes as one', async () => {
    const root = await mount(PAIR);
    const [first, second] = root.children;
    const layouts = record(root, 'gf-layout');
    for (const width of [20, 40]) {
      first.width = width;
      expect(second.offsetLeft).to.equal(width);
    }
    expect(layouts).to.be.empty;
    await frames();
    expect(layouts).to.have.length(1);
    const moves = layouts[0].changes.filter(({ element }) => element === second);
    expect(moves.map(({ previous, box }) => [previous.x, box.x])).to.eql([[10, 40]]);
    expect(layouts[0].reasons.map(({ detail }) => detail)).to.eql(['width', 'width']);
  });

  it('lays nothing out while nothing is waiting', async () => {
    const root = await mount(PAIR);
    let layouts = 0;
    root.layoutAlgorithm = { measure: () => ({ width: 0, height: 0 }), arrange: () => layouts++ };
    await settled();
    const before = layouts;
    for (let count = 0; count < 100; count++) expect(root.offsetWidth).to.equal(300);
    expect([before > 0, layouts]).to.eql([true, before]);
  });

  it('leaves a manual root alone, and an immediate one immediate', async () => {
    const manual = await mount(PAIR.replace('<flex-root', '<flex-root update-mode="manual"'));
    manual.firstElementChild.width = 70;
    expect(manual.firstElementChild.offsetWidth).to.equal(10);
    flush();
    expect(manual.firstElementChild.offsetWidth).to.equal(70);

    const page = manual.parentNode;
    page.innerHTML = PAIR.replace('<flex-root', '<flex-root update-mode="immediate"');
    const item = page.firstChild.firstElementChild;
    expect(item.offsetWidth).to.equal(10);
    item.width = 70;
    expect(item.boxSizes().border.width).to.equal(70);
  });

  it('is stopped with an error when a listener changes and reads for ever', async () => {
    const root = await mount(PAIR);
    const errors = record(root, 'gf-error');
    const item = root.firstElementChild;
    const grow = () => {
      item.width += 1;
      return item.offsetWidth;
    };
    root.addEventListener('gf-layout', grow);
    grow();
    await frames();
    root.removeEventListener('gf-layout', grow);
    expect(errors[0].message).to.contain('Layout was stopped');
  });

  it('may be made any number of times by one listener', async () => {
    const root = await mount(PAIR);
    const errors = record(root, 'gf-error');
    const item = root.firstElementChild;
    const widths = [];
    const sweep = () => {
      for (let width = 1; width <= 200; width++)
        widths.push(Object.assign(item, { width }).offsetWidth);
    };
    root.addEventListener('gf-layout', sweep, { once: true });
    item.width = 5;
    await settled();
    expect([widths.at(-1), errors]).to.eql([200, []]);
  });
});
