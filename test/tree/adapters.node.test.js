import { expect } from 'chai';
import { leaf, node, problemsOf, rectOf, text } from './support.js';

const questionsTo = ({ requests }) => requests.map((request) => request.availableWidth);

describe('an adapter is asked', () => {
  it('once if its content fits', () => {
    const label = text([40, 30], { padding: 0.1 });
    node({}, label).layout({ width: 200 });
    expect(questionsTo(label)).to.deep.equal(['max-content']);
  });

  it('for its minimum and then its height if it must shrink', () => {
    const label = text([40, 30]);
    node({}, label).layout({ width: 50 });
    expect(questionsTo(label)).to.deep.equal(['max-content', 'min-content', 50]);
  });

  it('nothing if its size is settled, or it is hidden, or the node has children', () => {
    const leaves = [text([9], { width: 5, height: 5 }), text([9], { hidden: true }), text([9])];
    leaves[2].append(node());
    node({}, ...leaves).layout({ width: 100 });
    expect(leaves.flatMap(questionsTo)).to.deep.equal([]);
  });

  it('in content-box pixels, with the node’s limits', () => {
    const label = text([40], { padding: 5, height: 30, minWidth: 20, maxWidth: 100 });
    node({}, label).layout();
    expect(label.requests[0]).to.deep.equal({
      width: undefined,
      height: 20,
      availableWidth: 'max-content',
      availableHeight: 20,
      minWidth: 10,
      maxWidth: 90,
      minHeight: 0,
      maxHeight: Infinity,
      needsBaseline: false,
    });
  });

  it('for a baseline only when it is aligned by one', () => {
    const labels = [text([40], { alignSelf: 'baseline' }), text([40])];
    node({}, ...labels).layout({ width: 200 });
    const counts = labels.map(({ requests }) => requests.filter((r) => r.needsBaseline).length);
    expect(counts).to.deep.equal([1, 0]);
  });

  it('again only when its content changed or the caches were dropped', () => {
    const [label, other] = [text([40]), text([40])];
    const root = node({}, label, other);
    const askedAfter = (edit) => {
      edit();
      root.layout({ width: 200 });
      return [label.requests.length, other.requests.length];
    };
    expect(askedAfter(() => {})).to.deep.equal([1, 1]);
    expect(askedAfter(() => label.setStyle({ margin: 3, padding: 2 }))).to.deep.equal([1, 1]);
    expect(askedAfter(() => label.contentSizeChanged())).to.deep.equal([2, 1]);
    expect(askedAfter(() => root.invalidate())).to.deep.equal([3, 2]);
  });
});

describe('an adapter’s resize()', () => {
  it('hears each new content size once, and its answer is the scale', () => {
    const sizes = [];
    const model = leaf(
      {
        aspectRatio: 2,
        measure: () => ({ width: 20, height: 10 }),
        resize: (size) => (sizes.push(size), size.width / 20),
      },
      { padding: 5 },
    );
    const root = node({ flexDirection: 'column' }, model);
    root.layout({ width: 110 });
    model.setStyle({ marginTop: 7 });
    root.layout({ width: 110 });
    expect(sizes).to.deep.equal([{ width: 100, height: 50 }]);
    expect(model.scale).to.deep.equal({ x: 5, y: 5, z: 5 });

    model.contentSizeChanged();
    root.layout({ width: 110 });
    expect(sizes).to.have.length(2);
  });

  it('may scale each axis, and the scale goes with the adapter', () => {
    const sprite = leaf({
      measure: () => ({ width: 1, height: 1 }),
      resize: () => ({ x: 2, y: 3 }),
    });
    sprite.layout();
    expect(sprite.scale).to.deep.equal({ x: 2, y: 3, z: 1 });
    sprite.adapter = undefined;
    sprite.layout();
    expect(sprite.scale).to.deep.equal({ x: 1, y: 1, z: 1 });
  });
});

describe('a faulty adapter', () => {
  const cause = new Error('broken');
  const fail = () => {
    throw cause;
  };
  const empty = () => ({ width: 0, height: 0 });
  const faults = {
    throws: [{ measure: fail }, { kind: 'adapter-error', cause }],
    'has no measure()': [{}, { kind: 'adapter-error' }],
    'throws when resized': [
      { measure: empty, resize: fail },
      { kind: 'adapter-error', cause },
    ],
    'answers nothing': [{ measure() {} }, { kind: 'invalid-measure' }],
    'answers NaN': [{ measure: () => ({ width: NaN, height: 0 }) }, { property: 'width' }],
    'answers Infinity': [{ measure: () => ({ width: 0, height: Infinity }) }, { value: Infinity }],
    'has a negative ratio': [{ measure: empty, aspectRatio: -1 }, { property: 'aspectRatio' }],
    'scales by NaN': [{ measure: empty, resize: () => NaN }, { property: 'scale' }],
    'has an answer that throws': [
      { measure: () => Object.defineProperty({}, 'width', { get: fail }) },
      { kind: 'adapter-error', cause },
    ],
  };
  for (const [name, [adapter, expected]] of Object.entries(faults)) {
    it(`that ${name} is reported once and spoils only its own item`, () => {
      const [broken, sound] = [leaf(adapter, { padding: 1 }), text([30])];
      const problems = problemsOf(broken);
      const root = node({ alignItems: 'start' }, broken, sound);
      for (const width of [100, 10]) root.layout({ width });
      expect(problems).to.have.length(1);
      expect(problems[0]).to.include(expected);
      expect([broken, sound].map(rectOf)).to.deep.equal([
        [0, 0, 2, 2],
        [2, 0, 30, 10],
      ]);
    });
  }
});
