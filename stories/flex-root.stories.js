import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import gem from '../examples/inventory/gem.svg';
import { attributes, controlsOf, range, story } from './support/api.js';

export default {
  title: 'Layout/flex-root',
  component: 'flex-root',
  argTypes: { ...controlsOf('flex-root'), gap: range(0, 40), padding: range(0, 40) },
};

const tile = (label, width, height) => html`
  <flex-item
    class="tile"
    min-width=${width}
    min-height=${height}
    padding="8"
    align-items="center"
    justify-content="center"
  >
    <uni-text>${label}</uni-text>
  </flex-item>
`;

const tiles = (count) =>
  Array.from({ length: count }, (_, i) => tile(i + 1, 56 + ((i * 37) % 70), 40 + ((i * 23) % 40)));

/** Every attribute has a control. They have CSS's names and values. */
export const Playground = {
  args: {
    'flex-direction': 'row',
    'flex-wrap': 'wrap',
    'justify-content': 'space-between',
    'align-items': 'center',
    gap: 12,
    padding: 16,
    'min-height': '280',
  },
  render: (args) => html`<flex-root class="frame" ${attributes(args)}>${tiles(11)}</flex-root>`,
};

/** Plain HTML children are items too, and `flex-ignore` makes a background. Drag the corner. */
export const WithPlainHtml = story({
  render: () => html`
    <div class="resizable">
      <flex-root gap="12" padding="16" align-items="center">
        <div flex-ignore class="frame"></div>
        <flex-item width="48" height="48"><img src=${gem} alt="" /></flex-item>
        <uni-text flex="1">The merchant offers <b>40 gold</b> for your moonstone.</uni-text>
        <button class="button">Sell</button>
      </flex-root>
    </div>
  `,
});

class OfferRow extends HTMLElement {
  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).innerHTML = `
      <style>:host { display: block }</style>
      <flex-root gap="12" padding="16" align-items="center">
        <slot name="icon"></slot>
        <slot></slot>
      </flex-root>`;
  }
}
if (!customElements.get('offer-row')) customElements.define('offer-row', OfferRow);

/** `<offer-row>` has a root and two slots in its shadow root. Each slotted node is an item. */
export const InAComponent = story({
  render: () => html`
    <div class="resizable">
      <offer-row class="frame">
        <uni-text flex="1">The merchant offers <b>40 gold</b> for your moonstone.</uni-text>
        <button class="button">Sell</button>
        <button class="button">Keep</button>
        <img slot="icon" src=${gem} alt="" width="48" height="48" />
      </offer-row>
    </div>
  `,
});

/** The browser does the scrolling, and its scrollbars take room as they do in CSS. */
export const ScrollView = story({
  args: { 'flex-direction': 'column', overflow: 'auto', height: '260', gap: 8 },
  render: (args) => html`
    <flex-root class="frame" width="320" padding="12" tabindex="0" ${attributes(args)}>
      ${tiles(24)}
    </flex-root>
  `,
});

/** `debug` outlines the margin, border, padding and content boxes. */
export const Debug = story({
  args: { debug: true, padding: 24, gap: 16 },
  render: (args) => html`
    <flex-root class="frame" ${attributes(args)}>
      <flex-item class="card" margin="12" padding="20"><uni-text>Margin</uni-text></flex-item>
      <flex-item class="card" flex="1" padding="32 12"><uni-text>Padding</uni-text></flex-item>
    </flex-root>
  `,
});

/** `gf-layout` says what moved, and why. */
export const LayoutEvents = story({
  render() {
    const grow = ({ currentTarget: { parentElement } }) => {
      const item = parentElement.querySelector('.tile');
      item.minWidth = item.minWidth > 200 ? 60 : item.minWidth + 60;
    };
    const report = ({ currentTarget, changes, reasons }) => {
      const why = new Set(reasons.map(({ kind, detail }) => detail ?? kind));
      currentTarget.nextElementSibling.value = `${changes.length} boxes changed: ${[...why].join(', ')}`;
    };
    return html`
      <flex-root class="frame" gap="12" padding="16" align-items="center" @gf-layout=${report}>
        <button class="button" @click=${grow}>Grow</button>
        ${tiles(4)}
      </flex-root>
      <output class="quiet"></output>
    `;
  },
});

const ring = {
  measure: () => ({ width: 320, height: 320 }),
  arrange(items, { width, height, place }) {
    items.forEach((item, index) => {
      const size = item.measure();
      const angle = (2 * Math.PI * index) / items.length;
      const x = ((1 + Math.sin(angle)) * (width - size.width)) / 2;
      const y = ((1 - Math.cos(angle)) * (height - size.height)) / 2;
      place(item, { x, y, ...size });
    });
  },
};

/** `layoutAlgorithm` replaces flexbox. This one sets its items in a ring. */
export const CustomAlgorithm = story({
  args: { count: 9 },
  argTypes: { count: range(3, 14) },
  render: ({ count }) => html`
    <flex-root class="frame" size-mode="fit-content" padding="16" .layoutAlgorithm=${ring}>
      ${Array.from(
        { length: count },
        (_, index) => html`<uni-text class="tile" padding="12 18">${index + 1}</uni-text>`,
      )}
    </flex-root>
  `,
});

const across = ({ left, right }) => left + right;

/** As many columns as leave each item `contentWidth` for its content. Items go to the shortest. */
function masonry(contentWidth) {
  function pack(items, width) {
    const models = items.map((item) => item.boxModel({ width }));
    const edges = models.map(
      ({ margin, border, padding }) => across(margin) + across(border) + across(padding),
    );
    const count = Math.max(1, Math.floor(width / (contentWidth + Math.max(0, ...edges))));
    const columnWidth = width / count;
    const bottoms = new Array(count).fill(0);
    const boxes = items.map((item, index) => {
      const { margin, minWidth, maxWidth } = models[index];
      const forcedWidth = Math.max(minWidth, Math.min(columnWidth - across(margin), maxWidth));
      const size = item.measure({ width, forcedWidth });
      const column = bottoms.indexOf(Math.min(...bottoms));
      const y = bottoms[column] + margin.top;
      bottoms[column] = y + size.height + margin.bottom;
      return { x: column * columnWidth + margin.left, y, ...size };
    });
    return { boxes, height: Math.max(...bottoms) };
  }
  return {
    measure: (items, { width = contentWidth }) => ({ width, height: pack(items, width).height }),
    arrange(items, area) {
      pack(items, area.width).boxes.forEach((box, index) => area.place(items[index], box));
    },
  };
}

const NOTE =
  'The bridge is out, so take the north road past the lighthouse and wait for the signal.'.split(
    ' ',
  );

/** An algorithm reads each item's margins, padding and limits from `boxModel()`. Drag the corner. */
export const Masonry = story({
  args: { contentWidth: 110, margin: 6, padding: 12 },
  argTypes: { contentWidth: range(80, 240), margin: range(0, 20), padding: range(0, 30) },
  render: ({ contentWidth, margin, padding }) => html`
    <div class="resizable">
      <flex-root class="frame" padding="6" .layoutAlgorithm=${masonry(contentWidth)}>
        ${Array.from({ length: 10 }, (_, index) => {
          const text = NOTE.slice(0, 2 + ((index * 7) % 15)).join(' ');
          return html`<uni-text
            class="tile"
            margin=${margin}
            padding=${padding}
            min-height="64"
            .text=${text}
          ></uni-text>`;
        })}
      </flex-root>
    </div>
  `,
});

/** An adapter says how large a leaf's content is. */
export const Adapter = story({
  args: { hearts: 5 },
  argTypes: { hearts: range(1, 12) },
  render: ({ hearts }) => {
    const adapt = (item) => {
      if (item) item.adapter = { measure: () => ({ width: 24 * hearts, height: 24 }) };
    };
    return html`
      <flex-root class="frame" gap="12" padding="16" align-items="center">
        <uni-text>Health</uni-text>
        <flex-item class="tile" ${ref(adapt)}></flex-item>
        <uni-text class="quiet">${hearts} of 12</uni-text>
      </flex-root>
    `;
  },
});
