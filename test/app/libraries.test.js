// Components of other people's, in the page and in a panel.
import '@shoelace-style/shoelace/dist/components/badge/badge.js';
import '@shoelace-style/shoelace/dist/components/button/button.js';
import '@shoelace-style/shoelace/dist/components/checkbox/checkbox.js';
import '@shoelace-style/shoelace/dist/components/dialog/dialog.js';
import '@shoelace-style/shoelace/dist/components/input/input.js';
import '@shoelace-style/shoelace/dist/components/option/option.js';
import '@shoelace-style/shoelace/dist/components/progress-ring/progress-ring.js';
import '@shoelace-style/shoelace/dist/components/range/range.js';
import '@shoelace-style/shoelace/dist/components/select/select.js';
import '@shoelace-style/shoelace/dist/components/switch/switch.js';
import { expect } from 'chai';
import { Dialog, DropdownMenu, Slider, Tooltip } from 'radix-ui';
import { createElement as h, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { compile } from 'tailwindcss';
import { chromiumOnly } from '../support/browsers.js';
import { addStyles, afterTest, frames, recordWarnings } from '../support/page.js';
import { colorAt, compare, expectColor, RED, WHITE } from '../three/stage.js';
import { bothWays, expectAlike, expectSamePicture, User } from './both-ways.js';
import { SHOELACE, TAILWIND } from './samples.js';

const THEMED = chromiumOnly('a panel gives controls the look that they have in Chromium');
const textOf = async (path) => (await fetch(`/node_modules/${path}`)).text();

/** Content for a `User`. The component is told where its portals go. */
const rendering = (Component) => (element, panel) => {
  const root = createRoot(element);
  flushSync(() => root.render(h(Component, { container: panel?.portal })));
  afterTest(() => root.unmount());
};

async function until(user, isMet) {
  for (let count = 0; count < 300 && !isMet(); count++) await user.wait();
  expect(isMet(), String(isMet)).to.be.ok;
}

describe('Tailwind in a panel', () => {
  beforeEach(async () => {
    const classes = [...TAILWIND.matchAll(/class="(.*?)"/gs)].flatMap(([, list]) =>
      list.split(/\s+/),
    );
    const css = (await compile(await textOf('tailwindcss/index.css'))).build(classes);
    // A browser with no mouse says that it cannot hover. A panel goes by its own pointers.
    const inPage = css.replaceAll('(hover: hover)', '(width > 0)');
    const sheet = addStyles(inPage);
    useSheetFor = (user) => sheet.replaceSync(user.panel ? css : inPage);
  });
  let useSheetFor;

  THEMED.it('looks as in the page: at rest, hovered, switched and typed in', async () => {
    const warnings = recordWarnings();
    const { page, panel } = await bothWays(TAILWIND, async (user) => {
      useSheetFor(user);
      const pictures = [];
      const type = async () => (await user.click('input[type=email]'), user.type('kes@example'));
      for (const step of [
        () => {},
        () => user.hover('button'),
        () => user.hover('.group'),
        () => user.click('label'),
        type,
      ]) {
        await step();
        await user.rest();
        pictures.push(await user.look());
      }
      return pictures;
    });
    panel.forEach((picture, step) => {
      expectSamePicture(picture, page[step]);
      if (step > 0) expect(compare(picture, panel[step - 1]).mean).to.be.above(0.1);
    });
    expect(warnings).to.deep.equal([]);
  });
});

describe('Shoelace in a panel', () => {
  beforeEach(async () => addStyles(await textOf('@shoelace-style/shoelace/dist/themes/light.css')));

  THEMED.it('looks as in the page, and takes the same input', async () => {
    const { page, panel } = await bothWays(SHOELACE, async (user) => {
      const pictures = [];
      const steps = [
        () => frames(5),
        () => user.hover('sl-button'),
        () => user.click('sl-switch', 10),
        () => user.click('sl-checkbox', 8),
        () => user.drag('sl-range', [60, 10], [150, 10]),
        async () => (await user.click('sl-input'), user.type('Kestrel')),
        () => user.click('sl-select'),
        () => user.click('sl-option[value=hard]'),
      ];
      for (const step of steps) {
        await step();
        await user.rest();
        pictures.push(await user.look());
      }
      const values = ['sl-switch', 'sl-checkbox'].map((tag) => user.find(tag).checked);
      return {
        pictures,
        values: [
          ...values,
          ...['sl-range', 'sl-input', 'sl-select'].map((tag) => user.find(tag).value),
        ],
      };
    });
    expect(panel.values).to.deep.equal(page.values).and.include.members([true, 'Kestrel', 'hard']);
    panel.pictures.forEach((picture, step) => expectSamePicture(picture, page.pictures[step]));
  });

  it('has its dialog in the middle of the panel, and closes that by its button', async () => {
    const user = await User.at(
      'panel',
      '<sl-dialog label="Quit?" style="--width: 200px; --sl-panel-background-color: red"></sl-dialog>',
    );
    const dialog = user.find('sl-dialog');
    await dialog.show();
    expectColor(colorAt(await user.look(), 200, 165), RED);
    await user.click('sl-dialog >> sl-icon-button');
    await until(user, () => dialog.shadowRoot.querySelector('.dialog').hidden);
    expectColor(colorAt(await user.look(), 200, 165), WHITE);
  });
});

describe('React in a panel', () => {
  function Form() {
    const [state, setState] = useState({
      name: 'ab',
      volume: '20',
      music: false,
      level: 'Easy',
      note: '',
    });
    const bind = (name, change = (value) => value) => ({
      name,
      value: state[name],
      onChange: ({ target }) => setState({ ...state, [name]: change(target.value) }),
    });
    return h(
      'form',
      null,
      h(
        'input',
        bind('name', (value) => value.toUpperCase().replace(/\d/g, '')),
      ),
      h('input', {
        type: 'range',
        step: 10,
        ...bind('volume', (value) => String(Math.min(value, 70))),
      }),
      h('input', {
        type: 'checkbox',
        checked: state.music,
        onChange: ({ target }) => setState({ ...state, music: target.checked }),
      }),
      h('textarea', bind('note')),
      h('select', bind('level'), h('option', null, 'Easy'), h('option', null, 'Hard')),
      h('output', { style: { display: 'block' } }, Object.values(state).join()),
    );
  }

  it('has the last word on its controlled inputs, as in the page', async () => {
    const [state, name, volume] = await expectAlike(rendering(Form), async (user) => {
      await user.click('[name=name]', 100);
      await user.type('c1d');
      await user.drag('[name=volume]', [30, 8], [125, 8]);
      await user.click('[type=checkbox]');
      await user.click('textarea');
      await user.type('hi');
      return ['output', '[name=name]', '[name=volume]'].map((each) => user.find(each).value);
    });
    expect([state, name, volume]).to.deep.equal(['ABCD,70,true,Easy,hi', 'ABCD', '70']);
  });

  it('hears of a choice from the list of a <select>', async () => {
    const user = await User.at('panel', rendering(Form));
    await user.click('select');
    await user.click('select', 10, user.find('select').offsetHeight + 36);
    expect(user.find('output').value).to.include('Hard');
  });
});

describe('Radix in a panel', () => {
  const red = { background: 'red', padding: 12 };

  it('opens a menu in the portal, under its button, and chooses from it', async () => {
    const chosen = [];
    const item = (id) => h(DropdownMenu.Item, { id, onSelect: () => chosen.push(id) }, id);
    const Menu = ({ container }) =>
      h(
        DropdownMenu.Root,
        null,
        h(DropdownMenu.Trigger, { style: { margin: 60 } }, 'Menu'),
        h(
          DropdownMenu.Portal,
          { container },
          h(DropdownMenu.Content, { style: red, align: 'start' }, item('save'), item('quit')),
        ),
      );
    const user = await User.at('panel', rendering(Menu));
    const below = user.pointOn('button', 3, user.find('button').offsetHeight + 3);
    await user.click('button');
    await until(user, () => user.panel.portal.querySelector('#quit'));
    expectColor(colorAt(await user.look(), ...below), RED);
    await user.hover('#quit');
    expect(user.find('#quit').dataset).to.have.property('highlighted');
    await user.click('#quit');
    expect(chosen).to.deep.equal(['quit']);
    expectColor(colorAt(await user.look(), ...below), WHITE);

    await user.click('button');
    await until(user, () => user.find('#quit'));
    await user.click(user.root, 380, 280);
    await until(user, () => !user.find('#quit'));
  });

  it('shows a tooltip on hover', async () => {
    const Hint = ({ container }) =>
      h(
        Tooltip.Provider,
        { delayDuration: 0 },
        h(
          Tooltip.Root,
          null,
          h(Tooltip.Trigger, { style: { margin: 60 } }, 'Help'),
          h(Tooltip.Portal, { container }, h(Tooltip.Content, { style: red }, 'Hint')),
        ),
      );
    const user = await User.at('panel', rendering(Hint));
    await user.hover('button');
    await until(user, () => user.panel.portal.firstChild);
    expectColor(colorAt(await user.look(), ...user.pointOn('button', undefined, -4)), RED);
  });

  it('takes input in a modal dialog, and drags a slider there', async () => {
    const values = [];
    const thumb = { display: 'block', width: 20, height: 20, background: 'blue' };
    const Settings = ({ container }) =>
      h(
        Dialog.Root,
        null,
        h(Dialog.Trigger, null, 'Open'),
        h(
          Dialog.Portal,
          { container },
          h(Dialog.Overlay, { style: { position: 'fixed', inset: 0, background: '#0008' } }),
          h(
            Dialog.Content,
            {
              style: { ...red, position: 'fixed', top: '50%', left: '50%', translate: '-50% -50%' },
              'aria-describedby': undefined,
            },
            h(Dialog.Title, null, 'Sound'),
            h('input'),
            h(
              Slider.Root,
              {
                id: 'slider',
                step: 25,
                onValueCommit: ([value]) => values.push(value),
                style: { position: 'relative', display: 'flex', width: 200, height: 20 },
              },
              h(Slider.Thumb, { style: thumb }),
            ),
          ),
        ),
      );
    const user = await User.at('panel', rendering(Settings));
    await user.click('button');
    await until(user, () => user.find('[role=dialog]'));
    expect(user.pointOn('[role=dialog]').map(Math.round)).to.deep.equal([200, 150]);
    await user.click('input');
    await user.type('loud');
    await user.drag('#slider', [10, 10], [150, 10]);
    expect([user.find('input').value, values]).to.deep.equal(['loud', [75]]);
    await user.click(user.root, 390, 290);
    await until(user, () => !user.find('[role=dialog]'));
  });
});
