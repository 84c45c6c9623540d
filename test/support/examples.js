import { insert } from './page.js';

/** Opens a page of examples/ in a frame. `problems` collects its errors from then on. */
export async function openExample(path) {
  const frame = insert(
    `<iframe width="780" height="560" src="/examples/${path}"></iframe>`,
  ).firstChild;
  await new Promise((resolve) => frame.addEventListener('load', resolve));
  const { contentWindow: window, contentDocument: document } = frame;
  const { settled } = await window.eval('import("/dist/browser/glyphframe.js")');
  const problems = [];
  for (const type of ['gf-error', 'error'])
    window.addEventListener(type, ({ message }) => problems.push(message));
  return { window, document, settled, problems, $: (css) => document.querySelector(css) };
}
