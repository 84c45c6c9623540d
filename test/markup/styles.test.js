import { expect } from 'chai';
import { styleText } from '../../src/markup/style-text.ts';
import { BoldModifier, ColorModifier, Modifier, NoParseRule, RangeRule } from '../../src/text.ts';
import { InteractiveModifier, Style, StylePreset, tagPreset, TagRule } from '../../src/text.ts';
import { rangesOf, styleAt, styled } from './support.js';

describe('presets', () => {
  it('add, remove and list styles by type', () => {
    class Warning extends ColorModifier {}
    const warning = new Style(new TagRule('warn'), new Warning('red'));
    const preset = tagPreset().add(warning);
    expect(preset.stylesOfType(Warning)).to.eql([warning]);
    expect(preset.stylesOfType(ColorModifier)).to.have.length(2);
    expect([preset.remove(warning), preset.remove(warning)]).to.eql([true, false]);
    expect(preset.stylesOfType(Warning)).to.eql([]);
  });

  it('add and remove standalone rules', () => {
    const styles = tagPreset();
    const shown = () => styleText('<noparse><b>', { markup: true, styles }).text;
    styles.remove(styles.rules.find((rule) => rule instanceof NoParseRule));
    expect(shown()).to.equal('<noparse>');
    styles.add(new NoParseRule());
    expect(shown()).to.equal('<b>');
  });

  it('refuse what is neither a style nor a standalone rule', () => {
    expect(() => new StylePreset([new TagRule('b')])).to.throw('standalone');
    expect(() => new StylePreset().add(undefined)).to.throw('standalone');
    expect(() => new Style(new TagRule('b'), BoldModifier)).to.throw('a modifier');
    expect(() => new Style({ read() {} }, new BoldModifier())).to.throw('triggers');
  });

  it('pass on changes, and let go of their entries when nothing listens', () => {
    const [rule, color] = [new RangeRule(), new ColorModifier()];
    const styles = [new Style(rule, color), new Style(new TagRule('c'), color)];
    const preset = new StylePreset(styles);
    const heard = [];
    const stop = preset.subscribe((...change) => heard.push(change));
    preset.remove(styles[1]);
    color.value = 'red';
    color.value = 'red';
    color.changed('paint');
    rule.ranges = [];
    expect(heard.map(([change]) => change)).to.eql(['style', 'style', 'paint', 'style']);
    expect(heard.map(([, source]) => source)).to.have.ordered.members([preset, color, color, rule]);
    stop();
    expect(color.listeners.size + rule.listeners.size).to.equal(0);
  });
});

describe('styles', () => {
  it('let a later rule take over a tag', () => {
    const text = styled('<b>x', new Style(new TagRule('b'), new ColorModifier('red')));
    expect([styleAt(text, 0), text.appearanceAt(0).color]).to.eql([{}, 'red']);
  });

  it('apply every modifier of one rule', () => {
    const rule = new TagRule('warn');
    const both = [new Style(rule, new BoldModifier()), new Style(rule, new ColorModifier('red'))];
    const text = styled('<warn>x', ...both);
    expect([styleAt(text, 0).fontWeight, text.appearanceAt(0).color]).to.eql([700, 'red']);
  });

  it('let the modifiers of one rule do without a parameter that is meant for another', () => {
    const rule = new TagRule('item');
    const modifiers = [new InteractiveModifier(), new ColorModifier('red'), new BoldModifier()];
    const text = styled('<item=ring>x', ...modifiers.map((each) => new Style(rule, each)));
    expect([styleAt(text, 0).fontWeight, text.appearanceAt(0).color]).to.eql([700, 'red']);
    expect([text.interactive[0].data, text.warnings]).to.eql(['ring', []]);
  });

  it("take a user's own syntax and modifier", () => {
    const braces = {
      triggers: '{}',
      read: ({ source, index }) => ({
        kind: source[index] === '{' ? 'open' : 'close',
        name: 'braces',
        end: index + 1,
      }),
    };
    class Double extends Modifier {
      apply(range, styler) {
        styler.setStyle({ fontSize: 2 * styler.inherited.fontSize });
      }
    }
    const text = styled('{a{b}}}', new Style(braces, new Double()));
    expect(text.text).to.equal('ab}');
    expect([0, 1].map((offset) => styleAt(text, offset).fontSize)).to.eql([32, 64]);
  });

  it('lie over the spans, appearances and ranges that are handed in', () => {
    const text = styleText('<b>a</b> <size=50%><color=red>b', {
      markup: true,
      spans: [{ start: 8, end: 99, fontSize: 40 }],
      appearances: [{ start: 0, end: 99, appearance: { color: 'blue', underline: {} } }],
      ranges: [{ start: 3, end: 9, name: 'span' }],
    });
    expect([1, 2].map((offset) => styleAt(text, offset).fontSize)).to.eql([40, 20]);
    expect(text.appearanceAt(2)).to.deep.include({ color: 'red', underline: {} });
    expect(rangesOf(text)[0]).to.equal('span:a ');
  });

  it('add up the materials of nested ranges', () => {
    const material = (name) => {
      const modifier = {
        apply: (range, styler) => styler.setAppearance({ materials: [{ modifier, tint: name }] }),
      };
      return new Style(new TagRule(name), modifier);
    };
    const text = styled('<red><blue><red>x', material('red'), material('blue'));
    expect(text.appearanceAt(0).materials.map(({ tint }) => tint)).to.eql(['blue', 'red']);
  });

  const fail = () => {
    throw new Error('Oops');
  };
  const [tag, bold] = [new TagRule('x'), new BoldModifier()];
  for (const [what, rule, modifier, message] of [
    ['read throws', { triggers: 'a', read: fail }, bold, 'Oops'],
    ['token has no length', { triggers: 'a', read: ({ index }) => ({ end: index }) }, bold, 'end'],
    ['find throws', { find: fail }, bold, 'Oops'],
    ['range has no end', { find: () => [{ start: 0 }] }, bold, 'an end'],
    ['apply throws', tag, { apply: (_, styler) => fail(styler.setStyle({ lang: 'x' })) }, 'Oops'],
    ['style is bad', tag, { apply: (_, styler) => styler.setStyle({ fontSize: '9' }) }, 'fontSize'],
    ['edit throws', tag, { apply() {}, edit: fail }, 'Oops'],
    ['transform gives no text', tag, { apply() {}, edit: () => ({ transform() {} }) }, 'string'],
  ]) {
    it(`report once, and still show the text, when a user's ${what}`, () => {
      const source = rule === tag ? '<x>a</x><x>a</x><i>b' : 'aa<i>b';
      const text = styled(source, new Style(rule, modifier));
      expect(text.text).to.equal('aab');
      expect(text.spans).to.eql([{ start: 2, end: 3, fontStyle: 'italic' }]);
      expect(text.errors).to.have.length(1);
      expect(text.errors[0].message).to.contain(message);
    });
  }
});
