// <progress> and <meter>, and the track that they share with a slider.
import { frameOf, overContent } from '../stand-ins/blocks.js';
import { at, box, type Sketch } from '../stand-ins/sketch.js';
import { isDark, themeOf, type Theme } from '../stand-ins/theme.js';
import { vendorStyleOf } from '../states/vendor-parts.js';
import { isThemed } from '../views/kinds.js';
import type { View } from '../views/view.js';

const METER_COLORS = { optimum: '#107c10', suboptimum: '#ffb900', 'even-less-good': '#d83b01' };

/** `filled` lays the coloured part out within it. */
export function trackOf(
  place: string,
  filled: string,
  { track, trackBorder, accent }: Theme,
): Sketch {
  const round = 'border-radius:40px;';
  return box(
    `${place}${round}overflow:clip;background:${track}`,
    box(`position:absolute;${filled}background:${accent}`),
    box(`position:absolute;inset:0;${round}border:1px solid ${trackBorder}`),
  );
}

/** HTML §4.10.14. */
function regionOf({ value, low, high, optimum }: HTMLMeterElement): keyof typeof METER_COLORS {
  if (optimum < low)
    return value <= low ? 'optimum' : value <= high ? 'suboptimum' : 'even-less-good';
  if (optimum > high)
    return value >= high ? 'optimum' : value >= low ? 'suboptimum' : 'even-less-good';
  return value >= low && value <= high ? 'optimum' : 'suboptimum';
}

export function barOf(view: View): Sketch {
  const element = view.element as HTMLProgressElement | HTMLMeterElement;
  const isMeter = element instanceof HTMLMeterElement;
  const share = isMeter
    ? (element.value - element.min) / (element.max - element.min) || 0
    : element.position;
  // One with no value shows a piece in the middle.
  const filled = `inset-block:0;inset-inline-start:${share < 0 ? 40 : 0}%;width:${share < 0 ? 20 : 100 * share}%;`;
  const region = isMeter && regionOf(element);
  const color = region ? METER_COLORS[region] : 'green';
  const kind = element.localName;
  const valueStyle = vendorStyleOf(
    element,
    `::-webkit-${kind}-${region ? `${region}-` : ''}value`,
    `::-moz-${kind}-bar`,
  );
  if (isThemed(view)) {
    const theme = themeOf(view);
    const meter = {
      ...theme,
      accent: color,
      trackBorder: isDark(view.css) ? theme.trackBorder : '#cbcbcb',
    };
    const place = at(0, view.height / 4, view.width, view.height / 2);
    return frameOf(
      view,
      trackOf(place, filled + (isMeter ? valueStyle : ''), isMeter ? meter : theme),
    );
  }
  const barStyle = vendorStyleOf(element, `::-webkit-${kind}-bar`);
  // Firefox has no part for the track, and shows the element's own background.
  const track = CSS.supports('selector(::-moz-progress-bar)')
    ? ''
    : `background:${isMeter ? '#efefef' : 'gray'};`;
  const value = box(
    `height:100%;width:${100 * Math.max(0, share)}%;background:${color};${valueStyle}`,
  );
  return frameOf(view, box(overContent(view) + track + barStyle, value));
}
