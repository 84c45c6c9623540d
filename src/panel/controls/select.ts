// <select>: a button with a drop-down list, or with `multiple` or a `size` a box of rows.
import { edgesOf } from '../../common/rects.js';
import { frameOf, icon, overContent, stroke } from '../stand-ins/blocks.js';
import { at, box, copyOf, Likeness, optional, type Sketch } from '../stand-ins/sketch.js';
import { themeOf } from '../stand-ins/theme.js';
import { apply, invert, mapEdges } from '../views/geometry.js';
import { tellOfEdit, type Gesture, type GestureStart } from '../views/gesture.js';
import { hasFocus } from '../views/kinds.js';
import { clientToOwner } from '../views/measure.js';
import type { Parts, StandIn } from '../views/stand-ins.js';
import { Stale, type View } from '../views/view.js';
import type { ViewTree } from '../views/view-tree.js';
import { DropDown } from './drop-down.js';
import { canChoose, labelOf, rowAt, rowsOf, sketchOfRow } from './option-rows.js';

const CHEVRON = 'M3 7.5L12 16.5L21 7.5';

const shown = new WeakMap<Element, SelectParts>();

export class SelectParts implements Parts {
  standIns: readonly StandIn[] = [];
  readonly #select: HTMLSelectElement;
  readonly #likeness = new Likeness();
  readonly #listening = new AbortController();
  #list: DropDown | undefined;
  #state: string | undefined;
  /** The row of a box that Shift extends the selection from. */
  #anchor = 0;

  constructor(
    private readonly view: View,
    private readonly tree: ViewTree,
  ) {
    const select = (this.#select = view.element as HTMLSelectElement);
    const { signal } = this.#listening;
    shown.set(select, this);
    select.addEventListener('keydown', (event) => this.#keyDown(event), { signal });
    select.addEventListener('pointermove', (event) => this.#pointerMove(event), { signal });
    select.addEventListener('blur', () => this.#setOpen(false), { signal });
  }

  static of(select: Element): SelectParts | undefined {
    return shown.get(select);
  }

  get #isBox(): boolean {
    return this.#select.multiple || this.#select.size > 1;
  }

  update(restyled: boolean): boolean {
    if (!restyled && !this.#list && !this.hasChanged()) return false;
    if (this.#select.disabled) this.#setOpen(false);
    this.#state = this.#readState();
    const isChanged = this.#likeness.show(
      this.#isBox ? this.#sketchOfBox() : this.#sketchOfButton(),
    );
    const isListChanged = !!this.#list?.update();
    const frame = this.#likeness.find('frame')!;
    const { length } = this.standIns;
    this.standIns = [{ element: frame, frame, place: 'before' }, ...optional(this.#list?.standIn)];
    return isChanged || isListChanged || length !== this.standIns.length;
  }

  hasChanged(): boolean {
    return this.#readState() !== this.#state;
  }

  dispose(): void {
    shown.delete(this.#select);
    this.#listening.abort();
    this.#likeness.dispose();
    this.#list?.dispose();
  }

  press(start: GestureStart): Gesture | undefined {
    if (this.#isBox) return { click: () => this.#chooseInBox(start) };
    const list = this.#list;
    const row = list?.rowAt(start);
    if (!row) this.#setOpen(!list);
    return canChoose(row) ? { click: () => this.#commit(row) } : undefined;
  }

  #readState(): string {
    return Array.from(this.#select.selectedOptions, ({ index }) => index).join();
  }

  #sketchOfButton(): Sketch {
    const { view } = this;
    const [selected] = this.#select.selectedOptions;
    const hasArrow = view.css.appearance !== 'none';
    const label = box(
      `flex:1;overflow:clip visible;white-space:pre;text-overflow:${view.css.textOverflow}`,
      selected ? labelOf(selected) : '',
    );
    const padding = hasArrow ? 'padding-inline:4px 16px;line-height:normal' : '';
    const line = box(`${overContent(view)}display:flex;align-items:center;${padding}`, label);
    const [top, right, , left] = view.look.border;
    const x = view.css.direction === 'rtl' ? left + 3 : view.width - right - 13.5;
    const arrow =
      hasArrow &&
      icon(
        at(x, (view.height - top - 1) / 2 - 5.25, 10.5, 10.5),
        CHEVRON,
        stroke(view.css.color, 4.5),
      );
    // Chromium names the grey of a button, and paints the white of a field.
    const isUsual = hasArrow && view.look.css.backgroundColor === 'rgb(239, 239, 239)';
    const field = isUsual && box('position:absolute;inset:1px;border-radius:1px;background:#fff');
    return frameOf(view, ...optional(field), line, ...optional(arrow));
  }

  /** The options have boxes of their own here, but no script can reach their text. */
  #sketchOfBox(): Sketch {
    const { view } = this;
    const theme = themeOf(view);
    const marked = hasFocus(this.#select)
      ? `background:${theme.selected};color:${theme.selectedText}`
      : `background:${theme.idle};color:${theme.idleText}`;
    const toOwn = clientToOwner(view);
    const rows = rowsOf(this.#select).map((row, index) => {
      const [left, top, right, bottom] = mapEdges(toOwn, edgesOf(row.getBoundingClientRect()));
      const isOption = row instanceof HTMLOptionElement;
      const height = isOption
        ? bottom - top
        : (row.firstElementChild?.getBoundingClientRect().height ?? bottom - top);
      const padding = isOption ? copyOf(getComputedStyle(row), ['padding']) : 'padding:0 2px;';
      return sketchOfRow(
        row,
        index,
        at(left, top, right - left, height) + padding + (isOption && row.selected ? marked : ''),
      );
    });
    return frameOf(view, ...rows);
  }

  /** With no keyboard to hold Control on, each press adds or removes an option. */
  #chooseInBox({ shiftKey, addKey, pointerType, ...point }: GestureStart): void {
    const select = this.#select;
    const rows = rowsOf(select);
    const index = rowAt(rows, this.#likeness, this.tree, point);
    if (!canChoose(rows[index])) return;
    const before = this.#readState();
    const toggles = select.multiple && (addKey || pointerType !== 'mouse');
    if (!(shiftKey && select.multiple)) this.#anchor = index;
    const [first, last] = [Math.min(index, this.#anchor), Math.max(index, this.#anchor)];
    rows.forEach((row, place) => {
      const isWithin = place >= first && place <= last;
      if (canChoose(row) && (isWithin || (select.multiple && !toggles)))
        row.selected = isWithin && !(toggles && row.selected);
    });
    if (this.#readState() !== before) tellOfEdit(select, 'input', 'change');
  }

  #setOpen(isOpen: boolean): void {
    if (isOpen === !!this.#list) return;
    this.#list?.dispose();
    this.#list = isOpen ? new DropDown(this.#select, this.view, this.tree) : undefined;
    this.#redraw();
  }

  #redraw(): void {
    this.#state = undefined;
    this.tree.mark(this.view, Stale.Content);
  }

  #commit(row: DropDown['current']): void {
    const list = this.#list;
    this.#setOpen(false);
    list?.choose(row);
  }

  #keyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const list = this.#list;
    if (this.#isBox || event.defaultPrevented) return;
    const toggles =
      key === ' ' || key === 'Enter' || key === 'F4' || (altKey && /^Arrow(Up|Down)$/.test(key));
    if (list && (toggles || key === 'Tab')) this.#commit(list.current);
    else if (toggles || (list && key === 'Escape')) this.#setOpen(!list);
    else if (list?.step(key)) this.#redraw();
    else return;
    if (key !== 'Tab') event.preventDefault();
  }

  #pointerMove({ clientX, clientY }: PointerEvent): void {
    const list = this.#list;
    const row = list?.rowAt(apply(invert(this.tree.flatToClient()), clientX, clientY));
    if (!canChoose(row) || row === list!.current) return;
    list!.current = row;
    this.#redraw();
  }
}
