import { expect } from 'chai';
import fc from 'fast-check';
import { flush } from '../../elements/index.ts';
import { BOX_POINTS } from '../../src/layout.ts';
import { insert, record, rectOf } from '../support/page.js';
import { expectClose } from './support.js';

const point = fc.constantFrom(...BOX_POINTS, 'start', 'bottom-end');
const id = fc.constantFrom('a', 'b', 'c', 'd');
const size = fc.integer({ min: 5, max: 90 });
const attribute = (values) =>
  fc.oneof(
    ...Object.entries(values).map(([name, value]) => fc.tuple(fc.constant(name), fc.option(value))),
  );

const childAttribute = attribute({
  id,
  pin: point,
  'pin-to': fc.tuple(id, point).map(([target, name]) => `#${target} ${name}`),
  'pin-offset': fc.tuple(size, size).map((pair) => pair.join(' ')),
  'pin-depth': size,
  'pin-inside': fc.constant(''),
  hidden: fc.constant(''),
  'flex-ignore': fc.constant(''),
  width: size,
});
const layoutAttribute = attribute({
  surface: fc.constantFrom('cylinder', 'sphere'),
  radius: fc.integer({ min: 200, max: 500 }),
  height: fc.integer({ min: 100, max: 300 }),
  padding: fc.nat(20),
  dir: fc.constant('rtl'),
});
const markup = fc.constantFrom(
  '<flex-item width="30" height="20"></flex-item>',
  '<flex-root padding="4"><flex-item width="25%" height="10"></flex-item></flex-root>',
  '<pinned-layout><button pin="center">In</button></pinned-layout>',
  '<button>Plain</button>',
);

function set(element, [name, value]) {
  if (value === null) element?.removeAttribute(name);
  else element?.setAttribute(name, value);
}

const childAt = ({ children }, index) => children[index % children.length] ?? null;
const edit = (values, apply) =>
  fc
    .tuple(...values)
    .map((chosen) =>
      Object.assign((layout) => apply(layout, ...chosen), { toString: () => `${apply} ${chosen}` }),
    );
const edits = fc.oneof(
  {
    weight: 6,
    arbitrary: edit([fc.nat(), childAttribute], (layout, at, pair) =>
      set(childAt(layout, at), pair),
    ),
  },
  {
    weight: 2,
    arbitrary: edit([markup], (layout, html) => layout.insertAdjacentHTML('afterbegin', html)),
  },
  { weight: 3, arbitrary: edit([], () => flush()) },
  edit([layoutAttribute], set),
  edit([fc.nat()], (layout, at) => childAt(layout, at)?.remove()),
  edit([fc.nat()], (layout, at) => layout.append(childAt(layout, at) ?? '')),
  edit([], (layout) => layout.parentNode.append(layout)),
);

describe('a pinned layout after any edits', () => {
  it('looks as a fresh one of the same markup does', () => {
    record(document, 'gf-error');
    fc.assert(
      fc.property(fc.array(edits, { minLength: 40, maxLength: 60 }), (list) => {
        const page = insert('<pinned-layout height="200"></pinned-layout>');
        for (const apply of list) apply(page.firstChild);
        const fresh = insert(page.innerHTML);
        flush();
        const [actual, expected] = [page, fresh].map((parent) =>
          [...parent.querySelectorAll('*')]
            .filter((each) => each.checkVisibility())
            .flatMap((each) => rectOf(each, parent)),
        );
        page.remove();
        fresh.remove();
        expect(actual).to.have.length(expected.length);
        expectClose(actual, expected, 0.1);
      }),
      { numRuns: 50, seed: 7 },
    );
  });
});
