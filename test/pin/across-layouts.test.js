import { expect } from 'chai';
import fc from 'fast-check';
import { between, flush, pointOf, tracked } from '../../elements/index.ts';
import { frames, insert, mount, record, rectOf } from '../support/page.js';
import { show } from '../three/stage.js';
import { block, expectClose, StackSolver } from './support.js';

const PAGE = 'position: relative; height: 200px';
const cockpitOf = (html, attributes = '') =>
  mount(`<ui-cockpit ${attributes}>${html}</ui-cockpit>`, PAGE);
const layout = (name, html, attributes = '') =>
  `<pinned-layout name="${name}" ${attributes}>${html}</pinned-layout>`;
const byId = (id) => document.getElementById(id);
/** From the corner of the cockpit. */
const at = (id) => rectOf(byId(id), byId(id).closest('ui-cockpit')).slice(0, 2);
const isSeen = (id) => byId(id).checkVisibility({ visibilityProperty: true });

const BAR = layout(
  'bar',
  block('id="map" pin="top-left" pin-offset="5 5"'),
  'id="bar" pin="right" width="100" height="100" padding="10"',
);
const TIP = block('id="tip" pin="top-right" pin-to="#map bottom-left"');
const TIPS = layout('tips', TIP, 'id="tips" padding="7" style="border: 3px solid"');

describe('a pin to a child of another named layout', () => {
  for (const [where, html] of Object.entries({
    'a later layout': BAR + TIPS,
    'an earlier layout': TIPS + BAR,
    'the cockpit': TIP + BAR,
  })) {
    it(`follows it from ${where}, in the same update`, async () => {
      const errors = record(document, 'gf-error');
      const cockpit = await cockpitOf(html, 'padding="4"');
      // The bar starts at 296, 50, and the map 15 further each way.
      expect(at('tip')).to.eql([271, 85]);
      for (const [change, expected] of [
        [() => byId('map').setAttribute('pin-offset', '0 0'), [266, 80]],
        [() => (byId('map').style.height = '50px'), [266, 110]],
        [() => (byId('bar').width = 200), [166, 110]],
        [() => (byId('bar').padding = 0), [156, 100]],
        [() => (cockpit.parentNode.style.height = '300px'), [156, 150]],
        [() => (byId('map').hidden = true), [156, 100]],
        [
          () =>
            Object.assign(byId('bar'), { position: 'absolute', pin: undefined, left: 90, top: 9 }),
          [50, 9],
        ],
      ]) {
        change();
        flush();
        expect(at('tip'), `${change}`).to.eql(expected);
      }
      expect(errors).to.eql([]);
    });
  }

  it('has moved by the time the first gf-layout fires', async () => {
    await cockpitOf(TIPS + BAR);
    const seen = new Promise((resolve) =>
      byId('bar').addEventListener('gf-layout', () => resolve(at('tip'))),
    );
    byId('bar').width = 200;
    expect(await seen).to.eql([175, 85]);
  });

  it('takes elements and helpers, and the cockpit’s own children as targets', async () => {
    const cockpit = await cockpitOf(
      BAR + block('id="menu" pin="bottom-left"') + layout('tips', block('id="mid"')),
    );
    const over = Object.assign(document.createElement('flex-item'), { id: 'over', width: 10 });
    cockpit.layout('tips').append(Object.assign(over, { pin: 'top', pinTo: byId('map') }));
    cockpit.layout('tips').add(byId('mid'), {
      pin: 'top-left',
      to: between(pointOf(byId('menu'), 'top-left'), '#map top-left'),
    });
    flush();
    expect([at('over'), at('mid')]).to.eql([
      [330, 65],
      [157.5, 122.5],
    ]);
  });

  it('yields to a sibling with the id', async () => {
    await cockpitOf(BAR + layout('tips', TIP + block('id="map" pin="top"')));
    expect(at('tip')).to.eql([140, 20]);
  });

  it('looks in the cockpit first, and then in the layouts in order', async () => {
    const other = layout('other', block('id="map" pin="top"'));
    const cockpit = await cockpitOf(TIPS + other + BAR + block('id="map" pin="center"'));
    expect(at('tip')).to.eql([140, 110]);
    cockpit.lastChild.remove();
    flush();
    expect(at('tip')).to.eql([140, 20]);
  });

  it('goes to the container with one error while its target is away', async () => {
    const errors = record(document, 'gf-error');
    const cockpit = await cockpitOf(BAR + layout('tips', TIP));
    const [map, bar] = [byId('map'), byId('bar')];
    for (const [leave, come] of [
      [() => map.remove(), () => bar.append(map)],
      [() => (map.id = 'other'), () => (map.id = 'map')],
      [() => bar.remove(), () => cockpit.append(bar)],
      [() => (bar.name = undefined), () => (bar.name = 'bar')],
    ]) {
      leave();
      flush();
      const told = errors.splice(0).map(({ message }) => message);
      expect([at('tip'), told], `${leave}`).to.eql([
        [360, 0],
        [
          '<div id="tip">: The target "#map" is not among its siblings or in another named layout. Pinning to the container.',
        ],
      ]);
      come();
      flush();
      expect([at('tip'), errors], `${come}`).to.eql([[275, 85], []]);
    }
  });

  it('is hidden while its target’s layout is', async () => {
    await cockpitOf(TIPS + BAR);
    byId('bar').hidden = true;
    flush();
    expect(isSeen('tip')).to.equal(false);
    byId('bar').hidden = false;
    flush();
    expect([isSeen('tip'), at('tip')]).to.eql([true, [275, 85]]);
  });

  it('can place a whole layout, whose children are targets in turn', async () => {
    const menu = layout(
      'menu',
      block('id="row" pin="bottom-left"'),
      'width="60" height="50" pin="top-right" pin-to="#map bottom-left"',
    );
    await cockpitOf(layout('tips', block('id="tip" pin="right" pin-to="#row left"')) + menu + BAR);
    expect(at('tip')).to.eql([215, 115]);
    byId('bar').width = 200;
    flush();
    expect(at('tip')).to.eql([115, 115]);
  });

  it('can cross back and forth more often than an update has rounds', async () => {
    const errors = record(document, 'gf-error');
    const links = (start) =>
      Array.from({ length: 120 }, (_, half) => 2 * half + start)
        .map((n) => block(`id="n${n}" pin="top-left" pin-to="#n${n - 1} top-right"`, 1))
        .join('');
    await cockpitOf(layout('odd', links(1)) + layout('even', links(2)) + block('id="n0"', 1));
    expect([at('n240'), errors]).to.eql([[240, 0], []]);
  });

  it('reports a cycle once, and recovers', async () => {
    const errors = record(document, 'gf-error');
    await cockpitOf(BAR + layout('tips', TIP));
    byId('map').setAttribute('pin-to', '#tip left');
    flush();
    byId('bar').append('An edit');
    flush();
    expect([at('map'), at('tip'), errors.length]).to.eql([[315, 65], [360, 0], 1]);
    expect(errors[0].message).to.contain('A cycle of pins joins <div id="map">, <div id="tip">.');
    byId('map').removeAttribute('pin-to');
    flush();
    expect(at('tip')).to.eql([275, 85]);
  });

  it('reports a layout that is pinned to its own child', async () => {
    const errors = record(document, 'gf-error');
    await cockpitOf(BAR.replace('pin="right"', 'pin="right" pin-to="#map left"'));
    expect([at('bar'), errors.map(({ target }) => target.id)]).to.eql([[300, 50], ['bar']]);
    expect(errors[0].message).to.contain('cycle');
  });

  for (const name of [undefined, 'bar']) {
    it(`keeps up with a function that never answers the same, in ${name ?? 'the cockpit'}`, async () => {
      const errors = record(document, 'gf-error');
      const cockpit = await cockpitOf(TIPS + BAR);
      let calls = 0;
      const restless = tracked(() => ({ x: ++calls, y: 0 }));
      cockpit.layout(name).add(byId('map'), { to: restless });
      cockpit.layout('tips').add(insert(block('')).firstChild, { to: between(restless, '#map') });
      const places = new Set();
      for (let frame = 0; frame < 4; frame++) {
        await frames();
        expect(at('tip')[0]).to.equal(at('map')[0] - 40);
        places.add(at('tip')[0]);
      }
      expect([places.size, errors]).to.eql([4, []]);
    });
  }

  it('finds the children of a named <flex-root>, and of a solver of the user’s', async () => {
    const cockpit = await cockpitOf(
      `${TIPS}<flex-root name="row" pin="top" padding="5">${block('id="first"') + block('id="map"')}</flex-root>`,
    );
    expect(at('tip')).to.eql([160, 25]);
    byId('first').remove();
    flush();
    expect(at('tip')).to.eql([140, 25]);
    cockpit.layout('list', { solver: new StackSolver(), width: 50, pin: 'right' }).add(byId('map'));
    flush();
    expect(at('tip')).to.eql([310, 20]);
  });

  it('does not look into another cockpit, or a layout with no name', async () => {
    const errors = record(document, 'gf-error');
    insert(`<ui-cockpit>${BAR}</ui-cockpit>`, PAGE);
    await cockpitOf(layout('tips', TIP) + BAR.replace('name="bar"', ''));
    expect([at('tip'), errors.length]).to.eql([[360, 0], 1]);
  });

  const SURFACES = ['', 'surface="cylinder"', 'surface="sphere" radius="300"'];
  for (const [from, to] of SURFACES.flatMap((a) => SURFACES.map((b) => [a, b]))) {
    it(`is seen on its target, from [${from}] to [${to}]`, async () => {
      await cockpitOf(
        layout('a', block('id="tip" pin-to="#map center"', 0, 0), `${from} padding="0 0 30 50"`) +
          layout('b', block('id="map" pin="top-right" pin-offset="-60 20"', 0, 0), to),
      );
      expect(at('map')[0]).to.be.within(250, 350);
      expectClose(at('tip'), at('map'));
    });
  }

  it('takes its target’s depth, and stays in line with it', async () => {
    await cockpitOf(
      layout(
        'a',
        block('id="tip" pin-to="#map center"', 10, 10),
        'surface="cylinder" radius="400"',
      ) +
        layout(
          'b',
          block('id="map" pin="center" pin-depth="200"', 10, 10),
          'surface="sphere" radius="400"',
        ),
    );
    expectClose(rectOf(byId('tip')), [195, 90, 10, 20]);
  });

  it('is drawn at its target by the next render of a panel', async () => {
    const { stage } = await show(
      `<flex-root width="400" height="200"><ui-cockpit>${TIPS + BAR}</ui-cockpit></flex-root>`,
    );
    byId('tip').style.background = 'red';
    const isRed = (x, y) => `${stage.colorAt(x, y)}` === '255,0,0';
    expect([isRed(277, 87), isRed(273, 87)]).to.eql([true, false]);
    byId('bar').width = 200;
    expect([isRed(177, 87), isRed(277, 87)]).to.eql([true, false]);
    byId('bar').hidden = true;
    expect(isRed(177, 87)).to.equal(false);
  });

  it('shares a surface with its target in a panel, even behind the viewer', async () => {
    const wide = 'surface="cylinder" radius="100" degrees-left="150" degrees-right="150"';
    const [target, tip] = ['id="map" pin="right"', 'id="tip" pin="right" pin-to="#map left"'];
    await show(
      `<flex-root width="400" height="200"><ui-cockpit>
      ${layout('a', block(tip), wide) + layout('b', block(target), wide)}</ui-cockpit></flex-root>`,
    );
    expectClose(at('tip'), [at('map')[0] - 40, 90]);
    expect(isSeen('tip')).to.equal(true);
  });

  it('looks after any edits as a fresh cockpit of the same markup does', () => {
    record(document, 'gf-error');
    const id = fc.constantFrom('a', 'b', 'c', 'd', 'e');
    const point = fc.constantFrom('top-left', 'center', 'bottom-right');
    const attribute = fc.oneof(
      ...Object.entries({
        id,
        pin: point,
        'pin-to': fc.tuple(id, point).map(([target, name]) => `#${target} ${name}`),
        'pin-offset': fc.integer({ min: 1, max: 30 }),
        padding: fc.nat(9),
        hidden: fc.constant(''),
      }).map(([name, value]) => fc.tuple(fc.constant(name), fc.option(value, { freq: 3 }))),
    );
    const edit = fc.tuple(fc.nat(), fc.oneof(attribute, attribute, fc.nat(3)), fc.boolean());
    const child = (name, target) => block(`id="${name}" pin-to="#${target} right"`);
    const start = `<ui-cockpit>${child('a', 'c')}
      ${layout('one', child('b', 'a') + child('c', 'e'), 'width="150" height="90"')}
      ${layout('two', child('d', 'b') + block('id="e"'), 'width="auto" height="auto"')}
      ${layout('three', child('f', 'd'))}</ui-cockpit>`;
    const rectsIn = (page) =>
      [...page.querySelectorAll('*')]
        .filter((each) => each.checkVisibility({ visibilityProperty: true }))
        .flatMap((each) => rectOf(each, page));

    fc.assert(
      fc.property(fc.array(edit, { minLength: 10, maxLength: 30 }), (edits) => {
        const page = insert(start, PAGE);
        const layouts = page.querySelectorAll('ui-cockpit, pinned-layout');
        const elements = page.querySelectorAll('ui-cockpit *');
        for (const [index, change, flushes] of edits) {
          const element = elements[index % elements.length];
          if (!Array.isArray(change)) layouts[element.name ? 0 : change].append(element);
          else if (change[1] === null) element.removeAttribute(change[0]);
          else element.setAttribute(...change);
          if (flushes) flush();
        }
        const fresh = insert(page.innerHTML, PAGE);
        flush();
        const [actual, expected] = [page, fresh].map(rectsIn);
        page.remove();
        fresh.remove();
        expect(actual).to.have.length(expected.length);
        expectClose(actual, expected, 0.1);
      }),
      { numRuns: 60, seed: 3 },
    );
  });
});
