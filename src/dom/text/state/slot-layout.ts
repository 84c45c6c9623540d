// How the browser lays out its own text in an element's slot.
import type { LeafMeasurer } from '../../measuring/leaf-measurer.js';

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
