import { expect } from 'chai';
import { between, flush, pointOf, settled, tracked } from '../../elements/index.ts';
import { addStyles, frames, insert, mount, record, rectOf, replace } from '../support/page.js';
import { block, expectClose, pinned, StackSolver } from './support.js';

const cornerOf = (element) => rectOf(element).slice(0, 2);
const item = (attributes) => `<flex-item width="40" height="20" ${attributes}></flex-item>`;

describe('<pinned-layout>', () => {
  for (const [kind, child] of Object.entries({ 'our elements': item, 'plain HTML': block })) {
    describe(`with ${kind}`, () => {
      const pair = () =>
        mount(
          pinned(
            child('pin="bottom-left" pin-to="#b top-right" pin-offset="8 0"') +
              child('id="b" pin="bottom"'),
          ),
        );

      it('pins to a later sibling, and writes nothing on the children', async () => {
        const layout = await pair();
        expect([...layout.children].map(cornerOf)).to.eql([
          [228, 260],
          [180, 280],
        ]);
        expect(layout.lastChild.outerHTML).to.equal(insert(child('id="b" pin="bottom"')).innerHTML);
      });

      it('follows changes of pins and of the container', async () => {
        const layout = await pair();
        const [a, b] = layout.children;
        b.setAttribute('pin', 'center');
        a.removeAttribute('pin-offset');
        await frames();
        expect(cornerOf(a)).to.eql([220, 120]);
        layout.width = 200;
        a.setAttribute('pin-to', '#b top-left');
        flush();
        expect(cornerOf(a)).to.eql([80, 120]);
      });

      it('closes over a hidden target, and waits for one that left or lost its id', async () => {
        const layout = await pair();
        const [a, b] = layout.children;
        const errors = record(layout, 'gf-error');
        const after = (change) => (change(), flush(), cornerOf(a));
        expect(after(() => (b.hidden = true))).to.eql([208, 280]);
        expect(after(() => (b.hidden = false))).to.eql([228, 260]);
        expect(errors).to.be.empty;
        expect(after(() => b.remove())).to.eql([8, 280]);
        expect(after(() => layout.append(b))).to.eql([228, 260]);
        expect(after(() => (b.id = 'c'))).to.eql([8, 280]);
        expect(after(() => (b.id = 'b'))).to.eql([228, 260]);
        expect(errors.map(({ target }) => target)).to.eql([a, a]);
        expect(errors[0].message).to.match(/^<(div|flex-item)>: The target "#b" is not among/);
      });

      it('names the elements of a cycle and a misspelt point, and lays out the rest', async () => {
        const children = [
          'id="a" pin-to="#b"',
          'id="b" pin-to="#a"',
          'id="c" pin="botom"',
          'pin="right"',
        ];
        const page = insert(pinned(children.map((attributes) => child(attributes)).join('')));
        const errors = record(page, 'gf-error');
        await settled();
        expect(errors).to.have.length(2);
        expect(errors[0].message).to.match(/id="c">: The pin "botom" is not one of top-left/);
        expect(errors[1].message).to.match(/cycle of pins joins <\S+ id="a">, <\S+ id="b">/);
        expect(cornerOf(page.firstChild.lastChild)).to.eql([360, 140]);
      });

      it('keeps a child that went to another container and came back', async () => {
        const layout = await pair();
        const other = await mount('<flex-root update-mode="immediate"></flex-root>');
        const b = layout.lastChild;
        other.append(b);
        layout.append(b);
        flush();
        expect(rectOf(b)).to.eql([180, 280, 40, 20]);
      });
    });
  }

  it('follows a size that the page’s CSS changes, and moves nothing else', async () => {
    const sheet = addStyles('#a { width: 40px; height: 20px }');
    const layout = await mount(
      pinned('<div id="a"></div>' + block('pin="left" pin-to="#a right"') + block('pin="bottom"')),
    );
    const [a, b] = layout.children;
    const layouts = record(layout, 'gf-layout');
    sheet.replaceSync('#a { width: 90px; height: 20px }');
    await frames(2);
    expect(cornerOf(b)).to.eql([90, 0]);
    expect(layouts.flatMap(({ changes }) => changes.map(({ element }) => element))).to.have.members(
      [a, b],
    );
  });

  it('pins text by its laid-out size', async () => {
    const layout = await mount(pinned('<uni-text pin="bottom">Ready</uni-text>'));
    const [x, y, width, height] = rectOf(layout.firstChild);
    expect(width).to.be.within(20, 80);
    expectClose([x + width / 2, y + height], [200, 300]);
  });

  it('starts bare text and unpinned children at the corner where reading starts', async () => {
    const layout = await mount(pinned(`${block('')}${block('pin="left"')}words`, 'dir="rtl"'));
    const range = new Range();
    range.selectNode(layout.lastChild);
    expect([...layout.children].map(cornerOf)).to.eql([
      [360, 0],
      [0, 140],
    ]);
    const [x, , width] = rectOf(range, layout);
    expect(x + width).to.be.closeTo(400, 0.1);
    layout.dir = 'ltr';
    await settled();
    expect(cornerOf(layout.firstChild)).to.eql([0, 0]);
  });

  it('pins border boxes in its content box, which percentages refer to', async () => {
    const children =
      '<flex-item pin="bottom-right" width="50%" height="10%"></flex-item>' +
      '<p pin="top" style="width: 25%; height: 50%; margin: 7px; position: absolute; top: 9px"></p>';
    const layout = await mount(pinned(children, 'padding="15" border-width="5"'));
    expect([...layout.children].map((child) => rectOf(child))).to.eql([
      [200, 254, 180, 26],
      [155, 20, 90, 130],
    ]);
  });

  it('is as large as its children need when it has no size', async () => {
    const children = block('id="a" pin="top"') + block('pin="top-left" pin-to="#a bottom-right"');
    const layout = await mount(`<pinned-layout>${children}</pinned-layout>`);
    const row = await mount(`<flex-root><pinned-layout>${children}</pinned-layout></flex-root>`);
    expect([rectOf(layout), rectOf(row.firstChild)]).to.eql([
      [0, 0, 400, 40],
      [0, 0, 120, 40],
    ]);
  });

  it('nests in flex and around it', async () => {
    const root = await mount(`<flex-root height="200">${item('')}
      <pinned-layout flex="1">
        <flex-root pin="bottom-right" width="100" height="50" padding="5">${item('')}
          <flex-item flex="1"><pinned-layout flex="1">${block('id="deep" pin="center"', 10, 10)}</pinned-layout></flex-item>
        </flex-root>
      </pinned-layout></flex-root>`);
    expect(rectOf(root.querySelector('#deep'), root)).to.eql([365, 170, 10, 10]);
  });

  it('finds ids among its own children in a shadow root, and takes its own for the container', async () => {
    const shadow = insert(block('id="a"')).firstChild.attachShadow({ mode: 'open' });
    shadow.innerHTML = pinned(
      block('id="a" pin-to="#all right"') + block('pin="top" pin-to="#a bottom"'),
      'id="all"',
    );
    await settled();
    expect(cornerOf(shadow.firstChild.lastChild)).to.eql([360, 160]);
  });

  it('takes pins from properties and from add(), over attributes', async () => {
    const layout = await mount(pinned(block('') + item('') + block('pin="top" pin-offset="1 1"')));
    const [a, b, c] = layout.children;
    Object.assign(b, { pin: 'top-left', pinTo: pointOf(a, 'bottom-right'), pinOffset: [0, 5] });
    layout.add(c, { pin: 'top-left', to: between(a, b) });
    flush();
    expect([b, c].map(cornerOf)).to.eql([
      [40, 25],
      [21, 13.5],
    ]);
    layout.add(c);
    flush();
    expect(cornerOf(c)).to.eql([181, 1]);
    expect(() => layout.add(c, { pinTo: a })).to.throw(TypeError, 'It has pin, to');
    expect(() => layout.add('text')).to.throw(TypeError);
    expect(() => layout.remove(undefined)).to.throw(TypeError, 'is not a child');
  });

  it('keeps a child inside when asked', async () => {
    const layout = await mount(pinned(block('pin="left" pin-to="right" pin-inside')));
    expect(cornerOf(layout.firstChild)).to.eql([360, 140]);
  });

  it('says so when an absolute child has a pin', async () => {
    const errors = record(document, 'gf-error');
    const layout = await mount(pinned(item('position="absolute" right="0" top="0" pin="bottom"')));
    expect(cornerOf(layout.firstChild)).to.eql([360, 0]);
    expect(errors.map(({ message }) => message).join()).to.contain('Ignoring its pin');
  });

  it('uses a user’s solver, in the order of the document', async () => {
    const layout = await mount(pinned(item('pin="center"') + block('', 10, 30)));
    const [a, b] = layout.children;
    layout.solver = new StackSolver();
    flush();
    layout.prepend(b);
    flush();
    expect([rectOf(b).slice(0, 2), rectOf(a)]).to.eql([
      [0, 0],
      [0, 30, 400, 20],
    ]);
    layout.solver = undefined;
    flush();
    expect(rectOf(a)).to.eql([180, 140, 40, 20]);
  });
});

describe('a function pin', () => {
  async function follow() {
    const layout = await mount(pinned(block('') + block('')));
    const [following, plain] = layout.children;
    const state = { point: { x: 0, y: 0 }, calls: 0 };
    layout.add(following, { to: tracked(() => (state.calls++, state.point)) });
    layout.add(plain, { to: () => state.point });
    await settled();
    return { layout, following, plain, state };
  }

  it('is followed in the frame that moves it if it is tracked, and else when asked', async () => {
    const { layout, following, plain, state } = await follow();
    await frames();
    await new Promise(requestAnimationFrame);
    state.point = { x: 30, y: 40 };
    await new Promise(requestAnimationFrame);
    expect([following, plain].map(cornerOf)).to.eql([
      [30, 40],
      [0, 0],
    ]);
    state.point = { x: 50, y: 60 };
    flush();
    expect(cornerOf(following)).to.eql([50, 60]);
    layout.contentSizeChanged();
    flush();
    expect(cornerOf(plain)).to.eql([50, 60]);
  });

  it('causes no layout while it stands still, and hides its child while it has no point', async () => {
    const { layout, following, state } = await follow();
    const layouts = record(layout, 'gf-layout');
    await frames(3);
    expect(layouts).to.be.empty;
    state.point = undefined;
    await frames(2);
    expect(getComputedStyle(following).visibility).to.equal('hidden');
  });

  for (const leaver of ['following', 'layout']) {
    it(`asks for no frame once the ${leaver} element has left, and again when it is back`, async () => {
      const world = await follow();
      const parent = world[leaver].parentNode;
      world[leaver].remove();
      await frames(2);
      const { calls } = world.state;
      let requests = 0;
      replace(
        window,
        'requestAnimationFrame',
        (request) => (callback) => (requests++, request(callback)),
      );
      await frames(3);
      expect([world.state.calls, requests]).to.eql([calls, 3]);
      parent.append(world[leaver]);
      await frames();
      world.state.point = { x: 7, y: 8 };
      await frames(2);
      expect(cornerOf(world.following)).to.eql([7, 8]);
    });
  }
});
