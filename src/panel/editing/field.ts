// The likeness of an <input> that is typed in, or of a <textarea>: its text laid out again as plain HTML.
import { firstIndex } from '../../common/first-index.js';
import { clamp } from '../../common/numbers.js';
import type { Edges, Point } from '../../common/rects.js';
import { frameOf, icon } from '../stand-ins/blocks.js';
import { at, box, copyOf, Likeness, optional, TEXT_CSS, type Sketch } from '../stand-ins/sketch.js';
import { themeOf } from '../stand-ins/theme.js';
import { vendorStyleOf } from '../states/vendor-parts.js';
import { pointerStates } from '../styles/pointer-states.js';
import { apply, inset, invert, type Affine } from '../views/geometry.js';
import { hasFocus, type TextField } from '../views/kinds.js';
import { rectsOfText, sizeInPage } from '../views/measure.js';
import { scrollbarsOf } from '../views/place.js';
import type { Parts, StandIn } from '../views/stand-ins.js';
import { selectedTexts, type View } from '../views/view.js';
import { Caret } from './caret.js';
import { FieldSelection, type FieldState } from './field-state.js';
import { selectionColorsOf } from './shown-selection.js';
import { caretIn, offsetAt, type TextOffset } from './text-geometry.js';

/** Gives an empty line its height, and the caret a place. */
const NOTHING = '\u200b';
const SPIN_WIDTH = 15;
const SPIN_ARROWS = 'M12 3L19 10H5ZM12 21L19 14H5Z';

const shown = new WeakMap<Element, FieldParts>();

export class FieldParts implements Parts {
  standIns: readonly StandIn[] = [];
  readonly selection: FieldSelection;
  readonly #field: TextField;
  readonly #likeness = new Likeness();
  readonly #caret: Caret;
  /** Where each paragraph starts in the text. */
  #starts: number[] = [0];
  #key = '';
  #style = '';

  constructor(readonly view: View) {
    this.#field = view.element as TextField;
    this.selection = new FieldSelection(this.#field);
    this.#caret = new Caret(view);
    shown.set(view.element, this);
  }

  static of(field: Element): FieldParts | undefined {
    return shown.get(field);
  }

  get isMasked(): boolean {
    const { css } = this.view;
    return (
      this.#field.type === 'password' ||
      /disc|circle|square/.test(css.getPropertyValue('-webkit-text-security'))
    );
  }

  /** Where a number's arrows are, in its own pixels. They keep that room while they do not show. */
  get spinner(): Edges | undefined {
    const { view } = this;
    const field = this.#field;
    if (field.type !== 'number' || view.css.appearance === 'textfield') return undefined;
    if (/(appearance|display): none/.test(vendorStyleOf(field, '::-webkit-inner-spin-button')))
      return undefined;
    const [left, top, right, bottom] = view.boxNamed('content-box').edges;
    return view.css.direction === 'rtl'
      ? [left, top, left + SPIN_WIDTH, bottom]
      : [right - SPIN_WIDTH, top, right, bottom];
  }

  update(restyled: boolean): boolean {
    const state = this.selection.read();
    const key = this.#keyOf(state);
    const isOther = restyled || key !== this.#key;
    if (!isOther && !this.#caret.isDue) return false;
    this.#key = key;
    if (isOther) this.#showText(state);
    const isCaretChanged = this.#showCaret(state);
    const frame = this.#likeness.find('frame')!;
    this.standIns = [{ element: frame, frame, place: 'before' }, ...this.#caret.standIns];
    return isOther || isCaretChanged;
  }

  hasChanged(): boolean {
    return this.#caret.isDue || this.#keyOf(this.selection.read()) !== this.#key;
  }

  isRestyled(): boolean {
    return this.#readStyle() !== this.#style;
  }

  dispose(): void {
    shown.delete(this.#field);
    for (const part of [this.#likeness, this.#caret, this.selection]) part.dispose();
  }

  /** Takes a point in flat pixels. */
  offsetAt(point: Point): TextOffset {
    const own = apply(invert(this.view.contentMatrix), point.x, point.y);
    const toOwn = this.#clientToOwn();
    const index = firstIndex(this.#starts.length - 1, (each) => {
      const { bottom } = this.#paragraph(each).parentElement!.getBoundingClientRect();
      return own.y < apply(toOwn, 0, bottom).y;
    });
    const node = this.#paragraph(index);
    const { caret, character } =
      node.data === NOTHING ? { caret: 0, character: 0 } : offsetAt(node, own, toOwn);
    return { caret: this.#starts[index]! + caret, character: this.#starts[index]! + character };
  }

  /** The browser does that itself for a key, but not for a selection that a script sets. */
  scrollTo(offset: number): void {
    const caret = this.#caretAt(offset);
    if (!caret) return;
    const [left, top, right, bottom] = this.#textBox();
    const { scrollX, scrollY } = this.view;
    const beyond = (from: number, to: number, least: number, most: number) =>
      Math.min(from - least, 0) || Math.max(to - most, 0);
    this.#field.scrollLeft += beyond(caret[0] - scrollX, caret[0] + 1 - scrollX, left, right);
    this.#field.scrollTop += beyond(caret[1] - scrollY, caret[3] - scrollY, top, bottom);
  }

  #keyOf({ text, anchor, focus }: FieldState): string {
    const field = this.#field;
    const isFocused = hasFocus(field);
    return [text, isFocused && [anchor, focus, field.scrollLeft, this.#caret.composing]].join();
  }

  #readStyle(): string {
    return copyOf(this.view.css, TEXT_CSS) + this.#placeholderStyle();
  }

  #placeholderStyle(): string {
    return (
      this.#field.placeholder &&
      copyOf(getComputedStyle(this.#field, '::placeholder'), [...TEXT_CSS, 'opacity'])
    );
  }

  #textBox(): Edges {
    const { view, spinner } = this;
    const [left, top, right, bottom] = inset(
      view.boxNamed('content-box'),
      scrollbarsOf(view),
    ).edges;
    if (!spinner) return [left, top, right, bottom];
    return spinner[0] === left ? [spinner[2], top, right, bottom] : [left, top, spinner[0], bottom];
  }

  #showText({ text, anchor, focus }: FieldState): void {
    const { view } = this;
    const field = this.#field;
    const isOneLine = field instanceof HTMLInputElement;
    const isFocused = hasFocus(field);
    const lines = (this.isMasked ? text.replace(/[^\n]/g, '•') : text).split('\n');
    let length = 0;
    this.#starts = lines.map((line) => (length += line.length + 1) - line.length - 1);
    this.#style = this.#readStyle();

    const [left, top, right, bottom] = this.#textBox();
    // A line of an input is cut at its sides alone.
    const place = isOneLine
      ? `${at(left, top - view.height, right - left, bottom - top + 2 * view.height)}display:flex;align-items:center;overflow:hidden;`
      : `position:absolute;left:${left}px;top:${top}px;width:${right - left + sizeInPage(view).width - view.width}px;`;
    const cut = isFocused
      ? ''
      : `overflow:clip visible;min-width:0;text-overflow:${view.css.textOverflow};`;
    const own = `unicode-bidi:${view.css.unicodeBidi};${isOneLine ? `flex:1;white-space:pre;${cut}` : ''}`;
    const paragraphs = lines.map((line, index) => ({
      name: `line ${index}`,
      css: own,
      children: [line || NOTHING],
    }));
    const hint =
      !text &&
      field.placeholder &&
      box(place, box(this.#placeholderStyle() + own, field.placeholder));
    const editor = { name: 'editor', css: place, children: paragraphs };
    this.#likeness.show(
      frameOf(view, editor, ...optional(hint || undefined), ...this.#sketchOfSpinner()),
    );
    if (isOneLine) this.#likeness.find('editor')!.scrollLeft = field.scrollLeft;

    const colors = isFocused && anchor !== focus && selectionColorsOf(field);
    lines.forEach((line, index) => {
      const node = this.#paragraph(index);
      const [start, end] = [Math.min(anchor, focus), Math.max(anchor, focus)].map((offset) =>
        clamp(offset - this.#starts[index]!, 0, line.length),
      ) as [number, number];
      if (colors && start < end)
        selectedTexts.set(node.parentElement!, {
          ...colors,
          ranges: new Map([[node, [start, end]]]),
        });
      else selectedTexts.delete(node.parentElement!);
    });
  }

  #sketchOfSpinner(): Sketch[] {
    const field = this.#field;
    const isShown =
      (hasFocus(field) || pointerStates.hover.includes(field)) &&
      !field.readOnly &&
      !field.disabled;
    const [left, top = 0, , bottom = 0] = (isShown && this.spinner) || [];
    if (left === undefined) return [];
    const { track, border } = themeOf(this.view);
    const arrows = icon('width:100%;height:100%;display:block', SPIN_ARROWS, `fill:${border}`);
    return [box(`${at(left, top, SPIN_WIDTH, bottom - top)}background:${track}`, arrows)];
  }

  #showCaret({ anchor, focus }: FieldState): boolean {
    const field = this.#field;
    const { composing } = this.#caret;
    let caret =
      anchor === focus && hasFocus(field) && !field.readOnly ? this.#caretAt(focus) : undefined;
    if (caret && field instanceof HTMLInputElement) {
      const [left, , right] = this.#textBox();
      const x = clamp(caret[0], left, right - 1);
      caret = Math.abs(x - caret[0]) > 2 ? undefined : [x, caret[1], x, caret[3]];
    }
    const [node, offset] = this.#locate(focus);
    const composed = composing
      ? rectsOfText(node, Math.max(0, offset - composing), offset, this.#clientToOwn())
      : [];
    return this.#caret.show(caret, composed, this.view.css);
  }

  #caretAt(offset: number): Edges | undefined {
    return caretIn(...this.#locate(offset), this.#clientToOwn());
  }

  #locate(offset: number): [Text, number] {
    const starts = this.#starts;
    const index = firstIndex(starts.length, (each) => starts[each]! > offset) - 1;
    const node = this.#paragraph(index);
    return [node, Math.min(offset - starts[index]!, node.length)];
  }

  #paragraph(index: number): Text {
    return this.#likeness.find(`line ${index}`)!.firstChild as Text;
  }

  #clientToOwn(): Affine {
    const { x, y } = this.#likeness.find('frame')!.getBoundingClientRect();
    return [1, 0, 0, 1, -x, -y];
  }
}
