import { expect } from 'chai';
import { LayoutNode } from '../../src/layout.ts';
import { leaf, node, problemsOf, rectOf, text } from './support.js';

/** `depth` levels of rows and columns in turn, each with some text. */
function chain(depth, style = {}) {
  const texts = [text([30, 20])];
  let root = texts[0];
  for (let level = 1; level < depth; level++) {
    texts.push(text([30, 20]));
    const flexDirection = level % 2 ? 'column' : 'row';
    root = node({ flexDirection, ...style }, texts.at(-1), root);
  }
  return { root, texts };
}

describe('the children of a node', () => {
  it('are inserted, moved and removed', () => {
    const [a, b, c] = [node(), node(), node()];
    const parent = node({}, a, b);
    parent.insert(c, 1);
    expect(parent.children).to.have.ordered.members([a, c, b]);
    parent.insert(a, 2);
    parent.append(c);
    expect(parent.children).to.have.ordered.members([b, a, c]);
    a.remove();
    expect(parent.children).to.have.ordered.members([b, c]);
    expect(a.parent).to.equal(undefined);
  });

  it('are replaced at once, and taken from their old parents', () => {
    const [a, b, c] = [node(), node(), node()];
    const [first, second] = [node({}, a), node({}, b, c)];
    first.replaceChildren([c]);
    expect([a.parent, c.parent]).to.have.ordered.members([undefined, first]);
    expect(second.children).to.have.ordered.members([b]);
  });

  it('dirty nothing when replaced by the same list', () => {
    const root = node({}, node(), node());
    root.layout();
    root.replaceChildren([...root.children]);
    root.append(root.children[1]);
    expect(root.dirty).to.equal(false);
  });

  it('cannot form a cycle, repeat, or be anything but nodes', () => {
    const inner = node();
    const outer = node({}, node({}, inner));
    expect(() => inner.append(inner)).to.throw('cycle');
    expect(() => inner.append(outer)).to.throw('cycle');
    expect(() => inner.replaceChildren([outer])).to.throw('cycle');
    expect(() => outer.replaceChildren([inner, inner])).to.throw('twice');
    expect(() => outer.append({})).to.throw(TypeError, 'LayoutNode');
    expect(() => outer.insert(node(), 2)).to.throw(RangeError, 'from 0 to 1');
    expect(inner.parent.parent).to.equal(outer);
  });
});

describe('a root', () => {
  it('fills the available width and is as high as its content', () => {
    const root = node({ margin: 5 }, text([40, 40, 40]));
    root.layout({ width: 100, height: 500 });
    expect(rectOf(root)).to.deep.equal([0, 0, 90, 20]);
  });

  it('takes a forced size whatever its style says', () => {
    const root = node({ width: 10, maxHeight: 10 }, node({ width: '50%', height: '50%' }));
    root.layout({ forcedWidth: 200, forcedHeight: 80 });
    expect([root, root.children[0]].map(rectOf)).to.deep.equal([
      [0, 0, 200, 80],
      [0, 0, 100, 40],
    ]);
  });

  it('stretches its items to an indefinite forced height, but resolves no percentage', () => {
    const root = node({}, node({ height: '50%' }), node());
    root.layout({ forcedHeight: 80, definiteHeight: false });
    expect(root.children.map((child) => child.height)).to.deep.equal([0, 80]);
  });

  it('refuses a size that is not one', () => {
    expect(() => node().layout({ width: NaN })).to.throw(TypeError, /width.*NaN/);
    expect(() => node().measure({ height: 'tall' })).to.throw(TypeError, /height.*tall/);
    expect(() => node().layout({ forcedWidth: Infinity })).to.throw(TypeError, 'forcedWidth');
  });

  it('takes an infinite width for max-content', () => {
    expect(node({}, text([40, 40])).measureWidth({ width: Infinity })).to.equal(80);
  });
});

describe('measure()', () => {
  it('gives sizes, moves no box and leaves the node dirty', () => {
    const label = text([40, 30, 20]);
    const root = node({ padding: 1 }, label);
    expect(root.measure({ width: 'min-content' })).to.deep.equal({ width: 42, height: 32 });
    expect(root.measure()).to.deep.equal({ width: 92, height: 12 });
    expect(root.measure({ width: 75 })).to.deep.equal({ width: 75, height: 22 });
    expect(rectOf(label)).to.deep.equal([0, 0, 0, 0]);
    expect(root.dirty).to.equal(true);
  });

  it('asks only the content that changed, frame after frame', () => {
    const [edited, other] = [text([40, 30]), text([40, 30, 20])];
    const root = node({ flexDirection: 'column' }, edited, other);
    const frame = () => {
      for (const width of ['min-content', 'max-content', 80]) root.measure({ width });
      root.layout({ width: 80 });
    };
    frame();
    const asked = other.requests.length;
    for (let count = 0; count < 3; count++) {
      edited.contentSizeChanged();
      frame();
    }
    expect(other.requests).to.have.length(asked);
  });
});

describe('depth', () => {
  const styles = [{}, { alignItems: 'baseline' }, { flexWrap: 'wrap' }, { flex: 1, height: '99%' }];
  for (const style of styles) {
    it(`does not multiply the questions to a leaf, with ${JSON.stringify(style)}`, () => {
      const { root, texts } = chain(200, style);
      root.layout({ width: 4000 });
      expect(Math.max(...texts.map(({ requests }) => requests.length))).to.be.within(1, 6);
    });
  }

  it('may be 400 levels', () => {
    const { root, texts } = chain(400, { alignItems: 'baseline' });
    root.layout();
    expect(texts[0].width).to.equal(50);
  });

  it('gets a clear error beyond that, and the tree works once it is shallow again', () => {
    const root = node({}, node({ width: 7 }));
    let tip = root;
    for (let level = 0; level < 50_000; level++) tip.append((tip = new LayoutNode()));
    expect(() => root.layout()).to.throw(RangeError, '400 levels');
    root.invalidate();
    root.children[1].remove();
    root.layout();
    expect(root.width).to.equal(7);
  });

  it('is counted through a subtree that was laid out elsewhere', () => {
    const [upper, lower] = [chain(300), chain(300)];
    lower.root.layout();
    upper.texts[0].append(lower.root);
    expect(() => upper.root.layout()).to.throw(RangeError, '400 levels');
  });
});

describe('during a layout', () => {
  it('edits wait for the next one', () => {
    const [first, removed] = [node({ width: 10 }), node({ width: 1 })];
    let edit = () => {
      first.setStyle({ width: 20 });
      removed.remove();
      meddler.contentSizeChanged();
    };
    const meddler = leaf({ measure: () => (edit(), { width: 5, height: 5 }) });
    const root = node({}, first, meddler, removed);
    root.layout();
    expect([root.width, root.dirty, meddler.dirty]).to.deep.equal([16, true, true]);
    edit = () => {};
    root.layout();
    expect([root.width, root.dirty]).to.deep.equal([25, false]);
  });

  it('another tree can be laid out', () => {
    const inner = node({ padding: 2 }, text([30]));
    const host = leaf({ measure: () => (inner.layout(), inner) });
    const root = node({}, node({ width: 6 }), host, node({ width: 1 }));
    root.layout();
    expect(rectOf(root.children[2])).to.deep.equal([40, 0, 1, 14]);
  });

  it('the same tree cannot', () => {
    const meddler = leaf({ measure: () => root.layout() });
    const problems = problemsOf(meddler);
    const root = node({}, meddler, node({ width: 3 }));
    root.layout();
    expect(problems[0].cause.message).to.contain('being laid out');
    expect(root.width).to.equal(3);
  });

  it('an owner that throws leaves the tree usable', () => {
    const broken = leaf({ measure: () => ({ width: NaN, height: 1 }) });
    broken.owner = { report: () => expect.fail('from the owner') };
    const root = node({}, node({}, broken), node({ width: 3 }));
    expect(() => root.layout()).to.throw('from the owner');
    root.layout();
    expect(rectOf(root)).to.deep.equal([0, 0, 3, 1]);
  });
});
