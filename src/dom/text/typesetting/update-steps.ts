// Has text take part in the page's updates, from the moment that the engine has loaded.
import { Mark } from '../../boxes/marks.js';
import { fontListeners } from '../../fonts/page-fonts.js';
import { page } from '../../update/page.js';
import { callDrawingHooks, callEndHooks, callStartHooks } from '../canvas/page-hooks.js';
import { paintAllNow, paintChanged } from '../canvas/paint-queue.js';
import { writeDeferredText } from '../state/slot-text.js';
import { findAnimations, forgetSearchedRoots } from '../styling/animations.js';

page.text = {
  beginUpdate: callStartHooks,
  paintChanged,
  endUpdate() {
    forgetSearchedRoots();
    callEndHooks();
  },
  poll() {
    callDrawingHooks();
    findAnimations();
  },
  catchUp(atOnce) {
    paintAllNow(atOnce);
    writeDeferredText();
  },
};

fontListeners.add(() => {
  for (const box of page.connectedBoxes) if (box.content) box.mark(Mark.Fonts);
});
