import { expect } from 'chai';
import { styleText } from '../../src/markup/style-text.ts';
import { parseGradient, parseOutline, parseShadows } from '../../src/markup/styles/values.ts';
import { InteractiveModifier, ObjectModifier, RegexRule, Style, TagRule } from '../../src/text.ts';
import { rangesOf, styleAt, styled } from './support.js';

describe('modifiers', () => {
  for (const [tags, style] of [
    ['<strong>', { fontWeight: 700 }],
    ['<weight=900><b>', { fontWeight: 900 }],
    ['<em>', { fontStyle: 'italic' }],
    ['<size=24>', { fontSize: 24 }],
    ['<size=20px><size=150%>', { fontSize: 30 }],
    ['<size=2em><size=-2>', { fontSize: 30 }],
    ['<size=1e9>', { fontSize: 512 }],
    ['<size=-1e999>', { fontSize: 1 }],
    ['<size=20><cspace=0.1em>', { fontSize: 20, letterSpacing: 2 }],
    ['<letter-spacing=1e9>', { letterSpacing: 128 }],
    ['<line-height=1.5>', { lineHeight: 1.5, strut: false }],
    ['<line-height=150%>', { lineHeight: '24px', strut: false }],
    ['<line-height=1e9>', { lineHeight: '128px', strut: false }],
    ['<var wdth=80 GRAD=-20>', { fontVariations: { wdth: 80, GRAD: -20 } }],
    ['<var=wght 650, opsz=14.5>', { fontVariations: { wght: 650, opsz: 14.5 } }],
    ['<smallcaps>', { fontFeatures: { smcp: true } }],
  ]) {
    it(`shape ${tags}`, () => expect(styleAt(styled(`${tags}x`), 0)).to.eql(style));
  }

  for (const [tags, appearance] of [
    ['<color="RED">', { color: 'red' }],
    ['<color=rgb(1 2 3 / 50%)>', { color: 'rgb(1 2 3 / 50%)' }],
    ['<font color="#f00">', { color: '#f00' }],
    ['<u><s=red>', { underline: {}, strikethrough: { color: 'red' } }],
    ['<outline=red 2>', { outline: { width: 2, color: 'red' } }],
    ['<outline=1e9>', { outline: { width: 128, color: 'black' } }],
    ['<outline><outline=none>', {}],
    ['<glow=0.5em,gold>', { glow: { radius: '0.5em', color: 'gold' } }],
    ['<shadow=1 2 3 red>', { shadows: [{ x: 1, y: 2, blur: 3, color: 'red' }] }],
    ['<gradient=red,blue><color=lime>', { color: 'lime' }],
  ]) {
    it(`paint ${tags} without touching its shaping`, () => {
      const text = styled(`${tags}x`);
      expect(JSON.parse(JSON.stringify(text.appearanceAt(0)))).to.eql(appearance);
      expect(text.spans).to.eql([]);
    });
  }

  it('ignore a bad parameter, with a warning that names it', () => {
    const bad = ['color=nope', 'color=url(/a)', 'color=var(--a)', 'size=big', 'size=NaN', 'b=0'];
    bad.push('gradient=red', 'outline=-1', 'glow=1 2', 'font=/a.ttf', 'var=x', 'case=odd');
    for (const tag of bad) {
      const text = styled(`<${tag}>x`);
      expect([text.text, text.spans, text.appearanceAt(0), text.errors]).to.eql(['x', [], {}, []]);
      const [name, value] = tag.split('=');
      expect(text.warnings.join()).to.contain(`"${value}" in <${name}> is not`);
    }
  });

  it('stretch a gradient over its own range, and that of the whole text over the clean text', () => {
    const appearance = { gradient: parseGradient('red, blue') };
    const text = styleText('a<gradient=gold,teal>bc</gradient>d', { markup: true, appearance });
    expect(text.appearanceAt(0).gradient).to.include({ start: 0, end: 4 });
    expect(text.appearanceAt(1).gradient).to.include({ start: 1, end: 3 });
  });

  it('change case by the language, across tags, and keep the offsets', () => {
    expect(styled('<capitalize>a<b>b</b> c <lower>DE').text).to.equal('Ab C de');
    expect(styleText('<upper>i', { markup: true, base: { lang: 'tr' } }).text).to.equal('İ');
    const text = styled('<upper>aßb</upper><b>c');
    expect(rangesOf(text)).to.eql(['upper:ASSB', 'b:c']);
    expect([0, 1, 2, 3, 4].map((at) => text.source[text.toSource(at)]).join('')).to.equal('aßßbc');
  });

  it('find the innermost meta tag', () => {
    const text = styled('a<meta=one>b<meta=two><b>c</b></meta>d</meta>');
    const found = [0, 1, 2, 3, 4].map((offset) => text.rangeAt(offset, 'meta')?.parameter);
    expect(found).to.eql([undefined, 'one', 'two', 'one', undefined]);
    expect(text.rangeAt(2).parent.parameter).to.equal('two');
  });

  it('make a range interactive without making it a link', () => {
    const text = styled('a <user=7>b', new Style(new TagRule('user'), new InteractiveModifier()));
    expect(text.interactiveAt(2)).to.include({ type: 'user', data: '7', href: undefined });
    expect(text.interactiveAt(1)).to.equal(undefined);
  });
});

describe('lists', () => {
  it('put each item on its own line, whatever white space the source has', () => {
    const text = styled('a<ul>\n  <li> b </li>\n  <li>c<ul><li>d</ul>\n<li></ul>\n\ne');
    expect(text.text).to.equal('a\n• b\n• c\n– d\n• \n\ne');
    const indents = [...'abcde'].map((letter) => styleAt(text, text.text.indexOf(letter)).indent);
    expect(indents).to.eql([undefined, 32, 32, 64, undefined]);
  });

  it('number as HTML does, each list by itself', () => {
    const nested = '<ol start=9><li>a<ol type=A start=26><li>b<li>c</ol><li>d<li value=1>e</ol>';
    expect(styled(nested).text).to.equal('9. a\nZ. b\nAA. c\n10. d\n1. e');
    expect(styled('<ol type=i start=1994><li>a</ol><ol><li>b').text).to.equal('mcmxciv. a\n1. b');
  });

  it('keep the marker out of the tags that start an item', () => {
    expect(rangesOf(styled('<li=→><link=/a>b</link>'))).to.eql(['li=→:→ b', 'link=/a:b']);
  });
});

describe('inline objects', () => {
  const objects = new ObjectModifier({ coin: { source: '/coin.png', width: '2em', height: 10 } });

  it('go by the names that the author has registered, and by no URL', () => {
    const style = new Style(new TagRule('obj', { empty: true }), objects);
    const text = styled('<size=10><obj=coin/><obj name="coin"><obj=/a.png><obj=toString>', style);
    expect(text.text).to.equal('\ufffc\ufffc<obj=/a.png><obj=toString>');
    expect(text.objects.map(({ offset }) => offset)).to.eql([0, 1]);
    expect(text.objects[0].object).to.include({ source: '/coin.png', width: 20, height: 10 });
  });

  it('can take the place of any range', () => {
    const style = new Style(new RegexRule(/:(\w+):/, (match) => match[1]), objects);
    const text = styled('<b>:co<i>in:</i></b> :nope:', style);
    expect(text.text).to.equal('\ufffc :nope:');
    expect(styleAt(text, 0)).to.include({ fontWeight: 700 }).and.to.have.property('object');
  });
});

describe('values', () => {
  const stops = (value) => parseGradient(value).stops.map(({ offset }) => offset);

  it('place the stops of a gradient as CSS does', () => {
    expect(stops('red, gold, blue')).to.eql([0, 0.5, 1]);
    expect(stops('red 50%, gold, blue, teal 20%, lime')).to.eql([0.5, 0.5, 0.5, 0.5, 1]);
    expect(stops('red 0 50%, rgb(0, 0, 255) 50% 100%')).to.eql([0, 0.5, 0.5, 1]);
  });

  it('read the kind and the angle of a gradient', () => {
    for (const [value, kind, angle] of [
      ['red,blue', 'linear', 90],
      ['linear-gradient(red, blue)', 'linear', 180],
      ['linear-gradient(to left, red, blue)', 'linear', 270],
      ['0.125turn, red, blue', 'linear', 45],
      ['radial, red, blue', 'radial', 0],
      ['radial-gradient(circle, red, blue)', 'radial', 0],
      ['conic-gradient(from 30deg, red, blue)', 'conic', 30],
    ]) {
      expect(parseGradient(value), value).to.include({ kind, angle });
    }
  });

  it('tell a list of shadows from one shadow with commas', () => {
    expect(parseShadows('1, 2, red')).to.eql([{ x: 1, y: 2, blur: 0, color: 'red' }]);
    expect(parseShadows('1px 2px rgb(0, 0, 0), blue 0 0 4px')).to.eql([
      { x: 1, y: 2, blur: 0, color: 'rgb(0, 0, 0)' },
      { x: 0, y: 0, blur: 4, color: 'blue' },
    ]);
  });

  it('leave the colour to the text for currentColor', () => {
    expect(parseOutline('1 currentColor')).to.eql({ width: 1, color: undefined });
  });
});
