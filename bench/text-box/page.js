// A whole update after a resize, with the page's own layout and drawing: a chain beside one <uni-text>.
import { flush, settled } from '../../dist/browser/glyphframe.js';
import { prose } from '../text/corpus.js';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function timeResizes(elements, rounds) {
  const root = document.createElement('flex-root');
  Object.assign(root, { flexDirection: 'column', width: 560 });
  root.append(...elements);
  document.body.replaceChildren(root);
  await settled();
  const times = [];
  for (let round = 1; round <= rounds; round++) {
    const start = performance.now();
    root.width = 560 + round * 8;
    flush();
    // The browser lays out the real text under the drawing when it is next asked for a size.
    root.getBoundingClientRect();
    times.push(performance.now() - start);
    await settled();
    await new Promise(requestAnimationFrame);
  }
  if (elements.at(-1).leftoverText) throw new Error('The boxes do not hold all of the text.');
  return median(times);
}

export async function compare(length, count, rounds) {
  const text = prose('English', length, 1);
  const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const whole = create('uni-text', { text });
  const plain = await timeResizes([whole], rounds);
  whole.parentElement.width = 560;
  flush();
  const lineHeight = whole.textLayout.lines[0].height;
  const height = Math.ceil(whole.textLayout.lines.length / count) * lineHeight;
  const boxes = Array.from({ length: count }, () => create('text-box', { height }));
  boxes.forEach((box, index) => (box.overflowTo = boxes[index + 1]));
  boxes[0].text = text;
  return { chain: await timeResizes(boxes, rounds), plain };
}
