import { expect } from 'chai';
import { split } from '../../src/common/split.ts';

describe('splitting a CSS value', () => {
  it('parts it at commas, at any white space, or at both', () => {
    const value = ' 1px\t2px ,\nred,, ';
    expect(split(value, ',')).to.eql(['1px\t2px', 'red']);
    expect(split(value, ' ')).to.eql(['1px', '2px', ',', 'red,,']);
    expect(split(value, ', ')).to.eql(['1px', '2px', 'red']);
  });

  it('keeps brackets and strings whole', () => {
    const parts = ['calc(1px + min(2px, 3%))', String.raw`url("a), \" b")`, '"c, d"'];
    expect(split(parts.join(', '), ', ')).to.eql(parts);
  });
});
