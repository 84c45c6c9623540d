import { expect } from 'chai';
import fc from 'fast-check';
import { flatten } from '../../src/text-style/cascade.ts';
import { BoldModifier, escapeMarkup, globalPreset, layoutText } from '../../src/text.ts';
import { markdownPreset, MarkdownRule, Style } from '../../src/text.ts';
import { fonts } from '../font/fonts.js';
import { markdown, rangesOf, styled } from './support.js';

const check = (property, numRuns = 1000) => fc.assert(property, { seed: 5, numRuns });

const names = [...globalPreset].flatMap((entry) => (entry.rule ?? entry).names ?? 'noparse');
const name = fc.constantFrom(...names);
const parameter = fc.constantFrom(
  ...['red', 'red,blue', '1e9', '-1e9', '1e-9', '0', '900%', 'NaN', '', 'upper', 'wght 1', '/a'],
);
const piece = fc.oneof(
  name.map((name) => `<${name}>`),
  name.map((name) => `</${name}>`),
  fc.tuple(name, parameter).map(([name, value]) => `<${name}=${value}>`),
  fc.constantFrom(...'<>/="\'&;#*_~`^|+[]()\\ \n\t', '**', '](/a)', '&lt;', '&#42;', 'lt;'),
  fc.constantFrom(
    'a',
    'word ',
    'ß',
    'سلام',
    '😀',
    '\ud83d',
    '\u0301',
    '\ufffc',
    'http://a.example',
  ),
  fc.string({ unit: 'binary', maxLength: 2 }),
);
const soup = fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''));

describe('escapeMarkup', () => {
  const markers = [...'`=^|+'].map((text) => new Style(new MarkdownRule(text), new BoldModifier()));
  const everyRule = (source) => styled(source, ...markdownPreset(), ...markers);

  it('round-trips any string under every built-in rule', () => {
    check(fc.property(soup, (text) => everyRule(escapeMarkup(text)).text === text));
  });

  it('cannot close or complete the markup around it', () => {
    check(
      fc.property(soup, fc.constantFrom('', '&', '<', '<i', '\\'), (text, before) => {
        const result = everyRule(`<b>[-${before}${escapeMarkup(text)}-](/a)</b>`);
        const whole = `-${before}${text}-`;
        expect(rangesOf(result).slice(0, 2)).to.eql([`b:${whole}`, `link=/a:${whole}`]);
      }),
    );
  });

  it('round-trips as a parameter', () => {
    check(
      fc.property(soup, fc.constantFrom('"', "'"), (text, quote) => {
        const result = everyRule(`<meta=${quote}${escapeMarkup(text)}${quote}>x`);
        expect([result.text, result.ranges[0].parameter]).to.eql(['x', text]);
      }),
    );
  });
});

describe('links', () => {
  const hrefOf = (url) => styled(`<a href="${escapeMarkup(url)}">x</a>`).interactive[0]?.href;

  it('lead to http, https, mailto, tel and relative URLs', () => {
    const absolute = ['http://a.example', 'HTTPS://a.example', 'mailto:a@b.example', 'tel:+1'];
    for (const url of [...absolute, 'a', '/a:b', '?a:b', '#a', '../a b']) {
      expect(hrefOf(` ${url} `)).to.equal(url);
    }
  });

  it('are plain text with any other scheme, however it is disguised', () => {
    const scripts = ['javascript:a', 'JaVaScript:a', ' javascript:a', 'java\tscript:a'];
    for (const url of [...scripts, '\x01javascript:a', 'data:,a', 'file:///a', 'blob:a', '']) {
      expect(hrefOf(url), url).to.equal(undefined);
    }
    for (const source of ['<link=&#106;avascript&#58;a>x', '[x](javascript:a())']) {
      const { text, interactive, appearances } = markdown(source);
      expect([text, interactive, appearances[0].appearance]).to.eql(['x', [], {}]);
    }
  });

  it("never have another scheme by the browser's own reading", () => {
    const part = fc.constantFrom(
      ...'\0\t\n\r \u00a0\ufeff:/\\?#',
      'java',
      'script:',
      'data:',
      'tel',
    );
    check(
      fc.property(fc.array(part, { maxLength: 6 }), (parts) => {
        const href = hrefOf(parts.join(''));
        const { protocol = 'https:' } = (href && URL.parse(href, 'https://a.example')) ?? {};
        return /^(https?|mailto|tel):$/.test(protocol);
      }),
      5000,
    );
  });
});

describe('any markup', () => {
  it('gives ranges and offsets that lie in the text, and no error', () => {
    check(
      fc.property(soup, (source) => {
        const result = markdown(source);
        const { length } = result.text;
        expect(result.errors).to.eql([]);
        for (const { start, end } of [...result.ranges, ...result.spans, ...result.interactive]) {
          expect(0 <= start && start <= end && end <= length).to.equal(true);
        }
        const offsets = Array.from({ length: length + 1 }, (_, at) => result.toSource(at));
        expect(offsets).to.eql(offsets.toSorted((a, b) => a - b));
        expect(offsets.at(-1)).to.equal(source.length);
      }),
    );
  });

  it('maps each character that it keeps to itself, both ways', () => {
    const keepsCharacters = (source) =>
      !/&|\\|<(br|p|[uo]l|li\b|.*(case|per|wer|cap))/s.test(source);
    const source = fc.array(piece.filter(keepsCharacters), { maxLength: 40, size: 'max' });
    check(
      fc.property(source, (pieces) => {
        const result = markdown(pieces.join(''));
        for (let offset = 0; offset < result.text.length; offset++) {
          const at = result.toSource(offset);
          expect([result.source[at], result.toClean(at)]).to.eql([result.text[offset], offset]);
          expect(result.toSource(offset + 1, 'before')).to.equal(at + 1);
        }
      }),
    );
  });

  it('lays out in finite lines that make up the source', async () => {
    const options = { fonts: await fonts('noto', 'arabic'), markup: true, width: 120 };
    check(
      fc.property(soup, (source) => {
        const laid = layoutText(source, { ...options, styles: markdownPreset() });
        const lines = laid.lines.map(({ start, end }) => source.slice(start, end));
        expect(lines.join('')).to.equal(laid.styled.text ? source : '');
        expect(laid.width + laid.height).to.be.within(0, 1e6);
        for (const { x, y } of laid.glyphs()) expect(Math.hypot(x, y)).to.be.below(1e6);
      }),
      500,
    );
  });
});

describe('overlapping layers', () => {
  it('merge in order, as a look at each offset finds them', () => {
    const edge = fc.integer({ min: -2, max: 22 });
    const layer = fc.record({ start: edge, end: edge, value: fc.string() });
    check(
      fc.property(fc.array(layer, { maxLength: 20, size: 'max' }), (layers) => {
        const merged = flatten(layers, 20, (under, over) => under + over);
        for (let at = 0; at < 20; at++) {
          const covers = ({ start, end }) => start <= at && at < end;
          const values = layers.filter(covers).map(({ value }) => value);
          expect(merged.find(covers).value ?? '').to.equal(values.join(''));
        }
      }),
    );
  });

  it('take a logarithmic number of merges each, however deeply they nest', () => {
    const count = 4096;
    const layers = Array.from({ length: count }, (_, i) => ({
      start: i,
      end: 2 * count - i,
      value: i,
    }));
    let merges = 0;
    flatten(layers, 2 * count, () => ++merges);
    expect(merges).to.be.at.most(2 * count * Math.log2(count));
  });
});
