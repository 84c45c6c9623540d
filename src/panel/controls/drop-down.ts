// The open list of a <select>. The browser's own would show in the page, and not at all in a headset.
import { clamp } from '../../common/numbers.js';
import type { Point } from '../../common/rects.js';
import { fontMetrics } from '../browser/font-metrics.js';
import { at, copyOf, Likeness, TEXT_CSS } from '../stand-ins/sketch.js';
import { themeOf } from '../stand-ins/theme.js';
import { apply } from '../views/geometry.js';
import { tellOfEdit } from '../views/gesture.js';
import type { StandIn } from '../views/stand-ins.js';
import type { View } from '../views/view.js';
import type { ViewTree } from '../views/view-tree.js';
import { canChoose, rowAt, rowsOf, sketchOfRow, type Row } from './option-rows.js';

/** How many rows it shows before it scrolls: with room in the panel, and with none. */
const MOST_ROWS = 12;
const LEAST_ROWS = 4;
/** Above and below a row's text. A ray needs more to aim at than a mouse does. */
const PADDING = 4;

const STEPS: Partial<Record<string, number>> = {
  ...{ ArrowDown: 1, ArrowUp: -1, PageDown: MOST_ROWS, PageUp: -MOST_ROWS },
  ...{ End: Infinity, Home: -Infinity },
};

export class DropDown {
  /** The option that Enter would choose. */
  current: Row | undefined;
  readonly #likeness = new Likeness();
  #rows: Row[] = [];
  #selected: Row | undefined;
  #needsScroll = true;

  constructor(
    private readonly select: HTMLSelectElement,
    private readonly view: View,
    private readonly tree: ViewTree,
  ) {}

  get standIn(): StandIn {
    return {
      element: this.#likeness.find('list')!,
      frame: this.#likeness.find('frame')!,
      place: 'top',
    };
  }

  /** Returns whether it looks other than it did. */
  update(): boolean {
    const { select, view } = this;
    // The browser still chooses by the letters that are typed.
    const [selected] = select.selectedOptions;
    if (selected !== this.#selected)
      [this.current, this.#selected, this.#needsScroll] = [selected, selected, true];
    const theme = themeOf(view);
    const { ascent, descent } = fontMetrics(view.css);
    const rowHeight = Math.ceil(ascent + descent) + 2 * PADDING;
    const rows = (this.#rows = rowsOf(select)).map((row, index) => {
      const marked =
        row === this.current ? `background:${theme.selected};color:${theme.selectedText}` : '';
      return sketchOfRow(
        row,
        index,
        `height:${rowHeight}px;line-height:${rowHeight}px;padding:0 6px;${marked}`,
      );
    });
    const background =
      view.look.background[3] === 1 ? view.look.css.backgroundColor : theme.background;
    const css = `${copyOf(view.css, TEXT_CSS)}${this.#placeFor(rowHeight)}position:absolute;inset-inline-start:0;
      box-sizing:border-box;width:max-content;min-width:100%;overflow:hidden auto;overscroll-behavior:contain;
      scrollbar-width:thin;background:${background};border:1px solid ${theme.border};box-shadow:0 2px 6px #0004`;
    const list = { name: 'list', css, children: rows };
    const frame = `${at(0, 0, view.width, view.height)}direction:${view.css.direction}`;
    const isChanged = this.#likeness.show({ name: 'frame', css: frame, children: [list] });
    if (this.#needsScroll) this.#scrollToCurrent(rowHeight);
    this.#needsScroll = false;
    return isChanged;
  }

  rowAt(point: Point): Row | undefined {
    return this.#rows[rowAt(this.#rows, this.#likeness, this.tree, point)];
  }

  /** Returns whether the key moves through the list. */
  step(key: string): boolean {
    const step = STEPS[key];
    if (!step) return false;
    const options: Row[] = this.#rows.filter(canChoose);
    this.current = options[clamp(options.indexOf(this.current!) + step, 0, options.length - 1)];
    return (this.#needsScroll = true);
  }

  choose(row: Row | undefined): void {
    if (!canChoose(row) || row.selected) return;
    row.selected = true;
    tellOfEdit(this.select, 'input', 'change');
  }

  dispose(): void {
    this.#likeness.dispose();
  }

  /** Below the control, unless the panel has no room for it there and more above. */
  #placeFor(rowHeight: number): string {
    const { view, tree } = this;
    const above = apply(view.matrix, 0, 0).y;
    const below = tree.root.height - apply(view.matrix, 0, view.height).y;
    const isBelow = below >= Math.min(above, Math.min(this.#rows.length, MOST_ROWS) * rowHeight);
    const count = clamp(Math.floor((isBelow ? below : above) / rowHeight), LEAST_ROWS, MOST_ROWS);
    return `${isBelow ? 'top' : 'bottom'}:100%;max-height:${count * rowHeight + 2}px;`;
  }

  #scrollToCurrent(rowHeight: number): void {
    const list = this.#likeness.find('list')!;
    const top = this.#rows.indexOf(this.current!) * rowHeight;
    list.scrollTop = clamp(list.scrollTop, top + rowHeight - list.clientHeight, top);
  }
}
