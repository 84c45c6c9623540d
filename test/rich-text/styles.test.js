import { emulateMedia } from '@web/test-runner-commands';
import { expect } from 'chai';
import { flush, settled, TextDirty } from '../../elements/index.ts';
import { BoldModifier, ColorModifier, globalPreset, LinkModifier } from '../../src/markup/index.ts';
import { markdownPreset, Modifier, NoParseRule, RegexRule } from '../../src/markup/index.ts';
import { Style, StylePreset, TagRule } from '../../src/markup/index.ts';
import { URLS } from '../font/urls.js';
import { chromiumOnly } from '../support/browsers.js';
import { addStyles, afterTest, imageUrl, inkDifference, insert, mount } from '../support/page.js';
import { record, recordWarnings, screenshot } from '../support/page.js';
import { accessibleNodes, drawingOf, mountMarkup, pixelsOf, rectsOfWord } from './support.js';

const RED = [255, 0, 0];
const BLUE = [0, 0, 255];
const weightsOf = (text) => text.resultGlyphs.map(({ font }) => font.variations.wght ?? 400);
const rangesOf = (text) => text.ranges.map(({ name, start, end }) => [name, start, end]);

describe('markup', () => {
  // This comes first, so that it starts before the engine has loaded.
  it('never has raw tags in the page, even while the engine loads', async () => {
    const page = insert(`<uni-text markup text="<b>One</b>"></uni-text>
      <uni-text markup>&lt;i>Two&lt;/i></uni-text>`);
    const [first, second] = page.children;
    flush();
    expect(first.shadowRoot.textContent + second.innerText).not.to.contain('<');
    await settled();
    expect([first, second].map(({ shadowRoot }) => shadowRoot.textContent)).to.eql(['One', 'Two']);
    expect(second.innerText).to.equal('');
  });

  it('is off unless asked for', async () => {
    const text = await mount('<uni-text text="<b>a</b>"></uni-text>');
    expect(text.cleanText).to.equal('<b>a</b>');
    text.markup = true;
    flush();
    expect(text).to.include({ cleanText: 'a', rawText: '<b>a</b>', renderedText: '<b>a</b>' });
    expect(weightsOf(text)).to.eql([700]);
    text.markup = false;
    flush();
    expect(text.shadowRoot.textContent).to.equal('<b>a</b>');
  });

  it('makes no element of HTML in the text', async () => {
    const source = '<img src=x onerror="alert(1)"><script>1</script>';
    const text = await mountMarkup(source);
    expect(text.shadowRoot.querySelector('img, script')).to.equal(null);
    expect(text.shadowRoot.textContent).to.equal(source);
  });

  it('is parsed before its case is transformed', async () => {
    const text = await mountMarkup('<link=/Path>straße</link>', 'text-transform="uppercase"');
    expect(text.cleanText).to.equal('STRASSE');
    expect(text.shadowRoot.querySelector('a').getAttribute('href')).to.equal('/Path');
    expect(rangesOf(text)).to.eql([['link', 0, 7]]);
  });

  it('is not shaped again for another colour', async () => {
    const text = await mountMarkup('<color=red>Hello</color>', 'font-size="40"');
    const { textLayout } = text;
    text.text = '<color=blue>Hello</color>';
    await settled();
    expect(text).to.include({ textLayout, rebuiltFlags: TextDirty.Paint });
    expect(pixelsOf(await drawingOf(text), BLUE).length).to.be.above(200);
  });

  it('multiplies a line-height that is a number by a tag’s size, and not a length', async () => {
    const heightWith = async (lineHeight) =>
      (await mountMarkup('<size=40>A</size>', `line-height="${lineHeight}"`)).offsetHeight;
    expect(await heightWith('1.5')).to.equal(60);
    expect(await heightWith('24px')).to.be.below(40);
  });

  it('shows once it is no longer display: none', async () => {
    const text = await mountMarkup('<b>Late</b>', 'style="display: none"');
    text.style.display = '';
    await settled();
    expect([text.shadowRoot.textContent, ...weightsOf(text)]).to.eql(['Late', 700, 700, 700, 700]);
  });

  it('warns once of a bad parameter', async () => {
    const warnings = recordWarnings();
    const text = await mountMarkup('<size=huge>a</size>', 'id="t"');
    text.text += 'b';
    flush();
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('<uni-text id="t">').and.contain('huge');
  });

  chromiumOnly('BiDi has no accessibility tree').it('reaches screen readers clean', async () => {
    await mountMarkup(
      'Read <b>the</b> <link=/terms>long terms of use</link><ul><li>One</ul>',
      'width="130"',
    );
    const nodes = await accessibleNodes();
    const spoken = nodes.map(({ name }) => name).join(' ');
    expect(spoken.replace(/\s+/g, ' ')).to.equal('Read the long terms of use • One');
    expect(nodes.filter(({ role }) => role === 'link')).to.have.length(1);
  });

  chromiumOnly('BiDi cannot emulate print').it('prints styled, where it is drawn', async () => {
    const source =
      '<ul><li><color=red>Red</color> <size=40>big</size> words that wrap<li>H<sub>2</sub>O</ul>';
    const text = await mountMarkup(source, 'width="260" font-size="24" text-align="justify"');
    const drawn = await drawingOf(text);
    afterTest(() => emulateMedia({ media: 'screen' }));
    await emulateMedia({ media: 'print' });
    const printed = await screenshot(text);
    expect(pixelsOf(printed, RED).length).to.be.above(50);
    expect(inkDifference(printed, drawn)).to.be.within(0.001, 0.3);
  });
});

describe('an element’s styles', () => {
  const hot = () => new Style(new TagRule('hot'), new BoldModifier());

  it('can be added and removed, and act with no markup if their rule can', async () => {
    const text = await mount('<uni-text>a 12</uni-text>');
    const style = new Style(new RegexRule(/\d+/g), new BoldModifier());
    text.addStyle(style);
    flush();
    expect(weightsOf(text)).to.eql([400, 400, 700, 700]);
    expect([text.removeStyle(style), text.removeStyle(style)]).to.eql([true, false]);
    flush();
    expect(weightsOf(text)).to.eql([400, 400, 400, 400]);
    expect(text.innerText).to.equal('a 12');
  });

  it('are listed by type: its own, its presets’, then the global ones', async () => {
    const text = await mountMarkup('');
    const [own, shared] = [hot(), hot()];
    Object.assign(text, { styles: [own], presets: [new StylePreset([shared])] });
    const global = globalPreset.stylesOfType(BoldModifier);
    expect(text.stylesOfType(BoldModifier)).to.have.ordered.members([own, shared, ...global]);
    text.noGlobalPreset = true;
    expect(text.stylesOfType(Modifier)).to.have.ordered.members([own, shared]);
  });

  it('follow changes to a preset and to the global one, unless it opts out', async () => {
    const [text, apart] = [
      await mountMarkup('<hot>a'),
      await mountMarkup('<b><hot>a', 'no-global-preset'),
    ];
    const style = hot();
    globalPreset.add(style);
    afterTest(() => globalPreset.remove(style));
    flush();
    expect([text.cleanText, apart.cleanText]).to.eql(['a', '<b><hot>a']);
    const preset = markdownPreset();
    apart.presets = [preset];
    flush();
    preset.add(style);
    flush();
    expect(apart.cleanText).to.equal('<b>a');
    apart.remove();
    expect(preset.listeners.size).to.equal(0);
  });

  it('win over presets', async () => {
    const text = await mountMarkup('<b>H</b>', 'font-size="60"');
    text.addStyle(new Style(new TagRule('b'), new ColorModifier('red')));
    await settled();
    expect(weightsOf(text)).to.eql([400]);
    expect(pixelsOf(await drawingOf(text), RED).length).to.be.above(100);
  });

  it('take standalone rules', async () => {
    const text = await mountMarkup('<noparse>x</noparse>', 'no-global-preset');
    const rule = new NoParseRule();
    text.addRule(rule);
    flush();
    expect(text.cleanText).to.equal('x');
    text.removeRule(rule);
    flush();
    expect(text.cleanText).to.equal('<noparse>x</noparse>');
  });

  it('refuse what is no style, and keep what they had', async () => {
    const text = await mountMarkup('');
    text.addStyle(hot());
    expect(() => text.addStyle(new LinkModifier())).to.throw(TypeError, 'new Style');
    expect(() => text.addRule(new TagRule('x', {}).read)).to.throw(TypeError, 'standalone');
    expect(() => (text.presets = [[]])).to.throw(TypeError, 'StylePreset');
    expect(text.styles).to.have.length(1);
  });

  it('may be set before the element is upgraded', async () => {
    const template = document.createElement('template');
    template.innerHTML = '<uni-text markup text="<hot>a"></uni-text>';
    const text = template.content.firstChild;
    text.styles = [hot()];
    insert('').append(text);
    await settled();
    expect(weightsOf(text)).to.eql([700]);
  });

  it('report a modifier that throws, and still show the text', async () => {
    const text = await mountMarkup('<hot>a</hot>b');
    const errors = record(text, 'gf-error');
    class Broken extends Modifier {
      apply() {
        throw new Error('No luck');
      }
    }
    text.addStyle(new Style(new TagRule('hot'), new Broken()));
    await settled();
    expect(errors.map(({ message }) => message).join()).to.contain('No luck');
    expect(text.resultGlyphs).to.have.length(2);
  });
});

describe('effect attributes', () => {
  const big = (attribute) =>
    mount(`<uni-text font-size="70" padding="20" ${attribute}>HH</uni-text>`);

  for (const [attribute, tag] of [
    ['gradient="red, blue"', '<gradient=red,blue>'],
    ['outline="3 red"', '<outline="3 red">'],
    ['shadow="6 6 0 red"', '<shadow="6 6 0 red">'],
    ['glow="12 red"', '<glow="12 red">'],
  ]) {
    it(`${attribute} draws what its tag does`, async () => {
      const image = await drawingOf(await big(attribute));
      const tagged = await mountMarkup(`${tag}HH`, 'font-size="70" padding="20"');
      expect(inkDifference(image, await drawingOf(tagged))).to.be.below(0.01);
      expect(inkDifference(image, await drawingOf(await big('')))).to.be.above(0.1);
    });
  }

  it('warn of a bad value, and leave the text plain', async () => {
    const warnings = recordWarnings();
    const text = await big('outline="thick and thin"');
    expect(warnings.join()).to.contain('outline="thick and thin" is not a width and a colour');
    expect(inkDifference(await drawingOf(text), await drawingOf(await big('')))).to.be.below(0.01);
  });

  it('have sharp corners under an inherited render-mode="msdf"', async () => {
    const root = await mount(
      '<flex-root><uni-text font-size="90" padding="20" outline="10 red">H</uni-text></flex-root>',
    );
    const round = pixelsOf(await drawingOf(root.firstChild), RED).length;
    root.renderMode = 'msdf';
    await settled();
    // Each of the eight corners gains the part of a square that lies outside its quarter circle.
    const gain = 8 * 100 * (1 - Math.PI / 4);
    expect(pixelsOf(await drawingOf(root.firstChild), RED).length - round).to.be.closeTo(
      gain,
      gain / 2,
    );
  });
});

describe('inline children', () => {
  it('give the ranges, glyphs and pixels that tags do', async () => {
    addStyles('a { color: #1a73e8 }');
    const source =
      '<b>a<i>b</i></b> <u>c</u> <s>d</s> H<sub>2</sub> x<sup>3</sup><br><a href="/e">e</a>';
    const html = await mount(`<uni-text font-size="36">${source}</uni-text>`);
    const tags = await mountMarkup(
      source.replace(/<a href="(.*)">e<.a>/, '<link=$1>e</link>'),
      'font-size="36"',
    );
    expect(html.cleanText).to.equal(tags.cleanText);
    expect(rangesOf(html)).to.eql(rangesOf(tags).filter(([name]) => name !== 'br'));
    html.resultGlyphs.forEach(({ x, y }, index) => {
      expect(x).to.be.closeTo(tags.resultGlyphs[index].x, 0.1);
      expect(y).to.be.closeTo(tags.resultGlyphs[index].y, 0.1);
    });
    expect(inkDifference(await drawingOf(html), await drawingOf(tags))).to.be.below(0.02);
  });

  chromiumOnly('the amounts are each browser’s own').it('are shifted as in HTML', async () => {
    const html = 'a<sub>b</sub><sup>c<sup>d</sup></sup><span style="vertical-align: 7px">e</span>';
    const text = await mount(`<uni-text font-size="30">${html}</uni-text>`);
    const twin = await mount(`<div style="font-size: 30px">${html}</div>`);
    const baselines = [twin, ...twin.querySelectorAll('*')].map((element) => {
      const marker = document.createElement('span');
      marker.style.display = 'inline-block';
      element.prepend(marker);
      return marker.getBoundingClientRect().y;
    });
    const glyphs = text.resultGlyphs;
    expect(glyphs).to.have.length(5);
    glyphs.forEach(({ y }, i) => {
      expect(y - glyphs[0].y).to.be.closeTo(baselines[i] - baselines[0], 0.1);
    });
  });

  it('have their CSS lines and shadows drawn, by us alone', async () => {
    const text = await mount(`<uni-text font-size="50" style="text-shadow: 3px 3px #0008">a <u
      style="text-decoration-color: red">b</u> <i style="text-shadow: 0 9px blue">H</i></uni-text>`);
    const drawn = await drawingOf(text);
    expect(pixelsOf(drawn, RED).length).to.be.above(40);
    expect(pixelsOf(drawn, BLUE).length).to.be.above(40);
    expect(inkDifference(await screenshot(text), drawn)).to.equal(0);
  });

  for (const css of [
    '',
    'vertical-align: middle',
    'vertical-align: text-bottom; margin: 2px 5px',
  ]) {
    it(`make room for an image where the browser puts it, with "${css}"`, async () => {
      const text = await mount(
        `<uni-text>One <img alt="" src="${imageUrl(30, 40)}" style="${css}"> two</uni-text>`,
      );
      await text.firstElementChild.decode();
      await settled();
      expect(text.matches(':state(drawn)')).to.equal(true);
      const range = new Range();
      range.setStart(text.lastChild, 1);
      range.setEnd(text.lastChild, 4);
      expect(rectsOfWord(text, 'two')[0].x).to.be.closeTo(range.getBoundingClientRect().x, 0.5);
      const [{ y }] = text.textLayout.objects;
      const top = text.firstElementChild.getBoundingClientRect().y - text.getBoundingClientRect().y;
      expect(y + (css.includes('margin') ? 2 : 0)).to.be.closeTo(top, 1);
    });
  }

  it('combine with markup, and an image is still shown', async () => {
    const text = await mount(`<uni-text markup><b>a</b> &lt;i>b <img alt="dot" width="20"
      src="${imageUrl(10, 10, 'red')}"></uni-text>`);
    await text.querySelector('img').decode();
    await settled();
    await text.shadowRoot.querySelector('img').decode();
    expect(rangesOf(text)).to.eql([
      ['b', 0, 1],
      ['i', 2, 5],
      ['img', 4, 5],
    ]);
    const red = pixelsOf(await screenshot(text), RED);
    expect(red.length).to.be.closeTo(400, 45);
    const [{ x, y }] = text.textLayout.objects;
    expect(red[0][0]).to.be.closeTo(x, 1.5);
    expect(red[0][1]).to.be.closeTo(y, 1);
  });

  it('have backgrounds and images where our text has made room for their padding', async () => {
    const text =
      await mount(`<uni-text font-size="30">A <span style="background: blue; padding: 0 30px"
      >word</span> <img alt="" src="${imageUrl(20, 20, 'red')}"></uni-text>`);
    await text.querySelector('img').decode();
    await settled();
    const [{ x, width }] = text.rangeRects(2, 6);
    const blue = pixelsOf(await screenshot(text), BLUE).map(([x]) => x);
    expect(Math.min(...blue)).to.be.closeTo(x - 30, 1);
    expect(Math.max(...blue)).to.be.closeTo(x + width + 30, 1.5);
    let red = [];
    for (let i = 0; i < 20 && red.length === 0; i++) red = pixelsOf(await screenshot(text), RED);
    expect(red[0][0]).to.be.closeTo(text.textLayout.objects[0].x, 1.5);
  });

  it('come to rest under markup while a font is on its way, and are styled once', async () => {
    const page = insert(`<uni-text markup fonts="${URLS.tamil}">a <u>b</u></uni-text>`);
    const errors = record(page, 'gf-error');
    flush();
    await settled();
    const text = page.firstChild;
    const mirror = text.shadowRoot.querySelector('.mirror');
    text.propertyChanged();
    flush();
    expect([errors.length, text.rebuiltFlags, mirror.isConnected]).to.eql([0, 0, true]);
  });

  it('are left to the browser when one is a block, with a warning', async () => {
    const warnings = recordWarnings();
    const text = await mount('<uni-text>Press <div>here</div></uni-text>');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('<div> with display: block');
    expect(text.matches(':state(drawn)')).to.equal(false);
    expect(text.lastChild.checkVisibility()).to.equal(true);
  });
});
