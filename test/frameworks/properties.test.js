// Every property of every element, set in the ways that frameworks set them.
import { expect } from 'chai';
import * as library from '../../elements/index.ts';
import { insert, mount, record, recordWarnings, rectOf } from '../support/page.js';

const ELEMENTS = Object.values(library).filter(
  (value) => typeof value === 'function' && customElements.getName(value),
);

for (const Element of ELEMENTS) {
  const tag = customElements.getName(Element);
  const properties = [...Element.elementProperties];

  describe(`the properties of <${tag}>`, () => {
    it('have no name that HTML or a framework takes for itself', () => {
      const isTaken = (name) =>
        name in HTMLElement.prototype || /^(on|(key|ref|is|class|children|this)$)/.test(name);
      expect(properties.map(([name]) => name).filter(isTaken)).to.eql([]);
    });

    it('are unset by null', async () => {
      const [warnings, errors] = [recordWarnings(), record(document, 'gf-error')];
      const html = `<flex-root><${tag}>Some words</${tag}></flex-root>`;
      const [nulled, untouched] = [insert(html), insert(html)].map((page) =>
        page.querySelector(`flex-root > ${tag}`),
      );
      for (const [name] of properties) nulled[name] = null;
      await library.settled();
      expect([rectOf(nulled), nulled.cleanText]).to.eql([rectOf(untouched), untouched.cleanText]);
      expect([...warnings, ...errors.map(({ message }) => message)]).to.eql([]);
    });

    it('read an attribute’s text as the attribute does', () => {
      const [byProperty, byAttribute] = [new Element(), new Element()];
      const inherited = library.LayoutElement.elementProperties;
      for (const [name, { attribute = name.toLowerCase() }] of properties) {
        if (!attribute || inherited.has(name)) continue;
        for (const text of ['', '2', 'false']) {
          byProperty[name] = text;
          byAttribute.setAttribute(attribute, text);
          expect(byProperty[name], `${attribute}="${text}"`).to.eql(byAttribute[name]);
        }
      }
    });
  });
}

describe('an attribute that a framework has bound to false', () => {
  it('is off', async () => {
    const root = await mount('<flex-root debug="false"><p flex-ignore="false">a</p></flex-root>');
    expect(root.debug).to.equal(false);
    expect(rectOf(root.firstChild)[2]).to.be.below(20);
    const layout = await mount(
      '<pinned-layout height="40"><b pin-offset="-9 0" pin-inside="false">a</b></pinned-layout>',
    );
    expect(rectOf(layout.firstChild)[0]).to.equal(-9);
  });
});

describe('an attribute that takes a number', () => {
  const VALUES = [
    ...[
      ['12', 12],
      [' +.5 ', 0.5],
      ['-3', -3],
      ['1e2', 100],
    ],
    ...['12px', '50%', '0x10', '1e999', 'none', ''].map((text) => [text, text]),
  ];

  for (const [attribute, property] of [
    ['top', 'top'],
    ['max-lines', 'maxLines'],
  ]) {
    it(`gives ${property} a number where CSS would read one, and else its text`, () => {
      const element = document.createElement('uni-text');
      for (const [text, expected] of VALUES) {
        element.setAttribute(attribute, text);
        expect(element[property], text).to.equal(expected);
      }
      element.removeAttribute(attribute);
      expect(element[property]).to.equal(undefined);
    });
  }
});
