import { expect } from 'chai';
import { LayoutNode } from '../../src/layout.ts';
import { PROPERTIES } from '../../src/tree/properties.ts';
import { node, problemsOf, rectOf } from './support.js';

/** Whether changing one style to the other leaves a node clean. */
function same(first, second) {
  const target = node(first);
  const problems = problemsOf(target);
  target.layout();
  const resets = Object.fromEntries(Object.keys(first).map((name) => [name, undefined]));
  target.setStyle({ ...resets, ...second });
  expect(problems).to.deep.equal([]);
  return !target.dirty;
}

const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

describe('style values', () => {
  it('are read as CSS reads them', () => {
    for (const width of ['10', ' 10PX ', '+10px', '1e1', '10.0']) {
      expect(same({ width: 10 }, { width }), width).to.equal(true);
    }
    expect(same({ flexGrow: 0.5 }, { flexGrow: '.5' })).to.equal(true);
    expect(same({ aspectRatio: 16 / 9 }, { aspectRatio: '16 / 9' })).to.equal(true);
    expect(same({ alignSelf: 'safe end' }, { alignSelf: 'SAFE \n End' })).to.equal(true);
    expect(same({ display: 'none' }, { hidden: '' })).to.equal(true);
  });

  it('dirty the node when they differ', () => {
    expect(same({ width: 10 }, { width: '10%' })).to.equal(false);
    expect(same({ width: 16 }, { width: '1em' })).to.equal(false);
    expect(same({ width: '1em' }, { width: '1rem' })).to.equal(false);
    expect(same({ margin: 0 }, { margin: 'auto' })).to.equal(false);
  });

  it('have the default that the table states', () => {
    for (const [name, { initial }] of Object.entries(PROPERTIES)) {
      if (name !== 'fontSize') expect(same({}, { [name]: initial }), name).to.equal(true);
    }
  });

  it('read back as they were set, and are not tied to the object that was given', () => {
    const style = { width: ' 10PX ', flex: 1, height: 5 };
    const target = node(style);
    style.flex = 2;
    target.setStyle({ height: undefined });
    expect(target.style).to.deep.equal({ width: ' 10PX ', flex: 1 });
    expect(node(style).style.flex).to.equal(2);
  });

  it('stay finite however large they are', () => {
    const root = node({ width: 1e308 }, node({ width: '1e300%', flexGrow: 1e308, padding: 1e308 }));
    root.layout();
    expect(rectOf(root.children[0]).every(Number.isFinite)).to.equal(true);
  });
});

describe('shorthands', () => {
  const samples = {
    flex: ['none', 'auto', 'initial', '2', '2 3', '10px', '2 10%', '10px 2 3', '1 1 0', 'content'],
    flexFlow: ['column', 'wrap', 'wrap-reverse row-reverse'],
    gap: ['1px', '1px 2%'],
    overflow: ['hidden', 'clip auto'],
    margin: ['1px', '1px auto', '1px 2px 3px', '1px 2px 3px -4px'],
    padding: ['1px 2em 3%'],
    borderWidth: ['thin 2px thick'],
    inset: ['1px auto 3px'],
  };
  for (const [name, values] of Object.entries(samples)) {
    it(`expand ${name} as the browser does`, () => {
      for (const value of values) {
        const { style } = document.createElement('div');
        style.setProperty(kebab(name), value);
        const longhands = PROPERTIES[name].longhands.map((longhand) => [
          longhand,
          // A keyword for all of CSS is passed on as it is.
          value === 'initial' ? undefined : style[longhand],
        ]);
        expect(same({ [name]: value }, Object.fromEntries(longhands)), value).to.equal(true);
      }
    });
  }

  it('lose to a longhand in either order, and show again when it is reset', () => {
    for (const styles of [
      [{ padding: 4 }, { paddingLeft: 10 }],
      [{ paddingLeft: 10 }, { padding: 4 }],
    ]) {
      const target = node();
      for (const style of styles) target.setStyle(style);
      expect(target.measureWidth()).to.equal(14);
      target.setStyle({ paddingLeft: undefined });
      expect(target.measureWidth()).to.equal(8);
    }
  });
});

describe('inherited styles', () => {
  it('resolve em and rem, and follow a change', () => {
    const child = node({ width: '2em', height: '2rem' });
    const root = node({ fontSize: 10 }, node({ fontSize: '150%' }, child));
    root.layout();
    expect([child.width, child.height]).to.deep.equal([30, 32]);
    root.setStyle({ fontSize: 20 });
    root.remSize = 5;
    root.layout();
    expect([child.width, child.height]).to.deep.equal([60, 10]);
  });

  it('carry direction and hiding down the tree', () => {
    const child = node({ width: 10 });
    const root = node({ direction: 'rtl' }, node({ width: 50 }, child));
    root.layout();
    expect([child.x, child.hidden]).to.deep.equal([40, false]);
    root.setStyle({ hidden: true });
    root.layout();
    expect([...rectOf(child), child.hidden]).to.deep.equal([0, 0, 0, 0, true]);
  });
});

describe('an invalid style', () => {
  const invalid = {
    width: [NaN, Infinity, -1, '', 'wide', '10 px', '10pt', '0x10', '1e999', {}, Symbol('s'), true],
    flexGrow: ['big', -1, '1px'],
    order: [1.5],
    aspectRatio: ['1/2/3', '-1', '16/', 'auto auto'],
    borderTopWidth: ['10%', 'constructor'],
    alignItems: ['safe stretch', 'auto'],
    flex: ['1 2 3 4', '1 auto 1', 'auto auto', ''],
    flexFlow: ['row column', 'wrap wrap'],
    padding: ['1 2 3 4 5', '1 auto'],
  };
  for (const [property, values] of Object.entries(invalid)) {
    it(`${property} is reported once, and the default is used`, () => {
      for (const value of values) {
        const target = node();
        const problems = problemsOf(target);
        target.layout();
        target.setStyle({ [property]: value });
        target.setStyle({ [property]: value, minHeight: 'auto' });
        expect(problems, String(value)).to.have.length(1);
        expect(problems[0]).to.deep.include({ kind: 'invalid-value', property, value });
        expect(target.dirty).to.equal(false);
      }
    });
  }

  it('replaces the valid value before it, and spoils no other', () => {
    const target = node({ width: 10 });
    problemsOf(target);
    target.setStyle({ width: 'wide', height: 5 });
    expect(target.measure()).to.deep.equal({ width: 0, height: 5 });
  });

  it('goes to the console when the node has no owner', () => {
    const { warn } = console;
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    try {
      new LayoutNode({ flexGrow: 'big', colour: 'red', padding: 1, paddingTop: -1 });
    } finally {
      console.warn = warn;
    }
    expect(warnings).to.deep.equal([
      'LayoutNode: flexGrow="big" is not a number of 0 or more. Using 0.',
      'LayoutNode: colour is not a layout property.',
      'LayoutNode: paddingTop=-1 is not a length of 0 or more. Using the value from padding.',
    ]);
  });
});
