import { expect } from 'chai';
import fc from 'fast-check';
import { systemFonts } from '../../src/paint/fonts/system-fonts.ts';
import { layoutText } from '../../src/text.ts';
import { fonts } from '../font/fonts.js';
import { runSize } from '../support/long-runs.js';

let options;
before(async () => {
  options = {
    fonts: await fonts('noto', 'arabic', 'hebrew', 'devanagari', 'thai', 'chinese', 'emoji'),
  };
});

describe('bad input', () => {
  it('names the option that is wrong, and what it must be', () => {
    const failure = (bad) => () => layoutText('a', { ...options, ...bad });
    expect(failure({ fontSize: NaN })).to.throw(
      'fontSize must be a finite number, 0 or more, not NaN',
    );
    expect(failure({ textAlign: 'middle' })).to.throw(
      /textAlign must be one of start.*not "middle"/,
    );
    expect(failure({ fonts: [Promise.resolve()] })).to.throw('await loadFont');
    expect(failure({ spans: [{ start: 0, end: 1, fontWeight: 'bold' }] })).to.throw('fontWeight');
    expect(failure({ markup: 'yes' })).to.throw('markup');
    expect(() => layoutText('a')).to.throw('fonts');
    expect(() => layoutText(5, options)).to.throw('must be a string');
    expect(() => layoutText('a', options).reflow({ maxLines: 0 })).to.throw('maxLines');
  });

  it('refuses to reflow with an option that needs shaping', () => {
    expect(() => layoutText('a', options).reflow({ fontSize: 20 })).to.throw('fontSize needs');
  });

  it('refuses text past the limit', () => {
    expect(() => layoutText('a'.repeat(5_000_001), options)).to.throw(
      RangeError,
      'limit is 5000000',
    );
  });

  it('draws a lone surrogate as a replacement character, and a control as nothing', () => {
    const ids = (text) => Array.from(layoutText(text, options).glyphs(), ({ id }) => id);
    expect(ids('a\ud83db\udc00')).to.eql(ids('a\ufffdb\ufffd'));
    expect(ids('a\0\x07\x1b\x7fb')).to.eql(ids('ab'));
  });

  it('keeps thousands of marks in one grapheme on one line', () => {
    const laid = layoutText(`q${'\u0301\u0323'.repeat(2000)}b`, { ...options, width: 1 });
    expect(laid.lines.map(({ start }) => start)).to.eql([0, 4001]);
    expect(laid.height).to.equal(2 * layoutText('q', options).height);
  });

  it('loses no text and gives only finite geometry, whatever the text and options', () => {
    const samples = [
      ...'aAfi1 .-(“\n\r\tאبلाि्कกำ你。「」\u0301\u200d\u200b\u00ad\u202e\u2067\u2069\u2028\ufe0f\0😀🏽🇯',
      '\ud83d',
      ' ',
      ' ',
    ];
    const text = fc.string({
      unit: fc.oneof(
        { weight: 8, arbitrary: fc.constantFrom(...samples) },
        fc.nat(0xffff).map(String.fromCharCode),
      ),
      maxLength: 40,
      size: 'max',
    });
    const settings = fc.record(
      {
        width: fc.nat(200),
        whiteSpace: fc.constantFrom('normal', 'nowrap', 'pre', 'pre-line'),
        direction: fc.constantFrom('ltr', 'rtl'),
        textAlign: fc.constantFrom('justify', 'center', 'end'),
        overflowWrap: fc.constantFrom('normal', 'anywhere'),
        letterSpacing: fc.integer({ min: -2, max: 4 }),
        maxLines: fc.integer({ min: 1, max: 3 }),
        fontScale: fc.constantFrom(0.5, 3),
        systemFonts: fc.constant(systemFonts),
        spans: fc.array(fc.record({ start: fc.nat(40), end: fc.nat(40), fontSize: fc.nat(30) }), {
          maxLength: 3,
        }),
      },
      { requiredKeys: [] },
    );
    const property = fc.property(text, settings, (text, settings) => {
      const laid = layoutText(text, { ...options, ...settings });
      const numbers = [laid.width, laid.height, laid.minContentWidth, laid.maxContentWidth];
      laid.lines.forEach((line, index) => {
        const glyphs = [...laid.glyphs(index, index + 1)];
        numbers.push(line.x, line.baseline, ...glyphs.flatMap(({ x, y }) => [x, y]));
        if (!text.includes('\t') && !text.includes('「')) {
          const advance = glyphs.reduce((total, glyph) => total + glyph.advance, 0);
          if (!text.includes('」')) expect(advance).to.be.closeTo(line.width, 1e-6);
        }
        if (laid.truncated) return;
        expect(line.end).to.equal(laid.lines[index + 1]?.start ?? text.length);
        for (const { cluster } of glyphs) expect(cluster).to.be.within(line.start, line.end - 1);
      });
      for (let offset = 0; offset <= text.length; offset++) numbers.push(laid.caretAt(offset).x);
      numbers.push(
        ...laid.rangeRects(0, 99).map(({ width }) => width),
        laid.hitTest(9, 9)?.distance ?? 0,
      );
      expect(numbers.every(Number.isFinite)).to.equal(true);
    });
    fc.assert(property, { seed: 3, numRuns: runSize({ short: 1000, long: 3000 }) });
  });
});
