import { expect } from 'chai';
import {
  createFlexItem,
  createFlexRoot,
  flush,
  LayoutEvent,
  setFlexText,
  settled,
} from '../../elements/index.ts';
import { insert, mount, record, rectOf } from '../support/page.js';

describe('properties', () => {
  it('follow attributes, as numbers where they are numbers', () => {
    const item = insert('<flex-item flex-grow="2" width="50%" gap=" .5 "></flex-item>').firstChild;
    expect([item.flexGrow, item.width, item.gap, item.height]).to.eql([2, '50%', 0.5, undefined]);
    item.removeAttribute('flex-grow');
    expect(item.flexGrow).to.equal(undefined);
  });

  it('let a longhand beat its shorthand in either order, until it is removed', async () => {
    const root = await mount(
      '<flex-root padding-left="7" padding="2"><flex-item margin="1" margin-left="3"></flex-item></flex-root>',
    );
    expect(rectOf(root.firstChild)[0]).to.equal(10);
    root.removeAttribute('padding-left');
    root.firstChild.marginLeft = null;
    flush();
    expect(rectOf(root.firstChild)[0]).to.equal(3);
  });
});

describe('gf-layout', () => {
  it('bubbles, and says what moved and why', async () => {
    const root = await mount(
      '<flex-root height="5"><flex-item width="10"></flex-item><flex-item width="20"></flex-item></flex-root>',
    );
    const [first, second] = root.children;
    const events = record(document, 'gf-layout');
    first.width = 14;
    first.width = 15;
    flush();
    expect(events[0]).to.be.instanceOf(LayoutEvent).and.include({ composed: true, target: root });
    expect(events[0].reasons).to.eql([{ kind: 'property', element: first, detail: 'width' }]);
    const at = (x, width) => ({ x, y: 0, width, height: 5 });
    expect(events[0].changes).to.have.deep.members([
      { element: first, box: at(0, 15), previous: at(0, 10) },
      { element: second, box: at(15, 20), previous: at(10, 20) },
    ]);
  });
});

describe('forceRelayout()', () => {
  it('measures the whole root afresh at once, and gives its purpose', async () => {
    const root = await mount(
      '<flex-root><flex-item></flex-item><flex-item></flex-item></flex-root>',
    );
    let width = 10;
    root.firstChild.adapter = { measure: () => ({ width, height: 1 }) };
    await settled();
    const events = record(root, 'gf-layout');
    width = 25;
    root.lastChild.forceRelayout('theme');
    expect(root.firstChild.offsetWidth).to.equal(25);
    expect(events.map(({ reasons }) => reasons)).to.eql([
      [{ kind: 'forced', element: root, detail: 'theme' }],
    ]);
  });
});

describe('propertyChanged()', () => {
  for (const name of ['minWidth', 'min-width', undefined]) {
    it(`with ${name} reads a property that changed unseen, and tells of a layout`, async () => {
      const item = (await mount('<flex-root><flex-item></flex-item></flex-root>')).firstChild;
      const events = record(item.parentNode, 'gf-layout');
      Object.defineProperty(item, 'minWidth', { value: 44 });
      item.propertyChanged(name);
      await settled();
      expect(item.offsetWidth).to.equal(44);
      expect(events).to.have.length(1);
    });
  }
});

describe('boxSizes()', () => {
  it('gives the margin, border, padding and content boxes', async () => {
    const root = await mount(
      '<flex-root padding="1"><flex-item width="50" height="40" margin="2" border-width="3" padding="4"></flex-item></flex-root>',
    );
    expect(root.firstChild.boxSizes()).to.eql({
      margin: { x: 1, y: 1, width: 54, height: 44 },
      border: { x: 3, y: 3, width: 50, height: 40 },
      padding: { x: 6, y: 6, width: 44, height: 34 },
      content: { x: 10, y: 10, width: 36, height: 26 },
    });
  });

  it('says what to do before the first layout', () => {
    const item = createFlexItem({ id: 'card' });
    expect(() => item.boxSizes()).to.throw('<flex-item id="card"> has not been laid out yet');
  });
});

describe('the helpers', () => {
  it('create configured elements, and keep strings as text', () => {
    const item = createFlexItem({ flex: 1, height: 20 }, '<b>x</b>');
    insert('').append(createFlexRoot({ padding: 10 }, item));
    flush();
    expect(rectOf(item)).to.eql([10, 10, 380, 20]);
    expect(item.textContent).to.equal('<b>x</b>');
    expect(() => createFlexItem({ widht: 1 })).to.throw('<flex-item> has no property widht');
  });

  it('set the text of any element, and its box follows', async () => {
    const root = await mount(
      '<flex-root><uni-text>a</uni-text><uni-text text="a"></uni-text><flex-item>a</flex-item><button>a</button></flex-root>',
    );
    for (const element of root.children) {
      const before = element.offsetWidth;
      setFlexText(element, '<i>longer');
      await settled();
      expect(element.offsetWidth).to.be.above(before + 30);
      expect(element.children).to.have.length(0);
    }
  });
});
