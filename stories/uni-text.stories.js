import { html } from 'lit';
import { attributes, controlsOf, range, story } from './support/api.js';
import { fonts } from './support/fonts.js';

export default {
  title: 'Text/uni-text',
  component: 'uni-text',
  argTypes: { ...controlsOf('uni-text'), 'font-size': range(10, 400) },
};

const PROSE =
  'The ferry leaves at first light. Bring rope, a dry map and something to trade, because the ' +
  'keeper of the far bank has no use for coins.';

/** Every attribute has a control. */
export const Playground = {
  args: {
    text: 'Distance fields stay <b>sharp</b> at any size',
    markup: true,
    'font-size': 72,
    gradient: '#7dd3fc, #f0abfc',
    outline: '',
    shadow: '0 4 12 #000',
    glow: '',
    'render-mode': 'sdf',
  },
  render: (args) => html`<uni-text ${attributes(args)}></uni-text>`,
};

/** Each grapheme takes the first font that has it. HarfBuzz shapes, and bidi orders the line. */
export const Scripts = story({
  args: { 'font-size': 28 },
  render: (args) => html`
    <flex-root
      flex-direction="column"
      gap="8"
      fonts=${fonts('arabic', 'hebrew', 'devanagari', 'thai', 'chinese', 'emoji')}
      ${attributes(args)}
    >
      <uni-text>The bridge is out 🌉 so take the ferry ⛴️</uni-text>
      <uni-text lang="ar" dir="rtl">الجسر مغلق، خذ العبّارة رقم 12 إلى North Gate</uni-text>
      <uni-text lang="he" dir="rtl">הגשר סגור, קחו את המעבורת</uni-text>
      <uni-text lang="hi">पुल बंद है, कृपया नाव से जाएँ</uni-text>
      <uni-text lang="th">สะพานปิด โปรดใช้เรือข้ามฟาก</uni-text>
      <uni-text lang="zh">桥已关闭，请乘渡船。</uni-text>
    </flex-root>
  `,
});

/** Inline children style the text, and follow the page's CSS. */
export const InlineHtml = story({
  render: () => html`
    <uni-text font-size="28">
      <b>Bold</b>, <i>italic</i>, <u>underlined</u> and <s>struck</s>.<br />
      H<sub>2</sub>O at 10<sup>3</sup> m, <span class="quiet">in a span</span> or
      <a href="#inline" style="color: #7dd3fc">a link</a>.
    </uni-text>
  `,
});

/** Drag the corner. Lines are broken again with no new shaping. */
export const Wrapping = story({
  args: { 'text-align': 'justify', 'max-lines': 3, ellipsis: '…', 'font-size': 20 },
  argTypes: {
    'text-align': { control: 'select', options: ['start', 'center', 'end', 'justify'] },
  },
  render: (args) => html`
    <div class="resizable frame">
      <uni-text padding="16" ${attributes(args)}>${PROSE} ${PROSE}</uni-text>
    </div>
  `,
});

/** The text takes the largest size that fits its box. */
export const AutoSize = story({
  args: { text: 'Victory is yours', width: '420', height: '160', 'auto-size': true },
  render: (args) => html`
    <uni-text
      class="frame"
      padding="16"
      max-font-size="200"
      font-weight="800"
      text-align="center"
      vertical-align="middle"
      ${attributes(args)}
    ></uni-text>
  `,
});

/** Any axis of a variable font. */
export const VariableFont = story({
  args: { weight: 340 },
  argTypes: { weight: range(100, 900) },
  render: ({ weight }) => html`
    <uni-text fonts=${fonts()} font-size="96" font-weight=${weight}>Weight ${weight}</uni-text>
  `,
});

/** A resolver swaps the text for another and leaves the authored text alone. */
export const Translation = story({
  args: { language: 'ar' },
  argTypes: { language: { control: 'inline-radio', options: ['en', 'ar', 'hi'] } },
  render({ language }) {
    const resolver = () => ({ ar: 'ابدأ اللعبة', hi: 'खेल शुरू करें' })[language];
    return html`
      <uni-text
        lang=${language}
        font-size="48"
        fonts=${fonts('arabic', 'devanagari')}
        .textResolver=${resolver}
      >
        Start the game
      </uni-text>
    `;
  },
});
