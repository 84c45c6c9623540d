import { settled } from 'glyphframe';
import { html } from 'lit';
import { controlsOf, story } from './support/api.js';

export default {
  title: 'Text/Effects',
  component: 'uni-text',
  argTypes: controlsOf('uni-text'),
};

const LINES = [
  'So you came after all. The ferry leaves at <color=#fbbf24>dusk</color>, and not a moment later.',
  'Bring <u=#38bdf8>the moonstone</u>. The keeper opens the gate for <i>nothing</i> less.',
  'And whatever you hear from the water, <b><glow=#f43f5e>do not answer</glow></b>.',
];
const GRAPHEMES_A_SECOND = 30;

/** Ends the line that is being spoken, or else speaks the next. */
async function advance({ currentTarget }) {
  const speech = currentTarget.querySelector('[markup]');
  if (speech.matches(':state(revealing)')) return void (speech.reveal = undefined);
  speech.text = LINES[(LINES.indexOf(speech.text) + 1) % LINES.length];
  speech.reveal = 0;
  await settled();
  const [total, start] = [speech.graphemeCount, performance.now()];
  requestAnimationFrame(function step() {
    if (speech.reveal === undefined || speech.reveal >= total) return;
    speech.reveal = ((performance.now() - start) / 1000) * GRAPHEMES_A_SECOND;
    requestAnimationFrame(step);
  });
}

/** `reveal` shows a line letter by letter, and no word moves. Click to end the line, or to go on. */
export const Dialogue = story({
  args: { reveal: 45.5 },
  render: ({ reveal }) => html`
    <flex-root
      flex-direction="column"
      gap="8"
      padding="20 24"
      width="520"
      color="#f1f5f9"
      style="background: #0f172a; border: 2px solid #475569; border-radius: 12px; cursor: pointer"
      @click=${advance}
    >
      <uni-text font-size="16" font-weight="700" color="#fbbf24">Ferryman</uni-text>
      <uni-text markup font-size="24" .text=${LINES[0]} .reveal=${reveal}></uni-text>
    </flex-root>
  `,
});

/** Strokes and lines come from CSS, as for any element. */
export const StrokesAndLines = story({
  render: () => html`
    <flex-root flex-wrap="wrap" gap="16 40" padding="24" font-size="48">
      <uni-text style="-webkit-text-stroke: 1.5px; -webkit-text-fill-color: transparent"
        >Hollow</uni-text
      >
      <uni-text style="-webkit-text-stroke: 8px #e11d48; paint-order: stroke">Stroke</uni-text>
      ${['solid', 'double', 'dotted', 'dashed', 'wavy'].map(
        (style) =>
          html`<uni-text style="text-decoration: underline ${style} #38bdf8 3px"
            >Jumping</uni-text
          >`,
      )}
    </flex-root>
  `,
});
