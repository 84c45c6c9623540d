import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { URLS } from '../font/urls.js';
import { chromiumOnly } from '../support/browsers.js';
import { addStyles, frames, imageUrl, mount, recordWarnings } from '../support/page.js';
import { compare, differenceOf, pairOf } from './compare.js';
import { face, FALLBACKS, loadFamilies } from './fonts.js';

const PROSE = 'The ferry leaves at seven, and a well-known officer waves the traffic away';
const CLAMP = 'display: -webkit-box; -webkit-box-orient: vertical; overflow: hidden';
const SNUG = 'width: max-content';

/** By name: the block's CSS, its content, and any rules. */
const CASES = {
  'size-adjust': [`${SNUG}; font-family: Large`, PROSE],
  'overrides of metrics': ['font-family: Tall', PROSE],
  'a range of font-stretch': [`${SNUG}; font-family: Narrow`, PROSE],
  'faces that differ in font-stretch': [`${SNUG}; font-family: Widths; font-stretch: 120%`, PROSE],
  'features of a face': [`${SNUG}; font-family: Tabular`, '1111 1111'],
  'variations of a face': [`${SNUG}; font-family: Graded`, PROSE],
  'font-size-adjust': [`${SNUG}; font-size-adjust: 0.7`, 'The ferry'],
  'small capitals that a font lacks': [`${SNUG}; font-variant-caps: small-caps`, 'The ferry'],
  'several font variants': [
    `${SNUG}; font-family: Plain; font-variant: no-contextual tabular-nums`,
    '1111',
  ],
  'a kept space at the end': [`${SNUG}; white-space: pre-wrap`, 'Gold:   '],
  'kept spaces in aligned lines': [
    'white-space: pre-wrap; text-align: right',
    `Gold:   \n${PROSE}`,
  ],
  'break-spaces': ['white-space: break-spaces', `a${' '.repeat(70)}b`],
  'white space of children': [
    '',
    `a  <span style="white-space: pre">b   c</span> <nobr>${PROSE.slice(0, 25)}</nobr>`,
  ],
  'text-indent': ['text-indent: 60px', PROSE],
  'text-indent in percent, on each line': ['text-indent: 20% each-line', `${PROSE}<br>${PROSE}`],
  '-webkit-line-clamp': [`${CLAMP}; -webkit-line-clamp: 2`, PROSE],
  'text-wrap: balance': ['text-wrap: balance', 'The ferry leaves at seven today'],
  'text-wrap: pretty': ['text-wrap: pretty', 'The ferry leaves at seven, and we go'],
  'text-align-last': ['text-align: justify; text-align-last: center', PROSE],
  'text-box': ['text-box: trim-both cap alphabetic', PROSE],
  'word-break on a child': [
    '',
    `The ferry <b style="word-break: break-all">counterrevolutionaries</b>`,
  ],
  'edges of children': [
    '',
    `The <i style="padding: 0 9px; border: 2px solid; margin: 4px">${PROSE}</i> at`,
  ],
  'vertical-align of children': [
    '',
    'a <b style="font-size: 40px">b</b> <i style="vertical-align: top">c</i> <i style="vertical-align: middle">d</i>',
  ],
  'a relative position': [
    '',
    'a <sup style="vertical-align: 0; position: relative; top: -6px">b</sup> c',
  ],
  'two isolates side by side': [
    '',
    'a <bdi>שלום</bdi><bdi>עולם טוב</bdi> b <bdo dir="rtl">one two</bdo>',
  ],
  'generated content': [SNUG, 'a <i class="a">12</i> b', '.a::before { content: "$§ " }'],
  'its own generated content': [
    '',
    PROSE,
    '[lang]::before { content: "$$$ " } [lang]::after { content: " §" }',
  ],
  'an inline block': [
    '',
    'Go <span style="display: inline-block; padding: 4px 4px 20px">home</span> now',
  ],
  'an inline block of two lines': [
    '',
    'Go <span style="display: inline-block">to<br>bed</span> now',
  ],
  'an inline block that wraps': ['', `Go <span style="display: inline-block">${PROSE}</span> now`],
  'an inline flexbox': [
    '',
    'Go <span style="display: inline-flex; flex-direction: column"><b>a</b><b>b</b></span> now',
  ],
  controls: [
    '',
    'Go <button>on</button> <input size="2"> <input type="checkbox"> <select><option>a</select> now',
  ],
  'an icon font': [
    '',
    'Go <i style="display: inline-block; font: 24px/1 Material Icons">home</i> now',
  ],
  'an icon in a pseudo-element': [
    SNUG,
    'Go <i class="a"></i> now',
    '.a::before { content: "home"; display: inline-block; font: 24px/1 Material Icons; vertical-align: -4px }',
  ],
  'an image in the middle': [
    '',
    `Go <img src="${imageUrl(9, 40)}" width="9" height="40" style="vertical-align: middle"> now`,
  ],
  'a child out of the flow': [SNUG, 'Go <span style="position: absolute">away</span> now'],
};

const attributesOf = (css) =>
  `lang="en" style='font-family: Roboto, ${FALLBACKS}; width: 200px; ${css}'`;
const pair = async (css, html, rules) => [
  ...(await mount(`<div>${pairOf({ attributes: attributesOf(css), html, rules })}</div>`)).lastChild
    .children,
];

before(loadFamilies);

chromiumOnly('where browsers differ, we follow Chromium').describe('like a <div>, with', () => {
  for (const [name, [css, html, rules]] of Object.entries(CASES)) {
    it(name, async () => {
      const result = await compare({ attributes: attributesOf(css), html, rules });
      expect(result).to.eql({ difference: undefined, warnings: [] });
    });
  }

  it('a change of what it inherits', async () => {
    const [block, text] = await pair('', PROSE);
    for (const css of ['text-indent: 90px', 'text-wrap: balance', 'text-align-last: right']) {
      const before = text.textLayout;
      block.parentNode.style.cssText += css;
      for (let i = 0; i < 60 && text.textLayout === before; i++) await frames();
      expect(text.textLayout, css).not.to.equal(before);
      await settled();
      expect(differenceOf(block, text), css).to.equal(undefined);
    }
  });
});

const glyphsOf = (text) =>
  text.resultGlyphs.map(({ font, id, x }) => [font.familyName, id, x.toFixed(3)].join());

describe('a family that is split', () => {
  it('sets decomposed text as it does composed', async () => {
    const composed = 'Nguyễn Việt đường Йёлка ά';
    const [a, b] = await Promise.all(
      [composed, composed.normalize('NFD')].map((html) =>
        mount(`<uni-text style="font-family: Roboto">${html}</uni-text>`),
      ),
    );
    expect(glyphsOf(b)).to.eql(glyphsOf(a));
    for (const { font, id } of b.resultGlyphs)
      expect([font.familyName, id > 0]).to.eql(['Roboto', true]);
  });

  it('takes a letter and its mark from two files, and not from another family', async () => {
    const text = await mount('<uni-text style="font-family: Roboto">q\u0323 a</uni-text>');
    expect(text.resultGlyphs.map(({ font, id }) => id > 0 && font.familyName)).to.eql(
      Array(4).fill('Roboto'),
    );
    expect(text.caretAt(2).x).to.be.closeTo(text.resultGlyphs[0].advance, 0.01);
  });

  it('keeps the kerning and the punctuation of the whole file', async () => {
    const ranges = ['U+0-55, U+3000-3001', 'U+56-2FFF, U+3002-FFFF'];
    for (const [name, html] of [
      ['noto', 'AVATAR office'],
      ['chinese', '「渡轮」、（早上）。'],
    ]) {
      addStyles(
        face(`${name}-whole`, URLS[name]) +
          ranges
            .map((range) => face(`${name}-split`, URLS[name], `unicode-range: ${range}`))
            .join(''),
      );
      const whole = await mount(`<uni-text style="font-family: ${name}-whole">${html}</uni-text>`);
      const split = await mount(`<uni-text style="font-family: ${name}-split">${html}</uni-text>`);
      expect(split.resultGlyphs[0].font.familyName).to.include('Noto');
      expect(glyphsOf(split)).to.eql(glyphsOf(whole));
    }
  });
});

describe('font-synthesis', () => {
  it('says whether a bold and an italic are made up', async () => {
    const found = [];
    for (const value of ['weight style', 'weight', 'none']) {
      const text = await mount(
        `<uni-text style="font: italic bold 16px Noto; font-synthesis: ${value}">a</uni-text>`,
      );
      const { font } = text.resultGlyphs[0];
      found.push([font.syntheticBold, font.syntheticItalic]);
    }
    expect(found).to.eql([
      [true, true],
      [true, false],
      [false, false],
    ]);
  });
});

describe('a kept space', () => {
  it('parts a label from the number beside it', async () => {
    const row = (label) =>
      mount(
        `<flex-root flex-direction="row"><uni-text text="${label}"></uni-text><uni-text>12</uni-text></flex-root>`,
      );
    const left = (root) => root.lastChild.getBoundingClientRect().left;
    const [spaced, bare] = [await row('Gold: '), await row('Gold:')];
    expect(left(spaced) - left(bare)).to.be.within(3, 6);
  });
});

describe('an ellipsis', () => {
  const HEBREW = 'שלום עולם טוב מאוד היום';
  for (const [direction, html, side] of [
    ['ltr', HEBREW, 0],
    ['rtl', PROSE, -1],
    ['rtl', HEBREW, 0],
    ['ltr', PROSE, -1],
  ]) {
    it(`stands where "${html.slice(0, 4)}" was cut in a box that runs ${direction}`, async () => {
      const [, text] = await pair(
        `width: 90px; direction: ${direction}; white-space: nowrap; text-overflow: ellipsis`,
        html,
      );
      const { end } = text.textLayout.lines[0];
      expect(end).to.be.within(4, 15);
      expect(text.resultGlyphs.at(side).cluster).to.equal(end);
    });
  }
});

describe('what we cannot do', () => {
  const UNSUPPORTED = [
    ['text-emphasis-style', 'text-emphasis: dot', 'a'],
    ['writing-mode', 'writing-mode: vertical-rl', 'a'],
    ['column-count', 'columns: 2', 'a'],
    ['hyphens: auto', 'hyphens: auto', 'a'],
    ['-webkit-text-security', '-webkit-text-security: disc', 'a'],
    ['::first-letter', '', 'a', 'uni-text::first-letter { color: red }'],
    ['::first-line', '', 'a', 'uni-text::first-line { font-size: 30px }'],
    ['float: left', '', 'a <b style="float: left">b</b>'],
    ['display: ruby', '', 'a <ruby>b</ruby>'],
    ['a width in percent', '', 'a <input style="width: 100%">'],
    ['an image', '', 'a <i></i>', `i::after { content: url(${imageUrl(2, 2)}) }`],
    ['Courier, monospace', 'font-family: Courier, monospace', 'a'],
  ];
  for (const [name, css, html, rules = ''] of UNSUPPORTED) {
    it(`is named in one warning: ${name}`, async () => {
      const warnings = recordWarnings();
      addStyles(rules);
      const text = await mount(`<uni-text style="${css}">${html}</uni-text>`);
      text.style.color = 'blue';
      await settled();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(name);
    });
  }
});
