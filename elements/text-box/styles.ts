import { css } from '@lit/reactive-element';

export const textBoxStyles = css`
  /* The page may make a box lower than it asks to be. What it asked for must not then scroll. */
  :host {
    min-height: 0;
    contain: layout;
  }

  /* While the fonts load, the browser's text must not run over the boxes that will continue it. */
  .measurer > slot:not(.kept) {
    overflow: clip;
  }
`;
