// The browser's own text in an element's slot. Text that is not the children's is its fallback content.

/**
 * The browser shapes and lays out every text that is put in the DOM, which costs as much as all of
 * our own work. Text that a host draws is there only for screen readers, so it may wait this long.
 */
const DELAY_MILLISECONDS = 200;

const waiting = new Map<Text, string>();
let timer: number | undefined;

export function writeDeferredText(): void {
  clearTimeout(timer);
  timer = undefined;
  for (const [node, text] of waiting) node.data = text;
  waiting.clear();
}

export function setSlotText(slot: HTMLSlotElement, text: string, mayWait: boolean): void {
  const node = slot.firstChild as Text | null;
  if (!node) {
    if (text) slot.textContent = text;
  } else if (mayWait) {
    waiting.set(node, text);
    timer ??= setTimeout(writeDeferredText, DELAY_MILLISECONDS);
  } else {
    waiting.delete(node);
    if (node.data !== text) node.data = text;
  }
}
