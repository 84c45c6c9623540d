import { executeServerCommand, sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { flush, settled } from '../../elements/index.ts';
import { frames, insert, mount, record, rectOf } from '../support/page.js';
import { expectNativeBoxes } from '../support/twin.js';

const MIXED = `<flex-root gap="5" padding="3">text<button style="color: red">Go</button>
  <flex-item flex="1"><uni-text>Hello <b>world</b></uni-text><i flex-ignore></i></flex-item><flex-item>leaf</flex-item></flex-root>`;

describe('the user’s children', () => {
  it('are never rewritten', async () => {
    const page = insert(MIXED);
    const written = page.innerHTML;
    const records = [];
    const observer = new MutationObserver((list) => records.push(...list));
    observer.observe(page.firstChild, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    await settled();
    page.style.width = '200px';
    await frames(2);
    expect(records).to.be.empty;
    expect(page.innerHTML).to.equal(written);
  });

  it('keep their boxes when a framework replaces every style attribute', async () => {
    const root = await mount(MIXED);
    const elements = [root, ...root.querySelectorAll('*')];
    const rects = () => elements.map((element) => rectOf(element, root.parentNode));
    const before = rects();
    for (const element of elements) element.setAttribute('style', 'background: pink');
    expect(rects()).to.eql(before);
    await settled();
    expect(rects()).to.eql(before);
  });

  it('are laid out by attributes whatever a CSS reset says', async () => {
    const root =
      await mount(`<flex-root padding="4"><flex-item width="30" height="20" padding="5">a</flex-item></flex-root>
      <style>flex-root, flex-item { padding: 0; margin: 0 } flex-item { width: 100%; position: static }</style>`);
    expect(rectOf(root.firstChild)).to.eql([4, 4, 30, 20]);
  });

  it('are placed without the browser’s flexbox', async () => {
    const root = await mount(MIXED);
    const ours = [root, ...root.querySelectorAll('flex-item, uni-text')];
    for (const element of ours.flatMap((host) => [
      host,
      ...host.shadowRoot.querySelectorAll('*'),
    ])) {
      expect(getComputedStyle(element).display).not.to.contain('flex');
    }
  });

  it('can be added, removed and moved, between roots too', async () => {
    const page =
      insert(`<flex-root gap="2"><flex-item width="10" height="5"></flex-item><b>b</b><flex-item>c</flex-item></flex-root>
      <flex-root padding="4"><flex-item width="25"></flex-item></flex-root>`);
    const [first, second] = page.children;
    const [a, b, c] = first.children;
    const steps = [
      () => first.append(a),
      () => second.prepend(b, a),
      () => c.append(a),
      () => page.append(a),
      () => first.prepend(a, 'text'),
      () => (a.nextSibling.data = ' '),
      () => (a.nextSibling.data = 'again'),
      () => second.firstChild.before(first),
      () => (second.innerHTML = '<i>new</i>'),
    ];
    for (const step of steps) {
      step();
      await frames();
      expectNativeBoxes(page);
    }
  });

  it('can take focus in the tick that adds them, and keep it', async () => {
    const root = await mount('<flex-root><flex-item>leaf</flex-item></flex-root>');
    const wrapped = (input) => {
      const item = document.createElement('flex-item');
      item.append(input);
      root.firstChild.after(item);
    };
    for (const add of [
      (input) => root.append(input),
      (input) => root.firstChild.appendChild(input),
      wrapped,
    ]) {
      const input = document.createElement('input');
      const blurs = record(input, 'blur');
      add(input);
      input.focus();
      await frames(2);
      root.prepend(root.lastChild.cloneNode());
      await frames(2);
      expect(document.activeElement).to.equal(input);
      expect(blurs).to.be.empty;
      root.firstChild.remove();
    }
  });

  it('are reached by Tab in document order, and take clicks', async () => {
    const root = await mount(
      '<flex-root><button>a</button><flex-item><button>b</button></flex-item><button>c</button></flex-root>',
    );
    root.prepend(root.lastChild);
    await settled();
    const buttons = [...root.querySelectorAll('button')];
    const clicks = record(root, 'click');
    const { x, y } = buttons[0].getBoundingClientRect();
    await executeServerCommand('click', { x: x + 5, y: y + 5 });
    expect(clicks[0].target).to.equal(buttons[0]);
    for (const button of buttons.slice(1)) {
      await sendKeys({ press: 'Tab' });
      expect(document.activeElement).to.equal(button);
    }
  });

  it('keep their scroll positions while they are measured', async () => {
    const tall = `<div class="scrolls" style="overflow: auto; height: 100%">${'line<br>'.repeat(30)}</div>`;
    const root = await mount(`<flex-root height="80">${tall}<flex-item flex="1">${tall}</flex-item>
      <flex-item class="scrolls" width="60" overflow="auto">${'some words '.repeat(30)}</flex-item></flex-root>`);
    const scrollers = [...root.querySelectorAll('.scrolls')];
    for (const scroller of scrollers) {
      scroller.scrollTop = 150;
      scroller.append('more');
    }
    flush();
    expect(scrollers.map(({ scrollTop }) => scrollTop)).to.eql([150, 150, 150]);
  });

  it('cover their container when marked flex-ignore, and take no room', async () => {
    const root =
      await mount(`<flex-root padding="10" gap="5"><div flex-ignore></div><flex-item flex-ignore align-items="end"><flex-item height="4"></flex-item></flex-item>
      <flex-item width="40" height="20" padding="2"><div flex-ignore></div>x</flex-item></flex-root>`);
    const [plain, ours, leaf] = root.children;
    expect(rectOf(plain)).to.eql([0, 0, 400, 40]);
    expect(rectOf(ours)).to.eql([0, 0, 400, 40]);
    expect(rectOf(ours.firstChild)).to.eql([0, 36, 0, 4]);
    expect(rectOf(leaf)).to.eql([10, 10, 40, 20]);
    expect(rectOf(leaf.firstChild)).to.eql([0, 0, 40, 20]);
    plain.removeAttribute('flex-ignore');
    await settled();
    expect(rectOf(leaf)[0]).to.equal(15);
  });

  it('are laid out when a hidden root, item or dialog shows', async () => {
    const content = '<flex-item>some words</flex-item><button>Go</button>';
    const page =
      insert(`<div hidden><flex-root>${content}</flex-root></div><flex-root><flex-item hidden>${content}</flex-item></flex-root>
      <details><summary>More</summary><flex-root>${content}</flex-root></details>`);
    await frames(2);
    for (const element of page.querySelectorAll('[hidden]')) element.hidden = false;
    page.querySelector('details').open = true;
    await frames();
    expectNativeBoxes(page);
  });

  it('are laid out inside a shadow root', async () => {
    const shadow = insert('').attachShadow({ mode: 'closed' });
    shadow.innerHTML =
      '<flex-root justify-content="end"><flex-item width="30" height="9"></flex-item></flex-root>';
    await settled();
    expect(rectOf(shadow.querySelector('flex-item'))).to.eql([370, 0, 30, 9]);
  });
});
