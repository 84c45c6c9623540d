import { setCustomElementsManifest } from '@storybook/web-components-vite';
import { settled } from 'glyphframe';
import { themes } from 'storybook/theming';
import { tablesOnly } from '../stories/support/api.js';
import '../stories/support/theme.css';

setCustomElementsManifest(tablesOnly);

export default {
  tags: ['autodocs'],
  afterEach: () => settled(),
  parameters: {
    docs: { theme: themes.dark, codePanel: true },
    options: { storySort: { order: ['Screens', 'Layout', 'Text', 'Pins', 'three.js'] } },
  },
};
