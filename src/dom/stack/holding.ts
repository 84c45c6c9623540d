// Has one of our elements take its box from a container that cannot give it a slot.
import type { ElementBox } from '../boxes/element-box.js';
import { Mark } from '../boxes/marks.js';
import { Override } from '../browser/override.js';

/** What a slot's rules would do for the element. See `boxStyles`. */
const RESET =
  'inset:auto;margin:0;padding:0;box-sizing:border-box;min-width:0;min-height:0;max-width:none;max-height:none;';

export function hold(child: ElementBox, holder: ElementBox): void {
  const { slot } = child;
  if (slot.bypass?.holder === holder) return;
  slot.bypass?.release();
  const override = new Override(child.element);
  override.setText('position:absolute');
  slot.bypass = {
    holder,
    write: (css) => override.setText(RESET + css),
    release() {
      override.clear();
      slot.bypass = undefined;
    },
  };
  rejoin(child, true);
}

/** It is called in an update, or else because the holder has left the page. */
export function letGo(child: ElementBox, holder: ElementBox): void {
  if (child.slot.bypass?.holder !== holder) return;
  child.slot.bypass.release();
  rejoin(child, holder.isConnected);
}

function rejoin(child: ElementBox, isUpdating: boolean): void {
  child.sheets.adopt();
  child.mark(Mark.Connected);
  // The update may have written it already, as the top of a tree or as another's child.
  if (isUpdating && child.isConnected) child.write();
}
