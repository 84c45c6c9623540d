// CSS that bears only on paint, on an element and on its children.
import { runSize } from '../support/long-runs.js';

const child = (css, text = 'jog') => `Typing <span style="${css}">${text}</span> up`;
const EIGHT_SHADOWS = [0, 1, 2, 3, 4, 5, 6, 7]
  .map((step) => (step * Math.PI) / 4)
  .map((angle) => `${Math.round(3 * Math.cos(angle))}px ${Math.round(3 * Math.sin(angle))}px red`)
  .join();

export const INKS = {
  'a fill colour': { css: '-webkit-text-fill-color: red' },
  'a fill colour over children of another colour': {
    css: '-webkit-text-fill-color: red',
    html: child('color: blue'),
  },
  "a child's fill colour": { html: child('-webkit-text-fill-color: red') },
  'a child that fills with its colour again': {
    css: '-webkit-text-fill-color: red',
    html: child('-webkit-text-fill-color: currentcolor'),
  },
  'a stroke': { css: '-webkit-text-stroke: 2px red' },
  'a stroke around nothing': {
    css: '-webkit-text-stroke: 1.5px; -webkit-text-fill-color: transparent',
  },
  'a stroke under the fill': { css: '-webkit-text-stroke: 6px red; paint-order: stroke' },
  'a stroke with a shadow': { css: '-webkit-text-stroke: 3px red; text-shadow: 0 40px blue' },
  'a stroke under the fill with a shadow': {
    css: '-webkit-text-stroke: 4px red; paint-order: stroke; text-shadow: 0 40px blue',
  },
  'a hollow stroke with a shadow': {
    css: '-webkit-text-stroke: 2px red; -webkit-text-fill-color: transparent; text-shadow: 0 40px blue',
  },
  'a stroke in the colour of each child': {
    css: '-webkit-text-stroke-width: 3px',
    html: child('color: red'),
  },
  'a child with no stroke': {
    css: '-webkit-text-stroke: 3px red',
    html: child('-webkit-text-stroke-width: 0'),
  },
  'a hollow child': {
    html: child('-webkit-text-stroke: 2px red; -webkit-text-fill-color: transparent'),
  },
  'eight shadows': { css: `text-shadow: ${EIGHT_SHADOWS}` },
  'shadows in their order': { css: 'text-shadow: 0 40px red, 2px 42px blue, 0 0 8px lime' },
  'a child with no shadow': { css: 'text-shadow: 0 40px red', html: child('text-shadow: none') },
  'a faint child': { html: child('opacity: 0.3; background: blue') },
  'faint children within each other': {
    html: child('opacity: 0.5', 'j<span style="opacity: 0.3">og</span>'),
  },
  'a hidden child': {
    css: 'text-decoration: underline',
    html: child('visibility: hidden', 'j<span style="visibility: visible">o</span>g'),
  },
};

// A glyph in colour is a bitmap, which we put on whole pixels. Tabs have the browser do so too.
const COLORED = 'font-family: Colored; text-rendering: auto; white-space: pre; tab-size: 60px';

export const PALETTES = {
  'a base palette': { css: `${COLORED}; font-palette: --blue`, html: 'W\tg\tM' },
  'overridden colours': { css: `${COLORED}; font-palette: --own`, html: 'W\tg\tM' },
  "a child's palette": { css: COLORED, html: 'W\t<span style="font-palette: --blue">g</span>\tM' },
};

export const LINES = {
  'an underline': { css: 'text-decoration: underline' },
  'an underline that crosses ink': {
    css: 'text-decoration: underline red; text-decoration-skip-ink: none',
  },
  'three lines': { css: 'text-decoration: underline overline line-through red' },
  'an underline with an offset': { css: 'text-decoration: underline; text-underline-offset: 12px' },
  'an underline in percentages': {
    css: 'text-decoration: underline 20%; text-underline-offset: calc(10% + 2px)',
  },
  'an underline far away': {
    css: 'text-decoration: underline 2px; text-underline-offset: 60px; font-size: 16px',
  },
  'an underline under the text': {
    css: 'text-decoration: underline; text-underline-position: under',
  },
  'an underline from the font': {
    css: 'text-decoration: underline from-font; text-underline-position: from-font',
  },
  'a line with a shadow': { css: 'text-decoration: underline red; text-shadow: 0 45px blue' },
  'a line in the fill colour': { css: 'text-decoration: underline; -webkit-text-fill-color: red' },
  'a line with a stroke': { css: 'text-decoration: underline; -webkit-text-stroke: 2px red' },
  'a line from an ancestor': {
    around: 'text-decoration: underline wavy red',
    css: 'text-decoration: overline blue',
  },
  "a line in an ancestor's colour": {
    around: 'text-decoration: underline; color: red',
    css: 'color: blue',
  },
  'lines within each other': {
    css: 'text-decoration: underline red 2px',
    html: child(
      'text-decoration: underline blue; text-underline-offset: 10px',
      'j<span style="text-decoration: line-through dotted lime">og</span>',
    ),
  },
  'a line under children of other sizes': {
    css: 'text-decoration: underline red',
    html: `H<sub>2</sub>O ${child('font-size: 24px; color: blue')}`,
  },
  "a superscript's own line": {
    html: 'E = mc<sup style="font-size: 32px; line-height: 0; vertical-align: 12px; text-decoration: underline red">2 2</sup>',
  },
  'a line that wraps': {
    css: 'text-decoration: underline dashed',
    html: 'Typing quickly, jumping high',
  },
};

/** Every style of every line, at sizes and thicknesses that take turns. */
export const STYLES = Object.fromEntries(
  ['solid', 'double', 'dotted', 'dashed', 'wavy'].flatMap((style, row) =>
    ['underline', 'overline', 'line-through'].flatMap((line, column) =>
      [0, 1].map((turn) => {
        const size = [16, 23, 33, 40][(row + column + 2 * turn) % 4];
        const thickness = turn ? ['1px', '2px', '3px', '5px'][(row + 2 * column) % 4] : 'auto';
        const font = `${size}px/70px ${turn ? 'Other' : 'Sample'}`;
        const css = `font: ${font}; text-decoration: ${line} ${style} red ${thickness}`;
        return [css, { css }];
      }),
    ),
  ),
);

export const ALL = Object.entries({ ...INKS, ...PALETTES, ...LINES, ...STYLES });

/** For the other ways of drawing. They share most of their code, so a short run samples the cases. */
export const SOME = ALL.filter((_, index) => index % runSize({ short: 5, long: 1 }) === 0);
