import { expect } from 'chai';
import { URLS } from '../font/urls.js';
import { frames, inkDifference, openFrame, screenshot } from '../support/page.js';
import { SCREEN, TEXTS } from './screen.js';

const STRICT = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const POLICIES = {
  'a strict policy': STRICT,
  'Trusted Types': `${STRICT}; require-trusted-types-for 'script'; trusted-types 'none'`,
};

/** What loads code or data of its own: WOFF2, another script, a system font, the debug outlines. */
const EXTRAS = `<flex-root debug gap="4"><uni-text fonts="${URLS.inter}, ${URLS.arabic}">Hello مرحبا ☃</uni-text>
  <uni-text markup text="<ul><li><shadow>One</shadow></li></ul>"></uni-text></flex-root>`;

async function show(policy) {
  const html = `${SCREEN}${EXTRAS}<script src="/test/sturdy/policy-page.js"></script>`;
  const frame = await openFrame(html, { policy, height: 260 });
  const { library, problems, document } = frame.contentWindow;
  await (await library).settled();
  // Violations are reported in a later task.
  await frames(2);
  const undrawn = [...document.querySelectorAll(`:is(${TEXTS}):not(:state(drawn))`)];
  return { document, problems, undrawn, image: await screenshot(frame) };
}

for (const [name, policy] of Object.entries(POLICIES)) {
  describe(`under ${name}`, () => {
    it('every element shows as it does with none, and nothing is refused', async () => {
      const [free, held] = [await show(''), await show(policy)];
      expect(held.problems).to.eql(free.problems);
      expect(held.undrawn.map(({ outerHTML }) => outerHTML)).to.eql([]);
      expect(inkDifference(held.image, free.image)).to.be.below(0.001);

      // The policy is in force, and a violation would have been heard of.
      held.document.body.setAttribute('style', 'color: red');
      while (!held.problems.join().includes('style-src')) await frames();
    });

    it('a three.js panel shows, and nothing is refused', async () => {
      const { document, problems } = await show(policy);
      problems.length = 0;
      const triangles = await document.defaultView.showInScene(document.querySelector('flex-root'));
      await frames(2);
      expect(triangles).to.be.above(100);
      expect(problems).to.eql([]);
    });
  });
}
