// Takes an element out of sight in the page, and gives it back.
import { BoundedCache } from '../common/bounded-cache.js';
import type { Point, Size } from '../common/rects.js';
import { noteOtherKind } from '../dom/boxes/box-mutations.js';
import type { BoxHost } from '../dom/boxes/box-parts.js';
import { boxesWithin, boxOf } from '../dom/boxes/element-box.js';
import { Mark } from '../dom/boxes/marks.js';
import { kebabCase, px } from '../dom/browser/css.js';
import { describe } from '../dom/browser/event-queue.js';
import { page } from '../dom/update/page.js';
import { hostAround, mounted } from './browser/mounted.js';
import { Override } from '../dom/browser/override.js';

/**
 * Out of the flow and clipped away, it takes no room and no pointer. It is still rendered, so it can be
 * measured, focused and read aloud.
 */
const HIDDEN = {
  position: 'fixed',
  margin: '0',
  transform: 'none',
  rotate: 'none',
  scale: 'none',
};

/** Throws an error that says what is wrong with anything that a panel cannot show. */
export function checkElement(element: unknown): void {
  if (!(element instanceof Element))
    throw new TypeError(
      `Panel: expected an element, such as a <div> or a <flex-root>, not ${String(element)}.`,
    );
  if (!(element instanceof HTMLElement || element instanceof SVGSVGElement))
    throw new TypeError(`Panel: ${describe(element)} has no CSS box. Show an element around it.`);
  if (element === document.body || element === document.documentElement)
    throw new TypeError(
      `Panel: ${describe(element)} cannot be hidden, since the canvas is in it. Use a <div>.`,
    );
  // A template's content is upgraded only in the page's own document.
  if (element.ownerDocument !== document) document.adoptNode(element.getRootNode());
  customElements.upgrade(element.getRootNode());
  if (mounted.has(element))
    throw new Error(
      `Panel: ${describe(element)} is already in a panel. Dispose of that one first.`,
    );
}

/** Has a host draw an element and all within it. With none, it goes back to where it lies. */
function mount(element: Element, host: BoxHost | undefined): void {
  const before = hostAround(element);
  if (host) mounted.set(element, host);
  else mounted.delete(element);
  const box = boxOf(element);
  box?.setHost(hostAround(element), !!host);
  for (const inner of boxesWithin(
    element,
    element.shadowRoot && !box ? boxesWithin(element.shadowRoot) : [],
  )) {
    if (inner.host === before && !inner.isMounted) inner.setHost(hostAround(inner.element), false);
    if (!box && !inner.parent) markMoved(inner.element);
  }
  if (box) markMoved(element);
  noteOtherKind(boxOf(element.parentNode), element);
  boxOf(element.parentNode)?.children.measurerFor(element)?.onStale();
}

function markMoved(element: Element): void {
  const box = boxOf(element)!;
  box.markSubtree();
  box.mark(Mark.Connected);
  box.rewriteTree();
}

/** One element's stay in a panel. */
export class HiddenElement {
  /** One of ours is hidden by a sheet in its shadow root, and any other by an override. */
  #sheet: CSSStyleSheet | undefined;
  readonly #override: Override;
  #holder: HTMLElement | undefined;
  #portal: HTMLElement | undefined;
  #needsPlace: boolean;
  #needsBox = false;
  #isDisposed = false;
  #corner: Point = { x: 0, y: 0 };
  #size: Size | undefined;

  constructor(
    private readonly element: Element,
    private readonly host: BoxHost,
  ) {
    page.hostAround = hostAround;
    this.#override = new Override(element);
    this.#needsPlace = !element.isConnected;
    this.#write();
    mount(element, host);
    queueMicrotask(() => this.connect());
  }

  /** A last child that takes no room. It is put back if a framework empties the element. */
  get portal(): HTMLElement {
    if (!this.#portal) {
      this.#portal = document.createElement('div');
      this.#portal.style.cssText = 'position: absolute; top: 0; left: 0; width: 100%; height: 0';
    }
    if (!this.#portal.parentNode && !this.#isDisposed) this.element.append(this.#portal);
    return this.#portal;
  }

  /** Where in the viewport it lies. */
  get corner(): Point {
    return this.#corner;
  }

  set corner(corner: Point) {
    if (corner.x === this.#corner.x && corner.y === this.#corner.y) return;
    this.#corner = corner;
    this.#write();
  }

  /** The size that one of ours has unless it has its own, and that any other has regardless. */
  set size(size: Size) {
    this.#size = size;
    this.#write();
    boxOf(this.element)?.mark(Mark.Resize);
  }

  /**
   * CSS applies only in the document, so an element that is elsewhere is brought into it, with
   * whatever it lies in. That waits, because a framework may be about to insert it.
   */
  connect(): void {
    const { element } = this;
    if (this.#portal && !this.#portal.parentNode) element.append(this.portal);
    const needsPlace = this.#needsPlace && !element.isConnected;
    this.#needsPlace = false;
    if (!needsPlace) return;
    let top = element.getRootNode();
    while (top instanceof ShadowRoot) top = top.host.getRootNode();
    const holder = (this.#holder = document.createElement('div'));
    holder.style.cssText = 'position:fixed;top:0;left:0;clip-path:inset(50%)';
    holder.append(top);
    ((document.body as HTMLElement | null) ?? document.documentElement).append(holder);
    this.#write();
  }

  dispose(): void {
    const { element } = this;
    const shadow = boxOf(element)?.shadow;
    this.#needsPlace = false;
    this.#isDisposed = true;
    this.#portal?.remove();
    this.#portal = undefined;
    this.#override.clear();
    if (shadow) this.#useSheet(shadow, undefined);
    mount(element, undefined);
    // Another panel's element may have come into the document with this one.
    const holder = this.#holder;
    if (!holder || holdsPanel(holder)) return;
    holder.replaceChildren();
    holder.remove();
  }

  /** It is called before each layout, since an element's first connection replaces its sheets. */
  hide(): void {
    const box = boxOf(this.element);
    if (!box) return this.#override.restore();
    if (this.#sheet && box.shadow.adoptedStyleSheets.includes(this.#sheet)) return;
    this.#write();
    if (!this.#override.isSet) return;
    // It has been upgraded to one of ours since it was given to the panel.
    this.#override.clear();
    mount(this.element, this.host);
  }

  #write(): void {
    if (this.#isDisposed) return;
    const { element } = this;
    const { x, y } = this.#corner;
    const size = this.#size && { width: px(this.#size.width), height: px(this.#size.height) };
    const style = { ...HIDDEN, inset: `${px(y)} auto auto ${px(x)}` };
    // Both `contain` and `translate` make it the containing block of what is fixed. The second costs the
    // browser more for each box within, but an override cannot set the first.
    const shadow = boxOf(element)?.shadow;
    if (shadow)
      return this.#useSheet(
        shadow,
        sheetOf({ ...style, translate: 'none', contain: 'layout' }, size),
      );
    // With no box, nothing would clip its content.
    this.#needsBox ||= getComputedStyle(element).display === 'contents';
    this.#override.set({
      ...style,
      translate: '0px',
      ...(size && { ...size, boxSizing: 'border-box' }),
      ...(this.#needsBox && { display: 'block' }),
      ...{ ...Override.UNSEEN, '--gf-chunk-opacity': '0' },
    });
  }

  #useSheet(shadow: ShadowRoot, sheet: CSSStyleSheet | undefined): void {
    const others = shadow.adoptedStyleSheets.filter((each) => each !== this.#sheet);
    shadow.adoptedStyleSheets = sheet ? [...others, sheet] : others;
    this.#sheet = sheet;
  }
}

/** Nearly all panels share one. */
const sheets = new BoundedCache<string, CSSStyleSheet>(8);

function sheetOf(style: object, size: object = {}): CSSStyleSheet {
  const declare = (values: object, priority = ''): string =>
    Object.entries(values)
      .map(([name, value]) => `${kebabCase(name)}: ${String(value)}${priority};`)
      .join('');
  // `:defined` outranks the rules made from attributes.
  const text = `
    :host { width: max-content; visibility: visible; --gf-chunk-opacity: 0 }
    :host(:defined) { ${declare(size)} ${declare({ ...style, ...Override.UNSEEN }, ' !important')} }`;
  const known = sheets.get(text);
  if (known) return known;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheets.set(text, sheet);
}

function holdsPanel(parent: Element | ShadowRoot): boolean {
  return [...parent.querySelectorAll('*')].some(
    (element) => mounted.has(element) || (!!element.shadowRoot && holdsPanel(element.shadowRoot)),
  );
}
