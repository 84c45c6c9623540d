import { css } from '@lit/reactive-element';

export const pinStyles = css`
  :host {
    isolation: isolate;
  }
  .wrapper {
    position: absolute;
    left: 0;
    top: 0;
  }
  .dismissed {
    visibility: hidden;
    opacity: 0;
  }

  /* A pin places plain HTML, even where its CSS would take it out of the flow. */
  .measurer > ::slotted(:is([pin], [pin-to])) {
    position: relative !important;
    inset: auto !important;
  }
`;
