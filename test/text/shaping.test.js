import { expect } from 'chai';
import { layoutText } from '../../src/text.ts';
import { browserFamily, font, fonts } from '../font/fonts.js';
import { withBlock } from './browser-text.js';

const glyphsOf = (text, options) => [...layoutText(text, options).glyphs()];
const idsOf = (text, options) => glyphsOf(text, options).map((glyph) => glyph.id);
const clustersOf = (text, options) => glyphsOf(text, options).map((glyph) => glyph.cluster);
const CODER = '👨‍💻';

describe('shaping', () => {
  it('puts the vowel sign of किताब before its consonant', async () => {
    const options = { fonts: await fonts('devanagari') };
    const [vowel, consonant] = glyphsOf('किताब', options);
    expect(consonant.id).to.equal(idsOf('क', options)[0]);
    expect(vowel.x).to.be.below(consonant.x);
  });

  it('draws composed and decomposed accents alike', async () => {
    const options = { fonts: await fonts('hebrew', 'noto') };
    const drawn = (text) =>
      glyphsOf(text, options).map(({ id, font, x, y }) => [id, font.id, x, y]);
    const text = 'Việt é Å ǖ й';
    expect(drawn(text.normalize('NFD'))).to.eql(drawn(text));
  });

  it('applies features and the language', async () => {
    const inter = await fonts('inter');
    const width = (text, fontFeatures) => layoutText(text, { fonts: inter, fontFeatures }).width;
    expect(width('111')).to.be.below(width('000') - 5);
    expect(width('111', { tnum: true })).to.be.closeTo(width('000', { tnum: true }), 1e-6);
    const noto = await fonts('noto');
    expect(idsOf('б', { fonts: noto, lang: 'sr' })).not.to.eql(
      idsOf('б', { fonts: noto, lang: 'ru' }),
    );
  });

  describe('with letter spacing', () => {
    it('is as wide as the browser’s, with word spacing too', async () => {
      const css = `font-family: ${await browserFamily('noto')}; letter-spacing: 3px; word-spacing: 5px`;
      const text = 'Five waffles, e\u0301 a\u00a0b';
      const { width } = withBlock(text, css, (block) => block.getBoundingClientRect());
      const options = { fonts: await fonts('noto'), letterSpacing: 3, wordSpacing: 5 };
      expect(layoutText(text, options).width).to.be.closeTo(width, 0.05);
    });

    it('leaves Arabic joined', async () => {
      const options = { fonts: await fonts('arabic') };
      expect(glyphsOf('السلام', { ...options, letterSpacing: 4 })).to.eql(
        glyphsOf('السلام', options),
      );
    });

    it('keeps a mark on its letter', async () => {
      const options = { fonts: await fonts('noto') };
      const places = (letterSpacing) =>
        glyphsOf('q\u0323', { ...options, letterSpacing }).map(({ x }) => x);
      expect(places(9)).to.eql(places(0));
    });
  });

  it('keeps an emoji sequence whole under spacing, wrapping and an ellipsis', async () => {
    const options = { fonts: await fonts('inter', 'emoji'), letterSpacing: 2 };
    const text = CODER.repeat(4);
    expect(clustersOf(text, options)).to.eql([0, 5, 10, 15]);
    expect(layoutText(text, { ...options, width: 1 }).lines.map(({ start }) => start)).to.eql([
      0, 5, 10, 15,
    ]);
    for (let width = 0; width < 80; width += 3) {
      expect(layoutText(text, { ...options, width, maxLines: 1 }).lines[0].end % 5).to.equal(0);
    }
  });

  describe('with spans', () => {
    it('changes font, size and spacing in a range, and lets the later span win', async () => {
      const [inter, bold, noto] = await fonts('inter', 'interBold', 'noto');
      const spans = [
        { start: 1, end: 4, fontWeight: 700, fontSize: 20 },
        { start: 2, end: 3, fontSize: 30 },
        { start: 4, end: 99, fonts: [noto] },
      ];
      const glyphs = glyphsOf('abcde', { fonts: [inter, bold], spans });
      expect(glyphs.map(({ fontSize }) => fontSize)).to.eql([16, 20, 30, 20, 16]);
      expect(glyphs.map(({ font }) => font)).to.have.ordered.members([
        inter,
        bold,
        bold,
        bold,
        noto,
      ]);
    });

    it('keeps kerning across a span that changes nothing', async () => {
      const options = { fonts: await fonts('inter') };
      const spans = [{ start: 1, end: 2, fontSize: 16 }];
      expect(glyphsOf('AVA', { ...options, spans })).to.eql(glyphsOf('AVA', options));
    });

    it('keeps an Arabic word joined across a change of size', async () => {
      const options = { fonts: await fonts('arabic') };
      const spans = [{ start: 1, end: 2, fontSize: 20 }];
      expect(idsOf('عمل', { ...options, spans })).to.eql(idsOf('عمل', options));
    });

    it('makes a line as tall as the browser’s', async () => {
      const span = Object.assign(document.createElement('span'), { textContent: 'big' });
      span.style.fontSize = '41px';
      for (const lineHeight of ['normal', 1.5, '20px']) {
        const css = `font-family: ${await browserFamily('inter')}; line-height: ${lineHeight}`;
        const box = withBlock(['a ', span, '\nb'], css, (block) => block.getBoundingClientRect());
        const spans = [{ start: 2, end: 5, fontSize: 41 }];
        const laid = layoutText('a big\nb', { fonts: await fonts('inter'), lineHeight, spans });
        expect(laid.height).to.be.closeTo(box.height, 0.02);
      }
    });
  });
});

describe('direction', () => {
  let options;
  before(async () => (options = { fonts: await fonts('inter', 'hebrew', 'emoji') }));

  it('comes from the first letter, past an emoji, for each paragraph', () => {
    const { lines } = layoutText('😀 אב\nab אב', options);
    expect(lines.map((line) => line.direction)).to.eql(['rtl', 'ltr']);
    expect(clustersOf('😀 אב', options)).to.eql([4, 3, 2, 0]);
  });

  it('can be set, and orders numbers and neutrals by it', () => {
    expect(clustersOf('a אב 12!', { ...options, direction: 'ltr' })).to.eql([
      0, 1, 5, 6, 4, 3, 2, 7,
    ]);
    expect(clustersOf('a אב 12!', { ...options, direction: 'rtl' })).to.eql([
      7, 5, 6, 4, 3, 2, 1, 0,
    ]);
  });

  it('can be set for a span, which then does not disturb its neighbours', () => {
    const spans = [{ start: 2, end: 5, direction: 'auto' }];
    expect(clustersOf('a אב! 3', { ...options, spans })).to.eql([0, 1, 4, 3, 2, 5, 6]);
    const across = [{ start: 0, end: 5, direction: 'rtl' }];
    expect(clustersOf('a!\nb!c', { ...options, spans: across })).to.eql([1, 0, 4, 3, 5]);
  });

  it('mirrors brackets', () => {
    const ids = idsOf('(א)', options);
    expect([ids[0], ids[2]]).to.eql(idsOf('()', options));
  });

  it('orders each line by itself', () => {
    const laid = layoutText('a אאא בבב b', { ...options, width: 55 });
    const clusters = (line) => Array.from(laid.glyphs(line, line + 1), (glyph) => glyph.cluster);
    expect([clusters(0), clusters(1)]).to.eql([
      [0, 1, 4, 3, 2],
      [8, 7, 6, 9, 10],
    ]);
  });
});

describe('fallback', () => {
  const fakeSystem = {
    lang: '',
    css: (size) => `${size}px fake`,
    measure: (text) => (text.includes('☃') ? undefined : text.length),
  };
  const systemFonts = () => fakeSystem;

  it('moves a whole grapheme to the first font that has all of it', async () => {
    const [hebrew, noto] = await fonts('hebrew', 'noto');
    expect(hebrew.hasCharacter(0x71) && !hebrew.hasCharacter(0x1dc4)).to.equal(true);
    const names = glyphsOf('qq\u1dc4', { fonts: [hebrew, noto] }).map(({ font }) => font);
    expect(names).to.have.ordered.members([hebrew, noto, noto]);
  });

  it('obeys variation selectors', async () => {
    const [inter, emoji] = await fonts('inter', 'emoji');
    const first = (text, fonts) => glyphsOf(text, { fonts })[0].font;
    expect(first('❤', [inter, emoji])).to.equal(inter);
    expect(first('❤\ufe0f', [inter, emoji])).to.equal(emoji);
    expect(first('❤\ufe0e', [emoji, inter])).to.equal(inter);
    expect(first('1\ufe0f\u20e3', [inter, emoji])).to.equal(emoji);
  });

  it('hands the system an ideograph, an emoji or a joined word at a time', async () => {
    const glyphs = glyphsOf(`a你好${CODER} سلام`, { fonts: await fonts('inter'), systemFonts });
    expect(glyphs.map(({ text }) => text)).to.eql([
      undefined,
      '你',
      '好',
      CODER,
      undefined,
      'سلام',
    ]);
    expect(glyphs[3]).to.include({ font: fakeSystem, cluster: 3, advance: 5 * 16 });
  });

  it('shows a box for what nothing has, and lists it', async () => {
    const inter = await font('inter');
    const laid = layoutText('☃你☃', { fonts: [inter], systemFonts });
    expect(laid.missingCharacters).to.eql(['☃']);
    expect([...laid.glyphs()][0]).to.include({ id: 0, font: inter });
    expect(inter.outline(0).commands).not.to.be.empty;
  });
});
