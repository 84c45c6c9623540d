// Random edits to plain HTML. After each, the next render must be that of a new panel of the same markup.
import { expect } from 'chai';
import fc from 'fast-check';
import { settled } from '../../elements/index.ts';
import { addStyles, insert } from '../support/page.js';
import { compare, Stage } from '../three/stage.js';

const MARKUP = `<div class="screen"><div class="row"><p>One <b>two</b> three</p><p><i>four</i></p><p>five</p></div>
  <ol><li>Six<li><span>Seven <u>eight</u></span><li>Nine</ol>
  <table><tr><td>a</td><td><b>b</b></td></tr><tr><td>c</td><td>d</td></tr></table>
  <div class="grid"><p>Ten</p><div><p>Eleven <em></em></p></div><input value="Twelve"></div></div>`;

const CSS = `.screen { width: 300px; height: 300px; overflow: hidden; font: 14px sans-serif }
  .screen * { background: #00f2 } .screen p { margin: 2px } .row { display: flex; flex-wrap: wrap }
  .grid { display: grid; grid-template-columns: auto auto; position: relative }
  em { position: absolute; right: 0; bottom: 0; padding: 5px } i::after { content: '!' }`;

const STYLES = [
  '',
  'margin: 9px 20px',
  'padding: 7px',
  'font-size: 20px',
  'display: none',
  'width: 150px',
  'color: red',
  'position: absolute',
];
const EDITS = [
  ...STYLES.map((style) => (element) => (element.style.cssText = style)),
  (element) => element.append(' more words'),
  (element) => element.before(element.cloneNode(true)),
  (element) => element.remove(),
];

describe('plain HTML that is edited in a panel', () => {
  it('is drawn in the next render as a new panel would draw it', async () => {
    addStyles(CSS);
    const edit = fc.tuple(fc.nat(99), fc.nat(EDITS.length - 1));
    const agrees = async (edits) => {
      const page = insert(MARKUP);
      const [stage, fresh] = [new Stage(300, 300), new Stage(300, 300)];
      const panel = stage.add(page.firstChild);
      await settled();
      for (const [place, kind] of edits) {
        const elements = page.firstChild.querySelectorAll('*');
        if (elements.length > 0) EDITS[kind](elements[place % elements.length]);
        panel.update();
      }
      const picture = stage.render();
      panel.dispose();
      const other = fresh.add(page.firstChild);
      const { far, mean } = compare(picture, fresh.render());
      other.dispose();
      page.remove();
      expect([far, mean]).to.deep.equal([0, 0]);
    };
    await fc.assert(fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 4 }), agrees), {
      numRuns: 30,
      seed: 15,
      includeErrorInReport: true,
    });
  });
});
