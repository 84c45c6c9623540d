import { expect } from 'chai';
import { styleText } from '../../src/markup/style-text.ts';
import { BoldModifier, ColorModifier, LinkModifier, SizeModifier, Style } from '../../src/text.ts';
import { MarkdownRule, RangeRule, RegexRule, TagRule, UrlRule } from '../../src/text.ts';
import { globalPreset } from '../../src/text.ts';
import { markdown, rangesOf, styleAt, styled } from './support.js';

describe('tags', () => {
  it('take any letter case', () => {
    expect(rangesOf(styled('<B>a</b><Color=Red>b</COLOR>'))).to.eql(['b:a', 'color=Red:b']);
  });

  it('take a parameter bare or in either quotes', () => {
    for (const typed of ['=a b', '="a b"', "='a b'", ' = a b ']) {
      expect(rangesOf(styled(`<meta${typed}>x</meta >`))).to.eql(['meta=a b:x']);
    }
    expect(rangesOf(styled('<meta="a>b">x'))).to.eql(['meta=a>b:x']);
    expect(rangesOf(styled('<link=https://a.example/?b=c&d/>x'))).to.eql([
      'link=https://a.example/?b=c&d/:x',
    ]);
  });

  it('take attributes, of which the first of a name counts', () => {
    const [{ attributes }] = styled(`<a HREF="/a?b&amp;c" title='t' id=1 href="/z">x</a>`).ranges;
    expect(attributes).to.eql({ href: '/a?b&c', title: 't', id: '1' });
  });

  it('show as typed when unknown, unopened or malformed', () => {
    const sources = [
      '<x>a</x>',
      'a</b>',
      '<b',
      '< b>',
      '<>',
      'if a <b and c> d',
      '<b="x>',
      '1<2>3',
    ];
    for (const source of [
      ...sources,
      '<img src=x onerror=alert(1)>',
      '<constructor>',
      'C:\\a\\*',
    ]) {
      expect(styled(source).text).to.equal(source);
    }
  });

  it('close at the end, and may overlap', () => {
    expect(rangesOf(styled('a<b>b<i>c</b>d'))).to.eql(['b:bc', 'i:cd']);
  });

  it('close the innermost of their name', () => {
    const text = styled('<color=red>a<#00f>b</color>c</color>d');
    const colors = [0, 1, 2, 3].map((offset) => text.appearanceAt(offset).color);
    expect(colors).to.eql(['red', '#00f', 'red', undefined]);
  });

  it('nest 128 deep, and show as typed past that with their end tags', () => {
    const text = styled(`${'<b>'.repeat(130)}x${'</b>'.repeat(130)}y`);
    expect(text.text).to.equal('<b><b>x</b></b>y');
    expect(text.ranges).to.have.length(128);
    expect(styleAt(text, text.text.length - 1)).to.eql({});
  });

  it('break lines at <br>, however it is written', () => {
    expect(styled('a<br>b<BR/>c<br />d').text).to.equal('a\nb\nc\nd');
  });

  it('are not read inside <noparse>', () => {
    expect(styled('<noparse><b>&lt;</NOPARSE><b>x').text).to.equal('<b>&lt;x');
    expect(styled('a<noparse><b>x').text).to.equal('a<b>x');
  });

  it('leave a reference as typed unless it is a character', () => {
    expect(styled('&lt;&#x1F600;&#65;&amp;amp;').text).to.equal('<😀A&amp;');
    const others = 'R&D &nope; &#0; &#xD800; &#9999999; &lt';
    expect(styled(others).text).to.equal(others);
  });

  it('refuse a name that no tag could have', () => {
    expect(() => new TagRule('<b>')).to.throw('"<b>" is not a tag name');
  });
});

describe('Markdown', () => {
  it('is off until its preset is added', () => {
    expect(styled('**a** [b](c)').text).to.equal('**a** [b](c)');
  });

  // The expected ranges are those of CommonMark and its strikethrough extension.
  for (const [source, expected] of [
    ['**a** *b* __c__ _d_ ~~e~~', ['**:a', '*:b', '__:c', '_:d', '~~:e']],
    ['***a** b*', ['*:a b', '**:a']],
    ['**a *b***', ['**:a b', '*:b']],
    ['un*believ*able', ['*:believ']],
    ['[a *b*](/c_(d) "title")', ['link=/c_(d):a b', '*:b']],
    ['[a [b] c](/d)', ['link=/d:a [b] c']],
    ['<meta=*>a*', ['meta=*:a*']],
  ]) {
    it(`reads ${source}`, () => expect(rangesOf(markdown(source))).to.eql(expected));
  }

  it('leaves alone what only looks like it', () => {
    for (const source of ['2 * 3 * 4', 'snake_case_name', '*a', '[a] (b)', '*a\n\nb*', '*****']) {
      expect(markdown(source).text).to.equal(source);
    }
    expect(styled('a**b', new Style(new MarkdownRule('*'), new BoldModifier())).text).to.eql(
      'a**b',
    );
  });

  it('takes a backslash before a marker as an escape', () => {
    expect(markdown('\\*a\\* C:\\b').text).to.equal('*a* C:\\b');
  });

  it('does not let stray markers use up the nesting limit', () => {
    expect(rangesOf(markdown(`${'['.repeat(500)}<b>x`))).to.eql(['b:x']);
  });
});

describe('bare URLs', () => {
  const hrefs = (source) => markdown(source).interactive.map(({ href }) => href);

  it('leave out the punctuation of the sentence', () => {
    expect(hrefs('(see https://a.example/b_(c)), WWW.d.example. Or mailto:e@f.example!')).to.eql([
      'https://a.example/b_(c)',
      'https://WWW.d.example',
      'mailto:e@f.example',
    ]);
    expect(hrefs('见http://a.example/文。好 http://b.example<br>c http://.')).to.eql([
      'http://a.example/文',
      'http://b.example',
    ]);
  });

  it('keep their underscores and asterisks', () => {
    const url = 'https://a.example/_b_/__init__.py?c=*d*e';
    expect(hrefs(`*see ${url}* now`)).to.eql([url]);
    expect(markdown(`*see ${url}* now`).text).to.equal(`see ${url} now`);
  });

  it('are not found in <noparse>, nor inside another link', () => {
    expect(hrefs('<noparse>http://a.example</noparse> [http://b.example](/c)')).to.eql(['/c']);
  });
});

describe('rules that find', () => {
  const styles = [
    ...globalPreset,
    new Style(new RegexRule(/\d+/), new ColorModifier('red')),
    new Style(new RangeRule([{ start: 0, end: 2, parameter: 30 }]), new SizeModifier()),
    new Style(new UrlRule(), new LinkModifier()),
  ];

  it('act without the markup switch, under which no character is consumed', () => {
    const source = '<b>12&lt; http://a.example';
    const text = styleText(source, { styles });
    expect(text.text).to.equal(source);
    expect(rangesOf(text)).to.eql(['=30:<b', ':12', 'link=http://a.example:http://a.example']);
    expect(styleAt(text, 0)).to.eql({ fontSize: 30 });
  });

  it('see the text without its markup', () => {
    const text = styleText('<i>ab</i>1<b>2</b>', { markup: true, styles });
    expect(rangesOf(text)).to.eql(['i:ab', '=30:ab', ':12', 'b:2']);
  });

  it('take a parameter from the match, and pass over empty matches', () => {
    const rule = new RegexRule(/#(\d+)|/, ([, number]) => `/orders/${number}`);
    const { interactive } = styled('a #7 #12', new Style(rule, new LinkModifier()));
    expect(interactive.map(({ href }) => href)).to.eql(['/orders/7', '/orders/12']);
  });

  it('have their ranges cut to the text', () => {
    const ranges = [
      { start: -5, end: 1 },
      { start: 2, end: Infinity },
      { start: 2, end: 1 },
    ];
    const text = styled('abcd', new Style(new RangeRule(ranges), new BoldModifier()));
    expect(rangesOf(text)).to.eql([':a', ':cd']);
  });
});
