import { tracked } from 'glyphframe';
import { BOX_POINTS } from 'glyphframe/layout';
import { html } from 'lit';
import { attributes, controlsOf, range, story } from './support/api.js';

export default {
  title: 'Pins/pinned-layout',
  component: 'pinned-layout',
  argTypes: controlsOf('pinned-layout'),
};

const points = { control: 'select', options: BOX_POINTS };

/** The same children and pins work on every surface. */
export const Playground = {
  args: { surface: 'cylinder', height: '380' },
  render: (args) => html`
    <pinned-layout class="frame" padding="16" ${attributes(args)}>
      ${points.options.map(
        (point) => html`<uni-text class="tile" padding="20 28" pin=${point}>${point}</uni-text>`,
      )}
    </pinned-layout>
  `,
};

/** Any point of a child pins to any point of a sibling, whichever comes first in the document. */
export const ToASibling = story({
  args: { from: 'bottom-left', to: 'top-right', x: 8, y: 0 },
  argTypes: { from: points, to: points, x: range(-40, 40), y: range(-40, 40) },
  render: ({ from, to, x, y }) => html`
    <pinned-layout class="frame" height="300">
      <button class="button" pin=${from} pin-to="#target ${to}" pin-offset="${x} ${y}">
        Pinned
      </button>
      <uni-text id="target" class="card" padding="40 64" pin="center">Target</uni-text>
    </pinned-layout>
  `,
});

const orbit = tracked(({ width, height }) => {
  const angle = matchMedia('(prefers-reduced-motion)').matches ? 1 : performance.now() / 1500;
  return { x: width * (0.5 + 0.5 * Math.cos(angle)), y: height * (0.5 + 0.3 * Math.sin(angle)) };
});

/** A tracked pin is asked in every frame. `pin-inside` keeps its label in the box. */
export const Tracking = story({
  render: () => html`
    <pinned-layout class="frame" height="300">
      <flex-item
        id="ship"
        class="tile"
        width="20"
        height="20"
        pin="center"
        .pinTo=${orbit}
      ></flex-item>
      <uni-text
        class="card"
        padding="4 10"
        pin="bottom"
        pin-to="#ship top"
        pin-offset="0 -8"
        pin-inside
      >
        Supply ship
      </uni-text>
    </pinned-layout>
  `,
});

/** `show` and `dismiss` fade a child, unless the user prefers reduced motion. */
export const ShowAndDismiss = story({
  render() {
    const call =
      (method) =>
      ({ currentTarget: { parentElement: layout } }) =>
        layout[method](layout.querySelector('uni-text'));
    return html`
      <pinned-layout class="frame" height="220" padding="16">
        <uni-text class="tile" padding="12 20" pin="top">Checkpoint reached</uni-text>
        <button class="button" pin="bottom-left" @click=${call('show')}>Show</button>
        <button class="button" pin="bottom-right" @click=${call('dismiss')}>Dismiss</button>
      </pinned-layout>
    `;
  },
});
