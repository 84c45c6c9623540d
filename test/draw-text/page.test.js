import { expect } from 'chai';
import { settled } from '../../elements/index.ts';
import { systemFonts } from '../../src/paint/fonts/system-fonts.ts';
import { readColor } from '../../src/paint/figures/css-colors.ts';
import { drawText, layoutText, textToSvg } from '../../src/text.ts';
import { fonts } from '../font/fonts.js';
import { URLS } from '../font/urls.js';
import { imageUrl, insert, mount, recordWarnings, screenshot } from '../support/page.js';
import { painted, svgPixels } from './browser.js';
import { difference, MARKUP, pixelAt, pixelsOf } from './cases.js';

const lay = async (text, options) =>
  layoutText(text, {
    fonts: await fonts('inter', 'emoji'),
    fontSize: 40,
    markup: true,
    ...options,
  });
const parse = (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml');

describe('drawText and textToSvg in a page', () => {
  async function elementPixels(text, attributes = '') {
    const element = await mount(
      `<uni-text markup width="500" height="200" padding="20" font-size="40" line-height="1.37" color="navy"
        fonts="${URLS.inter}, ${URLS.emoji}" ${attributes}></uni-text>`,
    );
    element.text = text;
    await settled();
    return screenshot(element);
  }

  async function expectLikeElement(text, options = {}) {
    const attributes = Object.entries(options).map(([name, value]) => `${name}="${value}"`);
    const expected = await elementPixels(text, attributes.join(' '));
    const { width, height } = expected;
    const layout = await lay(text, { lineHeight: 1.37, width: width - 40 });
    const paint = { color: 'navy', ...options };
    const drawn = painted(width, height, (context) =>
      drawText(context, layout, { ...paint, x: 20, y: 20 }),
    );
    const svg = await svgPixels(textToSvg(layout, paint), width, height, 20, 20);
    expect(difference(drawn, expected), 'the canvas from the element').to.be.below(0.08);
    expect(difference(svg, drawn), 'the SVG from the canvas').to.be.below(0.02);
  }

  for (const [name, text] of Object.entries(MARKUP)) {
    it(`draw ${name} as <uni-text> does`, () => expectLikeElement(text));
  }

  it('take the effects of <uni-text> as options, under those of the markup', () =>
    expectLikeElement(
      'Level <color=lime>up</color> and <outline=none>on</outline>, over two lines',
      {
        gradient: 'gold, orangered',
        outline: '2 black',
        shadow: '0 4 8 #0008',
      },
    ));

  it('draw on a <canvas> as on an OffscreenCanvas', async () => {
    const layout = await lay(MARKUP.shadows + MARKUP.emoji);
    const context = insert('<canvas width="500" height="80"></canvas>').firstChild.getContext('2d');
    drawText(context, layout);
    expect(
      difference(
        pixelsOf(context),
        painted(500, 80, (other) => drawText(other, layout)),
      ),
    ).to.be.below(0.01);
  });

  it('have the browser draw the glyphs of system fonts, and warn that the SVG needs them', async () => {
    const warnings = recordWarnings();
    const layout = await lay('<u>Hello</u>', {
      lineHeight: 1,
      fonts: await fonts('emoji'),
      systemFonts,
    });
    const [{ font, y }] = layout.glyphs();
    const expected = painted(200, 34, (context) => {
      context.font = font.css(40);
      for (const { text, x } of layout.glyphs()) context.fillText(text, x, Math.round(y));
    });
    expect(
      difference(
        painted(200, 34, (context) => drawText(context, layout)),
        expected,
      ),
    ).to.be.below(0.1);
    expect(difference(await svgPixels(textToSvg(layout), 200, 34), expected)).to.be.below(0.25);
    expect(warnings.join()).to.match(/^textToSvg: .*system font[^:]*$/);
  });

  it('draw inline images and bitmaps', async () => {
    const image = Object.assign(new Image(), { src: imageUrl(8, 8, 'red') });
    await image.decode();
    for (const source of [image, image.src, await createImageBitmap(image)]) {
      const spans = [{ start: 0, end: 1, object: { width: 30, height: 30, source } }];
      const layout = await lay('\ufffc', { spans });
      const context = new OffscreenCanvas(60, 60).getContext('2d');
      drawText(context, layout);
      expect(pixelAt(context, 15, layout.objects[0].y + 15)).to.eql([255, 0, 0, 255]);
      expect(difference(await svgPixels(textToSvg(layout), 60, 60), pixelsOf(context))).to.be.below(
        0.05,
      );
    }
  });
});

describe('the document of textToSvg', () => {
  it('holds any text as its name, and never as markup', async () => {
    const text = `</title><script>alert(1)</script>"'&amp; ]]> <!-- $& a\nb`;
    const forbidden = '\0\x08\ud800\uffff';
    const root = parse(textToSvg(await lay(text + forbidden, { markup: false }))).documentElement;
    expect(root.querySelector('parsererror, script')).to.equal(null);
    expect(root.getAttribute('role')).to.equal('img');
    expect(root.getAttribute('aria-label')).to.equal(`${text}\ufffd\ufffd`);
    expect(root.querySelector('title').textContent).to.equal(`${text}\ufffd\ufffd`);
  });

  it('shares no id with another, and looks the same inlined beside it', async () => {
    const names = ['a linear gradient', 'a radial gradient'];
    const svgs = await Promise.all(names.map(async (name) => textToSvg(await lay(MARKUP[name]))));
    const page = insert(`<div style="display: grid">${svgs.join('')}</div>`);
    const ids = Array.from(page.querySelectorAll('[id]'), ({ id }) => id);
    expect(new Set(ids).size).to.equal(ids.length);
    const shown = await screenshot(page.querySelector('svg + svg'));
    expect(difference(shown, await svgPixels(svgs[1], shown.width, shown.height))).to.be.below(
      0.05,
    );
  });
});

describe('colours that are read without a browser', () => {
  const COLORS = `RebeccaPurple; transparent; #1a8; #1a88; #11aa88; #11aa8880; rgb(10, 20, 30); rgba(10%, 20%, 30%, .5);
    rgb(300 -4 2e1 / 50%); rgb(none 9 9); hsl(120, 50%, 40%); hsla(-0.3turn 80 60 / 0.5); hsl(2rad 150% 50%);
    hwb(200 10% 30%); hwb(0 80% 80%); lab(50 40 -30); lab(60% -20% 30%); lch(60 40 100grad); oklab(0.6 0.1 -0.1);
    oklch(70% 0.12 200); oklch(0.7 40% 30deg); color(srgb 0.2 40% 0.9); color(srgb-linear 0.2 0.4 0.9);
    color(display-p3 1 0.3 0); color(a98-rgb 0.5 0.4 0.3); color(prophoto-rgb 0.5 0.4 0.3);
    color(xyz 0.3 0.2 0.1); color(xyz-d50 0.3 0.2 0.1 / 0.5); color-mix(in srgb, red, blue)`;

  for (const css of COLORS.split(/;\s+/)) {
    it(`${css} is the browser’s`, () => {
      const { data } = painted(1, 1, (context) =>
        Object.assign(context, { fillStyle: css }).fillRect(0, 0, 1, 1),
      );
      readColor(css).forEach((channel, i) => expect(255 * channel).to.be.closeTo(data[i], 2));
    });
  }
});
