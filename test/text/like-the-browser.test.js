import { expect } from 'chai';
import { layoutText } from '../../src/text.ts';
import { browserFamily, fonts } from '../font/fonts.js';
import { chromiumOnly } from '../support/browsers.js';
import { lineStartsOf, withBlock } from './browser-text.js';
import { OTHER_BREAKS, OTHER_WIDTHS } from './firefox.js';
import { PARAGRAPHS } from './paragraphs.js';

const WIDTHS = Array.from({ length: 60 }, (_, i) => 90 + i * 9);
const SIZES = [11, 13, 16, 20.5, 32];

describe('text beside the browser’s, in the same fonts', () => {
  const wraps = { same: 0, all: 0 };
  let widestGap = 0;

  after(() => {
    console.log(
      `Same line starts in ${wraps.same} of ${wraps.all} wraps. ` +
        `Natural widths differ by at most ${widestGap.toFixed(3)} px.`,
    );
  });

  for (const { name, text, lang, direction = 'ltr', fonts: names } of PARAGRAPHS) {
    describe(name, () => {
      let options;
      let inBrowser;

      before(async () => {
        options = { fonts: await fonts(...names), lang, direction };
        const base = `font-family: ${await browserFamily(...names)}; direction: ${direction};`;
        inBrowser = (css, measure) => withBlock(text, base + css, measure, lang);
      });

      const boxOf = (css) => inBrowser(css, (block) => block.getBoundingClientRect());

      chromiumOnly(OTHER_WIDTHS[name]).it('has the same natural width, within 0.5 px', () => {
        for (const fontSize of SIZES) {
          const { width } = boxOf(`font-size: ${fontSize}px; width: max-content`);
          const ours = layoutText(text, { ...options, fontSize }).width;
          widestGap = Math.max(widestGap, Math.abs(ours - width));
          expect(ours, `at ${fontSize}px`).to.be.closeTo(width, 0.5);
        }
      });

      chromiumOnly(OTHER_BREAKS[name]).it('has the same min-content width, within 0.5 px', () => {
        const { width } = boxOf('width: min-content');
        expect(layoutText(text, options).minContentWidth).to.be.closeTo(width, 0.5);
      });

      chromiumOnly('Firefox rounds leading otherwise').it(
        'has the same line height and baseline',
        () => {
          for (const fontSize of SIZES) {
            for (const lineHeight of ['normal', 1, 1.37, '25px']) {
              const css = `font-size: ${fontSize}px; line-height: ${lineHeight}; white-space: pre`;
              const expected = inBrowser(css, (block) => {
                const { height } = block.getBoundingClientRect();
                const probe = block.appendChild(document.createElement('span'));
                probe.style.display = 'inline-block';
                return [height, probe.getBoundingClientRect().top];
              });
              const { height, baseline } = layoutText(text, { ...options, fontSize, lineHeight });
              expect(height, `height, ${css}`).to.be.closeTo(expected[0], 1 / 32);
              expect(baseline, `baseline, ${css}`).to.be.closeTo(expected[1], 1 / 32);
            }
          }
        },
      );

      chromiumOnly(OTHER_BREAKS[name]).it(
        'starts its lines at the same places in 98% of wraps',
        () => {
          const laid = layoutText(text, options);
          const differences = WIDTHS.flatMap((width) => {
            const theirs = inBrowser(`width: ${width}px; line-height: 100px`, lineStartsOf);
            const ours = laid.reflow({ width }).lines.map((line) => line.start);
            if (ours.join() === theirs.join()) return [];
            const line = theirs.findIndex((start, i) => start !== ours[i]);
            const [a, b] = [ours, theirs].map((starts) => text.slice(ours[line - 1], starts[line]));
            return `at ${width}px we have "${a}" for "${b}"`;
          });
          wraps.all += WIDTHS.length;
          wraps.same += WIDTHS.length - differences.length;
          expect(differences.length, differences.slice(0, 4).join('\n')).to.be.at.most(
            WIDTHS.length * 0.02,
          );
        },
      );
    });
  }
});
