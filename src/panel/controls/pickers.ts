// The inputs that show a label or a value: buttons, and those that open one of the browser's pickers.
import { messageOf } from '../../common/messages.js';
import { warnOnce } from '../browser/warnings.js';
import { frameOf, icon, overContent, stroke } from '../stand-ins/blocks.js';
import { box, copyOf, TEXT_CSS, type Sketch } from '../stand-ins/sketch.js';
import { vendorStyleOf } from '../states/vendor-parts.js';
import type { Gesture } from '../views/gesture.js';
import type { View } from '../views/view.js';

const LABELS: Partial<Record<string, string>> = { submit: 'Submit', reset: 'Reset' };
const CALENDAR = 'M3.5 4H20.5V20H3.5ZM3.5 6H20.5M6.5 1V4M17.5 1V4';
const CLOCK = 'M12 3A9 9 0 1 1 11.99 3ZM12 7V13L17 16';
const BUTTON_CSS = [
  ...TEXT_CSS,
  ...'display padding margin border border-radius background-color box-shadow'.split(' '),
];

/** One line in the middle of the content box. */
const lineOf = (view: View, ...children: Sketch[]): Sketch =>
  frameOf(
    view,
    box(`${overContent(view)}display:flex;align-items:center;white-space:pre`, ...children),
  );

export function buttonOf(view: View, input: HTMLInputElement): Sketch {
  if (input.type === 'image' && input.src)
    return frameOf(view, { tag: 'img', css: overContent(view), attributes: { src: input.src } });
  const label = input.hasAttribute('value') ? input.value : (LABELS[input.type] ?? input.alt);
  return lineOf(view, box('flex:1', label));
}

export function colorOf(view: View, input: HTMLInputElement): Sketch {
  const wrapper = vendorStyleOf(input, '::-webkit-color-swatch-wrapper');
  const own = vendorStyleOf(input, '::-webkit-color-swatch', '::-moz-color-swatch');
  const swatch = box(`flex:1;border:1px solid #777;${own};background:${input.value}`);
  return frameOf(view, box(`${overContent(view)}display:flex;padding:4px 2px;${wrapper}`, swatch));
}

export function fileOf(view: View, input: HTMLInputElement): Sketch {
  const { files, multiple } = input;
  const status =
    files && files.length > 1 ? `${files.length} files` : (files?.[0]?.name ?? 'No file chosen');
  const css = getComputedStyle(input, '::file-selector-button');
  const button = box(copyOf(css, BUTTON_CSS), multiple ? 'Choose Files' : 'Choose File');
  const line = `${overContent(view)}white-space:pre;overflow:clip visible;text-overflow:ellipsis`;
  return frameOf(view, box(line, button, status));
}

const DATE = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
const TIME = { hour: '2-digit', minute: '2-digit' } as const;
const FORMATS: Partial<Record<string, Intl.DateTimeFormatOptions>> = {
  date: DATE,
  time: TIME,
  'datetime-local': { ...DATE, ...TIME },
  month: { year: 'numeric', month: 'long' },
};
const BLANKS: Partial<Record<string, string>> = { year: 'yyyy', month: 'mm', day: 'dd' };

const field = (text: string): Sketch => box('display:inline;padding:1px', text);

/** In the user's own language, as the browser's is. */
function fieldsOf({ type, value }: HTMLInputElement): (Sketch | string)[] {
  const format = FORMATS[type];
  if (!format)
    return ['Week ', field(value.slice(-2) || '--'), ', ', field(value.slice(0, -4) || '----')];
  const second = /:.*:/.test(value) ? '2-digit' : undefined;
  const written = type === 'time' ? `2000-01-01T${value}` : value;
  const date = value ? new Date(written.includes('T') ? `${written}Z` : written) : 0;
  if (Number.isNaN(Number(date))) return [value];
  const parts = new Intl.DateTimeFormat(undefined, {
    ...format,
    second,
    timeZone: 'UTC',
  }).formatToParts(date);
  return parts.map(({ type, value: text }) =>
    type === 'literal' ? text : field(value ? text : (BLANKS[type] ?? '--')),
  );
}

export function dateOf(view: View, input: HTMLInputElement): Sketch {
  const text = box('flex:1;overflow:hidden', ...fieldsOf(input));
  const outline = input.type === 'time' ? CLOCK : CALENDAR;
  const sign = icon(
    'flex:none;width:1em;height:1em;margin:0 3px',
    outline,
    stroke(view.css.color, 2),
  );
  return input.readOnly || input.disabled ? lineOf(view, text) : lineOf(view, text, sign);
}

/** A ray cannot pick out the digits of a date, so a click anywhere opens the picker. */
export function pressPicker(input: HTMLInputElement): Gesture {
  return {
    click() {
      try {
        if (!input.readOnly) input.showPicker();
      } catch (error) {
        warnOnce(input, `The browser did not open its picker: ${messageOf(error)}`);
      }
    },
  };
}
