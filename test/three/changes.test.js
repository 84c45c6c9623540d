import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { addStyles, frames, imageUrl, mount, record, recordWarnings } from '../support/page.js';
import { totalInk } from '../support/page.js';
import { BLUE, bytesUploaded, compare, expectColor, LIME, RED, show } from './stage.js';
import { Stage, WHITE } from './stage.js';

const SQUARE = `<flex-root width="20" height="20"><flex-item flex="1" class="a"></flex-item></flex-root>`;

describe('the next render, with no frame of the page between,', () => {
  it('shows a style, a class, a class of an ancestor and a size from CSS', async () => {
    addStyles(
      '.b { background: lime } .dark .b { background: blue } .wide { width: 10px !important }',
    );
    const { element, stage } = await show(SQUARE.replace('width="20"', 'style="width:20px"'));
    const item = element.firstElementChild;
    item.style.background = 'red';
    expectColor(stage.colorAt(10, 10), RED);
    Object.assign(item, { style: '', className: 'b' });
    expectColor(stage.colorAt(10, 10), LIME);
    element.parentNode.className = 'dark';
    expectColor(stage.colorAt(2, 10), BLUE);
    element.className = 'wide';
    expectColor(stage.colorAt(2, 10), WHITE);
    expectColor(stage.colorAt(10, 10), BLUE);
  });

  it('shows a scroll offset', async () => {
    const { element, stage } = await show(`
      <flex-root width="60" height="20" flex-direction="column" overflow="auto">
        <flex-item height="20" flex-shrink="0" style="background:red"></flex-item>
        <flex-item height="20" flex-shrink="0" style="background:blue"></flex-item>
      </flex-root>`);
    element.scrollTop = 10;
    expectColor(stage.colorAt(5, 9), RED);
    expectColor(stage.colorAt(5, 10), BLUE);
  });

  it("shows a scrollbar's thumb at the offset", async () => {
    const { element, stage } = await show(`
      <flex-root width="60" height="100" overflow-y="scroll" style="scrollbar-color:red white">
        <flex-item height="400" width="10"></flex-item>
      </flex-root>`);
    element.scrollTop = 300;
    expectColor(stage.colorAt(56, 88), RED);
    expectColor(stage.colorAt(56, 60), WHITE);
  });

  it('shows each step of a transition', async () => {
    addStyles(
      '.a { background: red; transition: background 1000s linear } .b { background: blue }',
    );
    const { element, stage } = await show(SQUARE);
    element.firstElementChild.classList.add('b');
    stage.render();
    const [transition] = element.firstElementChild.getAnimations();
    transition.currentTime = 500_000;
    expectColor(stage.colorAt(10, 10), [128, 0, 128]);
    transition.finish();
    expectColor(stage.colorAt(10, 10), BLUE);
  });

  it('shows what is drawn on a canvas, at any new size', async () => {
    const { element, stage } = await show(
      '<flex-root width="20" height="20"><canvas width="20" height="20"></canvas></flex-root>',
    );
    const canvas = element.firstChild;
    for (const [width, fillStyle, color] of [
      [20, 'red', RED],
      [20, 'blue', BLUE],
      [16, 'lime', LIME],
    ]) {
      if (canvas.width !== width) canvas.width = width;
      Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(0, 0, 20, 20);
      expectColor(stage.colorAt(8, 8), color);
    }
  });

  it('equals a fresh panel after each of many seeded edits', async () => {
    let seed = 7;
    const random = (below) => (seed = (seed * 48271) % 0x7fffffff) % below;
    const pick = (list) => list[random(list.length)];
    const STYLES = [
      ...['background:gold', 'border:2px solid navy;border-radius:8px', 'opacity:.5', 'color:red'],
      ...['z-index:1;background:teal', 'overflow:clip', 'rotate:5deg', 'display:none', ''],
    ];
    const MARKUP = [
      '<uni-text>Text</uni-text>',
      '<flex-item padding="3"><uni-text text="In"></uni-text></flex-item>',
      '<div style="width:12px;background:red"><div style="height:5px"></div></div>',
    ];
    const { element, stage } = await show(
      `<flex-root width="160" height="80" flex-wrap="wrap">${MARKUP.join('')}</flex-root>`,
    );
    const all = (selector) => [...element.querySelectorAll(selector)];
    const parent = () => pick([element, ...all('flex-item')]);
    const edits = [
      () => parent().insertAdjacentHTML('afterbegin', pick(MARKUP)),
      () => parent().insertAdjacentHTML('beforeend', pick(MARKUP)),
      () => pick(all('*'))?.remove(),
      () => pick(all('*'))?.setAttribute('style', pick(STYLES)),
      () => pick(all('uni-text'))?.setAttribute('text', 'Text '.repeat(random(4))),
      () => pick(all('uni-text'))?.replaceChildren('In'.repeat(random(9))),
      () => pick(all('flex-item'))?.setAttribute('width', random(80)),
      (moved = pick(all('*')), to = parent()) => moved && !moved.contains(to) && to.prepend(moved),
    ];
    for (let round = 0; round < 30; round++) {
      for (let count = 0; count < 4; count++) pick(edits)();
      const edited = stage.render();
      const fresh = new Stage(160, 80);
      const panel = fresh.add(element.cloneNode(true));
      expect(compare(edited, fresh.render()).far, `${round}: ${element.outerHTML}`).to.equal(0);
      panel.dispose();
    }
  });
});

describe('a panel', () => {
  it('follows an edit of a style sheet by itself', async () => {
    const sheet = addStyles('.a { background: red }');
    const { stage } = await show(SQUARE);
    await frames(2);
    stage.render();
    sheet.cssRules[0].style.background = 'blue';
    while (stage.colorAt(10, 10)[2] < 255) await frames();
  });

  it('updates a manual root when asked, and not before', async () => {
    const { element, stage, panel } = await show(
      SQUARE.replace('<flex-root', '<flex-root update-mode="manual"').replace(
        'class',
        'style="background:red" class',
      ),
    );
    element.firstElementChild.maxWidth = 5;
    expectColor(stage.colorAt(10, 10), RED);
    panel.update();
    expectColor(stage.colorAt(10, 10), WHITE);
  });

  it('plays a video', async () => {
    const source = Object.assign(document.createElement('canvas'), { width: 20, height: 20 });
    const { element, stage } = await show(
      '<flex-root width="20" height="20"><video muted width="20" height="20"></video></flex-root>',
    );
    element.firstChild.srcObject = source.captureStream();
    void element.firstChild.play();
    for (const [channel, fillStyle] of ['red', 'lime'].entries()) {
      const shows = (color) =>
        color.every((value, at) => (at === channel ? value > 200 : value < 60));
      while (!shows(stage.colorAt(10, 10))) {
        Object.assign(source.getContext('2d'), { fillStyle }).fillRect(0, 0, 20, 20);
        await frames();
      }
    }
  });

  it('draws more pictures than one call can, and a picture that changes', async () => {
    const shades = Array.from({ length: 20 }, (_, index) => [index * 10, 0, 0]);
    const images = shades.map((shade) => `<img src="${imageUrl(4, 4, `rgb(${shade})`)}">`);
    const { element, stage } = await show(`<flex-root width="80" height="4">${images.join('')}`);
    element.firstChild.src = imageUrl(4, 4, 'blue');
    while (![...element.children].every(({ complete }) => complete)) await frames();
    await settled();
    [BLUE, ...shades.slice(1)].forEach((shade, at) =>
      expectColor(stage.colorAt(at * 4 + 2, 2), shade),
    );
  });

  it('warns once of what it cannot draw, which keeps its space', async () => {
    const warnings = recordWarnings();
    const foreign = new URL('/docs/screens.png', location);
    foreign.hostname = foreign.hostname === 'localhost' ? '127.0.0.1' : 'localhost';
    const { element, stage } = await show(`<flex-root width="60" height="20">
      <iframe style="width:20px;border:0"></iframe>
      <img src="${foreign}" width="20" height="20">
      <flex-item flex="1" style="background:red"></flex-item>
    </flex-root>`);
    await element.children[1].decode();
    element.className = 'restyled';
    await settled();
    expectColor(stage.colorAt(30, 10), WHITE);
    expectColor(stage.colorAt(41, 10), RED);
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.match(/^<iframe>: A panel cannot draw/);
    expect(warnings[1]).to.match(/^<img>: .*another origin/);
  });

  it("sets plain HTML's text on the browser's lines", async () => {
    const { element, stage } = await show(`<flex-root width="200" height="100" align-items="start">
      <flex-item width="90" style="font:20px/24px serif">Words that wrap here</flex-item>
    </flex-root>`);
    const node = element.firstElementChild.firstChild;
    const range = document.createRange();
    for (const text of [node.data, 'Other words now']) {
      node.data = text;
      const { data } = stage.render();
      range.selectNodeContents(node);
      const corner = element.getBoundingClientRect();
      const lines = [...range.getClientRects()].filter(({ width }) => width > 8);
      const inks = lines.map(() => []);
      for (let pixel = 0; pixel < 200 * 100; pixel++) {
        if (data[pixel * 4] > 128) continue;
        const y = Math.floor(pixel / 200) + corner.y;
        inks[lines.findIndex(({ top, bottom }) => y >= top && y <= bottom)].push(pixel % 200);
      }
      expect(lines.length).to.be.above(1);
      lines.forEach(({ left, right }, line) => {
        expect(Math.min(...inks[line])).to.be.closeTo(left - corner.x, 4);
        expect(Math.max(...inks[line])).to.be.closeTo(right - corner.x, 4);
      });
    }
  });
});

describe('a panel of 1,000 labels', () => {
  it('draws them in one call, rewrites only those that change, and otherwise does nothing', async () => {
    const element = await mount('<flex-root width="2000" flex-wrap="wrap"></flex-root>');
    const stage = new Stage(200, 32);
    const { renderer } = stage;
    stage.add(element);
    element.innerHTML = '<uni-text width="100" height="20" text="Label 0123"></uni-text>'.repeat(
      1000,
    );
    await settled();
    const everything = bytesUploaded(renderer, () => stage.render());
    const before = stage.render();
    expect(totalInk(before)).to.be.above(0);

    for (let at = 0; at < 1000; at += 10) element.children[at].text = 'Label 3210';
    expect(bytesUploaded(renderer, () => stage.render())).to.be.within(1, everything / 20);
    expect(renderer.info.render.calls).to.equal(1);
    expect(compare(stage.render(), before).far).to.be.above(0);

    await frames(2);
    stage.render();
    const layouts = record(element, 'gf-layout');
    expect(bytesUploaded(renderer, () => stage.render())).to.equal(0);
    expect(layouts).to.have.length(0);
  });
});
