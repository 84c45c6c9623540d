// Text that is not an element's children's is the fallback content of its slot.
import { painters } from '../update/update.js';

/**
 * The browser shapes and lays out every text that is put in the DOM, which costs as much as all of
 * our own work. Text that a host draws is there only for screen readers, so it may wait this long.
 */
const DELAY_MILLISECONDS = 200;

const waiting = new Map<Text, string>();
let timer: number | undefined;

function writeWaiting(): void {
  clearTimeout(timer);
  timer = undefined;
  for (const [node, text] of waiting) node.data = text;
  waiting.clear();
}

// `flush` and `settled` leave nothing waiting.
const catchingUp = { paint: () => undefined, catchUp: writeWaiting };

export function setSlotText(slot: HTMLSlotElement, text: string, mayWait: boolean): void {
  const node = slot.firstChild as Text | null;
  if (!node) {
    if (text) slot.textContent = text;
  } else if (mayWait) {
    waiting.set(node, text);
    painters.add(catchingUp);
    timer ??= setTimeout(writeWaiting, DELAY_MILLISECONDS);
  } else {
    waiting.delete(node);
    if (node.data !== text) node.data = text;
  }
}
