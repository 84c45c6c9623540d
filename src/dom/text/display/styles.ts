/** The shadow styles of text that the engine has taken over. */
export const displayStyles = new CSSStyleSheet();

displayStyles.replaceSync(`
  .measurer > * {
    transform-origin: 0 0;
  }
  /* It makes no box. Its line height tells whether that of the text follows the font size. */
  .probed::before {
    font-size: 200%;
  }
  /* The mirror has their text. */
  :host(:state(own-before))::before,
  :host(:state(own-after))::after {
    display: none !important;
  }
  .mirror {
    paint-order: stroke;
  }
  .sentinel.sentinel {
    transition-property:
      width, padding, color, font, letter-spacing, word-spacing, text-align, text-transform,
      white-space, tab-size, overflow-wrap, word-break, line-break, hyphens, text-shadow,
      -webkit-text-fill-color, -webkit-text-stroke, paint-order, font-palette,
      text-underline-offset, text-underline-position, text-decoration-skip-ink,
      text-indent, text-align-last, text-wrap, text-justify, text-rendering, text-autospace,
      text-spacing-trim, text-emphasis-style, font-synthesis, hyphenate-character;
  }
  .corners,
  .corners > * {
    position: absolute;
    top: 0;
    left: 0;
    contain: strict;
  }

  /* Layout containment keeps ink that leaves the box from bringing scrollbars. */
  .drawing,
  .highlights,
  .lined {
    position: absolute;
    contain: layout;
  }
  .drawing,
  .highlights,
  .lined a {
    pointer-events: none;
  }
  .drawing > *,
  .highlights > * {
    position: absolute;
  }

  .highlights > * {
    background-size: 100% 100%;
  }

  .mirror {
    text-transform: none;
    white-space-collapse: preserve;
  }
  .mirror a {
    color: inherit;
    text-decoration: none;
    cursor: pointer;
  }
  .mirror a > * {
    pointer-events: auto;
  }

  /* Struts and breaks are generated, so that they are neither copied nor read aloud. */
  .lined {
    text-align: start;
    text-align-last: auto;
    text-indent: 0;
    white-space: pre;
    transform-origin: 0 0;
  }
  .lined,
  .lined * {
    line-height: 0 !important;
  }
  .wrap::before {
    content: '\\a' / '';
  }
  .hyphen::before {
    content: '-' / '';
  }
  .long {
    content-visibility: auto;
    overflow-clip-margin: 4em;
  }
  .strut::after {
    content: '';
    display: inline-block;
    height: var(--height);
    margin-inline-start: var(--inset);
    vertical-align: var(--drop);
  }
  /* A line in the other direction is an isolate, which the next break ends. */
  .ltr::before {
    content: '\\2066' / '';
  }
  .rtl::before {
    content: '\\2067' / '';
  }
  .rest {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    user-select: none;
  }
  .lined .object {
    margin-top: -100000px;
    position: relative;
  }

  /* Paper and forced colours get the browser's text, which follows their rules. */
  @media screen and (forced-colors: none) {
    :host(:state(drawn)) :is(.measurer, .mirror) {
      -webkit-text-fill-color: transparent;
      text-shadow: none;
    }
    :host(:state(drawn)) .mirror * {
      outline: none;
    }
    :host(:state(drawn)) :is(.measurer, .measurer > *, .mirror, .mirror *) {
      -webkit-text-stroke-width: 0 !important;
      text-decoration-color: transparent !important;
    }
    /* Children inherit values that no author would write, so that their own can be told apart. */
    :host(:state(drawn)) .measurer > .has-children {
      -webkit-text-fill-color: #01020300;
      -webkit-text-stroke: 0.02px #01020300 !important;
      text-shadow: 0 0 #01020300;
    }
    :host(:state(drawn)) ::selection {
      color: transparent;
      background: transparent;
    }
    :host(:state(drawn)) .no-ink {
      opacity: 0;
    }
    :host(:not(:state(drawn))) .highlights {
      display: none;
    }
  }
  @media screen {
    :host(:state(revealing):not(:state(drawn))) :is(slot, .mirror) {
      clip-path: var(--gf-revealed, inset(50%));
    }
  }
  @media screen and (forced-colors: active) {
    :host(:state(revealing)) :is(slot, .mirror) {
      clip-path: var(--gf-revealed, inset(50%));
    }
  }
  @media (forced-colors: active) {
    * {
      -webkit-text-stroke-width: 0 !important;
    }
  }
  @media print, (forced-colors: active) {
    .measurer {
      text-decoration: inherit;
    }
    .drawing,
    .highlights {
      display: none;
    }
  }
`);
