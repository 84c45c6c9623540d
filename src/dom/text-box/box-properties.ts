// The properties that only <text-box> has.
import type { Contour } from '../../text/boxes/points.js';
import { TextDirty } from '../text/state/dirty-flags.js';
import { LINE_SETTINGS, type Setting, type TextHostElement } from '../text/state/properties.js';

const { Paint, Lines } = TextDirty;

export const BOX_SETTINGS = {
  overflowTo: { dirties: Lines, takes: 'string' },
  leftContour: { dirties: Lines, takes: 'string' },
  rightContour: { dirties: Lines, takes: 'string' },
  shape: { dirties: Lines, takes: 'string' },
  verticalAlign: LINE_SETTINGS.verticalAlign,
  horizontalAnchor: { dirties: Lines, takes: ['left', 'center', 'right'] },
  verticalAnchor: { dirties: Lines, takes: ['top', 'middle', 'bottom'] },
  textScale: { dirties: Lines, takes: 'number' },
  shrinkToFit: { dirties: Lines, takes: 'boolean' },
  fitPrecision: { dirties: Lines, takes: 'number' },
  tint: { dirties: Paint, takes: 'string' },
} as const satisfies Record<string, Setting>;

/** Frameworks bind all sorts of values, so each is checked when it is read. */
export type BoxHostElement = TextHostElement &
  Readonly<Record<keyof typeof BOX_SETTINGS, unknown>> & {
    readonly leftContour: Contour | undefined;
    readonly rightContour: Contour | undefined;
    readonly shape: string | undefined;
  };
