import {
  ColorModifier,
  escapeMarkup,
  GlowModifier,
  inlineObjects,
  InteractiveModifier,
  markdownPreset,
  RegexRule,
  Style,
  TagRule,
  UnderlineModifier,
} from 'glyphframe';
import { html } from 'lit';
import gem from '../examples/inventory/gem.svg';
import { attributes, controlsOf, story } from './support/api.js';
import { fonts } from './support/fonts.js';

export default {
  title: 'Text/Rich text',
  component: 'uni-text',
  argTypes: controlsOf('uni-text'),
};

inlineObjects.set('gem', { source: gem, height: '1.2em', alt: 'gems' });

/** With `markup`, these tags need nothing set up. */
export const Tags = story({
  args: {
    markup: true,
    text: [
      '<size=44><b><gradient=#fde68a, #fb7185>The Sunken Gate</gradient></b></size>',
      '<i>Reward:</i> 250 <obj=gem> and <glow=#38bdf8><color=#bae6fd>a moonstone</color></glow>',
      '<ol><li><s>Find the ferry</s></li><li>Ask for <u=gold>the keeper</u></li>',
      '<li>Dive 10<sup>2</sup> feet, <upper>and hurry</upper></li></ol>',
    ].join('\n'),
  },
  render: (args) => html`<uni-text font-size="24" ${attributes(args)}></uni-text>`,
});

/** The four effects are also attributes, for the whole text. */
export const Effects = story({
  render: () => html`
    <flex-root flex-wrap="wrap" gap="8 48" padding="24" font-size="72" font-weight="800">
      <uni-text gradient="180deg, #fef08a, #f97316">Gradient</uni-text>
      <uni-text outline="4 #e11d48">Outline</uni-text>
      <uni-text shadow="4 4 0 #4f46e5, 8 8 0 #0ea5e9">Shadow</uni-text>
      <uni-text glow="0.35em #22d3ee">Glow</uni-text>
    </flex-root>
  `,
});

/** An outline has round corners in `sdf`, and sharp ones in `msdf`. */
export const RenderModes = story({
  args: { outline: '14 #4f46e5' },
  render: (args) => html`
    <flex-root flex-wrap="wrap" gap="64" padding="24" font-size="140" font-weight="800">
      <uni-text render-mode="sdf" ${attributes(args)}>SDF</uni-text>
      <uni-text render-mode="msdf" ${attributes(args)}>MSDF</uni-text>
    </flex-root>
  `,
});

/** Colour has no part in shaping, so the word stays joined. */
export const ColourInAJoinedWord = story({
  args: { text: 'مر<color=#fb7185>حب</color>ا بال<color=#7dd3fc>عا</color>لم' },
  render: (args) => html`
    <uni-text
      markup
      lang="ar"
      font-size="96"
      fonts=${fonts('arabic')}
      ${attributes(args)}
    ></uni-text>
  `,
});

const markdown = [markdownPreset()];

export const Markdown = story({
  args: { text: '**Bold**, *italic*, ~~struck~~ and [a link](#markdown).' },
  render: (args) => html`
    <uni-text markup font-size="28" .presets=${markdown} ${attributes(args)}></uni-text>
  `,
});

const numbers = new RegexRule(/\d+%?/);
const numberStyles = [
  new Style(numbers, new ColorModifier('#fde68a')),
  new Style(numbers, new GlowModifier('#f59e0b')),
];

/** A style is a rule that finds ranges, and a modifier that acts on them. */
export const OwnStyles = story({
  args: { text: 'Deals 42 damage, with a 15% chance to stun for 3 turns.' },
  render: (args) => html`
    <uni-text font-size="28" .styles=${numberStyles} ${attributes(args)}></uni-text>
  `,
});

/** What people type goes through `escapeMarkup`, and shows as typed. */
export const UntrustedText = story({
  args: { message: '<size=400>look at <b>me' },
  render: ({ message }) => html`
    <uni-text markup font-size="28" text="<color=#5eead4>Guest:</color> ${escapeMarkup(message)}">
    </uni-text>
  `,
});

const item = new TagRule('item');
const itemStyles = [
  new Style(item, new InteractiveModifier('item')),
  new Style(item, new ColorModifier('#fde68a')),
  new Style(item, new UnderlineModifier()),
];

/** Hover over a range, click it, or reach it with Tab. The text can be selected and copied too. */
export const Interaction = story({
  render() {
    const report = ({ type, range, currentTarget }) => {
      currentTarget.nextElementSibling.value = `${type}: ${range.data}`;
    };
    return html`
      <uni-text
        markup
        font-size="28"
        text="Trade the <item=ring>copper ring</item> for a <item=key>rusty key</item>."
        .styles=${itemStyles}
        @gf-range-enter=${report}
        @gf-range-leave=${report}
        @gf-range-click=${report}
      ></uni-text>
      <output class="quiet">No event yet</output>
    `;
  },
});
