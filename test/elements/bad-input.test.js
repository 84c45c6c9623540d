import { expect } from 'chai';
import {
  createFlexItem,
  flush,
  GlyphframeErrorEvent,
  registerAdapter,
  settled,
} from '../../elements/index.ts';
import {
  afterTest,
  frames,
  insert,
  mount,
  record,
  recordWarnings,
  rectOf,
} from '../support/page.js';

describe('attribute values', () => {
  it('are read as CSS reads them', async () => {
    const warnings = recordWarnings();
    const root = await mount(`<flex-root flex-direction=" COLUMN " padding=" 1e1PX
      5 " width="+200"><flex-item height="10px" margin-top=".5"></flex-item></flex-root>`);
    expect(rectOf(root.firstChild)).to.eql([5, 10.5, 190, 10]);
    expect(warnings).to.be.empty;
  });

  it('give one warning when invalid, naming element, attribute and value, and the default is used', async () => {
    const warnings = recordWarnings();
    const root = await mount(
      '<flex-root><flex-item id="card" flex-grow="big" width="10"></flex-item></flex-root>',
    );
    root.firstChild.height = 5;
    root.append(root.firstChild);
    root.forceRelayout();
    expect(warnings).to.eql([
      '<flex-item id="card">: flex-grow="big" is not a number of 0 or more. Using 0.',
    ]);
    expect(root.firstChild.offsetWidth).to.equal(10);
  });

  const INVALID = [
    ['width', NaN],
    ['width', Infinity],
    ['width', '-5'],
    ['width', ''],
    ['width', {}],
    ['width', Symbol('wide')],
    ['padding', '1 2 3 4 5'],
    ['alignItems', 'middle'],
    ['color', 'red; display: none'],
    ['color', Object.create(null)],
    ['fontSize', 'huge'],
    ['sizeMode', 'big'],
    ['updateMode', 'never'],
  ];
  INVALID.forEach(([name, value], index) => {
    it(`leave the layout as it was for invalid value ${index}, of ${name}`, async () => {
      const root = await mount(
        '<flex-root><flex-item width="10" height="10"></flex-item></flex-root>',
      );
      const warnings = recordWarnings();
      root[name] = value;
      await settled();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(/^<flex-root>: [a-z-]+=.* is not .*\. Using .*\.$/);
      expect(rectOf(root)).to.eql([0, 0, 400, 10]);
    });
  });
});

describe('an element that CSS makes inline', () => {
  it('keeps its text, clear of what follows', async () => {
    const [text, after] = (
      await mount('<p><uni-text style="display: inline">Hello</uni-text><b>x</b></p>')
    ).children;
    const range = new Range();
    range.selectNodeContents(text);
    expect(range.getBoundingClientRect().bottom).to.be.at.most(after.getBoundingClientRect().top);
    expect(range.getBoundingClientRect().width).to.be.above(20);
  });
});

describe('a failure', () => {
  const fail = () => {
    throw new Error('no ruler');
  };

  it('of an adapter spoils only its own item', async () => {
    const root = await mount(
      '<flex-root><flex-item id="bad"></flex-item><x-bad></x-bad><flex-item width="10"></flex-item></flex-root>',
    );
    const errors = record(document, 'gf-error');
    root.firstChild.adapter = { measure: fail };
    afterTest(registerAdapter('x-bad', fail));
    root.gap = 5;
    await settled();
    expect(rectOf(root.lastChild)).to.eql([10, 0, 10, 0]);
    expect(errors[0]).to.be.instanceOf(GlyphframeErrorEvent);
    expect(errors.map(({ message }) => message)).to.have.members([
      '<flex-item id="bad">: The adapter threw: no ruler',
      '<x-bad>: The adapter threw: no ruler',
    ]);
  });

  it('goes to the console unless its event is cancelled', async () => {
    const item = await mount('<flex-item></flex-item>');
    const warnings = recordWarnings();
    item.adapter = { measure: fail };
    await settled();
    expect(warnings).to.eql(['<flex-item>: The adapter threw: no ruler']);
  });

  it('of an update algorithm is reported, and the change is applied all the same', async () => {
    const root = await mount('<flex-root></flex-root>');
    const errors = record(root, 'gf-error');
    root.updateAlgorithm = { invalidated: fail };
    root.height = 12;
    await frames();
    expect(errors[0].message).to.contain('no ruler');
    expect(root.offsetHeight).to.equal(12);
  });

  it('from nesting too deep is reported once, and the rest of the page works', async () => {
    const page = insert(
      '<flex-root></flex-root><flex-root><flex-item height="7"></flex-item></flex-root>',
    );
    const errors = record(page, 'gf-error');
    let innermost = page.firstChild;
    for (let depth = 0; depth < 450; depth++) innermost = innermost.appendChild(createFlexItem());
    innermost.append('deep');
    await settled();
    await frames(3);
    expect(errors).to.have.length(1);
    expect(errors[0].message).to.match(/^<flex-root>: .*400/);
    expect(innermost.checkVisibility()).to.equal(true);
    expect(page.lastChild.offsetHeight).to.equal(7);
  });
});

describe('a layout that keeps invalidating itself', () => {
  const LOOPS = {
    'a listener': (root, item) => root.addEventListener('gf-layout', () => item.width++),
    'a listener that flushes': (root, item) =>
      root.addEventListener('gf-layout', () => (item.width++, flush())),
    'a listener on an immediate root': (root, item) => {
      root.updateMode = 'immediate';
      root.addEventListener('gf-layout', () => item.width++);
    },
    'an adapter': (root, item) => {
      item.adapter = { measure: () => (item.contentSizeChanged(), { width: 1, height: 1 }) };
    },
  };
  for (const [name, start] of Object.entries(LOOPS)) {
    it(`through ${name} is stopped and reported`, async () => {
      const page = insert(
        '<flex-root><flex-item width="1"></flex-item></flex-root><flex-root></flex-root>',
      );
      await settled();
      const [root, other] = page.children;
      const errors = record(page, 'gf-error');
      page.addEventListener('gf-error', () => (other.height = 9));
      start(root, root.firstChild);
      root.gap = 1;
      await frames(3);
      const layouts = record(page, 'gf-layout');
      await frames(3);
      expect(layouts).to.be.empty;
      expect(errors.map(({ target }) => target)).to.eql([root]);
      expect(errors[0].message).to.contain('Layout was stopped');
      expect(other.offsetHeight).to.equal(9);
    });
  }
});
