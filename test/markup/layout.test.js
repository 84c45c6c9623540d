import { expect } from 'chai';
import { Mesh } from '../../src/text/mesh.ts';
import { FontFamily, registerFontFamily, unregisterFontFamily } from '../../src/text.ts';
import { layoutText, ObjectModifier, RegexRule, SizeModifier } from '../../src/text.ts';
import { Style, TagRule } from '../../src/text.ts';
import { browserFamily, bytesOf, font, fonts } from '../font/fonts.js';
import { chromiumOnly } from '../support/browsers.js';
import { rectsOf, withBlock } from '../text/browser-text.js';
import { styled } from './support.js';

const box = new ObjectModifier({ box: { width: 30, height: 40, baseline: 40 } });
const styles = [new Style(new TagRule('obj', { empty: true }), box)];
let options;
const lay = (source, more) => layoutText(source, { ...options, markup: true, styles, ...more });
const places = (laid) => [...laid.glyphs()].map(({ id, font, x, y }) => [id, font.id, x, y]);
const glyphAt = (laid, letter) =>
  [...laid.glyphs()].find(({ cluster }) => laid.styled.source[cluster] === letter);

describe('layoutText with markup', () => {
  before(async () => (options = { fonts: await fonts('noto', 'notoBold', 'arabic', 'hebrew') }));

  it('lays out tags as the spans that they stand for', () => {
    const spans = [
      { start: 2, end: 6, fontWeight: 700 },
      { start: 7, end: 10, fontSize: 24 },
    ];
    expect(places(lay('a <b>bold</b> <size=150%>big</size>'))).to.eql(
      places(layoutText('a bold big', { ...options, spans })),
    );
  });

  it('reads no tag unless asked, though styles that find still act', () => {
    expect(places(layoutText('<b>a', options))).to.have.length(4);
    const styles = [new Style(new RegexRule(/a/), new SizeModifier(30))];
    const sizes = [...layoutText('<b>a', { ...options, styles }).glyphs()].map((g) => g.fontSize);
    expect(sizes).to.eql([16, 16, 16, 30]);
    expect(lay('<b>&lt;', { useGlobalPreset: false }).styled.text).to.equal('<b><');
  });

  it('counts offsets in the source', () => {
    const source = '<b>ab</b> <i>&lt;d</i>';
    const laid = lay(source, { width: 25 });
    expect([...laid.glyphs()].map(({ cluster }) => cluster)).to.eql([3, 4, 13, 17]);
    const lines = laid.lines.map(({ start, end }) => source.slice(start, end));
    expect(lines).to.eql(['<b>ab</b> ', '<i>&lt;d</i>']);
    expect(laid.hitTest(laid.lines[0].width - 1, 5)).to.include({ start: 4, end: 5, caret: 5 });
    expect(laid.rangeRects(0, 9)).to.eql(laid.rangeRects(3, 5)).and.to.have.length(1);
    expect([laid.nextCaretOffset(0), laid.previousCaretOffset(13)]).to.eql([4, 9]);
    expect(laid.reflow({ width: 500 }).styled).to.equal(laid.styled);
  });

  it('steps the caret over what styles add', () => {
    const laid = lay('<li>a<li><upper>ßb');
    expect([4, 5, 16].map((offset) => laid.nextCaretOffset(offset))).to.eql([5, 16, 17]);
    expect(laid.previousCaretOffset(17)).to.equal(16);
  });

  it('breaks at <br> where newlines collapse', () => {
    expect(lay('a\n <b> b</b><br> c', { whiteSpace: 'normal' }).lines.map((l) => l.width)).to.eql(
      lay('a <b>b</b>\nc').lines.map((line) => line.width),
    );
  });

  it('keeps an Arabic word joined across a change of colour, weight or size', () => {
    const ids = (source) => [...lay(source).glyphs()].map(({ id }) => id);
    expect(ids('م ح م د')).not.to.include.members(ids('محمد'));
    expect(places(lay('مح<color=red>م</color>د'))).to.eql(places(lay('محمد')));
    for (const tag of ['b', 'size=30', 'sup']) {
      expect(ids(`مح<${tag}>م</${tag.split('=')[0]}>د`), tag).to.eql(ids('محمد'));
    }
  });

  it('takes fonts by a registered name, or from its own list', async () => {
    const inter = await font('inter');
    expect(glyphAt(lay('<font=Display>X'), 'X').font).to.equal(options.fonts[0]);
    registerFontFamily(new FontFamily('Display', [inter]));
    const laid = lay('<font="display">Xש');
    unregisterFontFamily('Display');
    expect([glyphAt(laid, 'X').font, glyphAt(laid, 'ש').font]).to.have.ordered.members([
      inter,
      options.fonts[3],
    ]);
    const listed = lay('<font=Inter>X', { fonts: [options.fonts[0], inter] });
    expect(glyphAt(listed, 'X').font).to.equal(inter);
  });

  it('makes the lines of a <line-height> higher or lower, and no others', () => {
    const source = '<line-height=10px>a\nb</line-height>\nc\n<line-height=3>d';
    expect(lay(source).lines.map(({ height }) => height)).to.eql([10, 10, 22, 48]);
  });

  chromiumOnly('each browser has shifts of its own').it('sets sub and sup as it does', async () => {
    const source = 'A<sup>B<sup>C</sup></sup><sub>D</sub>';
    const content = new DOMParser().parseFromString(source, 'text/html').body;
    const css = `font: 36px ${await browserFamily('noto')}`;
    const laid = lay(source, { fontSize: 36 });
    withBlock([...content.childNodes], css, (block) => {
      expect(laid.height).to.be.closeTo(block.getBoundingClientRect().height, 0.1);
      for (const element of block.querySelectorAll('sub, sup')) {
        const { x, y, fontSize, font } = glyphAt(laid, element.textContent[0]);
        const [rect] = rectsOf(element.firstChild, 0, 1);
        expect(x).to.be.closeTo(rect.left, 0.1);
        expect(y - Math.round(font.metrics.ascent * fontSize)).to.be.closeTo(rect.top, 0.1);
      }
    });
  });

  describe('inline objects', () => {
    chromiumOnly('line heights are rounded as in Chromium').it('wrap as images do', async () => {
      const css = `font-family: ${await browserFamily('noto', 'hebrew')}`;
      for (const text of ['one|two || three|', 'שלום | עולם|א one | two']) {
        for (const width of [50, 80, 110, 400]) {
          const image = () =>
            Object.assign(document.createElement('canvas'), { width: 30, height: 40 });
          const content = text.split(/(\|)/).map((part) => (part === '|' ? image() : part));
          const expected = withBlock(content, `${css}; width: ${width}px`, (block) =>
            [...block.children].map((child) => child.getBoundingClientRect()),
          );
          const laid = lay(text.replaceAll('|', '<obj=box>'), { width, direction: 'ltr' });
          const objects = laid.objects.toSorted((a, b) => a.offset - b.offset);
          expect(objects).to.have.length(expected.length);
          objects.forEach(({ x, y }, index) => {
            expect(x, `${text} in ${width}`).to.be.closeTo(expected[index].x, 0.1);
            expect(y, `${text} in ${width}`).to.be.closeTo(expected[index].y, 0.1);
          });
        }
      }
    });

    it('have no glyph, are hit as one character, and scale with the text', () => {
      const laid = lay('a<obj=box>b', { fontScale: 2 });
      const [{ x, y, width, height, offset }] = laid.objects;
      expect([width, height, offset, y + height]).to.eql([60, 80, 1, laid.baseline]);
      expect(places(laid)).to.have.length(2);
      expect(laid.missingCharacters).to.eql([]);
      expect(laid.hitTest(x + 40, y + 5)).to.include({ start: 1, end: 10, caret: 10, distance: 0 });
      expect(laid.minContentWidth).to.be.closeTo(60, 1e-9);
    });
  });

  describe('lists', () => {
    const edges = (laid, letters) =>
      [...letters].map((letter) => {
        const at = laid.styled.source.indexOf(letter);
        const [{ x, width }] = laid.rangeRects(at, at + 1);
        return +(laid.lines[0].direction === 'rtl' ? 150 - x - width : x).toFixed(6);
      });

    it('hang their markers, and indent wrapped lines and nested lists', () => {
      for (const textAlign of ['start', 'justify']) {
        const source = '<ol><li>Aaaa aaa aaa Bbbbbb<ul><li>Cc</ul></ol>D';
        const laid = lay(source, { width: 150, textAlign });
        expect(edges(laid, 'ABCD')).to.eql([32, 32, 64, 0]);
        expect(places(laid)[0][2]).to.be.within(1, 31);
        expect(laid.width).to.be.at.most(150);
      }
    });

    it('indent from the right in text that runs right to left, whatever the marker', () => {
      const laid = lay('<ol type=a><li>אששש ששש בששששש<ul><li>גש</ul></ol>ד', { width: 150 });
      expect(edges(laid, 'אבגד')).to.eql([32, 32, 64, 0]);
    });

    it('count their indents in the widths that they ask for', () => {
      const laid = lay('<li>mmm mmm');
      expect(laid.minContentWidth).to.be.closeTo(32 + lay('mmm').width, 1e-6);
      expect(laid.maxContentWidth).to.be.closeTo(32 + lay('mmm mmm').width, 1e-6);
    });
  });

  it('lets a modifier add glyphs, and reports one that fails to', () => {
    const note = {
      apply() {},
      beforeMesh(mesh, [{ start, parameter }]) {
        mesh.addText(parameter, { x: 5, y: 7, offset: start });
        mesh.addGlyph({});
      },
    };
    const text = styled('a<size=30><note=hi>b', new Style(new TagRule('note'), note));
    const mesh = new Mesh(layoutText(text.text, { ...options, spans: text.spans }));
    expect(text.beforeMesh(mesh)[0].message).to.contain('A glyph needs a font');
    expect(mesh.added.map(({ id }) => id)).to.eql(places(lay('hi')).map(([id]) => id));
    expect(mesh.added[0]).to.include({ x: 5, y: 7, fontSize: 30, cluster: 1 });
  });

  it('gives the underline and the strikethrough that the font file declares', async () => {
    const file = new DataView((await bytesOf('noto')).buffer);
    const read = (table, offset) => {
      let record = 12;
      while (new TextDecoder().decode(file.buffer.slice(record, record + 4)) !== table)
        record += 16;
      return file.getInt16(file.getUint32(record + 8) + offset) / options.fonts[0].unitsPerEm;
    };
    const { underline, strikethrough } = options.fonts[0];
    expect(underline).to.eql({ offset: -read('post', 8), thickness: read('post', 10) });
    expect(strikethrough).to.eql({ offset: -read('OS/2', 28), thickness: read('OS/2', 26) });
  });
});
