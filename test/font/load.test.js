import { expect } from 'chai';
import { FontError, layoutText, loadFont, PathCommand } from '../../src/text.ts';
import {
  boxFont,
  bytesOfFont,
  collectionOf,
  kernTable,
  opentype,
  withTable,
} from './built-fonts.js';
import { bytesOf, font } from './fonts.js';
import { URLS } from './urls.js';

const widthOf = (text, font, options) =>
  layoutText(text, { fonts: [font], fontSize: 1000, ...options }).width;

async function failureOf(...values) {
  const error = await loadFont(...values).then(
    () => expect.fail('The font loaded.'),
    (error) => error,
  );
  expect(error).to.be.instanceOf(FontError);
  return error;
}

describe('loadFont', () => {
  it('reads TTF, OTF, WOFF and WOFF2', async () => {
    const sources = [
      URLS.noto,
      bytesOfFont(boxFont('a')),
      '/src/font/bundled/inter.woff',
      URLS.inter,
    ];
    const loaded = await Promise.all(sources.map((source) => loadFont(source)));
    expect(loaded.map((each) => each.familyName)).to.eql([
      'Noto Sans',
      'Boxes',
      'Inter Variable',
      'Inter',
    ]);
    for (const each of loaded) {
      const [glyph] = layoutText('a', { fonts: [each] }).glyphs();
      expect(glyph.font).to.equal(each);
      expect(each.outline(glyph.id).commands.length).to.be.above(3);
    }
  });

  it('goes by a file’s first bytes, whatever its name or type', async () => {
    const url = URL.createObjectURL(new Blob([await bytesOf('inter')], { type: 'font/ttf' }));
    expect((await loadFont(`${url}#font.ttf`)).familyName).to.equal('Inter');
  });

  it('takes a URL object, a buffer, a view into a larger one, and a blob', async () => {
    const bytes = await bytesOf('hebrew');
    const padded = new Uint8Array(bytes.length + 7);
    padded.set(bytes, 3);
    const view = new DataView(padded.buffer, 3, bytes.length);
    for (const source of [
      new URL(URLS.hebrew, location.href),
      bytes.buffer,
      view,
      new Blob([bytes]),
    ]) {
      expect((await loadFont(source)).familyName).to.equal('Noto Sans Hebrew');
    }
  });

  it('takes any font of a collection', async () => {
    const collection = collectionOf([await bytesOf('thai'), await bytesOf('hebrew')]);
    expect((await loadFont(collection)).familyName).to.equal('Noto Sans Thai');
    expect((await loadFont(collection, { index: 1 })).familyName).to.equal('Noto Sans Hebrew');
    expect((await failureOf(collection, { index: 2 })).message).to.include('no font at index 2');
  });

  it('gives back bytes that the browser takes as the same font', async () => {
    const collection = collectionOf([await bytesOf('thai'), await bytesOf('noto')]);
    for (const loaded of [await font('inter'), await loadFont(collection, { index: 1 })]) {
      const face = await new FontFace('round-trip', loaded.bytes()).load();
      document.fonts.add(face);
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.font = '1000px round-trip';
      expect(context.measureText('Waffle').width).to.be.closeTo(widthOf('Waffle', loaded), 0.1);
      document.fonts.delete(face);
    }
  });

  it('applies a legacy kern table, unless kerning is off', async () => {
    const kerned = await loadFont(
      withTable(bytesOfFont(boxFont('AV')), 'kern', kernTable([[2, 3, -120]])),
    );
    expect(widthOf('AVA', kerned)).to.be.closeTo(1380, 1e-6);
    expect(widthOf('AVA', kerned, { fontFeatures: { kern: false } })).to.be.closeTo(1500, 1e-6);
  });

  it('gives outlines in font units, with y up', async () => {
    const { commands, coordinates } = (await loadFont(boxFont('a'))).outline(2);
    expect([...commands]).to.eql([PathCommand.Move, ...Array(4).fill(PathCommand.Line)]);
    expect([...coordinates]).to.eql([100, 0, 400, 0, 400, 700, 100, 700, 100, 0]);
  });

  it('says which glyphs are in colour', async () => {
    const laid = layoutText('a😀', { fonts: [await font('inter'), await font('emoji')] });
    expect(Array.from(laid.glyphs(), ({ font, id }) => font.isColorGlyph(id))).to.eql([
      false,
      true,
    ]);
  });

  describe('given an opentype.js Font', () => {
    it('takes one built by hand, with its kerning pairs', async () => {
      const built = boxFont('AV');
      built.kerningPairs = { '2,3': -100 };
      expect(widthOf('AVA', await loadFont(built))).to.be.closeTo(1400, 1e-6);
    });

    it('takes one with no kerning at all', async () => {
      expect(widthOf('AVA', await loadFont(boxFont('AV')))).to.be.closeTo(1500, 1e-6);
    });

    for (const [name, text] of Object.entries({
      noto: 'AVATAR To waffle',
      inter: 'AVATAR -> (A) 1x2',
      arabic: 'مرحبا بالعالم',
      devanagari: 'किताब हिन्दी',
      hebrew: 'שלום עולם',
    })) {
      it(`sets a parsed one (${name}) with the glyphs of its file`, async () => {
        const file = await font(name);
        const parsed = await loadFont(opentype.parse(file.bytes().buffer));
        const ids = (font) =>
          Array.from(layoutText(text, { fonts: [font] }).glyphs(), ({ id }) => id);
        expect(ids(parsed)).to.eql(ids(file));
        const unkerned = { fontFeatures: { kern: false, dist: false } };
        expect(widthOf(text, parsed, unkerned)).to.be.closeTo(widthOf(text, file, unkerned), 1);
      });
    }

    it('keeps an edit', async () => {
      const parsed = opentype.parse((await bytesOf('hebrew')).buffer);
      parsed.charToGlyph('א').advanceWidth = 1234;
      expect(widthOf('א', await loadFont(parsed))).to.be.closeTo(1234, 1e-6);
    });
  });

  describe('given what is not a font', () => {
    it('names the URL and the status of a missing file', async () => {
      const error = await failureOf('/no/such/font.ttf');
      expect(error.url).to.equal('/no/such/font.ttf');
      expect(error.message).to.match(/\/no\/such\/font\.ttf: the server answered 404/);
    });

    it('recognises an error page, an empty file and any other file', async () => {
      expect((await failureOf(new Blob(['\n<!doctype html>Oops']))).message).to.include('HTML');
      expect((await failureOf(new Blob([]))).message).to.include('empty');
      expect((await failureOf('/package.json')).message).to.include(
        'not a TTF, OTF, WOFF or WOFF2',
      );
      expect((await failureOf(42)).message).to.include('expected a URL');
    });

    it('recognises a truncated file of each format, wherever it is cut', async () => {
      const woff = new Uint8Array(
        await (await fetch('/src/font/bundled/inter.woff')).arrayBuffer(),
      );
      for (const bytes of [await bytesOf('noto'), await bytesOf('inter'), woff]) {
        for (const length of [4, 11, 50, 500, bytes.length >> 1, bytes.length - 8]) {
          expect((await failureOf(bytes.slice(0, length))).message).to.include('truncated');
        }
      }
    });

    it('refuses a font that says it unpacks past the limit', async () => {
      const bytes = await bytesOf('inter');
      new DataView(bytes.buffer).setUint32(16, 2 ** 31);
      expect((await failureOf(bytes)).message).to.include('2048 MB, and the limit is 256 MB');
    });

    it('stops unpacking a WOFF table that is larger than it says', async () => {
      const bytes = new Uint8Array(
        await (await fetch('/src/font/bundled/inter.woff')).arrayBuffer(),
      );
      const view = new DataView(bytes.buffer);
      view.setUint32(44 + 12, view.getUint32(44 + 8) + 1);
      expect((await failureOf(bytes)).message).to.include('runs past its limit');
    });

    it('either loads or refuses a font with damaged bytes, and lays out what it loads', async () => {
      let seed = 7;
      const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
      const outcomes = { loaded: 0, refused: 0 };
      for (const original of [await bytesOf('hebrew'), await bytesOf('inter')]) {
        for (let round = 0; round < 40; round++) {
          const bytes = original.slice();
          for (let i = 0; i < 12; i++) bytes[random(i % 4 ? bytes.length : 300)] = random(256);
          const result = await loadFont(bytes).catch((error) => error);
          outcomes[result instanceof FontError ? 'refused' : 'loaded']++;
          if (result instanceof FontError) continue;
          const laid = layoutText('שלום עולם abc', { fonts: [result], width: 50, fontWeight: 700 });
          for (const { font, id } of laid.glyphs()) font.outline(id);
          expect(laid.width + laid.height).to.be.finite;
        }
      }
      expect(Math.min(outcomes.loaded, outcomes.refused)).to.be.above(0);
    });
  });
});
