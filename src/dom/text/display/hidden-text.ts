import { sameItems } from '../../../common/lists.js';
import type { FontList } from '../../../font/families/stack.js';
import type { TextOutline } from '../../../text-style/appearance.js';
import type { FlowOptions } from '../../../text-style/options.js';
import type { TextLayout } from '../../../text/text-layout.js';
import { px } from '../../browser/css.js';
import { browserFamilies } from '../../fonts/browser-faces.js';

interface Shown {
  readonly layout: TextLayout;
  readonly width: number;
  readonly fonts: FontList;
  readonly options: FlowOptions | undefined;
  readonly outline: TextOutline | undefined;
}

const alignments = new WeakMap<HTMLElement, readonly unknown[]>();

/** On paper, text may have nothing but its outline to set it off. Half a stroke lies under the fill. */
export function strokeFor(outline: TextOutline | undefined): string {
  if (!outline) return '';
  const { width, color = 'currentcolor' } = outline;
  return `calc(2 * ${typeof width === 'number' ? px(width) : width}) ${color}`;
}

/**
 * Keeps the browser's hidden text under our drawing, for selection and find-in-page. It is scaled
 * by a transform, since children would inherit a font size and we would read it back.
 */
export function alignHiddenText(element: HTMLElement, shown: Shown | undefined): void {
  const scale = shown ? shown.layout.scale : 1;
  const top = shown?.layout.lines[0]?.y ?? 0;
  const spare = shown && scale !== 1 ? shown.width - shown.width / scale : 0;
  const wrap = shown?.options?.overflowWrap;
  const key = [shown?.fonts, shown?.outline, wrap, top, scale, spare];
  if (alignments.has(element) ? sameItems(key, alignments.get(element)!) : !shown) return;
  alignments.set(element, key);
  const { style } = element;
  style.fontFamily = shown ? browserFamilies(shown.fonts) : '';
  style.webkitTextStroke = strokeFor(shown?.outline);
  style.paintOrder = shown?.outline ? 'stroke' : '';
  style.overflowWrap = wrap ?? '';
  style.transform = top || scale !== 1 ? `translateY(${px(top)}) scale(${scale})` : '';
  style.marginRight = spare ? px(spare) : '';
}
