import { css } from '@lit/reactive-element';

export const textStyles = css`
  .gauge {
    overflow-wrap: break-word;
  }
  .own-text {
    white-space-collapse: preserve;
  }
  .arrival {
    opacity: 0;
  }

  /* Layout containment keeps ink that leaves the box from bringing scrollbars. */
  .drawing {
    position: absolute;
    contain: layout;
    pointer-events: none;
  }
  .drawing > * {
    position: absolute;
  }

  /* Paper and forced colours get the browser's text, which follows their rules. */
  @media screen and (forced-colors: none) {
    :host(:state(drawn)) .gauge {
      -webkit-text-fill-color: transparent;
    }
  }
  @media print, (forced-colors: active) {
    .drawing {
      display: none;
    }
  }
`;
