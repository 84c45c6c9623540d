import { css } from '@lit/reactive-element';

export const textStyles = css`
  .gauge {
    overflow-wrap: break-word;
  }
  .own-text {
    white-space-collapse: preserve;
  }
  .gauge > slot {
    transform-origin: 0 0;
  }
  .gauge > slot.clamped {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    height: max-content;
    overflow: clip;
  }
  .corners,
  .corners > * {
    position: absolute;
    top: 0;
    left: 0;
    contain: strict;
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
