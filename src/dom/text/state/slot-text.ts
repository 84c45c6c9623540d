// The browser's own text in an element's slot. Text that is not the children's is its fallback content.
import type { LeafMeasurer } from '../../measuring/leaf-measurer.js';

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

/** Has the browser cut its text where we cut ours. */
export function clampLines({ classList, style }: HTMLElement, maxLines: number): void {
  classList.toggle('clamped', maxLines > 0);
  style.webkitLineClamp = maxLines > 0 ? String(maxLines) : '';
}

/** Copies share their attributes. */
let template: HTMLElement | undefined;

/** A canvas's children can be focused and read aloud, and are never laid out or painted. */
export function skipLayout(leaf: LeafMeasurer): void {
  const { wrapper, slot } = leaf;
  if (slot.parentNode !== wrapper) return;
  if (!template) {
    template = Object.assign(document.createElement('canvas'), {
      width: 0,
      height: 0,
      role: 'none',
    });
    template.style.display = 'block';
  }
  const canvas = template.cloneNode() as HTMLElement;
  canvas.append(...wrapper.childNodes);
  wrapper.append(canvas);
  leaf.holdAt({ classes: '', style: 'display:contents' }, undefined);
  leaf.disconnect();
}

export function resumeLayout(leaf: LeafMeasurer): void {
  const parent = leaf.slot.parentElement!;
  leaf.connect();
  if (parent === leaf.wrapper) return;
  parent.replaceWith(...parent.childNodes);
  leaf.holdAt({ classes: '', style: '' }, undefined);
}
