import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { chromiumOnly } from '../support/browsers.js';
import { addStyles, frames, mount, recordWarnings, screenshot } from '../support/page.js';
import { Desk } from '../three/desk.js';
import { BLUE, compare, expectColor, RED, show, Stage, WHITE } from '../three/stage.js';
import { expectSamePicture } from './both-ways.js';
import { SHAPES, WORDS } from './samples.js';

function testOf(name) {
  if (name === 'border-image')
    return chromiumOnly('Firefox lets a stretched slice show its neighbours').it;
  if (name === 'generated text')
    return chromiumOnly('in Firefox a few more pixels differ than this allows').it;
  const isThemed = /checkbox|slider|progress|marker|fields$|select|lines on/.test(name);
  return chromiumOnly(isThemed && 'a panel draws controls, bullets and lines as Chromium does').it;
}

async function drawBothWays(html) {
  const warnings = recordWarnings();
  const element = await mount(html);
  await Promise.all(
    [...html.matchAll(/url\((.*?)\)/g)].map(([, src]) =>
      Object.assign(new Image(), { src })
        .decode()
        .catch(() => {}),
    ),
  );
  await frames();
  const page = await screenshot(element);
  const stage = new Stage(page.width, page.height);
  stage.add(element);
  await settled();
  const panel = stage.render();
  expect(warnings).to.deep.equal([]);
  return { page, panel };
}

describe('plain HTML in a panel', () => {
  for (const [name, html] of Object.entries(SHAPES)) {
    testOf(name)(
      `has the page's ${name}: to 0.5 of 255 on average, and to 48 in 99.7% of pixels`,
      async () => {
        const { page, panel } = await drawBothWays(html);
        const { mean, far } = compare(panel, page);
        expect(mean).to.be.below(0.5);
        expect(far).to.be.below(0.003);
      },
    );
  }

  for (const [name, html] of Object.entries(WORDS)) {
    testOf(name)(`has the page's ${name}, glyph for glyph`, async () => {
      const { page, panel } = await drawBothWays(html);
      expectSamePicture(panel, page);
    });
  }

  it('follows a pseudo-element that comes, changes and goes', async () => {
    addStyles(
      `p { margin: 0; height: 40px } :checked + p::after, .on::after { content: ''; display: block; height: 40px; background: var(--ink, red) }`,
    );
    const { element, stage } = await show(
      '<div style="width: 40px"><input type="checkbox" hidden><p></p></div>',
    );
    const [input, p] = element.children;
    const colorAfter = async (change) => (change(), await settled(), stage.colorAt(20, 20));
    expectColor(await colorAfter(() => input.click()), RED);
    expectColor(await colorAfter(() => p.style.setProperty('--ink', 'blue')), BLUE);
    expectColor(await colorAfter(() => input.click()), WHITE);
  });

  it('numbers a list again when an item comes before the others', async () => {
    const list = (items) => `<ol style="margin: 0; width: 100px; height: 80px">${items}</ol>`;
    const [edited, fresh] = [await show(list('<li>B<li>C')), await show(list('<li>A<li>B<li>C'))];
    edited.element.insertAdjacentHTML('afterbegin', '<li>A');
    expect(compare(edited.stage.render(), fresh.stage.render()).mean).to.equal(0);
  });

  it('draws each frame of a transition inside a shadow root', async () => {
    const { element, stage } = await show(
      '<div style="width: 40px; height: 40px"><span></span></div>',
    );
    const shadow = element.firstChild.attachShadow({ mode: 'open' });
    shadow.innerHTML =
      '<div style="height: 40px; background: rgb(0 0 0); transition: 1000s linear"></div>';
    await settled();
    stage.render();
    shadow.firstChild.style.background = 'rgb(200 0 0)';
    stage.render();
    const [transition] = shadow.getAnimations();
    for (const share of [0.25, 0.5, 0.75]) {
      transition.currentTime = share * 1e6;
      expectColor(stage.colorAt(20, 20), [200 * share, 0, 0]);
    }
  });

  it('turns an <svg> about its centre', async () => {
    const { element, stage } = await show(`<div style="width: 40px; padding: 20px">
      <svg width="40" height="40" style="display: block"><circle cx="20" cy="20" r="18"/></svg></div>`);
    const still = stage.render();
    const spin = element
      .querySelector('svg')
      .animate({ transform: ['rotate(0)', 'rotate(360deg)'] }, 1e6);
    for (const time of [4e4, 125e3, 3e5]) {
      spin.currentTime = time;
      expect(compare(stage.render(), still).far).to.be.below(0.001);
    }
    spin.cancel();
  });

  it('takes no pointer outside of a clip-path', async () => {
    const desk = new Desk();
    const { element } =
      await desk.show(`<div style="width: 400px; height: 300px; background: white">
      <p id="cut" style="margin: 0; height: 100px; clip-path: polygon(0 0, 100px 0, 0 100px)"></p></div>`);
    const targets = [];
    element.addEventListener('click', ({ target }) => targets.push(target.id));
    await desk.click(30, 30);
    await desk.click(70, 70);
    expect(targets).to.deep.equal(['cut', '']);
  });

  it('warns of a ::first-letter, on the elements that have one', async () => {
    const warnings = recordWarnings();
    addStyles('#lead::first-letter { color: red }');
    await show('<div><p id="lead">Once</p><p>Twice</p></div>');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('<p id="lead">').and.include('::first-letter');
  });

  const UNDRAWN = {
    filter: 'blur(2px)',
    'backdrop-filter': 'blur(2px)',
    'mix-blend-mode': 'multiply',
    'mask-image': 'linear-gradient(red, transparent)',
    'clip-path': 'url(#shape)',
    perspective: '100px',
    'border-style': 'double',
    'writing-mode': 'vertical-rl',
    'text-decoration-line': 'spelling-error',
    'list-style-type': 'hebrew',
    'text-emphasis-style': 'dot',
    'column-rule-style': 'solid',
  };
  for (const [property, value] of Object.entries(UNDRAWN)) {
    it(`warns once of ${property}: ${value}, and draws the rest`, async () => {
      const warnings = recordWarnings();
      const { element, stage } = await show(`<div style="width: 80px; height: 80px"><li id="card"
        style="height: 60px; background: red; border: 4px solid; text-decoration: underline; ${property}: ${value}">.</li></div>`);
      element.firstChild.style.width = '70px';
      await settled();
      expectColor(stage.colorAt(35, 50), RED);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('<li id="card">').and.include(`${property}:`);
    });
  }
});
