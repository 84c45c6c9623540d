// A bad font or value is told of, and spoils neither its label nor another.
import { expect } from 'chai';
import { MeshBasicMaterial } from 'three';
import { inlineObjects } from '../../elements/index.ts';
import { CylinderSurface } from '../../src/layout.ts';
import { Label } from '../../src/three.ts';
import { afterTest, frames, recordWarnings } from '../support/page.js';
import { errorsOf, expectSame, LabelStage, pictureOf } from './support.js';

const BAD_VALUES = [
  ['text', {}],
  ['fontSize', -1],
  ['fontSize', NaN],
  ['fontSize', '12px'],
  ['color', 'reddish'],
  ['color', -5],
  ['color', {}],
  ['opacity', 'half'],
  ['anchor', 'top bottom'],
  ['anchor', [0, NaN]],
  ['anchor', 'constructor'],
  ['faceCamera', 'yes'],
  ['depthOffset', Infinity],
  ['surface', {}],
  ['reveal', '3'],
  ['width', 'wide'],
  ['maxWidth', -1],
  ['fontWeight', 'bold'],
  ['textAlign', 'middle'],
  ['lineHeight', '2em'],
  ['maxLines', 0],
  ['minFontSize', 0],
  ['outline', '2 3 4'],
  ['outline', { colour: 'red' }],
  ['shadow', { color: -1 }],
  ['glow', -3],
  ['gradient', ['red']],
  ['styles', [{}]],
  ['textMaterial', new MeshBasicMaterial()],
];

describe('a label with a fault', () => {
  BAD_VALUES.forEach(([name, value], index) => {
    it(`names and ignores a bad ${name} (${index})`, async () => {
      const stage = new LabelStage();
      const label = await stage.show({ text: 'Sound' });
      const [before, kept, errors] = [stage.render(), label[name], errorsOf(label)];
      label[name] = value;
      label[name] = value;
      expectSame(stage.render(), before);
      await label.ready;
      expect(label[name]).to.equal(kept);
      expect(errors).to.have.length(1);
      expect(errors[0]).to.include(name);
    });
  });

  it('tells of a bad option to a listener that is added after it is made', async () => {
    const label = new LabelStage().label({ font: 'a.woff', textAlign: 'up' });
    const errors = errorsOf(label);
    await label.ready;
    expect(errors.join('\n'))
      .to.match(/no option "font"/)
      .and.match(/textAlign must be one of/);
  });

  it('refuses a string in place of options', () => {
    expect(() => new Label('Hello')).to.throw(TypeError, /takes options/);
  });

  for (const [what, fonts, cause] of [
    ['is not there', '/no-such-font.woff2', /no-such-font.*404/],
    ['is no font', '/package.json', /package\.json/],
    ['is no source', [7], /expected a URL/],
  ]) {
    it(`is drawn in the default font if its own ${what}`, async () => {
      const stage = new LabelStage();
      const label = stage.label({ text: 'Readable', fonts });
      const errors = errorsOf(label);
      await label.ready;
      expect(errors).to.have.length(1);
      expect(errors[0]).to.match(cause);
      expectSame(stage.render(), await pictureOf({ text: 'Readable' }));
    });
  }

  it('warns once for many labels that nobody listens to, and not for one that has a listener', async () => {
    const warnings = recordWarnings();
    const stage = new LabelStage();
    const heard = stage.label({ text: 'a', fonts: '/heard.woff2' });
    errorsOf(heard);
    const labels = Array.from({ length: 20 }, () =>
      stage.label({ text: 'a', fonts: '/unheard.woff2' }),
    );
    await Promise.all([heard, ...labels].map(({ ready }) => ready));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/^Label: .*unheard\.woff2/);
  });

  it('tells of bad markup, a missing glyph and a missing picture', async () => {
    inlineObjects.set('lost', { source: '/no-such-picture.png' });
    afterTest(() => inlineObjects.delete('lost'));
    const label = new LabelStage().label({
      text: '<size=big>a</size>\u{10fffd}<obj=lost>',
      markup: true,
    });
    const errors = errorsOf(label);
    await label.ready;
    expect(errors.join('\n'))
      .to.match(/"big" in <size>/)
      .and.match(/U\+10FFFD/)
      .and.match(/no-such-picture/);
  });

  it('keeps its text if the next is too long', async () => {
    const label = await new LabelStage().show({ text: 'Short' });
    const errors = errorsOf(label);
    label.text = 'a'.repeat(5_000_001);
    await label.ready;
    expect(label.cleanText).to.equal('Short');
    expect(errors.join()).to.match(/the limit is 5000000/);
  });

  it('spoils no other label of its group', async () => {
    recordWarnings();
    const stage = new LabelStage();
    const group = stage.group();
    stage.label({ text: 'x', fonts: 'data:,', fontSize: 0 }, group);
    stage.label({ text: 'x', fontSize: 1e-300, letterSpacing: 1e300 }, group);
    stage.label({ text: 'x' }, group).position.x = NaN;
    stage.label({ text: 'x' }, group).scale.setScalar(0);
    stage.label({ text: ' ' }, group);
    stage.label({}, group);
    for (const toWorld of [() => ({ x: NaN, y: 0, z: 0 }), () => expect.fail('A torn surface')])
      stage.label({ text: 'x', surface: Object.assign(new CylinderSurface(), { toWorld }) }, group);
    stage.label({ text: 'Sound' }, group);
    await Promise.all(group.children.map(({ ready }) => ready));
    await frames();
    expectSame(stage.render(), await pictureOf({ text: 'Sound' }));
  });

  it('keeps its own material, and says what to set instead', async () => {
    const warnings = recordWarnings();
    const label = await new LabelStage().show({ text: 'a' });
    const { material } = label;
    label.material = new MeshBasicMaterial();
    expect(label.material).to.equal(material);
    expect(warnings.join()).to.include('textMaterial');
  });
});
