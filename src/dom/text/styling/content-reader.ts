// What a text is made of in the page: its children, its pseudo-elements, and the boxes among them.
import type { AtomicInlines } from '../../atomic/atomic-inlines.js';
import { LateCode } from '../../browser/late-code.js';
import type { TextState } from '../state/text-state.js';
import type { BaseCss } from './base-css.js';
import { readChildText, type Child, type ChildText } from './child-text.js';
import { BROWSER_DRAWS, checkChildCss, checkHostCss, obstacleIn } from './css-limits.js';
import { contentKeyOf, generatedContent, pseudosOf, type Pseudo } from './pseudo-elements.js';
import { warnOfUnsupported } from './unsupported-css.js';

const atomicInlines = new LateCode('inline blocks', () => import('../../atomic/atomic-inlines.js'));

const NONE: readonly never[] = [];

const isDrawnByBrowser = ({ kind }: Child) => kind === 'object' || kind === 'outOfFlow';

export class ContentReader {
  /** Undefined when a string alone stands in for the children. */
  children: ChildText | undefined;
  /** Undefined until the text has had a child that the browser draws. */
  atomics: AtomicInlines | undefined;
  /** Set while code that the content needs is on its way. */
  pending: Promise<unknown> | undefined;
  /** The element's own pseudo-elements that are text. */
  ownPseudos: readonly Pseudo[] = NONE;
  /** All of the element's own. */
  #hostPseudos: readonly Pseudo[] = NONE;
  #isHostDrawable = true;
  #isDrawable = true;
  #key = '';

  constructor(private readonly state: TextState) {}

  /** Whether there is more to the text than one string, as far as can be told without CSS. */
  get hasElements(): boolean {
    const { authored, element } = this.state;
    return (
      this.ownPseudos.length > 0 ||
      (authored.replacement === undefined && !!element.firstElementChild)
    );
  }

  isRestyled(): boolean {
    const { element, states } = this.state;
    const { pseudos, elements = NONE } = this.children ?? {};
    const ofChildren = Array.from(pseudos?.keys() ?? NONE, (each) => pseudosOf(each));
    return contentKeyOf(pseudosOf(element, states).concat(...ofChildren), elements) !== this.#key;
  }

  /** `keepsCss` says that only the string has changed. */
  read(base: BaseCss, keepsCss: boolean): void {
    const { element: host, box, authored, parsesMarkup, states } = this.state;
    const { replacement } = authored;
    const all = keepsCss ? undefined : pseudosOf(host, states);
    if (all) {
      this.#isHostDrawable = checkHostCss(host, box.computed);
      this.ownPseudos = all.length > 0 ? all.filter((pseudo) => this.#isText(pseudo)) : NONE;
    }
    const { ownPseudos: pseudos } = this;
    const whiteSpace = base.collapsing;
    this.children =
      replacement === undefined || pseudos.length > 0
        ? readChildText({ host, whiteSpace, pseudos, replacement, parsesMarkup })
        : undefined;
    const { children = NONE, elements = NONE, drawable = true } = this.children ?? {};
    this.pending = undefined;
    this.#isDrawable = checkChildCss(host, children) && drawable && this.#isHostDrawable;
    if (children.some(({ pseudo }) => pseudo)) this.#need(generatedContent);
    if (this.atomics || children.some(isDrawnByBrowser)) this.#showAtomics(children);
    this.#hostPseudos = all ?? this.#hostPseudos;
    const ofChildren = this.children?.pseudos.values() ?? NONE;
    this.#key = contentKeyOf(this.#hostPseudos.concat(...ofChildren), elements);
  }

  /** The browser goes on showing any other, above or below the text. */
  #isText(own: Pseudo): boolean {
    const { element, pseudo, kind, css } = own;
    const isClearfix = css.content === '""' && !parseFloat(css.height);
    if (kind !== 'text' && kind !== 'outOfFlow' && !isClearfix) {
      warnOfUnsupported(
        element,
        `Its own ${pseudo} with ${obstacleIn(own)}`,
        'It gets no room; put it on a child',
      );
    }
    return kind === 'text';
  }

  #need<Module>(code: LateCode<Module>): Module | undefined {
    const module = code.get((loading) => void (this.pending = loading));
    this.#isDrawable &&= !!module || code.isLoading;
    return module;
  }

  #showAtomics(children: readonly Child[]): void {
    const { element, states, box } = this.state;
    const module = this.#need(atomicInlines);
    this.atomics ??= module && new module.AtomicInlines(element, states, box);
    const ofKind = (wanted: string) => children.filter(({ kind }) => kind === wanted);
    this.atomics?.show(ofKind('object'), ofKind('outOfFlow'));
  }

  /** `isMirrored` says that the text in the page will be a copy, which cannot hold the children. */
  canDraw(isMirrored: boolean): boolean {
    const { element } = this.state;
    const stray = this.children?.children.find(
      (child) =>
        isDrawnByBrowser(child) &&
        (isMirrored || child.element.getRootNode() !== element.getRootNode()),
    );
    if (stray && this.#isDrawable) {
      const where = isMirrored
        ? 'with markup, styles, text boxes or its own ::before or ::after'
        : 'through a slot';
      warnOfUnsupported(
        element,
        `A box such as this <${stray.element.localName}> ${where}`,
        BROWSER_DRAWS,
      );
    }
    return this.#isDrawable && !stray;
  }

  disconnect(): void {
    this.atomics?.show(NONE, NONE);
  }
}
