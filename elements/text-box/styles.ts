import { css } from '@lit/reactive-element';

export const textBoxStyles = css`
  /* In the page's own flexbox or grid too, a box may be lower than its text. */
  :host {
    min-height: 0;
  }

  /* While the fonts load, the browser's text must not run over the boxes that will continue it. */
  .gauge > slot:not(.kept) {
    overflow: clip;
  }
`;
