import type { InteractiveRange } from '../../../markup/styles/modifier.js';
import type { TextLine } from '../../../text/text-layout.js';
import { px } from '../../browser/css.js';
import { clampLines } from '../state/slot-layout.js';
import type { TextState } from '../state/text-state.js';
import { authorLinkOf } from '../styling/child-styles.js';
import type { StyledSource } from '../styling/styled-source.js';
import { alignHiddenText } from './hidden-text.js';
import { keepSelection } from './keep-selection.js';
import { hasEdges, Mirror } from './mirror.js';
import { setTextStyle } from './mirror-runs.js';
import type { ShownLines } from './shown-lines.js';

/** Whether the browser, left to wrap the text, could not put it where we do. */
const needsLines = ({ markup, options }: StyledSource) =>
  !!options.hyphenate || markup.objects.length > 0 || markup.spans.some(hasEdges);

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

export const sameRange = (a?: InteractiveRange, b?: InteractiveRange): boolean =>
  a?.start === b?.start && a?.end === b?.end && a?.type === b?.type && a?.data === b?.data;

/** The nodes that hold a text, in order. */
export interface TextNodes {
  readonly nodes: readonly Text[];
  /** The offset in the clean text of one in a node. */
  readonly offsetIn: (index: number, offset: number) => number;
}

/** An element's text in the DOM: its children, a string in its slot, or else a `Mirror`. */
export class RealText {
  #styled: StyledSource | undefined;
  #mirror: Mirror | undefined;
  /** What the mirror was made from. */
  #made: { markup: object; isShown: boolean; lined: ShownLines | undefined } | undefined;
  #hidesSlot = false;
  #hidesInk = false;
  #hidesPseudos = false;

  constructor(private readonly state: TextState) {}

  get #leaf() {
    return this.state.box.children.leaf!;
  }

  /** Whether the browser shows the children's backgrounds and focus rings. */
  get showsChildren(): boolean {
    return !this.#hidesSlot && !this.#hidesInk && !this.state.box.host;
  }

  /** Whether it shows inline objects: those of a mirror, or the children's images. */
  get showsObjects(): boolean {
    return !!this.#mirror || !this.#hidesInk;
  }

  /** With no `shown`, the browser's text is what is seen. Returns whether the nodes are others. */
  update(styled: StyledSource | undefined, shown: ShownLines | undefined): boolean {
    const { box, element } = this.state;
    const isMirrored = !!styled && (styled.needsMirror || !!shown?.lined);
    const lined = isMirrored && shown && (shown.lined || needsLines(styled)) ? shown : undefined;
    const wasDrawable = this.#styled?.drawable ?? true;
    this.#styled = styled;
    const isNew = this.#setMirror(isMirrored ? styled : undefined, !!shown, lined);
    const hidesSlot = isMirrored || !styled;
    const isResized =
      isNew || hidesSlot !== this.#hidesSlot || wasDrawable !== (styled?.drawable ?? true);
    if (hidesSlot) box.sheets.adopt();
    if (hidesSlot !== this.#hidesSlot) this.#leaf.slot.classList.toggle('mirrored', hidesSlot);
    this.#hidesSlot = hidesSlot;
    if (isResized) box.measurerChanged(this.#leaf);

    const mirror = this.#mirror?.element;
    if (lined) placeLines(mirror!, lined);
    else if (mirror) clampLines(mirror, Math.floor(Number(element.maxLines)));
    this.#hidePseudos(styled?.host === element ? styled.ownPseudos : []);
    // What a host draws is out of sight in the page, so its text need not line up but for its boxes.
    if (!lined && (!box.host || styled?.atomics)) {
      alignHiddenText(
        mirror ?? this.#leaf.slot,
        shown && {
          layout: shown.layout,
          width: shown.area.width,
          fonts: shown.styled.options.fonts,
          options: shown.flow,
          outline: mirror ? undefined : shown.styled.markup.appearances[0]?.appearance.outline,
        },
      );
    }
    return isNew;
  }

  /** The element's own lie outside its slot, where they would take a line. The mirror has their text. */
  #hidePseudos(names: readonly string[]): void {
    if (names.length === 0 && !this.#hidesPseudos) return;
    this.#hidesPseudos = names.length > 0;
    for (const name of ['before', 'after'])
      this.state.states[names.includes(`::${name}`) ? 'add' : 'delete'](`own-${name}`);
  }

  #setMirror(
    styled: StyledSource | undefined,
    isShown: boolean,
    lined: ShownLines | undefined,
  ): boolean {
    const [before, made] = [this.#mirror, this.#made];
    const isSame =
      made?.markup === styled?.markup &&
      (!made || made.isShown === isShown) &&
      (lined && made?.lined
        ? lined.rest === made.lined.rest &&
          lined.area.width === made.lined.area.width &&
          sameLines(lined.layout.lines, made.lined.layout.lines)
        : lined === made?.lined);
    if (isSame) return false;

    const { shadow } = this.state.box;
    const focused = before?.controls.get(shadow.activeElement!);
    const reselect = before && before.text === styled?.text ? keepSelection(before) : undefined;
    before?.element.remove();
    this.#made = styled && { markup: styled.markup, isShown, lined };
    this.#mirror = styled && (lined ? Mirror.lined(lined) : Mirror.flowing(styled));
    if (!this.#mirror) return true;
    if (lined) this.#leaf.wrapper.after(this.#mirror.element);
    else this.#leaf.slot.after(this.#mirror.element);
    reselect?.(this.#mirror);
    if (focused) this.controlFor(focused)?.focus({ preventScroll: true });
    return true;
  }

  /**
   * Transparent letters still have their lines, shadows and, in Firefox, their selection drawn. Only
   * opacity hides those. It also hides find-in-page, so it is used no more than it has to be.
   */
  hideInk(isSelected: boolean): void {
    const styled = this.#styled;
    const hasInk = isSelected || !!styled?.leavesInk || !!styled?.childStyles?.leavesInk;
    const hidesInk = hasInk && !styled?.atomics?.isShowing;
    if (hidesInk !== this.#hidesInk) this.#leaf.slot.classList.toggle('no-ink', hidesInk);
    this.#hidesInk = hidesInk;
  }

  get nodes(): TextNodes {
    const [mirror, styled] = [this.#mirror, this.#styled];
    if (mirror) return { nodes: mirror.nodes, offsetIn: (index, at) => mirror.starts[index]! + at };
    const own = this.#leaf.slot.firstChild as Text | null;
    const { children, markup } = styled!;
    return {
      nodes: children?.nodes ?? (own ? [own] : []),
      offsetIn: (index, at) => markup.toClean(children ? children.offsetIn(index, at) : at),
    };
  }

  /** The range that a link or a button stands for. */
  rangeOf(target: EventTarget | null): InteractiveRange | undefined {
    if (!(target instanceof HTMLAnchorElement)) return undefined;
    const isOwn = (range: InteractiveRange) => authorLinkOf(range) === target;
    return this.#mirror?.controls.get(target) ?? this.#styled?.markup.interactive.find(isOwn);
  }

  controlFor(range: InteractiveRange): HTMLElement | undefined {
    const controls = [...(this.#mirror?.controls ?? [])];
    return controls.find(([, other]) => sameRange(range, other))?.[0] as HTMLElement | undefined;
  }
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
