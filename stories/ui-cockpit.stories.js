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

/** The hint is in a layout of its own, and follows a button of another over any surface. */
export const PinsAcrossLayouts = {
  args: { surface: 'cylinder' },
  render: (args) => html`
    <div class="frame" style="position: relative; height: 340px">
      <ui-cockpit padding="16">
        <pinned-layout name="tools" ${attributes(args)}>
          <button id="compass" class="button" pin="left">Compass</button>
        </pinned-layout>
        <flex-root name="bar" pin="bottom" gap="8">
          <button class="button">Rest</button>
          <button id="travel" class="button">Travel</button>
        </flex-root>
        <pinned-layout name="hints">
          <span class="card" pin="left" pin-to="#compass right" pin-offset="8 0"
            >← Finds north</span
          >
          <span class="card" pin="bottom" pin-to="#travel top" pin-offset="0 -8"
            >Takes a day ↓</span
          >
        </pinned-layout>
      </ui-cockpit>
    </div>
  `,
};

/** Keeps its items on a ring that fits the cockpit. */
class Ring {
  #items = new Set();
  #radius = 0;

  constructor(cockpit) {
    this.cockpit = cockpit;
  }

  add(item) {
    this.#items.add(item);
    this.#place();
  }

  remove(item) {
    if (this.#items.delete(item)) item.remove();
    this.#place();
  }

  boundsChanged({ width, height }) {
    this.#radius = Math.min(width, height) / 2 - 40;
    this.#place();
  }

  #place() {
    [...this.#items].forEach((item, index) => {
      const angle = (2 * Math.PI * index) / this.#items.size;
      const offset = [this.#radius * Math.sin(angle), -this.#radius * Math.cos(angle)];
      this.cockpit.add(item, { pin: 'center', offset });
    });
  }
}

/** A layout of your own. Click a button to remove it, or resize the frame. */
export const OwnLayout = {
  render: () => {
    const cockpit = document.createElement('ui-cockpit');
    const ring = cockpit.addLayout('ring', new Ring(cockpit));
    for (const textContent of ['Map', 'Bag', 'Camp', 'Craft', 'Quests', 'Party']) {
      const button = document.createElement('button');
      const onclick = () => ring.remove(button);
      ring.add(Object.assign(button, { className: 'button', textContent, onclick }));
    }
    return html`
      <div class="frame" style="position: relative; height: 340px; overflow: hidden; resize: both">
        ${cockpit}
      </div>
    `;
  },
};
