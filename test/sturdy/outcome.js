// Compares a tree with a fresh copy of its markup.
import { settled } from '../../elements/index.ts';
import { insert, rectOf } from '../support/page.js';

/** Puts a tree at the corner of the screen, in a shadow root so that its ids are its own. */
export function stage(root, css = 'width: 500px') {
  const host = insert('', 'position: fixed; inset: 0; width: auto; overflow: hidden');
  const page = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
  page.style.cssText = css;
  page.append(root);
  return host;
}

export async function stageCopy(root) {
  const copy = root.cloneNode(true);
  const host = stage(copy, root.parentNode.style.cssText);
  await settled();
  return { copy, host };
}

function outcomeOf(element, page) {
  if (!element.checkVisibility()) return { box: [], text: '' };
  const lines = element.textLayout?.lines.map(({ start, end }) => `${start}-${end}`);
  return {
    box: rectOf(element, page),
    text: JSON.stringify([element.cleanText, element.leftoverText, lines]),
  };
}

/** Describes the first element whose box, text or lines are not those of its twin. */
export function firstDifference(root, copy) {
  const [ours, twins] = [root, copy].map((top) => [top, ...top.querySelectorAll(':not(b)')]);
  for (const [index, element] of ours.entries()) {
    const [a, b] = [outcomeOf(element, root.parentNode), outcomeOf(twins[index], copy.parentNode)];
    if (a.text === b.text && a.box.every((value, i) => Math.abs(value - b.box[i]) <= 0.1)) continue;
    const name = `element ${index}, ${element.cloneNode().outerHTML},`;
    return `${name} has [${a.box}] ${a.text} and its twin [${b.box}] ${b.text}`;
  }
  return undefined;
}
