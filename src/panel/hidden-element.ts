// Takes an element out of sight in the page, and gives it back.
import type { BoxHost } from '../dom/boxes/box-parts.js';
import { noteOtherKind } from '../dom/boxes/box-mutations.js';
import { boxAround, boxesWithin, boxOf, type ElementBox } from '../dom/boxes/element-box.js';
import { Mark } from '../dom/boxes/marks.js';
import { describe } from '../dom/browser/event-queue.js';

/**
 * Out of the flow and clipped away, it takes no room and no pointer. It is still rendered, so it
 * can be measured, focused and read aloud. `:defined` outranks the rules made from attributes.
 */
const HIDDEN = `
  :host { width: max-content; visibility: visible; --gf-chunk-opacity: 0 }
  :host(:defined) {
    position: fixed !important; inset: 0 auto auto 0 !important; margin: 0 !important;
    transform: none !important; translate: none !important;
    rotate: none !important; scale: none !important;
    clip-path: inset(50%) !important;
  }`;

let sheet: CSSStyleSheet | undefined;

function hidingSheet(): CSSStyleSheet {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(HIDDEN);
  return sheet;
}

/** Throws an error that says what is wrong with anything that a panel cannot show. */
export function boxToMount(element: unknown): ElementBox {
  if (!(element instanceof Element))
    throw new TypeError(
      `Panel: expected an element, such as a <flex-root>, not ${String(element)}.`,
    );
  // A template's content is upgraded only in the page's own document.
  if (element.ownerDocument !== document) document.adoptNode(element.getRootNode());
  customElements.upgrade(element.getRootNode());
  const box = boxOf(element);
  if (!box) {
    const cure = element.localName.includes('-') ? "Import 'glyphframe' first, or put" : 'Put';
    throw new TypeError(
      `Panel: ${describe(element)} is not a Glyphframe element. ${cure} it in a <flex-root>.`,
    );
  }
  if (box.isMounted)
    throw new Error(
      `Panel: ${describe(element)} is already in a panel. Dispose of that one first.`,
    );
  return box;
}

/** Has a host draw an element and all within it. With none, it goes back to where it lies. */
function mount(box: ElementBox, host: BoxHost | undefined): void {
  const before = box.host;
  box.setHost(host ?? boxAround(box.element)?.host, !!host);
  for (const inner of boxesWithin(box.element))
    if (inner.host === before && !inner.isMounted) inner.setHost(box.host, false);
  box.markSubtree();
  box.mark(Mark.Connected);
  box.rewriteTree();
  noteOtherKind(box.parent, box.element);
}

/** One element's stay in a panel. */
export class HiddenElement {
  #holder: HTMLElement | undefined;
  #needsPlace: boolean;

  constructor(
    private readonly box: ElementBox,
    host: BoxHost,
  ) {
    this.#needsPlace = !box.element.isConnected;
    this.hide();
    mount(box, host);
    queueMicrotask(() => this.connect());
  }

  /**
   * CSS applies only in the document, so an element that is elsewhere is brought into it, with
   * whatever it lies in. That waits, because a framework may be about to insert it.
   */
  connect(): void {
    const { element } = this.box;
    const needsPlace = this.#needsPlace && !element.isConnected;
    this.#needsPlace = false;
    if (!needsPlace) return;
    let top = element.getRootNode();
    while (top instanceof ShadowRoot) top = top.host.getRootNode();
    const holder = (this.#holder = document.createElement('div'));
    holder.style.cssText = 'position:fixed;top:0;left:0;clip-path:inset(50%)';
    holder.append(top);
    ((document.body as HTMLElement | null) ?? document.documentElement).append(holder);
  }

  dispose(): void {
    const { box } = this;
    const { shadow } = box;
    this.#needsPlace = false;
    shadow.adoptedStyleSheets = shadow.adoptedStyleSheets.filter((other) => other !== sheet);
    mount(box, undefined);
    // Another panel's element may have come into the document with this one.
    const holder = this.#holder;
    if (!holder || boxesWithin(holder).some(({ isMounted }) => isMounted)) return;
    holder.replaceChildren();
    holder.remove();
  }

  /** It is called before each layout, since an element's first connection replaces its sheets. */
  hide(): void {
    const { shadow } = this.box;
    if (shadow.adoptedStyleSheets.includes(hidingSheet())) return;
    shadow.adoptedStyleSheets = [...shadow.adoptedStyleSheets, hidingSheet()];
  }
}
