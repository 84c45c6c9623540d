import { chromiumOnly } from '../support/browsers.js';
import { expectLikeADiv } from './like-a-div.js';
import { SOME } from './paint-cases.js';

const { getContext } = HTMLCanvasElement.prototype;
HTMLCanvasElement.prototype.getContext = function (type, options) {
  return type === '2d' ? getContext.call(this, type, options) : null;
};

chromiumOnly("Firefox's own strokes and lines have other measures").describe(
  'a <uni-text> in a page with no WebGL2 looks like a <div>',
  () => {
    for (const [name, options] of SOME)
      it(`with ${name}`, () => expectLikeADiv('uni-text', options, 'page'));
  },
);
