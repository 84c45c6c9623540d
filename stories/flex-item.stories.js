import { html } from 'lit';
import shield from '../examples/inventory/shield.svg';
import { attributes, controlsOf, range, story } from './support/api.js';

export default {
  title: 'Layout/flex-item',
  component: 'flex-item',
  argTypes: { ...controlsOf('flex-item'), 'flex-grow': range(0, 4, 0.25), order: range(-1, 1) },
};

/** The controls act on the coloured item. */
export const Playground = {
  args: { 'flex-grow': 1, 'flex-basis': '120', 'align-self': 'center', order: 0, padding: '16' },
  render: (args) => html`
    <flex-root class="frame" gap="12" padding="16" height="200">
      <flex-item class="card" flex="1" padding="16"><uni-text>flex="1"</uni-text></flex-item>
      <flex-item class="tile" ${attributes(args)}><uni-text>This item</uni-text></flex-item>
      <flex-item class="card" width="140" padding="16"><uni-text>width="140"</uni-text></flex-item>
    </flex-root>
  `,
};

/** Texts of any size, drawn by us or by the browser, stand on one baseline. */
export const Baselines = story({
  render: () => html`
    <flex-root class="frame" gap="12" padding="16" align-items="baseline">
      <uni-text font-size="64" font-weight="800">128</uni-text>
      <uni-text font-size="24" class="quiet">km/h</uni-text>
      <flex-item class="card" padding="6 12">plain HTML</flex-item>
      <button class="button">Boost</button>
    </flex-root>
  `,
});

/** A picture gives its leaf a ratio, and an absolute item hangs from its parent's box. */
export const PicturesAndBadges = story({
  args: { width: 120 },
  argTypes: { width: range(48, 240) },
  render: ({ width }) => html`
    <flex-root padding="16" align-items="start">
      <flex-item class="card" padding="12">
        <flex-item width=${width}><img src=${shield} alt="A shield" /></flex-item>
        <uni-text class="tile" position="absolute" top="-10" right="-10" padding="2 10">
          +3
        </uni-text>
      </flex-item>
    </flex-root>
  `,
});
