import { flush, settled } from '/dist/browser/glyphframe.js';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Until the work is done, and until the frame that shows it has been made. */
async function time(work) {
  await new Promise(requestAnimationFrame).then(nextTask);
  const start = performance.now();
  await work();
  const script = performance.now() - start;
  await new Promise(requestAnimationFrame).then(nextTask);
  return { script, frame: performance.now() - start };
}

async function typical(rounds, work) {
  const times = [];
  for (let round = 0; round < rounds; round++) times.push(await work(round));
  const [script, frame] = ['script', 'frame'].map((key) => median(times.map((each) => each[key])));
  return { script, frame };
}

function expectDrawn(texts) {
  if (!texts.every((text) => text.matches(':state(drawn)'))) throw new Error('Text is not drawn.');
}

/** 1,000 labels, all on screen. With `ours` false they are spans in a CSS flexbox. */
export async function labels(ours) {
  const label = (i) =>
    ours
      ? `<uni-text width="60">Label ${i}</uni-text>`
      : `<span style="width: 60px">Label ${i}</span>`;
  const all = Array.from({ length: 1000 }, (_, i) => label(i)).join('');
  const html = ours
    ? `<flex-root flex-wrap="wrap">${all}</flex-root>`
    : `<div style="display: flex; flex-wrap: wrap">${all}</div>`;
  const mount = async () => {
    document.body.replaceChildren();
    await settled();
    return time(() => ((document.body.innerHTML = html), settled()));
  };
  const cold = await mount();
  const warm = await typical(5, mount);
  const items = [...document.body.firstChild.children];
  const change = await typical(21, (round) =>
    time(async () => {
      for (let i = round % 10; i < 1000; i += 10) items[i].textContent = `Hit ${round * i}`;
      // The update of the next frame, without the look at every element that flush() takes.
      await new Promise((resolve) =>
        ours ? document.addEventListener('gf-rendered', resolve, { once: true }) : resolve(),
      );
    }),
  );
  if (ours) expectDrawn(items);
  return { 'first paint, cold': cold, 'first paint, warm': warm, 'change 100': change };
}

/** The longest stretch in which no other task could run, while 500 new glyphs are drawn. */
export async function newGlyphs(fonts, renderMode, first) {
  document.body.innerHTML = `<uni-text font-size="24" fonts="${fonts}" render-mode="${renderMode}">一</uni-text>`;
  const text = document.body.firstChild;
  await settled();
  await time(flush);

  const { port1, port2 } = new MessageChannel();
  let [longest, last] = [0, performance.now()];
  port1.onmessage = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
    port2.postMessage(0);
  };
  port2.postMessage(0);
  const { script } = await time(() => {
    text.textContent = String.fromCodePoint(...Array.from({ length: 500 }, (_, i) => first + i));
    return settled();
  });
  port1.close();
  expectDrawn([text]);
  return { longest, total: script };
}
