import { expect } from 'chai';
import { Ray, Vector3 } from 'three';
import { PanelPointer } from '../../src/three.ts';
import { chromiumOnly } from '../support/browsers.js';
import { afterTest, frames, insert, screenshot, totalInk } from '../support/page.js';
import { log } from '../three/desk.js';
import { BLUE, colorAt, expectColor, RED, WHITE } from '../three/stage.js';
import { expectAlike, User } from './both-ways.js';

const DIALOG = `<style>dialog { width: 50%; height: 100px; padding: 0; border: 0; background: red } ::backdrop { background: #00f8 }</style>
  <button id="open" onclick="document.querySelector('dialog').showModal()">Open</button>
  <div style="height: 0; overflow: hidden; opacity: 0.5; scale: 0.5"><dialog id="dialog"><form method="dialog">
    <input id="name"><button id="done" value="yes">Done</button></form></dialog></div>
  <div style="position: relative; z-index: 99; height: 250px; background: white"></div>`;

const POPOVERS = `<style>[popover] { inset: 60px auto auto 40px; margin: 0; padding: 20px; border: 0; background: red }
  #inner { inset: 160px auto auto 40px; background: blue }</style><button id="toggle" popovertarget="menu">Menu</button>
  <div popover id="menu"><button id="item">Item</button><button id="more" popovertarget="inner">More</button>
    <div popover id="inner"><button id="deep">Deep</button></div></div>`;

const openIn = (user) =>
  [...user.root.querySelectorAll(':popover-open, :modal')].map(({ id }) => id).join();

/** What the page itself shows, with no canvas in it. */
async function inkInPage(user) {
  user.desk.canvas.style.opacity = 0;
  await frames();
  const ink = totalInk(
    await screenshot(
      insert('', 'position: fixed; inset: 0; width: auto; background: none; pointer-events: none'),
    ),
  );
  user.desk.canvas.style.opacity = '';
  return ink;
}

describe('a dialog in a panel', () => {
  it('is drawn once, with its backdrop, in the middle of the panel and over all else', async () => {
    const user = await User.at('panel', DIALOG);
    await user.click('#open');
    const picture = await user.look();
    for (const [x, y] of [
      [102, 198],
      [298, 198],
    ])
      expectColor(colorAt(picture, x, y), RED);
    for (const [x, y] of [
      [98, 198],
      [302, 198],
      [200, 202],
      [200, 98],
      [398, 298],
    ])
      expectColor(colorAt(picture, x, y), [119, 119, 255]);
    expect(await inkInPage(user)).to.equal(0);
    user.find('dialog').close();
    expectColor(colorAt(await user.look(), 200, 190), WHITE);
  });

  it('takes the mouse and the keys, though it makes the canvas inert, and keeps them from the rest', async () => {
    const user = await User.at('panel', DIALOG);
    await user.click('#open');
    const lines = log(user.root, 'click');
    await user.click('#open');
    await user.click('#name');
    await user.type('Kestrel');
    await user.click('#done');
    expect(lines).to.deep.equal(['click dialog', 'click name', 'click done']);
    expect([user.find('#name').value, user.find('dialog').returnValue, openIn(user)]).to.deep.equal(
      ['Kestrel', 'yes', ''],
    );
    await user.click('#open');
    await user.press('Escape');
    expect(openIn(user)).to.equal('');
  });

  chromiumOnly('Firefox ESR has no closedby').it(
    'closes on a press of its backdrop alone, with closedby="any"',
    async () => {
      const user = await User.at('panel', DIALOG.replace('<dialog', '<dialog closedby="any"'));
      await user.click('#open');
      await user.click('dialog', 190, 90);
      expect(openIn(user)).to.equal('dialog');
      await user.click(user.root, 390, 290);
      expect(openIn(user)).to.equal('');
    },
  );

  it('stays in the panel while a field in it has the hidden element moved', async () => {
    const user = await User.at('panel', DIALOG);
    await user.click('#open');
    await user.click('#name');
    expect(user.root.getBoundingClientRect().x).to.equal(30);
    expect(user.pointOn('dialog')).to.deep.equal([200, 150]);
  });

  it('shows in the page again once the panel is disposed of', async () => {
    const user = await User.at('panel', DIALOG);
    await user.click('#open');
    user.panel.dispose();
    const { x, width } = user.find('dialog').getBoundingClientRect();
    expect([x, width]).to.deep.equal([innerWidth / 4, innerWidth / 2]);
    expect(getComputedStyle(user.find('dialog')).clipPath).to.equal('none');
  });
});

describe('a popover in a panel', () => {
  const STEPS = [
    '#toggle',
    '#item',
    '#more',
    '#deep',
    '#item',
    '#toggle',
    '#toggle',
    '#more',
    'outside',
  ];
  const placeOf = (user, step) => (step === 'outside' ? [user.root, 390, 290] : [step]);
  const OPEN = ['menu', 'menu', 'menu,inner', 'menu,inner', 'menu', '', 'menu', 'menu,inner', ''];

  it('opens, nests and closes under the mouse as in the page, with one click for each press', async () => {
    const { open } = await expectAlike(POPOVERS, async (user) => {
      const [open, lines] = [[], log(user.root, 'click pointerdown beforetoggle')];
      for (const step of STEPS) {
        await user.click(...placeOf(user, step));
        open.push(openIn(user));
      }
      return { open, lines };
    });
    expect(open).to.deep.equal(OPEN);
  });

  it('does the same under a ray', async () => {
    const user = await User.at('panel', POPOVERS);
    const pointer = new PanelPointer();
    afterTest(() => pointer.cancel());
    const open = [];
    for (const step of STEPS) {
      const [x, y] = user.pointOn(...placeOf(user, step));
      pointer.move(new Ray(new Vector3(x - 200, 150 - y, 1), new Vector3(0, 0, -1)), user.panel);
      pointer.press();
      pointer.release();
      await user.wait();
      open.push(openIn(user));
    }
    expect(open).to.deep.equal(OPEN);
  });

  it('is drawn in the panel alone, the later over the earlier', async () => {
    const user = await User.at(
      'panel',
      `<div popover="manual" style="width: 100px; height: 100px; background: red"></div>
      <div popover="manual" style="width: 50px; height: 150px; background: blue"></div>`,
    );
    const [first, second] = user.root.children;
    second.showPopover();
    first.showPopover();
    expect(await inkInPage(user)).to.equal(0);
    const picture = await user.look();
    expectColor(colorAt(picture, 200, 150), RED);
    expectColor(colorAt(picture, 200, 85), BLUE);
  });
});

describe('what is fixed in a panel', () => {
  for (const tag of ['div', 'flex-root']) {
    it(`is placed against a <${tag}>, and shows from a row that is far out of sight`, async () => {
      const user = await User.at('panel', '');
      user.panel.dispose();
      const { element, panel } = await user.desk
        .show(`<${tag} width="400" height="300" style="width: 400px; height: 300px">
        <div style="height: 50px; overflow: auto"><p style="margin-top: 900px; height: 9px; overflow: hidden">
        <b style="position: fixed; right: 0; bottom: 0; width: 10%; height: 10%; background: red"></b></p></div></${tag}>`);
      panel.portal.innerHTML =
        '<b style="position: fixed; inset: 0 50% 50% 0; background: blue"></b>';
      const picture = user.desk.render();
      expect(panel.portal.parentNode).to.equal(element);
      for (const [x, y, color] of [
        [362, 272, RED],
        [358, 272, WHITE],
        [198, 148, BLUE],
        [202, 148, WHITE],
      ])
        expectColor(colorAt(picture, x, y), color);
    });
  }
});
