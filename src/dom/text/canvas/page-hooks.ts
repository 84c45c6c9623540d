// Calls the page-wide hooks at their moments in an update.
import { pageHooks } from '../state/hooks.js';

let isUpdating = false;
let hasDrawn = false;

export function callDrawingHooks(): void {
  if (!hasDrawn) return;
  hasDrawn = false;
  pageHooks.call('meshApplied');
}

/** Text with many new glyphs is drawn after its update. */
export function noteDrawing(): void {
  if (hasDrawn || !pageHooks.has('meshApplied')) return;
  hasDrawn = true;
  if (!isUpdating) queueMicrotask(callDrawingHooks);
}

export function callStartHooks(): void {
  if (isUpdating) return;
  isUpdating = true;
  pageHooks.call('beforeProcess');
}

export function callEndHooks(): void {
  callDrawingHooks();
  isUpdating = false;
  pageHooks.call('afterProcess');
}
