import { css } from '@lit/reactive-element';

/** What text needs while the browser shows it. The rest comes with the engine. */
export const textStyles = css`
  .measurer {
    overflow-wrap: break-word;
  }
  .own-text {
    white-space-collapse: preserve;
  }
  .measurer > .clamped.clamped {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    height: max-content;
    overflow: clip;
  }
  /* Children that are not shown stay in their slot, or they would have no styles to read. */
  .withheld,
  .mirrored {
    display: none !important;
  }
  .interim {
    opacity: 0;
  }
`;
