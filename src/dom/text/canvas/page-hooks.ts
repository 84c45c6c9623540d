// Calls the page-wide hooks at their moments in an update.
import { painters } from '../../update/update.js';
import { pageHooks } from '../state/hooks.js';
import './paint-queue.js';

let isUpdating = false;
let hasDrawn = false;

function tellOfDrawing(): void {
  if (!hasDrawn) return;
  hasDrawn = false;
  pageHooks.call('meshApplied');
}

/** Text with many new glyphs is drawn after its update. */
export function noteDrawing(): void {
  if (hasDrawn || !pageHooks.has('meshApplied')) return;
  hasDrawn = true;
  if (!isUpdating) queueMicrotask(tellOfDrawing);
}

// This comes after the text painter, which the import above has added.
painters.add({
  begin() {
    if (isUpdating) return;
    isUpdating = true;
    pageHooks.call('beforeProcess');
  },
  poll: tellOfDrawing,
  paint() {
    tellOfDrawing();
    isUpdating = false;
    pageHooks.call('afterProcess');
  },
});
