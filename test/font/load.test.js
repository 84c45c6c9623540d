import { expect } from 'chai';
import { font } from './fonts.js';

describe('loadFont', () => {
  it('reads WOFF2', async () => {
    expect((await font('inter')).familyName).to.equal('Inter');
  });
});
