import type { InteractiveRange } from '../../../markup/styles/modifier.js';
import { scheduler } from '../../update/page.js';
import { LateCode } from '../../browser/late-code.js';
import { clampLines } from '../state/slot-layout.js';
import type { TextState } from '../state/text-state.js';
import { authorLinkOf } from '../styling/child-styles.js';
import type { StyledSource } from '../styling/styled-source.js';
import { alignHiddenText } from './hidden-text.js';
import type { Mirror } from './mirror.js';
import type { ShownLines } from './shown-lines.js';

const mirrorCode = new LateCode('selecting markup', () => import('./update-mirror.js'));

/** Whether the browser, left to wrap the text, could not put it where we do. */
const needsLines = ({ markup, options }: StyledSource) =>
  !!options.hyphenate ||
  markup.objects.length > 0 ||
  markup.spans.some(({ indent, box }) => indent || box);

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
  #hidesSlot = false;
  #hidesInk = false;
  #hidesPseudos = false;

  /** `updateAgain` is called when the code for a mirror has come. */
  constructor(
    private readonly state: TextState,
    private readonly updateAgain: () => void,
  ) {}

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
    if (isMirrored) mirrorCode.get((loading) => scheduler.waitFor(loading.then(this.updateAgain)));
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
    if (mirror && !lined) clampLines(mirror, Math.floor(Number(element.maxLines)));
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
    const before = this.#mirror;
    const { shadow } = this.state.box;
    const focused = before?.controls.get(shadow.activeElement!);
    this.#mirror = mirrorCode.module?.updateMirror(before, this.#leaf, styled, isShown, lined);
    if (focused && this.#mirror !== before)
      this.controlFor(focused)?.focus({ preventScroll: true });
    return this.#mirror !== before;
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
