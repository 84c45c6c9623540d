import { expect } from 'chai';
import { Vector3 } from 'three';
import { settled } from '../../elements/index.ts';
import { addStyles, mount, recordWarnings } from '../support/page.js';
import { aim, device, enterVr } from '../three/headset.js';
import { logEdits } from './both-ways.js';

const FORM = `<form style="width: 400px; height: 200px; background: white"><input id="name" maxlength="6" value="a">
  <input type="number" id="count"><textarea></textarea><input id="fixed" readonly><button id="send">Send</button></form>`;

async function showForm(html = FORM, options = {}) {
  const vr = await enterVr();
  const element = await mount(html);
  const panel = vr.desk.add(element, { pixelSize: 0.002, ...options });
  vr.rig.add(panel.translateY(1.6).translateZ(-1));
  const rest = async () => {
    for (let count = 0; count < 3; count++) await settled().then(vr.frame);
  };
  await rest();
  const keyboard = () => panel.children.find(({ isPanel }) => isPanel);

  /** Points the right controller at the middle of an element, and pulls its trigger. */
  async function pull(target, within = panel) {
    const [own, whole] = [target, within.element].map((each) => each.getBoundingClientRect());
    const [x, y] = [
      own.x + own.width / 2 - whole.x - whole.width / 2,
      own.y + own.height / 2 - whole.y - whole.height / 2,
    ];
    const point = vr.rig.worldToLocal(
      within.localToWorld(new Vector3(x, -y, 0).multiplyScalar(0.002)),
    );
    aim(device.controllers.right, ...point);
    for (const value of [0, 1, 0]) {
      device.controllers.right.updateButtonValue('trigger', value);
      await vr.frame();
      await vr.frame();
    }
  }
  async function type(...keys) {
    for (const key of keys) {
      const { element } = keyboard();
      await pull(
        (element.shadowRoot ?? element).querySelector(
          `[data-key="${key}"], [data-layout="${key}"]`,
        ),
        keyboard(),
      );
    }
  }
  const focus = async (selector) => (await pull(element.querySelector(selector)), rest());
  return { ...vr, element, panel, keyboard, pull, type, focus, rest };
}

describe('a field in an immersive session', () => {
  it('gets a keyboard below it, which types with the events of a real one', async () => {
    const { element, keyboard, focus, type, rest } = await showForm();
    expect(keyboard()).to.equal(undefined);
    await focus('#name');
    expect(keyboard().position.y).to.be.below(0);
    const lines = logEdits(element, 'beforeinput input change submit');
    element.addEventListener('submit', (event) => event.preventDefault());
    await type('shift', 'K', 'e', 'ArrowLeft', 'Backspace', 'Enter', 'Done');
    expect(
      lines.map((line) =>
        line
          .split(/ +/)
          .slice(0, 3)
          .join(' ')
          .replace(/^submit.*/s, 'submit'),
      ),
    ).to.deep.equal([
      ...[
        'beforeinput insertText a',
        'input insertText aK',
        'beforeinput insertText aK',
        'input insertText aKe',
      ],
      ...[
        'beforeinput deleteContentBackward aKe',
        'input deleteContentBackward ae',
        'change ae false',
        'submit',
      ],
    ]);
    await rest();
    expect([keyboard(), document.querySelector('ui-keyboard')]).to.deep.equal([undefined, null]);
  });

  it('has digits for a number, a new line for a textarea, and nothing for what is read-only', async () => {
    const { element, keyboard, focus, type, end, desk } = await showForm();
    await focus('#count');
    expect(keyboard().element.shadowRoot.querySelector('[data-key="q"]')).to.equal(null);
    await type('4', '2', 'Done');
    await focus('textarea');
    await type('a', 'Enter', 'b', 'Done');
    await focus('#fixed');
    expect([
      element.count.value,
      element.querySelector('textarea').value,
      keyboard(),
    ]).to.deep.equal(['42', 'a\nb', undefined]);
    await focus('#name');
    await end();
    desk.draw();
    await Promise.resolve();
    expect(keyboard()).to.equal(undefined);
  });

  it('can be typed in within a modal dialog, and within a popover that stays open', async () => {
    const { element, focus, type, rest } =
      await showForm(`<div style="width: 400px; height: 200px; background: white">
      <dialog><div popover><input></div></dialog></div>`);
    element.querySelector('dialog').showModal();
    element.querySelector('[popover]').showPopover();
    await rest();
    await focus('input');
    await type('o', 'k');
    expect(element.querySelector(':popover-open input').value).to.equal('ok');
  });

  it("takes the user's layouts and styles", async () => {
    addStyles('ui-keyboard::part(key) { background: rgb(1, 2, 3) }');
    const own = document.createElement('ui-keyboard');
    own.layouts = { default: ['α β', [{ key: '.com', width: 2 }]] };
    const { element, focus, type } = await showForm(FORM, { keyboard: own });
    await focus('#name');
    await type('β', '.com', 'α');
    expect(element.querySelector('#name').value).to.equal('aβ.com');
    expect(getComputedStyle(own.shadowRoot.querySelector('button')).backgroundColor).to.equal(
      'rgb(1, 2, 3)',
    );

    const warnings = recordWarnings();
    own.layouts = { other: [] };
    expect(warnings).to.have.length(1);
    expect(own.shadowRoot.querySelector('[data-key="q"]')).not.to.equal(null);
  });

  it('takes any element as its keyboard, or none', async () => {
    const own = Object.assign(document.createElement('div'), {
      innerHTML: '<button data-key="GG">Good game</button>',
    });
    const { element, panel, keyboard, focus, type, rest } = await showForm(FORM, { keyboard: own });
    await focus('textarea');
    await type('GG');
    expect(element.querySelector('textarea').value).to.equal('GG');
    panel.keyboard = false;
    await rest();
    expect(keyboard()).to.equal(undefined);
    expect(() => (panel.keyboard = 'qwerty')).to.throw(
      TypeError,
      /keyboard must be an element or false/,
    );
  });

  it("is only focused where the session has the system's keyboard", async () => {
    const { desk, element, keyboard, focus } = await showForm();
    Object.defineProperty(desk.renderer.xr.getSession(), 'isSystemKeyboardSupported', {
      value: true,
    });
    await focus('#name');
    expect([document.activeElement, keyboard()]).to.deep.equal([
      element.querySelector('#name'),
      undefined,
    ]);
  });
});
