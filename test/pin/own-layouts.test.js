import { expect } from 'chai';
import { flush, settled } from '../../elements/index.ts';
import { frames, insert, mount, record, rectOf } from '../support/page.js';
import { show } from '../three/stage.js';
import { block } from './support.js';

const cockpitOf = (html = '', attributes = '') =>
  mount(`<ui-cockpit ${attributes}>${html}</ui-cockpit>`, 'position: relative; height: 200px');
const create = (attributes = '') => insert(block(attributes)).firstChild;
const at = (element) => rectOf(element, element.closest('ui-cockpit')).slice(0, 2);

/** Spaces its items evenly along the cockpit's diagonal. */
class Diagonal {
  items = [];
  told = [];

  constructor(cockpit) {
    this.cockpit = cockpit;
  }

  add(item) {
    this.items.push(item);
    this.#place();
  }

  remove(item) {
    this.items = this.items.filter((other) => other !== item);
    item.remove();
    this.#place();
  }

  boundsChanged(bounds) {
    this.told.push(bounds);
    this.#place();
  }

  #place() {
    const { width = 0, height = 0 } = this.told.at(-1) ?? {};
    this.items.forEach((item, index) => {
      const share = (index + 1) / (this.items.length + 1);
      this.cockpit.add(item, { pin: 'top-left', to: { x: width * share, y: height * share } });
    });
  }
}

customElements.define(
  'toy-shelf',
  class extends HTMLElement {
    add(item) {
      this.append(item);
    }

    boundsChanged({ width }) {
      this.style.width = `${width / 2}px`;
    }
  },
);

describe('a cockpit with a layout of the user’s', () => {
  it('finds it by name, and lets it add and remove', async () => {
    const cockpit = await cockpitOf();
    const diagonal = cockpit.addLayout('diagonal', new Diagonal(cockpit));
    const items = [create(), create(), create()];
    expect(cockpit.layout('diagonal')).to.equal(diagonal);
    for (const item of items) cockpit.layout('diagonal').add(item);
    flush();
    expect(items.map(at).flat()).to.eql([100, 50, 200, 100, 300, 150]);
    for (const item of items.splice(1)) cockpit.layout('diagonal').remove(item);
    flush();
    expect([at(items[0]), cockpit.children.length]).to.eql([[200, 100], 1]);
  });

  it('tells it the region at first and at each change, until it is removed', async () => {
    const cockpit = await cockpitOf('', 'padding="10"');
    const { told } = cockpit.addLayout('diagonal', new Diagonal(cockpit));
    await settled();
    const item = create();
    cockpit.layout('diagonal').add(item);
    await settled();
    cockpit.parentNode.style.height = '100px';
    await frames(2);
    expect(at(item)).to.eql([200, 50]);
    cockpit.removeLayout('diagonal');
    cockpit.padding = 0;
    flush();
    expect(told).to.eql([
      { x: 0, y: 0, width: 380, height: 180 },
      { x: 0, y: 0, width: 380, height: 80 },
    ]);
  });

  it('tells it of a change while the cockpit is empty and in a flex container', async () => {
    const root = await mount('<flex-root height="90"><ui-cockpit></ui-cockpit></flex-root>');
    const { told } = root.firstChild.addLayout('diagonal', new Diagonal(root.firstChild));
    flush();
    root.height = 50;
    flush();
    expect(told.map(({ height }) => height)).to.eql([90, 50]);
  });

  it('tells it the arc lengths of a curved region', async () => {
    const cockpit = await cockpitOf('', 'surface="cylinder" radius="300"');
    const { told } = cockpit.addLayout('diagonal', new Diagonal(cockpit));
    flush();
    expect(told[0].width).to.be.closeTo((300 * Math.PI) / 3, 1e-6);
  });

  it('makes any layout the default', async () => {
    const cockpit = await cockpitOf(
      '<pinned-layout name="hud"></pinned-layout>',
      'default-layout="hud"',
    );
    const diagonal = cockpit.addLayout('diagonal', new Diagonal(cockpit));
    expect(cockpit.layout()).to.equal(cockpit.firstChild);
    cockpit.defaultLayout = 'diagonal';
    expect(cockpit.layout()).to.equal(diagonal);
    cockpit.removeLayout('diagonal');
    expect(cockpit.layout()).to.equal(cockpit);
  });

  it('lets other layouts pin to what it has placed', async () => {
    const cockpit = await cockpitOf();
    const tip = create();
    cockpit.addLayout('diagonal', new Diagonal(cockpit)).add(create('id="first"'));
    cockpit.layout('tips').add(tip, { pin: 'top-left', to: '#first bottom-right' });
    await settled();
    expect(at(tip)).to.eql([240, 120]);
  });

  it('takes an element of the user’s, in markup or from script', async () => {
    const cockpit = await cockpitOf(
      '<toy-shelf name="top" pin="top" style="display: block"></toy-shelf>',
    );
    const shelf = cockpit.addLayout('other', document.createElement('toy-shelf'));
    const item = create();
    cockpit.layout('top').add(item);
    cockpit.parentNode.style.width = '300px';
    flush();
    expect([at(item), shelf.style.width]).to.eql([[75, 0], '150px']);
    expect(cockpit.layout('other')).to.equal(shelf);
    cockpit.removeLayout('other');
    expect(shelf.isConnected).to.equal(false);
  });

  it('takes a <flex-root>', async () => {
    const cockpit = await cockpitOf('<flex-root name="bar" pin="bottom"></flex-root>');
    const [a, b] = [create(), create()];
    for (const item of [a, b]) cockpit.layout('bar', { gap: 10 }).add(item);
    flush();
    expect([a, b].map(at).flat()).to.eql([155, 180, 205, 180]);
    cockpit.layout('bar').remove(a);
    flush();
    expect([a.isConnected, at(b)]).to.eql([false, [180, 180]]);
  });

  it('does not take a form control with a name for a layout', async () => {
    const cockpit = await cockpitOf('<select name="a"></select><input name="b">');
    for (const name of 'ab') expect(cockpit.layout(name).localName).to.equal('pinned-layout');
  });

  it('names what is wrong with a layout or its name', async () => {
    const cockpit = await cockpitOf('<pinned-layout name="hud"></pinned-layout>');
    const own = new Diagonal(cockpit);
    for (const args of [['x'], ['x', { add() {} }], ['x', create()], ['', own], [own, 'x']])
      expect(() => cockpit.addLayout(...args)).to.throw(TypeError, 'takes a name, and a layout');
    expect(() => cockpit.addLayout('hud', own)).to.throw('already a layout named "hud"');
  });

  it('reports one that throws, and goes on with the others', async () => {
    const errors = record(document, 'gf-error');
    const cockpit = await cockpitOf();
    const boundsChanged = () => expect.fail('No room');
    cockpit.addLayout('broken', { add() {}, remove() {}, boundsChanged });
    const { told } = cockpit.addLayout('diagonal', new Diagonal(cockpit));
    flush();
    expect([errors.map(({ message }) => message), told.length]).to.eql([
      ['<ui-cockpit>: Layout failed: No room'],
      1,
    ]);
  });

  it('has it recomputed by the next render of a panel', async () => {
    const { element, stage } = await show(
      '<flex-root width="400" height="200"><ui-cockpit></ui-cockpit></flex-root>',
    );
    const [cockpit, item] = [element.firstChild, create()];
    item.style.background = 'red';
    cockpit.addLayout('diagonal', new Diagonal(cockpit)).add(item);
    expect(stage.colorAt(202, 102)).to.eql([255, 0, 0]);
    cockpit.padding = '0 200 0 0';
    expect(stage.colorAt(102, 102)).to.eql([255, 0, 0]);
  });
});
