import { expect } from 'chai';
import { flush, settled } from '../../elements/index.ts';
import { afterTest, frames, insert, mount, rectOf, replace } from '../support/page.js';
import { block, expectClose, pinned, StackSolver } from './support.js';

const create = (html) => insert(html).firstChild;

describe('<ui-cockpit>', () => {
  const content = `${block('', 50, 30)}<ui-cockpit>${block('pin="bottom-right"')}</ui-cockpit>`;

  for (const css of [
    'position: relative',
    '',
    'direction: rtl',
    'display: flex; place-content: center',
  ]) {
    it(`covers a parent with "${css}", and follows it`, async () => {
      const page = insert(
        content,
        `height: 200px; margin: 20px; padding: 10px; border: 2px solid; ${css}`,
      );
      const cockpit = page.lastChild;
      await settled();
      expectClose(rectOf(cockpit), [2, 2, 420, 220]);
      page.style.height = '100px';
      page.style.marginTop = '70px';
      await frames(2);
      expectClose(rectOf(cockpit.firstChild, page), [382, 102, 40, 20]);
    });
  }

  it('follows a parent that a resize of the page makes us resize, with no error', async () => {
    const page = insert(`<div><flex-root><flex-item flex="1" flex-direction="column">
      <flex-item aspect-ratio="4"></flex-item></flex-item></flex-root></div>${content}`);
    const cockpit = page.lastChild;
    await settled();
    await frames(3);
    const errors = [];
    addEventListener('error', ({ message }) => errors.push(message), { once: true });
    page.firstChild.style.width = '200px';
    await frames(4);
    expectClose(rectOf(cockpit).slice(2), [400, 80]);
    expect(errors).to.eql([]);
  });

  it('goes on following its parent when another cockpit there has left', async () => {
    const page = insert(content + content, 'height: 200px');
    const [leaving, staying] = page.querySelectorAll('ui-cockpit');
    await settled();
    leaving.remove();
    await frames(2);
    page.style.height = '100px';
    await frames(2);
    expectClose(rectOf(staying).slice(2), [400, 100]);
  });

  it('covers a flex container, and is no item of it', async () => {
    const root = await mount(
      `<flex-root height="100" gap="9" justify-content="end">${content}</flex-root>`,
    );
    expect([...root.children].map((child) => rectOf(child))).to.eql([
      [350, 0, 50, 30],
      [0, 0, 400, 100],
    ]);
  });

  it('covers the viewport when asked, and in the body', async () => {
    const asked = await mount('<ui-cockpit></ui-cockpit>', 'position: relative');
    asked.viewport = true;
    const inBody = document.body.appendChild(document.createElement('ui-cockpit'));
    afterTest(() => inBody.remove());
    await settled();
    for (const cockpit of [asked, inBody])
      expectClose(cockpit.getBoundingClientRect(), {
        x: 0,
        y: 0,
        width: innerWidth,
        height: innerHeight,
      });
  });

  it('lets the pointer through where it and its layouts are empty', async () => {
    const page = insert(
      `<ui-cockpit>${block('id="own"')}<pinned-layout name="hud">${block('id="named" pin="right"')}</pinned-layout></ui-cockpit>`,
      'position: relative; height: 200px',
    );
    await settled();
    const corner = page.getBoundingClientRect();
    const at = (x, y) => document.elementFromPoint(corner.x + x, corner.y + y);
    expect([at(5, 5).id, at(395, 100).id]).to.eql(['own', 'named']);
    expect(at(200, 100)).to.equal(page);
  });

  it('holds named layouts, each with its own region and strategy', async () => {
    const cockpit = await mount(
      '<ui-cockpit><pinned-layout name="right" pin="right" width="25%"></pinned-layout></ui-cockpit>',
      'position: relative; height: 200px',
    );
    const [a, b, c] = [0, 1, 2].map(() => create(block('')));
    cockpit.layout('right').add(a, { pin: 'bottom-left' });
    cockpit.layout('list', { pin: 'bottom-left', height: 50, solver: new StackSolver() }).add(b);
    cockpit.layout().add(c, { pin: 'center' });
    flush();
    expect([a, b, c].map((child) => rectOf(child, cockpit).slice(0, 2))).to.eql([
      [300, 180],
      [0, 150],
      [180, 90],
    ]);
    expect(cockpit.layout('right')).to.equal(cockpit.firstChild);

    cockpit.layout('right').remove(a);
    cockpit.layout('list').remove();
    expect([a.isConnected, b.isConnected, cockpit.children.length]).to.eql([false, false, 2]);
  });
});

describe('showing and dismissing', () => {
  const animationsOf = (layout) =>
    layout.shadowRoot.getAnimations().filter((each) => !(each instanceof CSSTransition));
  const isSeen = (element) =>
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true });

  it('fades a new child in about its centre, and writes nothing on it', async () => {
    const layout = await mount(pinned('', 'surface="cylinder"'));
    const child = create(block(''));
    const html = child.outerHTML;
    layout.add(child, { pin: 'center', animate: true });
    flush();
    const animations = animationsOf(layout);
    expect(isSeen(child)).to.be.false;
    expectClose(rectOf(child), [182, 141, 36, 18]);
    await Promise.all(animations.map(({ finished }) => finished));
    expect([isSeen(child), child.outerHTML]).to.eql([true, html]);
    expectClose(rectOf(child), [180, 140, 40, 20]);
  });

  it('puts a dismissed child out of reach, in its place, until it is shown', async () => {
    const layout = await mount(
      pinned(block('id="a" tabindex="0"') + block('pin="top" pin-to="#a bottom"')),
    );
    const [a, b] = layout.children;
    await layout.dismiss(a);
    a.focus();
    expect([isSeen(a), a.matches(':focus'), rectOf(b)[1]]).to.eql([false, false, 20]);
    await layout.show(a);
    a.focus();
    expect([isSeen(a), a.matches(':focus')]).to.eql([true, true]);
  });

  it('removes a child after its fade, unless it is shown meanwhile', async () => {
    const layout = await mount(pinned(block('') + block('')));
    const [a, b] = layout.children;
    const removals = [a, b].map((child) => layout.remove(child, { animate: true }));
    expect(a.isConnected).to.be.true;
    await Promise.all([layout.show(b), ...removals]);
    expect([a.isConnected, isSeen(b)]).to.eql([false, true]);
    layout.append(a);
    flush();
    expect(isSeen(a)).to.be.true;
  });

  it('does not animate for a user who prefers reduced motion', async () => {
    replace(
      window,
      'matchMedia',
      (match) => (query) => match(query === '(prefers-reduced-motion: reduce)' ? 'all' : query),
    );
    const layout = await mount(pinned(block('')));
    layout.dismiss(layout.firstChild);
    expect([animationsOf(layout), isSeen(layout.firstChild)]).to.eql([[], false]);
  });
});
