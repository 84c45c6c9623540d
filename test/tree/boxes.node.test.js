import { expect } from 'chai';
import { leaf, node, problemsOf, rectOf } from './support.js';

describe('a node with display: contents', () => {
  it('leaves its children to the container, and has zeros', () => {
    const [a, b] = [node({ width: '1em', order: 1 }), node({ flex: 1 })];
    const contents = node({ display: 'contents', padding: 9, fontSize: 30 }, a, b);
    const root = node({ gap: 10, padding: 5, height: 20 }, node({ width: 20 }), contents);
    root.append(node({ display: 'contents' }));
    root.layout({ width: 200 });
    expect([contents, a, b].map(rectOf)).to.eql([
      [0, 0, 0, 0],
      [165, 5, 30, 10],
      [35, 5, 120, 10],
    ]);
    expect([contents.hidden, contents.dirty]).to.eql([false, false]);
  });

  it('has them measured and placed by the container’s algorithm', () => {
    const item = node({ width: 20, height: 5 });
    const root = node({}, node({ display: 'contents' }, item));
    root.algorithm = {
      measure: ([first]) => first.measure(),
      arrange: ([first], area) => area.place(first, { x: first.measure().width }),
    };
    root.layout();
    expect([rectOf(root), rectOf(item)]).to.eql([
      [0, 0, 20, 5],
      [20, 0, 20, 5],
    ]);
  });
});

describe('a static node', () => {
  const build = () => {
    const badge = node({ position: 'absolute', right: 0, top: '10%', width: 10, height: 500 });
    const inner = node(
      { position: 'static', left: 99, width: 50, margin: 20, overflow: 'auto' },
      badge,
    );
    return { badge, inner, root: node({ height: 100, overflow: 'auto' }, inner) };
  };

  it('leaves its absolute children to the containing block, and to its scroll area', () => {
    const { badge, inner, root } = build();
    root.layout({ width: 200 });
    expect([inner.x, rectOf(badge)]).to.eql([20, [170, -10, 10, 500]]);
    expect([inner.scrollArea().height, root.scrollArea().height]).to.eql([60, 510]);
  });

  it('has them follow the containing block while it keeps its own box', () => {
    const { badge, root } = build();
    root.layout({ width: 200 });
    root.takeChanges();
    root.layout({ width: 300 });
    expect([badge.x, root.takeChanges()]).to.eql([270, [root, badge]]);
  });

  it('contains them where layout starts from it', () => {
    const { badge, inner } = build();
    inner.layout();
    expect(badge.x).to.equal(40);
  });
});

describe('boxModel()', () => {
  const sides = (top, right = top, bottom = top, left = right) => ({ top, right, bottom, left });

  it('resolves units, percentages and logical sides, with limits on the border box', () => {
    const item = node({
      direction: 'rtl',
      boxSizing: 'content-box',
      margin: '1em auto',
      marginInlineStart: '10%',
      padding: 'calc(1% + 1px)',
      borderWidth: 'thin',
      minWidth: '25%',
      maxWidth: 10,
      maxHeight: '50%',
    });
    expect(item.boxModel({ width: 200, height: 80 })).to.eql({
      margin: sides(16, 20, 16, 0),
      autoMargin: sides(false, false, false, true),
      border: sides(1),
      padding: sides(3),
      minWidth: 58,
      maxWidth: 58,
      minHeight: 8,
      maxHeight: 48,
    });
    for (const within of [{ width: 200 }, { width: 200, height: 80, definiteHeight: false }])
      expect(item.boxModel(within).maxHeight).to.equal(Infinity);
  });

  it('measures content for a limit that is a keyword', () => {
    const item = node({ minWidth: 'max-content', minHeight: 'min-content', padding: 2 });
    item.adapter = { measure: () => ({ width: 30, height: 12 }) };
    expect(item.boxModel()).to.include({ minWidth: 34, minHeight: 16 });
  });

  it('serves an algorithm in the middle of a layout, and gives it copies', () => {
    const items = [node({ margin: '10%', maxWidth: 50 }), node({ margin: 5 })];
    const root = node({}, ...items);
    const problems = problemsOf(root);
    root.algorithm = {
      measure: (all, request) => ({ width: 0, height: all[0].boxModel(request).margin.top }),
      arrange(all, area) {
        for (const item of all) {
          const { margin, maxWidth } = item.boxModel(area);
          area.place(item, { x: margin.left, width: Math.min(area.width, maxWidth) });
          margin.left = 999;
        }
      },
    };
    root.layout({ width: 200 });
    expect([root.height, ...items.map(rectOf), problems]).to.eql([
      20,
      [20, 0, 50, 0],
      [5, 0, 200, 0],
      [],
    ]);
    expect(items[1].boxModel().margin.left).to.equal(5);
  });
});

describe('calc()', () => {
  it('takes a percentage and pixels, and stops at 0 where a length cannot be less', () => {
    const item = node({
      width: 'calc(50% - 20px)',
      padding: 'calc(5% - 50px) 0',
      marginLeft: 'calc(5% - 50px)',
    });
    node({}, item).layout({ width: 200 });
    expect(rectOf(item)).to.eql([-40, 0, 80, 0]);
  });

  it('is reported in any other form', () => {
    const item = node();
    const problems = problemsOf(item);
    item.setStyle({ width: 'calc(1em * 2)', borderTopWidth: 'calc(1% + 1px)' });
    expect(problems.map(({ property }) => property)).to.eql(['width', 'borderTopWidth']);
  });
});

it('the container of a picture that stretches follows a height that is set further out', () => {
  const adapter = { aspectRatio: 0.5, measure: () => ({ width: 20, height: 40 }) };
  const holder = node({}, leaf(adapter, { height: 'stretch' }));
  const outer = node({}, node({ height: 100 }), holder);
  const root = node({}, outer);
  const widthAt = (height) => {
    outer.setStyle({ height });
    root.layout({ width: 300 });
    return holder.width;
  };
  expect(['auto', 100, 'auto'].map(widthAt)).to.eql([20, 50, 20]);
});
