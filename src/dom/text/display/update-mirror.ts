// Keeps an element's mirror in step with its text. This code is fetched for the first text that has one.
import type { TextLine } from '../../../text/text-layout.js';
import { px } from '../../browser/css.js';
import type { LeafMeasurer } from '../../measuring/leaf-measurer.js';
import type { StyledSource } from '../styling/styled-source.js';
import { keepSelection } from './keep-selection.js';
import { Mirror } from './mirror.js';
import { setTextStyle } from './mirror-runs.js';
import type { ShownLines } from './shown-lines.js';

/** What each was made from. */
const sources = new WeakMap<
  Mirror,
  { markup: object; isShown: boolean; lined: ShownLines | undefined }
>();

const sameLines = (a: readonly TextLine[], b: readonly TextLine[]) =>
  a === b ||
  (a.length === b.length &&
    a.every(({ start, end, x, y, width }, index) => {
      const line = b[index]!;
      return (
        start === line.start &&
        end === line.end &&
        x === line.x &&
        y === line.y &&
        width === line.width
      );
    }));

const areAlike = (a: ShownLines | undefined, b: ShownLines | undefined) =>
  a && b
    ? a.rest === b.rest &&
      a.area.width === b.area.width &&
      sameLines(a.layout.lines, b.layout.lines)
    : a === b;

/** Gives the mirror that is now in the page: `before`, if that still serves. With no `styled` there is none. */
export function updateMirror(
  before: Mirror | undefined,
  leaf: LeafMeasurer,
  styled: StyledSource | undefined,
  isShown: boolean,
  lined: ShownLines | undefined,
): Mirror | undefined {
  if (!styled) {
    before?.element.remove();
    return undefined;
  }
  const { markup } = styled;
  const made = before && sources.get(before);
  let mirror = before!;
  if (made?.markup !== markup || made.isShown !== isShown || !areAlike(lined, made.lined)) {
    const reselect = before?.text === styled.text ? keepSelection(before) : undefined;
    before?.element.remove();
    mirror = lined ? Mirror.lined(lined) : Mirror.flowing(styled);
    sources.set(mirror, { markup, isShown, lined });
    (lined ? leaf.wrapper : leaf.slot).after(mirror.element);
    reselect?.(mirror);
  }
  if (lined) placeLines(mirror.element, lined);
  return mirror;
}

/** The browser lays out the lines of a text this long only when they near the screen. */
const LONG_TEXT = 10_000;

function placeLines(element: HTMLElement, { styled, layout, area }: ShownLines): void {
  const { scale } = layout;
  const { options, color, text } = styled;
  Object.assign(element.style, {
    left: px(area.x),
    top: px(area.y + (layout.lines[0]?.y ?? 0)),
    width: px(area.width / scale),
    minHeight: px(layout.height / scale),
    scale,
    // In a box that continues another, the text's own style is the other's.
    color,
    tabSize: options.wrapping?.tabSize,
  });
  setTextStyle(element, options);
  element.classList.toggle('long', text.length > LONG_TEXT && layout.width <= area.width + 1);
}
