export const stackSheet = new CSSStyleSheet();

stackSheet.replaceSync(`
  .stack,
  .shared {
    display: grid;
    grid-template: 0 / 0;
    justify-content: left;
    align-content: start;
  }
  .stack {
    position: absolute;
    inset: 0;
    flex: none;
    width: 100%;
    height: 100%;
    place-items: start left;
  }
  .stack > .extent,
  .stack > .debug {
    position: relative;
    grid-area: 1 / 1;
  }

  /* One of our elements that is placed from the cell. */
  .box[style*='grid-area']::slotted(*) {
    position: inherit !important;
    margin: inherit !important;
    order: inherit !important;
    grid-area: inherit !important;
    place-self: inherit !important;
  }

  .shared {
    width: 0;
    height: 0;
    grid-auto-rows: max-content;
    align-items: start;
  }
  /* Text takes the first free cell, and this row is the elements'. */
  .shared:not(.flows)::before {
    content: '';
    grid-area: 1 / 1 / auto / -1;
  }
  .shared > i {
    width: 0;
    height: 0;
  }
  .shared:not(.measuring) > :not(slot) {
    display: none;
  }
  .shared[data-isolated] {
    isolation: isolate;
  }
`);

let heirSheet: CSSStyleSheet | undefined;

/** Lets `writtenStyle` work on an element that the rule in `boxStyles` does not reach. */
export function exposeWrittenStyle(element: Element): void {
  if (Reflect.has(element, 'computedStyleMap')) return;
  if (!heirSheet) {
    heirSheet = new CSSStyleSheet();
    heirSheet.replaceSync(':not([type=file])::file-selector-button{all:inherit;display:none}');
  }
  const { adoptedStyleSheets } = element.getRootNode() as Document | ShadowRoot;
  if (!adoptedStyleSheets.includes(heirSheet)) adoptedStyleSheets.push(heirSheet);
}
