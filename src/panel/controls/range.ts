// <input type="range">. The browser handles its keys.
import { clamp } from '../../common/numbers.js';
import type { Point } from '../../common/rects.js';
import { frameOf, overContent } from '../stand-ins/blocks.js';
import { at, box, type Sketch } from '../stand-ins/sketch.js';
import { themeOf } from '../stand-ins/theme.js';
import { vendorStyleOf } from '../states/vendor-parts.js';
import { tellOfEdit, type Gesture } from '../views/gesture.js';
import { isThemed } from '../views/kinds.js';
import type { View } from '../views/view.js';
import { trackOf } from './bars.js';

const THUMB = 16;
const TRACK = 8;

function limitsOf({ min, max }: HTMLInputElement): [least: number, most: number] {
  const least = parseFloat(min) || 0;
  const most = parseFloat(max);
  return [least, Math.max(least, Number.isNaN(most) ? 100 : most)];
}

const isUpright = ({ css }: View): boolean => css.writingMode !== 'horizontal-tb';

export function rangeOf(view: View, input: HTMLInputElement): Sketch {
  const [least, most] = limitsOf(input);
  const share = (input.valueAsNumber - least) / (most - least) || 0;
  const theme = themeOf(view);
  const thumbStyle = vendorStyleOf(input, '::-webkit-slider-thumb', '::-moz-range-thumb');
  const trackStyle = vendorStyleOf(input, '::-webkit-slider-runnable-track', '::-moz-range-track');
  const isFirefox = CSS.supports('selector(::-moz-range-thumb)');
  const isStyled = isFirefox ? !!thumbStyle : /appearance: none/.test(thumbStyle);
  const round = `width:${THUMB}px;height:${THUMB}px;border-radius:50%;padding:0.5px;background:${input.disabled ? '#cbcbcb' : theme.accent} content-box;`;
  const own = isStyled ? thumbStyle : round + (/margin[^;]*;/.exec(thumbStyle)?.[0] ?? '');
  const thumb = {
    name: 'thumb',
    css: `flex:none;box-sizing:border-box;${own};position:relative;inset:0;transform:none`,
  };
  const track = box(
    `display:flex;flex:1;min-width:0;box-sizing:border-box;position:relative;align-items:${isFirefox ? 'center' : 'start'};${trackStyle}`,
    box(`flex:${share * 1000} 0 0`),
    thumb,
    box(`flex:${(1 - share) * 1000} 0 0`),
  );
  const mode = `writing-mode:${view.css.writingMode};`;
  const row = box(`${overContent(view)}${mode}display:flex;align-items:center`, track);
  if (!isThemed(view)) return frameOf(view, row);

  const { width, height } = view;
  const place = isUpright(view)
    ? at((width - TRACK) / 2, 1, TRACK, height - 2)
    : at(1, (height - TRACK) / 2, width - 2, TRACK);
  const filled = `inset-block:0;inset-inline-start:0;inline-size:calc(${100 * share}% + ${(0.5 - share) * THUMB}px);`;
  return frameOf(view, trackOf(place + mode, filled, theme), row);
}

/** A press on the thumb takes it where it is, and one beside it brings it there. */
export function pressRange(view: View, input: HTMLInputElement, start: Point): Gesture {
  const axis = isUpright(view) ? 1 : 0;
  const along = (point: Point): number => view.toOwn(point)[axis ? 'y' : 'x'];
  const track = view.children.find(({ standIn }) => standIn?.place === 'before')?.children.at(-1)
    ?.children[0];
  const thumb = track?.children[1];
  const size = (axis ? thumb?.height : thumb?.width) ?? THUMB;
  const { edges } = view.boxNamed('content-box');
  const room = edges[axis + 2]! - edges[axis] - size;
  const [least, most] = limitsOf(input);
  const turned = (share: number): number => (view.css.direction === 'rtl' ? 1 - share : share);
  const placeOf = (value: number) =>
    edges[axis] + size / 2 + room * turned((value - least) / (most - least) || 0);
  const gap = along(start) - placeOf(input.valueAsNumber);
  const grip = Math.abs(gap) <= size / 2 ? gap : 0;
  const { value: first } = input;
  let latest = first;

  const move = (point: Point): void => {
    const share = turned(clamp((along(point) - grip - edges[axis] - size / 2) / room || 0, 0, 1));
    const { value: shown } = input;
    // The control rounds it to a step. React watches `value`, and would take a change to that for its own.
    input.valueAsNumber = least + share * (most - least);
    const isNew = input.value !== latest && input.value !== shown;
    latest = input.value;
    if (isNew) tellOfEdit(input, 'input');
    else input.valueAsNumber = Number(shown);
  };
  move(start);
  return { move, end: () => latest !== first && tellOfEdit(input, 'change') };
}
