import { warnOfStyle, warnOnce } from '../browser/warnings.js';
import { SheetWatch } from '../../dom/sheets/sheet-watch.js';
import type { View } from '../views/view.js';

const NEUTRAL = { 'writing-mode': 'horizontal-tb', 'text-emphasis-style': 'none' };

/** The CSS of plain text that a panel leaves out. */
export function warnOfUndrawnText({ css, owner, isStandIn }: View): void {
  for (const [name, neutral] of Object.entries(NEUTRAL)) {
    const value = css.getPropertyValue(name);
    if (value !== neutral) warnOfStyle(owner, name, value);
  }
  for (const pseudo of isStandIn ? [] : SheetWatch.of(document).firsts) {
    const { font, color } = getComputedStyle(owner, pseudo);
    if (font !== css.font || color !== css.color)
      warnOnce(owner, `A panel does not draw \`${pseudo}\`. It is drawn as the rest of the text.`);
  }
}
