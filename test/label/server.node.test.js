import { expect } from 'chai';
import { Label } from '../../src/three.ts';

describe('a label with no renderer, as on a server', () => {
  it('is laid out and measured', async () => {
    const label = new Label({
      text: 'One <b>two</b>',
      markup: true,
      color: 'gold',
      maxWidth: 0.25,
      lineHeight: 1.5,
    });
    const errors = [];
    label.addEventListener('error', ({ error }) => errors.push(error));
    await label.ready;
    expect(errors).to.eql([]);
    expect(label.boundingBox.max.y).to.be.closeTo(0.15, 1e-9);
  });
});
