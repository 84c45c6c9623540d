import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { chromiumOnly } from '../support/browsers.js';
import { frames, replace } from '../support/page.js';
import { compare } from '../three/stage.js';
import { bothWays, expectAlike, expectSamePicture, logEdits, User } from './both-ways.js';

const BIG = 'font: 20px serif; width: 300px; padding: 6px; text-rendering: geometricPrecision';
const selectionOf = ({ selectionStart, selectionEnd }) => [selectionStart, selectionEnd];

/** The columns in which two pictures differ. */
function columnsBetween(a, b) {
  const columns = new Set();
  for (let at = 0; at < a.data.length; at += 4)
    if (Math.abs(a.data[at + 1] - b.data[at + 1]) > 64) columns.add((at / 4) % a.width);
  return [...columns];
}

/** Stops the clock, and gives a function that sets it on. */
function stopClock() {
  let time = performance.now();
  replace(performance, 'now', () => () => time);
  return (milliseconds) => (time += milliseconds);
}

describe('a text field in a panel', () => {
  const FIELDS = {
    'an input': `<input style="${BIG}" value="Waves of quartz, and onyx">`,
    'a password': `<input type="password" style="${BIG}" value="correct horse battery">`,
    'an input from right to left': `<input dir="rtl" style="${BIG}" value="שלום עולם ומלואו גדול מאוד">`,
    'a centred input': `<input style="${BIG}; text-align: center" value="Waves of quartz">`,
    'a textarea': `<textarea style="${BIG}; height: 110px">Waves of quartz and onyx break on the far shore\n\nAnd then?</textarea>`,
  };
  for (const [name, html] of Object.entries(FIELDS)) {
    it(`puts the caret where the page does, in ${name}`, async () => {
      const places = await expectAlike(html, async (user) => {
        const field = user.root.firstChild;
        const rows = field.localName === 'input' ? [18] : [18, 42, 66, 90];
        const found = [];
        for (const [index, x] of [3, 87, 131, 178, 229, 280].entries()) {
          await user.click(field, x, rows[index % rows.length]);
          found.push(selectionOf(field));
        }
        return found;
      });
      expect(new Set(places.flat()).size).to.be.above(3);
    });

    it(`selects as the page does by a drag, with Shift, and by two and three clicks, in ${name}`, async () => {
      await expectAlike(html, async (user) => {
        const field = user.root.firstChild;
        const found = [];
        const note = () => found.push(selectionOf(field));
        await user.drag(field, [178, 18], [87, 18]);
        note();
        await user.click(field, 229, 18);
        await user.holding(['Shift'], () => user.click(field, 131, 18));
        note();
        await user.clicks(2, field, 120, 18);
        note();
        await user.clicks(3, field, 131, 18);
        // The page takes the end of the line too.
        found.push(field.value.slice(...selectionOf(field)).trimEnd());
        return found;
      });
    });
  }

  it('takes keys, the clipboard and undo, with the events of the page', async () => {
    const lines = await expectAlike('<input value="ab"><button>Next</button>', async (user) => {
      const lines = logEdits(user.root);
      await user.click('input', 100);
      await user.type('c');
      await user.press(
        'Shift+Home',
        'Control+x',
        'Control+v',
        'Control+v',
        'Control+z',
        'Backspace',
      );
      await user.click('input', 1);
      await user.type('_');
      await user.click('button');
      return lines;
    });
    expect(lines.at(-1)).to.match(/^change +_ab /);
  });

  chromiumOnly('in Firefox a few more pixels differ than this allows').it(
    'shows what was typed, scrolled to the caret as in the page',
    async () => {
      const { page, panel } = await bothWays(
        `<style>* { caret-color: transparent; outline: 0; border: 0 }</style>
      <input style="${BIG}; width: 120px"><textarea style="${BIG}; height: 50px; resize: none; scrollbar-width: none" spellcheck="false"></textarea>`,
        async (user) => {
          await user.click('textarea');
          await user.type('one\ntwo\nthree\nfour');
          await user.click('input');
          await user.type('The quick brown fox jumps');
          return user.look();
        },
      );
      expectSamePicture(panel, page);
    },
  );

  chromiumOnly('a panel selects in the colours of Chromium').it(
    'shows its selection, and that of ::selection',
    async () => {
      for (const css of ['', '::selection { background: gold; color: navy }']) {
        const { page, panel } = await bothWays(
          `<style>input { outline: 0 } ${css}</style>${FIELDS['an input']}`,
          async (user) => {
            await user.clicks(2, 'input', 131, 18);
            return user.look();
          },
        );
        expectSamePicture(panel, page);
      }
    },
  );

  it('shows a value that a script sets, in the next render', async () => {
    const user = await User.at('panel', '<input value="one">');
    const input = user.find('input');
    const before = user.desk.render();
    input.value = 'two';
    expect(compare(user.desk.render(), before).mean).to.be.above(0);
    input.value = 'one';
    expect(compare(user.desk.render(), before).mean).to.equal(0);
  });

  const EDITABLE = {
    input:
      '<input style="font: 20px monospace; border: 0; padding: 0; outline: 0" value="0123456789">',
    email:
      '<input type="email" style="font: 20px monospace; border: 0; padding: 0; outline: 0" value="0123456789">',
    contenteditable:
      '<div contenteditable style="font: 20px monospace; outline: 0">01<b>234</b>56789</div>',
  };
  for (const [name, html] of Object.entries(EDITABLE)) {
    const reason = name === 'email' && 'Firefox lets no script see or move the caret in it';
    chromiumOnly(reason).it(
      `has a caret that blinks where a click or a key puts it, in ${name}`,
      async () => {
        const user = await User.at('panel', html);
        const field = user.root.firstChild;
        const context = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), {
          font: '20px monospace',
        });
        const { width } = context.measureText('0');
        const advance = stopClock();
        const caretColumns = () => {
          const on = user.desk.render();
          advance(500);
          const off = user.desk.render();
          advance(500);
          expect(compare(user.desk.render(), on).mean).to.equal(0);
          return columnsBetween(on, off);
        };
        await user.click(field, 4 * width + 2);
        expect(caretColumns()).to.have.length(1);
        expect(caretColumns()[0]).to.be.closeTo(10 + 4 * width, 1);
        await user.press('ArrowRight', 'ArrowRight', 'Backspace');
        await user.type('xy');
        expect(field.value ?? field.textContent).to.equal('01234xy6789');
        expect(caretColumns()[0]).to.be.closeTo(10 + 7 * width, 1);
        field.blur();
        expect(caretColumns()).to.be.empty;
      },
    );
  }

  chromiumOnly('Firefox lets no script see or move the caret in it').it(
    'edits an email and a number as the page does, though they give no selection',
    async () => {
      for (const type of ['email', 'number']) {
        await expectAlike(
          `<input type="${type}" style="${BIG}" value="1234567890">`,
          async (user) => {
            const lines = logEdits(user.root, 'input');
            await user.drag('input', [87, 18], [36, 18]);
            await user.press('Shift+ArrowLeft');
            await user.type('00');
            await user.press('Home', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Delete', 'Control+z');
            return lines;
          },
        );
      }
    },
  );

  it('steps a number by its arrows', async () => {
    const user = await User.at(
      'panel',
      '<input type="number" value="4" step="2" max="6" style="width: 100px; height: 24px; padding: 0">',
    );
    const lines = logEdits(user.root);
    for (const y of [6, 6, 22]) await user.click('input', 95, y);
    expect(lines.map((line) => line.replace(/ +/g, ' '))).to.deep.equal([
      'input 6 false',
      'change 6 false',
      'input 4 false',
      'change 4 false',
    ]);
  });

  it('edits contenteditable as the page does', async () => {
    const html = await expectAlike(
      `<div contenteditable style="${BIG}; height: 120px">One <b>big two</b> three<p><br></p></div>`,
      async (user) => {
        await user.clicks(2, 'b', 55);
        await user.type('2');
        await user.click('p');
        await user.type('four');
        await user.drag('[contenteditable]', [8, 18], [33, 18]);
        await user.press('Delete');
        return user.root.firstChild.innerHTML.replaceAll('&nbsp;', ' ');
      },
    );
    expect(html).to.include('2</b>').and.include('four');
  });

  chromiumOnly('BiDi has no IME').it('composes with an IME, under a line', async () => {
    for (const html of [
      '<input style="outline: 0">',
      '<input type="email" style="outline: 0">',
      '<div contenteditable style="outline: 0"></div>',
    ]) {
      const user = await User.at('panel', `${html}<style>* { caret-color: transparent }</style>`);
      const field = user.root.firstChild;
      await user.click(field);
      await executeServerCommand('compose', 'ni');
      await user.wait();
      await executeServerCommand('compose', 'nihao');
      const composing = await user.look();
      await executeServerCommand('commit', 'nihao');
      expect(columnsBetween(composing, await user.look()).length).to.be.above(25);
      expect(field.value ?? field.textContent).to.equal('nihao');
      await user.leave();
    }
  });

  it('lies in the page where it is seen while it has the focus, for the window of an IME', async () => {
    const user = await User.at('panel', '<input style="margin: 100px 0 0 50px">');
    const input = user.find('input');
    const { x, y } = input.getBoundingClientRect();
    user.panel.position.x = 40;
    input.focus();
    await user.wait();
    const moved = input.getBoundingClientRect();
    expect([moved.x - x, moved.y - y]).to.deep.equal([30 + 40, 20]);
    input.blur();
    await user.wait();
    expect(input.getBoundingClientRect().x).to.equal(x);
  });

  chromiumOnly('BiDi has no touch screen').it(
    'takes the focus within the tap, as a phone needs to raise its keyboard',
    async () => {
      const user = await User.at('panel', FIELDS['an input']);
      let isActive;
      user.root.addEventListener('focusin', () => (isActive = navigator.userActivation.isActive));
      await user.desk.touch('Start', user.pointOn('input', 87, 18));
      await user.desk.touch('End');
      await frames(2);
      expect([isActive, document.activeElement]).to.deep.equal([true, user.find('input')]);
      expect(document.activeElement.selectionStart).to.be.within(6, 9);
    },
  );
});

describe('text in a panel', () => {
  const TEXT = `<p style="margin: 0">Waves of <b>quartz</b> and onyx</p><p style="user-select: none">Not this</p><p>The far shore</p>`;

  it('is selected by a drag and by clicks, and unselected, as in the page', async () => {
    const found = await expectAlike(TEXT, async (user) => {
      const found = [];
      const note = () =>
        found.push(getSelection().toString().replace('Not this', '').replace(/\s+/g, ' ').trim());
      await user.drag('p', [52, 9], [50, 80]);
      note();
      await user.clicks(2, 'b');
      note();
      await user.clicks(3, 'p', 20, 9);
      note();
      await user.click('p:last-child', 20, 9);
      note();
      return found;
    });
    expect(found.slice(1)).to.deep.equal(['quartz', 'Waves of quartz and onyx', '']);
  });

  chromiumOnly('a panel selects in the colours of Chromium').it(
    'shows a selection that a script makes',
    async () => {
      const { page, panel } = await bothWays(TEXT, async (user) => {
        getSelection().setBaseAndExtent(user.find('p').firstChild, 3, user.find('b').firstChild, 4);
        return user.look();
      });
      expectSamePicture(panel, page);
    },
  );

  it('is copied, that of our own elements too', async () => {
    const user = await User.at(
      'panel',
      `<flex-root flex-direction="column" font-size="20"><uni-text>Alpha beta</uni-text>
      <p style="margin: 0">gamma</p><uni-text text="delta epsilon"></uni-text></flex-root><textarea></textarea>`,
    );
    const pasted = async () => {
      await user.press('Control+c');
      user.find('textarea').value = '';
      await user.click('textarea');
      await user.press('Control+v');
      return user.find('textarea').value;
    };
    const plain = await user.look();
    await user.clicks(2, 'uni-text', 75);
    expect(compare(await user.look(), plain).far).to.be.above(0.002);
    expect(await pasted()).to.equal('beta');
    const [, y] = user.pointOn('[text]');
    await user.drag('uni-text', [1, 10], [300, y - 10]);
    expect(await pasted()).to.equal('Alpha beta\ngamma\ndelta epsilon');
  });

  it('leaves a drag along a scroll view to scrolling, and selects with one across it', async () => {
    const user = await User.at(
      'panel',
      `<div style="height: 100px; overflow-y: auto">${'<p>Waves of quartz and onyx</p>'.repeat(20)}</div>`,
    );
    const view = user.root.firstChild;
    await user.drag(view, [20, 60], [20, 25]);
    expect([view.scrollTop, getSelection().toString()]).to.deep.equal([35, '']);
    await user.drag(view, [1, 25], [100, 25]);
    expect([view.scrollTop, getSelection().toString().slice(0, 8)]).to.deep.equal([35, 'Waves of']);
  });
});
