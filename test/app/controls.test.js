import { expect } from 'chai';
import { chromiumOnly } from '../support/browsers.js';
import { recordWarnings, replace } from '../support/page.js';
import { compare, expectColor, colorAt, WHITE } from '../three/stage.js';
import { bothWays, expectAlike, expectSamePicture, logEdits, User } from './both-ways.js';

const THEMED = chromiumOnly(
  'a panel gives controls the look and the size of thumb that they have in Chromium',
);
const SELECT = `<select style="font: 16px sans-serif"><option>Easy<option selected>Normal<option disabled>Locked
  <optgroup label="More"><option>Hard</option></optgroup></select>`;

describe('a control in a panel', () => {
  const TOGGLES = `<form><label><input type="checkbox"> Music</label> <input type="radio" name="a" checked>
    <input type="radio" name="a" id="b"> <input type="checkbox" id="off" disabled><details><summary>More</summary>Hidden</details></form>`;
  const toggleAll = async (user) => {
    for (const target of ['label', '#b', '#off', 'summary']) await user.click(target);
  };

  it('toggles with the events of the page', async () => {
    const [lines, isOpen] = await expectAlike(TOGGLES, async (user) => {
      const lines = logEdits(user.root);
      await toggleAll(user);
      return [lines, user.find('details').open];
    });
    expect([lines.length, isOpen]).to.deep.equal([4, true]);
  });

  THEMED.it('shows what was toggled, and what a script or a reset then changes', async () => {
    const { page, panel } = await bothWays(TOGGLES, async (user) => {
      await toggleAll(user);
      const toggled = await user.look();
      user.find('form').reset();
      user.find('input').indeterminate = true;
      return [toggled, await user.look()];
    });
    panel.forEach((picture, index) => expectSamePicture(picture, page[index]));
  });

  for (const more of [
    '',
    'dir="rtl"',
    'min="-5" max="5" step="0.5"',
    'style="writing-mode: vertical-lr"',
  ]) {
    THEMED.it(
      `slides by a press, a drag and keys as in the page: <input type="range" ${more}>`,
      async () => {
        const lines = await expectAlike(`<input type="range" ${more} step="5">`, async (user) => {
          const lines = logEdits(user.root);
          const along = (length) => (more.includes('vertical') ? [8, length] : [length, 8]);
          await user.click('input', ...along(30));
          await user.hover('input', ...along(33));
          await user.down();
          for (const length of [70, 100, 200]) await user.hover('input', ...along(length));
          await user.up();
          await user.press('Home', 'PageUp');
          return lines;
        });
        expect(lines.length).to.be.above(7);
      },
    );
  }

  chromiumOnly('BiDi has no touch screen').it(
    'slides under a finger, in a scroll view that stays still',
    async () => {
      const user = await User.at(
        'panel',
        '<div style="height: 60px; overflow: auto"><input type="range" value="0"><p style="height: 200px"></p></div>',
      );
      await user.desk.touch('Start', user.pointOn('input', 8));
      await user.desk.touch('Move', user.pointOn('input', 129, -30));
      await user.desk.touch('End');
      expect([user.find('input').value, user.root.firstChild.scrollTop]).to.deep.equal(['100', 0]);
    },
  );

  it('opens the list of a <select> over its clip, and chooses from it by pointer', async () => {
    const user = await User.at(
      'panel',
      `<div style="height: 30px; overflow: hidden">${SELECT}</div>`,
    );
    const lines = logEdits(user.root);
    const closed = await user.look();
    const rowAt = (row) => ['select', 8, user.find('select').offsetHeight + 27 * row + 14];
    const isMarked = async (row) =>
      colorAt(await user.look(), ...user.pointOn('select', 3, rowAt(row)[2]))[0] < 100;
    await user.click('select');
    expect([await isMarked(0), await isMarked(1)]).to.deep.equal([false, true]);
    await user.hover(...rowAt(0));
    expect([await isMarked(0), await isMarked(1)]).to.deep.equal([true, false]);
    await user.click(...rowAt(2));
    await user.click(...rowAt(3));
    expect(lines).to.be.empty;
    await user.click(...rowAt(4));
    expect(lines.map((line) => line.replace(/ +/g, ' '))).to.deep.equal([
      'input Hard ',
      'change Hard ',
    ]);
    user.find('select').value = 'Normal';
    expect(compare(await user.look(), closed).mean).to.equal(0);
  });

  it('works the list by keys, and closes it on Escape or a press elsewhere', async () => {
    const user = await User.at('panel', `${SELECT}<style>select { outline: 0 }</style>`);
    const select = user.find('select');
    const isOpen = async () =>
      colorAt(await user.look(), ...user.pointOn('select', 0, 40))[0] < 200;
    select.focus();
    await user.press(' ', 'ArrowDown');
    expect([await isOpen(), select.value]).to.deep.equal([true, 'Normal']);
    await user.press('Enter');
    expect([await isOpen(), select.value]).to.deep.equal([false, 'Hard']);
    await user.press('Alt+ArrowDown', 'Home', 'Escape');
    expect([await isOpen(), select.value]).to.deep.equal([false, 'Hard']);
    await user.click('select');
    await user.click(user.root, 300, 250);
    expect(await isOpen()).to.equal(false);
  });

  it('scrolls a long list to its choice and by the wheel, and opens it upward near the bottom', async () => {
    const options = Array.from({ length: 100 }, (_, index) => `<option>${index}`).join('');
    const user = await User.at(
      'panel',
      `<select style="font: 16px sans-serif; margin-top: 250px; width: 80px">${options}</select>`,
    );
    const select = user.find('select');
    select.value = '50';
    await user.click('select');
    expectColor(colorAt(await user.look(), ...user.pointOn('select', 0, 35)), WHITE);
    await user.hover('select', 10, -14);
    await user.desk.wheel(0, 3 * 27);
    await user.wait();
    await user.click('select', 10, -14);
    expect(select.value).to.equal('53');
  });

  it('chooses in a box of rows as the page does', async () => {
    const chosen = await expectAlike(
      `<select multiple size="5">${'<option>Row'.repeat(5)}</select>`,
      async (user) => {
        const { options, selectedOptions } = user.find('select');
        const chosen = [];
        user.root.addEventListener('change', () =>
          chosen.push([...selectedOptions].map(({ index }) => index)),
        );
        await user.click(options[1]);
        await user.holding(['Shift'], () => user.click(options[3]));
        await user.holding(['Control'], () => user.click(options[2]));
        await user.click(options[0]);
        return chosen;
      },
    );
    expect(chosen).to.deep.equal([[1], [1, 2, 3], [1, 3], [0]]);
  });

  it("asks for the browser's picker within the click, and warns if that is refused", async () => {
    const user = await User.at('panel', '<input type="date" id="day">');
    const warnings = recordWarnings();
    const calls = [];
    replace(HTMLInputElement.prototype, 'showPicker', () => () => {
      calls.push(navigator.userActivation.isActive);
      throw new DOMException('Not here.', 'NotAllowedError');
    });
    await user.click('input');
    expect(calls).to.deep.equal([true]);
    expect(warnings).to.deep.equal([
      '<input id="day">: The browser did not open its picker: Not here.',
    ]);
  });
});
