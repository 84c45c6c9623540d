import { html } from 'lit';
import { attributes, controlsOf } from './support/api.js';

export default {
  title: 'Pins/ui-cockpit',
  component: 'ui-cockpit',
  argTypes: controlsOf('ui-cockpit'),
};

/** It covers its parent, and the pointer goes through where it is empty: try the field behind it. */
export const Playground = {
  args: { surface: 'plane', padding: '16' },
  render: (args) => html`
    <div
      class="frame"
      style="position: relative; display: grid; height: 340px; place-items: center"
    >
      <label>Behind the cockpit <input value="Type here" /></label>
      <ui-cockpit ${attributes(args)}>
        <pinned-layout name="left" pin="left" width="25%">
          <button id="map" class="button" pin="top-left">Map</button>
          <button class="button" pin="top-left" pin-to="#map bottom-left" pin-offset="0 8">
            Bag
          </button>
        </pinned-layout>
        <uni-text pin="top-right" font-size="32" font-weight="800" glow="#f59e0b">12,400</uni-text>
        <uni-text class="card" pin="bottom" padding="8 16">The default layout</uni-text>
      </ui-cockpit>
    </div>
  `,
};
