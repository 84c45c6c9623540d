import { expect } from 'chai';
import {
  FontFamily,
  layoutText,
  layoutTextWhenReady,
  loadDefaultFont,
  loadFont,
} from '../../src/text.ts';
import { layoutTextLike } from '../../src/text/layout-text.ts';
import { withBlock } from '../text/browser-text.js';
import { boxFont } from './built-fonts.js';
import { browserFamily, font, fonts } from './fonts.js';
import { URLS } from './urls.js';

const fontsOf = (laid) => Array.from(laid.glyphs(), (glyph) => glyph.font);
const fontFor = (options) => fontsOf(layoutText('a', options))[0];

function boundsOf({ coordinates }) {
  const [xs, ys] = [0, 1].map((axis) => coordinates.filter((_, i) => i % 2 === axis));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)].map(Math.round);
}

describe('a family', () => {
  it('matches weights as CSS Fonts §5.2 says', async () => {
    const choices = [
      [[300, 500], 400, 500],
      [[300, 600], 400, 300],
      [[400, 600], 500, 400],
      [[100, 400], 300, 100],
      [[500, 400], 300, 400],
      [[500, 900], 600, 900],
      [[300, 500], 700, 500],
    ];
    const pair = await fonts('inter', 'noto');
    for (const [weights, fontWeight, expected] of choices) {
      const family = new FontFamily(
        'f',
        weights.map((weight, i) => ({ source: pair[i], weight })),
      );
      const chosen = pair.indexOf(fontFor({ fonts: [family], fontWeight }).base);
      expect(weights[chosen], `${fontWeight} among ${weights}`).to.equal(expected);
    }
  });

  it('forms from loose fonts that share a name, and matches style before weight', async () => {
    const list = await fonts('interItalic', 'noto', 'interBold', 'inter');
    expect(fontFor({ fonts: list })).to.equal(list[3]);
    expect(fontFor({ fonts: list, fontWeight: 700 })).to.equal(list[2]);
    const boldItalic = fontFor({ fonts: list, fontWeight: 700, fontStyle: 'italic' });
    expect(boldItalic).to.include({ base: list[0], syntheticBold: true, syntheticItalic: false });
  });

  it('synthesises bold by moving each edge out, and italic by slanting', async () => {
    const boxes = [await loadFont(boxFont('a'))];
    const bounds = (options) => boundsOf(fontFor({ fonts: boxes, ...options }).outline(2));
    expect(bounds({ fontWeight: 500 })).to.eql([100, 0, 400, 700]);
    expect(bounds({ fontWeight: 700 })).to.eql([82, -18, 418, 718]);
    expect(bounds({ fontStyle: 'italic' })).to.eql([100, 0, 575, 700]);
  });

  it('emboldens TrueType outlines outwards too', async () => {
    const [regular, bold] = await Promise.all(
      [400, 700].map(async (fontWeight) => {
        const [glyph] = layoutText('o', { fonts: await fonts('noto'), fontWeight }).glyphs();
        return boundsOf(glyph.font.outline(glyph.id));
      }),
    );
    expect(bold.map((edge, i) => edge - regular[i])).to.eql([-18, -18, 18, 18]);
  });

  it('sets a variable font’s axes as the browser does, and synthesises no bold', async () => {
    const variable = await font('interVariable');
    for (const [fontWeight, fontSize] of [
      [250, 14],
      [700, 20],
      [900, 48],
    ]) {
      const css = `font: ${fontWeight} ${fontSize}px ${await browserFamily('interVariable')}; width: max-content`;
      const { width } = withBlock('Hamburgefonstiv', css, (block) => block.getBoundingClientRect());
      const laid = layoutText('Hamburgefonstiv', { fonts: [variable], fontWeight, fontSize });
      expect(laid.width).to.be.closeTo(width, 0.1);
      expect(fontsOf(laid)[0].syntheticBold).to.equal(false);
    }
    const options = { fonts: [variable], fontWeight: 700, fontVariations: { wght: 5000, none: 1 } };
    expect(fontFor(options).variations).to.eql({ opsz: 16, wght: 900 });
    expect(fontFor(options)).to.equal(fontFor(options));
  });

  it('fetches a face only when text needs its weight and range', async () => {
    const family = new FontFamily('f', [
      { source: URLS.noto, unicodeRange: 'U+0-FF' },
      { source: URLS.notoBold, unicodeRange: 'U+0-FF', weight: 700 },
      { source: URLS.hebrew, unicodeRange: 'U+5??' },
    ]);
    const loaded = () => family.faces.map((face) => !!face.font);
    await layoutTextWhenReady('abc', { fonts: [family] });
    expect(loaded()).to.eql([true, false, false]);
    const laid = await layoutTextWhenReady('aא', { fonts: [family] });
    expect(loaded()).to.eql([true, false, true]);
    expect(fontsOf(laid).map((each) => each.familyName)).to.eql(['Noto Sans', 'Noto Sans Hebrew']);
  });

  it('tries a face’s next source, and reports a face that has none left', async () => {
    const options = {
      fonts: [
        new FontFamily('gone', [{ source: '/gone.ttf' }]),
        new FontFamily('f', [{ source: ['/package.json', URLS.noto] }]),
      ],
    };
    const laid = await layoutTextWhenReady('a', options);
    expect(fontsOf(laid)[0].familyName).to.equal('Noto Sans');
    expect(laid.fontErrors.map((error) => error.url)).to.eql(['/gone.ttf']);
  });

  it('sets a text like another as it would afresh, while faces arrive', async () => {
    const family = new FontFamily('f', [
      { source: URLS.noto, unicodeRange: 'U+0-FF' },
      { source: URLS.hebrew, unicodeRange: 'U+61, U+5??' },
    ]);
    const options = { fonts: [family], fontSize: 20, width: 50, whiteSpace: 'normal' };
    let laid = await layoutTextWhenReady('bcd', options);
    const retype = (text) => {
      const fresh = layoutText(text, options);
      laid = layoutTextLike(text, laid);
      expect([...laid.glyphs()], text).to.eql([...fresh.glyphs()]);
      expect(laid.lines, text).to.eql(fresh.lines);
      expect(laid.missingCharacters, text).to.eql(fresh.missingCharacters);
      expect(laid.shaped.style.stack.first, text).to.equal(fresh.shaped.style.stack.first);
      const wanted = ({ shaped }) => [...shaped.context.demand.pending];
      expect(wanted(laid), text).to.have.members(wanted(fresh));
    };
    for (const text of [' bb   cc dd ee ', '', 'b中', 'b', 'א', 'c']) retype(text);
    await family.faces[1].load();
    for (const text of ['bא', 'd']) retype(text);
  });

  it('matches fonts again for a text like another only once a face has arrived', async () => {
    const family = new FontFamily('f', [
      { source: URLS.noto },
      { source: URLS.notoBold, weight: 700 },
    ]);
    const model = await layoutTextWhenReady('a', { fonts: [family] });
    expect(layoutTextLike('b', model).shaped.style).to.equal(model.shaped.style);
    await family.faces[1].load();
    expect(layoutTextLike('b', model).shaped.style).not.to.equal(model.shaped.style);
  });

  it('refuses a malformed range', () => {
    expect(() => new FontFamily('f', [{ source: '/a', unicodeRange: 'latin' }])).to.throw(
      '"latin"',
    );
  });
});

describe('the default font', () => {
  let options;
  before(async () => (options = { fonts: [await loadDefaultFont()] }));

  it('needs nothing more for Western European text at any weight, or for what it lacks', () => {
    const text = 'Déjà vu — “Größe”, 5 € … 你好 😀 مرحبا';
    expect(layoutText(text, { ...options, fontWeight: 700 }).pendingFonts).to.equal(undefined);
  });

  it('needs nothing more for an emoji that the system has in colour', () => {
    const systemFonts = () => ({ lang: '', css: String, measure: () => 1 });
    expect(layoutText('❤\ufe0f', { ...options, systemFonts }).pendingFonts).to.equal(undefined);
  });

  it('is as wide as static Inter', async () => {
    const text = 'AVATAR: To waffle 1->2 (x)';
    for (const [name, fontWeight] of [
      ['inter', 400],
      ['interBold', 700],
    ]) {
      const { width } = layoutText(text, { fonts: await fonts(name), fontSize: 32 });
      expect(layoutText(text, { ...options, fontSize: 32, fontWeight }).width).to.be.closeTo(
        width,
        0.1,
      );
    }
  });

  it('slants until its italics arrive', async () => {
    const italic = { ...options, fontStyle: 'italic' };
    expect(fontFor(italic).syntheticItalic).to.equal(true);
    await layoutText('a', italic).pendingFonts;
    expect(fontFor(italic)).to.include({ italic: true, syntheticItalic: false });
  });

  it('has tabular figures at once', () => {
    const lay = (text, fontFeatures) => layoutText(text, { ...options, fontFeatures });
    expect(lay('1', { tnum: true })).to.include({
      width: lay('0', { tnum: true }).width,
      pendingFonts: undefined,
    });
  });

  it('fetches the rest for other letters or features, and then sets a word in one font', async () => {
    expect(layoutText('0', { ...options, fontFeatures: { zero: true } }).pendingFonts).to.be.a(
      'promise',
    );
    expect(layoutText('Łódź', options).pendingFonts).to.be.a('promise');
    expect(new Set(fontsOf(await layoutTextWhenReady('Łódź Жук', options))).size).to.equal(1);
  });

  it('declares a range that holds all of Inter', async () => {
    const whole = await loadFont('/src/font/bundled/inter.woff');
    const { inRange } = options.fonts[0].faces.find((face) => face.inRange);
    const all = Array.from({ length: 0x20000 }, (_, codePoint) => codePoint);
    expect(all.filter((each) => whole.hasCharacter(each) && !inRange(each))).to.eql([]);
  });
});
