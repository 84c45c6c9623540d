import { html } from 'lit';

export default {
  title: 'Screens',
  tags: ['!autodocs'],
  parameters: { layout: 'fullscreen', controls: { disable: true } },
};

/** A page of `examples/`, whose source is there to read. */
const example = (folder, title) => ({
  render: () =>
    html`<iframe class="screen" title=${title} src="site/examples/${folder}index.html"></iframe>`,
});

export const Inventory = example('', 'An inventory screen');
export const RichText = example('rich-text/', 'Styles, effects and materials');
export const Magazine = example('magazine/', 'A magazine spread');
export const Hud = example('hud/', 'A game HUD on three surfaces');
export const VrMenu = example('vr/', 'A curved menu in three.js and WebXR');
export const Arena = example('arena/', 'A busy game screen in three.js');
export const Settings = example('settings/', 'A form and a chat box of plain HTML in three.js');
