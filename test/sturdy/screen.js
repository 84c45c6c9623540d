/** Every element, and every kind of text, in markup that a strict policy allows. */
export const SCREEN = `<flex-root width="580" flex-wrap="wrap" gap="4" align-items="start" color="#999" font-size="18" snap>
  <uni-text>Plain <b>bold</b> <a href="#top">link</a></uni-text>
  <uni-text markup text="<gradient=#aaa, #ccc>Rich</gradient> <u>text</u> <link=/a>link</link>"></uni-text>
  <uni-text glow="4 #ddd" outline="1 #bbb" text="Effects"></uni-text>
  <uni-text width="70" max-lines="1">Cut short after a line</uni-text>
  <flex-item width="90" height="40" overflow="auto"><flex-item>Some HTML that scrolls</flex-item></flex-item>
  <button>Go</button>
  <text-box width="110" height="60" shape="ellipse" overflow-to="next">A story that goes on in the next box</text-box>
  <text-box id="next" width="150" shrink-to-fit height="50"></text-box>
  <pinned-layout width="150" height="80" surface="cylinder">
    <uni-text id="label" pin="bottom">Pinned</uni-text>
    <i pin="bottom" pin-to="#label top">to it</i>
  </pinned-layout>
  <flex-item width="150" height="80"><ui-cockpit>
    <pinned-layout name="visor"><uni-text pin="center">Cockpit</uni-text></pinned-layout>
  </ui-cockpit></flex-item>
</flex-root>`;

export const TEXTS = 'uni-text, text-box';
