// The rows of a <select>, in its drop-down list or in its own box.
import { isWithin } from '../../common/rect-math.js';
import type { Point } from '../../common/rects.js';
import { copyOf, type Likeness, type Sketch } from '../stand-ins/sketch.js';
import type { ViewTree } from '../views/view-tree.js';

export type Row = HTMLOptionElement | HTMLOptGroupElement;

const ROW_CSS = [
  'color',
  'background-color',
  'font-family',
  'font-size',
  'font-weight',
  'font-style',
];

export const rowsOf = (select: HTMLSelectElement): Row[] =>
  [...select.querySelectorAll<Row>('option, optgroup')].filter(
    (row) =>
      !row.closest('option[hidden], optgroup[hidden]') && getComputedStyle(row).display !== 'none',
  );

export const canChoose = (row: Row | undefined): row is HTMLOptionElement =>
  row instanceof HTMLOptionElement && !row.matches(':disabled');

/** `more` comes after the row's own CSS. */
export function sketchOfRow(row: Row, index: number, more: string): Sketch {
  const indent = row.parentElement instanceof HTMLOptGroupElement ? '    ' : '';
  const dimmed = row.matches(':disabled') ? 'opacity:0.5;' : '';
  const own = `${copyOf(getComputedStyle(row), ROW_CSS)}white-space:pre;line-height:normal;${dimmed}`;
  return { name: `row ${index}`, css: own + more, children: [indent + (labelOf(row) || ' ')] };
}

/** The index of the row that shows at a point in flat pixels, or -1. */
export function rowAt(
  rows: readonly Row[],
  likeness: Likeness,
  tree: ViewTree,
  point: Point,
): number {
  return rows.findIndex((_, index) => {
    const element = likeness.find(`row ${index}`);
    const view = element && tree.viewOf(element);
    if (!view?.isShown || (view.clip && !isWithin(view.clip.bounds, point.x, point.y)))
      return false;
    const { x, y } = view.toOwn(point);
    return isWithin(view.shape.edges, x, y);
  });
}

export const labelOf = (row: Row): string =>
  row.label || (row instanceof HTMLOptionElement ? row.text : '');
