import { settled } from '../../elements/index.ts';
import { URLS } from '../font/urls.js';
import { addStyles, imageUrl, insert } from '../support/page.js';
import { expectNativeBoxes } from '../support/twin.js';

const PROSE = 'The quick brown fox jumps over the lazy dog and keeps on running';
const IMAGE = imageUrl(80, 40);
const ITEM = '<flex-item width="40" height="30"></flex-item>';

const CASES = {
  'growing, shrinking and gaps': `<flex-root gap="10" padding="5 8">
    <flex-item flex="1" height="20"></flex-item><flex-item flex="2 1 30px"></flex-item>${ITEM}</flex-root>`,
  'wrapping and alignment': `<flex-root flex-wrap="wrap" justify-content="space-between" align-content="center" height="200">
    ${ITEM.repeat(13)}</flex-root>`,
  'nested containers with borders and margins': `<flex-root flex-direction="column" border-width="3" margin="7">
    <flex-item padding="10%" border-width="1 2 3 4" margin="2 auto">${ITEM}${ITEM}</flex-item>
    <flex-item position="absolute" right="5" bottom="5" width="25%" aspect-ratio="2"></flex-item></flex-root>`,
  'right to left, from the page': `<div dir="rtl"><flex-root gap="4" padding-left="9">${ITEM}<button>Go</button>
    <flex-item dir="ltr" flex="1">${ITEM}</flex-item></flex-root></div>`,
  'em and rem': `<flex-root style="font-size: 20px" gap="1em"><flex-item width="2em" height="1rem"></flex-item>
    <flex-item font-size="0.5em" width="3em" padding="1em"></flex-item></flex-root>`,
  'leaves of wrapping HTML': `<flex-root gap="6"><flex-item padding="4">${PROSE}</flex-item>
    <flex-item><p>${PROSE}</p><p>Two</p></flex-item></flex-root>`,
  'plain children': `<flex-root gap="6" align-items="center"><button>Reply</button><span>${PROSE}</span>
    <input size="5"><img src="${IMAGE}"><select><option>One</option></select></flex-root>`,
  'plain children stretched in a row': `<flex-root height="90"><button>Reply</button><img src="${IMAGE}">
    <div style="height: 20px">a</div><textarea cols="4"></textarea><svg width="20" height="20"></svg></flex-root>`,
  'plain children stretched in a column': `<flex-root flex-direction="column"><button>Reply</button><img src="${IMAGE}">
    <h2>${PROSE}</h2><input><hr><table><tr><td>a</td></tr></table><img src="${IMAGE}" width="40"></flex-root>`,
  'plain children with sizes of their own': `<flex-root><div style="width: 300px; margin: 4px; padding: 3px">a</div>
    <div style="width: 50%; transition: all 9s">b</div><div style="min-width: 60px; max-height: 9px">c</div></flex-root>`,
  'a sized child that grows, in a root with percentage padding': `<flex-root padding="5% 2%"><div style="margin: 0 4px; padding: 3px 0">a</div>
    <div style="width: 100px; flex-grow: 1">b</div></flex-root>`,
  'plain children with flex settings and auto margins': `<flex-root height="50"><div style="flex-grow: 0.5; order: 1">a</div>
    <button style="margin-left: auto; align-self: end">b</button></flex-root>`,
  'plain children that take no part': `<flex-root gap="9" padding="5"><style></style><p hidden>a</p>${ITEM}
    <i style="position: absolute; right: 0; bottom: 0">b</i><dialog></dialog>${ITEM}</flex-root>`,
  'runs of bare text': `<flex-root gap="8">Name: <!-- note --> here <input size="4"> (optional) ${ITEM}</flex-root>`,
  'baselines of HTML': `<flex-root align-items="baseline"><flex-item padding="9" style="font-size: 30px">Big</flex-item>
    <button style="margin-top: 3px">small</button> text ${ITEM}<flex-item>one<br>two</flex-item></flex-root>`,
  'last baselines of HTML': `<flex-root align-items="last baseline"><flex-item>one<br>two</flex-item><b>x</b></flex-root>`,
  'a percentage height inside a leaf': `<flex-root height="80"><flex-item flex="1" padding="5"><div style="height: 100%"></div></flex-item></flex-root>`,
  'borders from the page’s CSS': `<flex-root style="border: 2px solid; padding: 6px">
    <flex-item style="border: solid; border-width: 1px 2px 3px 4px">${ITEM}</flex-item></flex-root>`,
  'hidden items': `<flex-root gap="5">${ITEM}<flex-item hidden>a</flex-item><flex-item display="none">a</flex-item>
    <flex-item style="display: none">${ITEM}</flex-item>${ITEM}</flex-root>`,
  'a root between other blocks': `<p>Before</p><flex-root><flex-item>${PROSE}</flex-item></flex-root><p>After</p>`,
  'a root with a height from CSS': `<flex-root style="height: 30px"><flex-item width="9" height="50%"></flex-item>${ITEM}</flex-root>`,
  'a root with a least height from CSS': `<flex-root style="min-height: 90px" align-items="center">${ITEM}</flex-root>`,
  'a root that is a content box': `<flex-root box-sizing="content-box" width="50%" padding="10" justify-content="end">${ITEM}</flex-root>`,
  'a root that shrinks to fit': `<div style="float: left"><flex-root gap="3">${ITEM}<span>a b</span></flex-root></div><br clear="all">`,
  'a root stretched by a grid': `<div style="display: grid; grid-template: 100px / 1fr 2fr"><flex-root align-items="end">${ITEM}</flex-root></div>`,
  'a root directly in a root': `<flex-root>${ITEM}<flex-root flex="1" justify-content="center" padding="5">${ITEM}</flex-root></flex-root>`,
  'roots within HTML within roots': `<flex-root>${ITEM}<section><flex-root><div><flex-root flex-wrap="wrap">
    ${ITEM.repeat(12)}</flex-root></div>${ITEM}</flex-root></section></flex-root>`,
  'a root under a transform': `<div style="scale: 0.5"><flex-root align-items="baseline"><h1>${PROSE}</h1><button>Go</button></flex-root></div>`,
  'items outside any root': `<flex-item padding="4" gap="4">${ITEM}${ITEM}</flex-item><flex-item padding="3"><b>Alone:</b> ${PROSE}</flex-item>`,
  'a scroll view with a scrollbar': `<flex-root flex-direction="column"><flex-item height="60" overflow="auto" flex-wrap="wrap" justify-content="end">
    ${ITEM.repeat(30)}</flex-item></flex-root>`,
  'a right-to-left scroll view': `<flex-root dir="rtl" height="60" overflow="auto" flex-wrap="wrap" border-width="2">${ITEM.repeat(30)}</flex-root>`,
  'text, an image and a button': `<flex-root gap="12" padding="16" align-items="center" class="inter">
    <flex-item width="80" height="40"><img src="${IMAGE}" style="display: block"></flex-item>
    <uni-text flex="1" font-size="20">${PROSE}</uni-text><button>Reply</button></flex-root>`,
  'text on one baseline with HTML': `<flex-root align-items="baseline" class="inter"><uni-text font-size="32">Big</uni-text>
    <uni-text padding="3">small</uni-text><button>Go</button></flex-root>`,
  'text alone, and in a button': `<div class="inter"><uni-text padding="4">${PROSE}</uni-text>
    <flex-root><button style="font: inherit"><uni-text>Reply</uni-text></button></flex-root></div>`,
};

describe('boxes equal those of native CSS', () => {
  for (const [name, html] of Object.entries(CASES)) {
    it(`for ${name}, at any width`, async () => {
      addStyles(
        `@font-face { font-family: sample; src: url(${URLS.inter}) } .inter { font-family: sample }`,
      );
      await document.fonts.load('16px sample');
      const page = insert(html);
      await Promise.all([...page.querySelectorAll('img')].map((image) => image.decode()));
      for (const width of [400, 233, 700]) {
        page.style.width = `${width}px`;
        await settled();
        expectNativeBoxes(page);
      }
    });
  }
});
