// Families as pages declare them: split by script, variable, and adjusted by descriptors.
import { URLS } from '../font/urls.js';

const SHEETS = [
  ...['400', '700', '400-italic'].map((name) => `/node_modules/@fontsource/roboto/${name}.css`),
  '/node_modules/@fontsource-variable/roboto-flex/full.css',
  '/node_modules/@fontsource/material-icons/400.css',
];
export const FLEX =
  '/node_modules/@fontsource-variable/roboto-flex/files/roboto-flex-latin-full-normal.woff2';

export const face = (family, url, descriptors = '') =>
  `@font-face { font-family: ${family}; src: url(${url}); ${descriptors} }`;

const RULES = [
  face('Noto', URLS.noto),
  face('Plain', URLS.inter),
  face('Large', URLS.noto, 'size-adjust: 140%'),
  face('Tall', URLS.inter, 'ascent-override: 120%; descent-override: 45%; line-gap-override: 20%'),
  face('Small', URLS.inter, 'size-adjust: 85%; ascent-override: 80%'),
  face('Tabular', URLS.inter, 'font-feature-settings: "tnum", "cv11"'),
  face('Narrow', FLEX, 'font-stretch: 60% 80%; font-weight: 300 600'),
  face('Graded', FLEX, 'font-variation-settings: "XTRA" 400'),
  face('Widths', URLS.noto, 'font-stretch: condensed'),
  face('Widths', URLS.inter, 'font-stretch: 110% 130%'),
  ...['hebrew', 'arabic', 'thai', 'chinese'].map((script) => face(script, URLS[script])),
];

export const FAMILIES = [
  ...['Roboto', 'Roboto', '"Roboto Flex Variable"', 'Noto', 'Plain', 'Large', 'Tall', 'Small'],
  ...['Tabular', 'Narrow', 'Graded', 'Widths'],
];

/** With these, no character of a case comes from the system's fonts. */
export const FALLBACKS = 'Noto, hebrew, arabic, thai, chinese';

let loading;

/** Adds the families to the page, for good. */
export function loadFamilies() {
  return (loading ??= (async () => {
    const style = document.createElement('style');
    style.textContent = SHEETS.map((url) => `@import url(${url});`).join('') + RULES.join('\n');
    await new Promise((resolve) =>
      document.head.appendChild(style).addEventListener('load', resolve),
    );
    await Promise.all(Array.from(document.fonts, (font) => font.load()));
  })());
}
