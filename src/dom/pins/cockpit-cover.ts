// Has an element cover the viewport or its parent, even a parent that is not positioned.
import type { ElementBox } from '../boxes/element-box.js';
import { Mark } from '../boxes/marks.js';
import { near, px } from '../browser/css.js';
import { renderedAncestors } from '../browser/flat-tree.js';
import { ownReads } from '../browser/own-reads.js';
import { unwatchSize, watchSize, type Verifier } from '../browser/resizes.js';
import { page } from '../update/page.js';
import type { CockpitSteps } from '../update/page-state.js';

export class CockpitCover implements CockpitSteps, Verifier {
  #rule: CSSStyleDeclaration | undefined;
  #written = '';
  /** From where the element would be in its parent's flow, to the parent's corner. */
  #shift = { x: 0, y: 0 };
  #watched: Element | undefined;

  constructor(
    private readonly box: ElementBox,
    private readonly coversViewport: () => boolean,
  ) {}

  connect(): void {
    this.#watched = this.#parent();
    if (this.#watched) watchSize(this.#watched, this);
    // A layout of ours may size the parent, and `settled()` does not wait for the observer.
    page.cockpits.add(this);
    this.fit();
  }

  disconnect(): void {
    if (this.#watched) unwatchSize(this.#watched, this);
    this.#watched = undefined;
    page.cockpits.delete(this);
  }

  verify(): void {
    this.fit();
  }

  fit(): void {
    const { element, host } = this.box;
    const parent = this.#parent();
    if (!parent) return;
    if (this.coversViewport() || parent === element.ownerDocument.body)
      this.#write('position:fixed');
    else if (host || getComputedStyle(parent).position !== 'static') this.#write('');
    else if (parent instanceof HTMLElement && parent.checkVisibility())
      ownReads(() => this.#fitTo(parent));
  }

  #parent(): Element | undefined {
    for (const ancestor of renderedAncestors(this.box.element))
      if (getComputedStyle(ancestor).display !== 'contents') return ancestor;
    return undefined;
  }

  /** With no insets the element stays at its place in the flow, and so moves with the parent. */
  #fitTo(parent: HTMLElement): void {
    const { clientLeft, clientTop, clientWidth, clientHeight, offsetWidth } = parent;
    const write = (): void => {
      const { x, y } = this.#shift;
      const margin = [y, -x, -y, x].map(px).join(' ');
      this.#write(
        `inset:auto;width:${px(clientWidth)};height:${px(clientHeight)};margin:${margin}`,
      );
    };
    write();
    const outer = parent.getBoundingClientRect();
    const own = this.box.element.getBoundingClientRect();
    const scale = outer.width / offsetWidth || 1;
    const x = (outer.x - own.x) / scale + clientLeft;
    const y = (outer.y - own.y) / scale + clientTop;
    if (own.width === 0 || (near(x, 0) && near(y, 0))) return;
    this.#shift = { x: this.#shift.x + x, y: this.#shift.y + y };
    write();
  }

  #write(style: string): void {
    if (style === this.#written) return;
    if (!this.#rule) {
      const sheet = new CSSStyleSheet();
      this.#rule = (sheet.cssRules[sheet.insertRule(':host {}')] as CSSStyleRule).style;
      this.box.shadow.adoptedStyleSheets.push(sheet);
    }
    this.#rule.cssText = this.#written = style;
    this.box.mark(Mark.Resize);
  }
}
