// The colours of controls that have the browser's own appearance. They are those that Chromium shows.
import { parseColor, type Color } from '../../paint/list/color.js';
import type { View } from '../views/view.js';

const LIGHT = {
  background: '#fff',
  border: '#767676',
  accent: '#0075ff',
  track: '#efefef',
  trackBorder: 'rgb(118 118 118 / 0.5)',
  mark: '#fff',
  selected: '#1967d2',
  selectedText: '#fff',
  idle: '#cecece',
  idleText: '#101010',
};

export type Theme = typeof LIGHT;

const DARK: Theme = {
  background: '#3b3b3b',
  border: '#858585',
  accent: '#99c8ff',
  track: '#3b3b3b',
  trackBorder: '#858585',
  mark: '#3b3b3b',
  selected: '#99c8ff',
  selectedText: '#3b3b3b',
  idle: '#545454',
  idleText: '#fff',
};

const DISABLED: Partial<Theme> = {
  background: 'rgb(239 239 239 / 0.4)',
  border: 'rgb(118 118 118 / 0.3)',
  accent: 'rgb(118 118 118 / 0.3)',
  track: 'rgb(239 239 239 / 0.3)',
  trackBorder: 'rgb(118 118 118 / 0.2)',
  mark: 'rgb(255 255 255 / 0.6)',
};

export function isDark({ colorScheme }: CSSStyleDeclaration): boolean {
  if (!colorScheme.includes('dark')) return false;
  return !colorScheme.includes('light') || matchMedia('(prefers-color-scheme: dark)').matches;
}

/** WCAG's relative luminance. */
function luminanceOf(color: Color): number {
  const [r = 0, g = 0, b = 0] = color.map((c) =>
    c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

export function themeOf({ css, element }: View): Theme {
  const theme = isDark(css) ? DARK : LIGHT;
  if (element.matches(':disabled')) return { ...theme, ...DISABLED };
  const accent = css.accentColor;
  if (accent === 'auto' || !accent) return theme;
  // What lies on or beside the accent comes from the other scheme, if it would be hard to tell from it.
  const contrastWith = ({ background }: Theme): number => {
    const [a, b] = [accent, background].map((color) => luminanceOf(parseColor(color)) + 0.05) as [
      number,
      number,
    ];
    return Math.max(a / b, b / a);
  };
  const other = theme === DARK ? LIGHT : DARK;
  const { mark, track, trackBorder } =
    contrastWith(theme) < Math.min(3, contrastWith(other)) ? other : theme;
  return { ...theme, accent, mark, track, trackBorder };
}
