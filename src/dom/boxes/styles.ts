import { css } from '@lit/reactive-element';

/**
 * The shadow styles that put boxes on the page. Nothing is ever written to a user's element: each
 * child lies in a slot of its own, and the slot carries the box.
 *
 * No rule goes by a wrapper's siblings. Each new one would have Chromium restyle those, and in doing so
 * it forgets to restyle the children that `:nth-child()` now matches.
 */
export const boxStyles = css`
  :host {
    display: block;
    position: relative;
    box-sizing: border-box;
  }
  :host([hidden]) {
    display: none !important;
  }

  /* One of our elements. Its slot makes no box, and hands its own down. See BoxSlot. */
  .box {
    display: none;
  }
  .box::slotted([hidden]) {
    display: none !important;
  }
  .box::slotted(*) {
    position: absolute !important;
    inset: inherit !important;
    width: inherit !important;
    height: inherit !important;
    padding: inherit !important;
    box-sizing: border-box !important;
    margin: 0 !important;
    /* With attr() Chromium does not share these styles, which slows with every box that it sees. */
    margin-top: attr(gf-none px, 0px) !important;
    min-width: 0 !important;
    min-height: 0 !important;
    max-width: none !important;
    max-height: none !important;
  }

  /* Some of many children. See SlotOrder. */
  .chunk {
    position: absolute;
    left: 0;
    top: 0;
    /* A panel sets it to 0. The browser paints what a clip hides, but not what is transparent. */
    opacity: var(--gf-chunk-opacity, 1);
  }
  .flat {
    display: contents;
  }

  /* A child marked flex-ignore. */
  .cover::slotted(*) {
    position: absolute !important;
    inset: 0 !important;
    box-sizing: border-box;
    width: 100%;
    height: 100%;
    margin: 0;
  }
  .over-cover {
    isolation: isolate;
  }

  /* A child that has come since the last update. */
  .interim {
    display: block;
    position: absolute;
  }

  /* One cell around HTML content, by which it is measured and then held to its box. */
  .measurer {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    place-items: stretch;
    width: max-content;
    /* A scroll view that starts at its end is a flex container. */
    flex: none;
    align-self: start;
  }
  .measurer > *,
  .measurer:not(.own-css) > .alone::slotted(*) {
    grid-area: 1 / 1 !important;
    place-self: auto !important;
  }
  .measurer:not(.own-css) > .alone.picture::slotted(*) {
    place-self: start !important;
  }
  .measurer > :not(.alone) {
    display: block;
  }
  .measurer.intrinsic {
    grid-template-columns: minmax(min-content, max-content);
  }
  .measurer.measuring {
    grid-template-rows: auto;
    align-items: start;
  }
  .measurer > i {
    width: 0;
    height: 0;
  }
  .measurer:not(.measuring) > i {
    display: none;
  }

  /* How a browser with no typed styles tells the sizes of a plain child. See readItemStyle. */
  .own-css > ::slotted(*)::file-selector-button {
    all: inherit !important;
    display: none !important;
  }

  /* A plain child sheds its own sizes while its content is measured, or when layout changed them. */
  .measurer.unsized > ::slotted(*),
  .measurer.fill-width > ::slotted(*) {
    min-width: auto !important;
    max-width: none !important;
  }
  .measurer.unsized > ::slotted(*),
  .measurer.fill-height > ::slotted(*) {
    min-height: auto !important;
    max-height: none !important;
  }
  .measurer.unsized > ::slotted(*) {
    width: auto !important;
    height: auto !important;
    aspect-ratio: auto !important;
  }
  .measurer.fill-width > ::slotted(*) {
    width: -webkit-fill-available !important;
    width: stretch !important;
  }
  .measurer.fill-height > ::slotted(*) {
    height: -webkit-fill-available !important;
    height: stretch !important;
  }

  /* Percentages would go by the measurer, so layout's pixels take their place. */
  .edges > ::slotted(*) {
    margin: 0 !important;
    padding: inherit !important;
  }
  .edges.measuring > slot {
    padding: 0 !important;
  }

  /* A picture alone in a leaf follows the leaf's box, unless the page's CSS says otherwise. */
  .measurer.fit > ::slotted(*) {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }

  /* What a root's content asks of the page, and whether the page gives it a definite height. */
  .sizer {
    display: grid;
    overflow: hidden;
    visibility: hidden;
  }
  .probe {
    float: left;
    height: 0%;
    overflow: hidden;
  }
  .probe > * {
    height: calc(1px + 0%);
  }
  .aside:not(.own-css),
  .extent {
    position: absolute;
  }
  .extent {
    visibility: hidden;
  }

  .debug > * {
    position: absolute;
    z-index: 2147483647;
    outline-offset: -1px;
    pointer-events: none;
  }

  /* A change of anything inherited starts a transition here, and that fires an event. */
  .sentinel {
    display: contents;
    width: 1rem;
    padding-inline-start: 1px;
    transition: 1ms step-start allow-discrete;
    transition-property:
      width, padding, color, font, letter-spacing, word-spacing, text-align, text-transform,
      white-space, tab-size, overflow-wrap, word-break, line-break, hyphens, text-shadow;
  }
`;
