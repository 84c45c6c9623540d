import { html } from 'lit';
import { attributes, controlsOf, range, story } from './support/api.js';

export default {
  title: 'Text/text-box',
  component: 'text-box',
  argTypes: {
    ...controlsOf('text-box'),
    width: range(80, 640),
    height: range(40, 400),
    shape: { control: 'text' },
  },
};

const TALE = html`
  The keeper of the lighthouse wrote down every ship that passed, and on clear nights she wrote down
  the stars as well. After <b>forty years</b> the shelves were full. She read the books through from
  the first page, and found that one small vessel had gone by on the same night of every winter,
  always <i>northward</i>, and had never once been seen to return. So that year she banked the lamp,
  left a note for the relief, and rowed out to ask the way.
`;

/** Every attribute has a control. Try `polygon(50% 0, 100% 50%, 50% 100%, 0 50%)` as the shape. */
export const Playground = {
  args: { shape: 'circle', width: 340, 'text-align': 'justify', 'text-scale': 1, tint: '#ffffff' },
  render: (args) => html`<text-box ${attributes(args)}>${TALE}</text-box>`,
};

/** A contour is a list of points, in pixels or percent, measured from its own side. */
export const Contours = story({
  args: { 'left-contour': '0 0, 30% 50%, 0 100%', 'right-contour': '30% 0, 0 50%, 30% 100%' },
  render: (args) => html`
    <text-box
      class="frame"
      width="520"
      height="260"
      padding="16"
      text-align="justify"
      ${attributes(args)}
    >
      ${TALE}
    </text-box>
  `,
});

/** What does not fit goes on in the next box, and its styles go along. */
export const Chain = story({
  args: { width: 180 },
  render: (args) => html`
    <flex-root gap="16" height="200">
      <text-box class="card" padding="12" overflow-to="second" ${attributes(args)}
        >${TALE}</text-box
      >
      <text-box
        id="second"
        width="200"
        shape="circle"
        text-align="center"
        tint="#7dd3fc"
        overflow-to="third"
      ></text-box>
      <text-box id="third" class="card" flex="1" padding="12"></text-box>
    </flex-root>
  `,
});

/** The scale drops until all of the text fits. */
export const ShrinkToFit = story({
  args: { 'shrink-to-fit': true, width: 360, height: 180 },
  render: (args) => html`
    <text-box class="frame" padding="16" font-size="28" ${attributes(args)}>${TALE}</text-box>
  `,
});

/** Point at a word. */
export const Queries = story({
  render() {
    const report = ({ currentTarget: box, clientX, clientY }) => {
      const { x, y } = box.getBoundingClientRect();
      const point = [clientX - x, clientY - y];
      const { index, line } = box.cursorForPoint(...point);
      box.nextElementSibling.value = `"${box.wordAt(...point)}", line ${line}, index ${index}`;
    };
    return html`
      <text-box class="frame" width="520" padding="16" @pointermove=${report}>${TALE}</text-box>
      <output class="quiet">No word yet</output>
    `;
  },
});
