import { css } from '@lit/reactive-element';

export const cockpitStyles = css`
  :host {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
`;
