// The browser draws boxes that no script can reach: pseudo-elements, markers, the inside of a control.
// We build a likeness of each from ordinary elements, out of sight, and give those views instead.

/** One such box, with whatever elements and text lie in it. */
export interface StandIn {
  /** It lies in the `workshop`, and neither it nor anything within it has a transform there. */
  readonly element: Element;
  /** The element there whose corner stands for that of the owner's border box, when that is not scrolled. */
  readonly frame: Element;
  /** How it is painted, if not by its own CSS. A transform here is applied. */
  readonly css?: CSSStyleDeclaration;
  /**
   * It comes `before` or `after` the owner's children. On `top` it is over the whole panel, and no clip
   * cuts it. A `backdrop` covers the panel, just under its owner.
   */
  readonly place: 'before' | 'after' | 'top' | 'backdrop';
}

/** Keeps the stand-ins of one element, for as long as that is in sight. */
export interface Parts {
  readonly standIns: readonly StandIn[];
  /**
   * Called once the owner has been measured and placed, and whenever its box, content or scroll offset
   * may be another. With `restyled` its CSS may be too. Returns whether the stand-ins have changed.
   */
  update(restyled: boolean): boolean;
  /** Whether a state that nothing tells of, such as a value, is another. It is asked for every render. */
  hasChanged?(): boolean;
  /** Whether CSS that the owner's look does not show is another. It is asked now and then. */
  isRestyled?(): boolean;
  dispose(): void;
}

let shadow: ShadowRoot | undefined;

/**
 * Where stand-ins are laid out. No rule of the page reaches them, and no pointer, screen reader or search.
 * The page must be left as it was found, so it is there only while it holds something.
 */
export function addToWorkshop(element: Element): void {
  if (!shadow) {
    shadow = document.createElement('div').attachShadow({ mode: 'closed' });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`:host {
      all: initial !important; position: fixed !important; inset: 0 !important;
      contain: strict !important; clip-path: inset(50%) !important;
    }`);
    shadow.adoptedStyleSheets = [sheet];
    (shadow.host as HTMLElement).inert = true;
  }
  shadow.append(element);
  if (!shadow.host.isConnected) document.documentElement.append(shadow.host);
}

export function removeFromWorkshop(element: Element): void {
  element.remove();
  if (!shadow?.firstChild) shadow?.host.remove();
}

/** Whether a node is the workshop itself, whose coming and going restyles nothing. */
export const isWorkshop = (node: Node): boolean => node === shadow?.host;
