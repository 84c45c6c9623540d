import type { FontList } from '../../font/stack.js';
import type { FlowOptions } from '../../text/options.js';
import type { TextLayout } from '../../text/text-layout.js';
import { px } from '../css.js';
import { browserFamilies } from '../fonts/browser-faces.js';

interface Shown {
  readonly layout: TextLayout;
  readonly width: number;
  readonly fonts: FontList;
  readonly options: FlowOptions;
}

/**
 * Keeps the browser's hidden text under our drawing, for selection and find-in-page. It is scaled
 * by a transform, since children would inherit a font size and we would read it back.
 */
export function alignHiddenText({ style }: HTMLElement, shown: Shown | undefined): void {
  const scale = (shown && shown.layout.fontSize / shown.layout.shaped.style.fontSize) || 1;
  const top = shown?.layout.lines[0]?.y ?? 0;
  style.fontFamily = shown ? browserFamilies(shown.fonts) : '';
  style.overflowWrap = shown?.options.overflowWrap ?? '';
  style.transform = top || scale !== 1 ? `translateY(${px(top)}) scale(${scale})` : '';
  style.marginRight = shown && scale !== 1 ? px(shown.width - shown.width / scale) : '';
}
