import { messageOf } from '../../common/messages.js';
import { parseCssColor } from '../../markup/styles/values.js';
import type { TextAlign } from '../../text-style/options.js';
import { MAX_FIT_PRECISION, type BoxOptions } from '../../text/boxes/box-options.js';
import { BoxShape, type BoxShapeOptions } from '../../text/boxes/box-shape.js';
import { forgetWarning, readKeyword, warnOfValue } from '../browser/bad-values.js';
import { queueError } from '../browser/event-queue.js';
import { BOX_SETTINGS, type BoxHostElement } from './box-properties.js';

/** How a box is filled, whatever its size. */
export type BoxSettings = Omit<BoxOptions, 'width' | 'height' | 'maxHeight'>;

const SHAPE_PARTS = ['leftContour', 'rightContour', 'shape'] as const;

/** Turns an element's contours and shape into a `BoxShape`, parsing only when they change. */
export class ShapeReader {
  #given: BoxShapeOptions = {};
  #shape: BoxShape | undefined;

  constructor(private readonly element: BoxHostElement) {}

  /** `isForced` has lists read again, which may have been changed in place. */
  read(isForced: boolean): BoxShape | undefined {
    const { leftContour, rightContour, shape } = this.element;
    const before = this.#given;
    const given = (this.#given = { leftContour, rightContour, shape });
    const isNew = (name: keyof BoxShapeOptions) =>
      !Object.is(given[name], before[name]) || (isForced && Array.isArray(given[name]));
    if (!SHAPE_PARTS.some(isNew)) return this.#shape;

    // Each part is tried alone, so that one fault spares the other two.
    const sound = SHAPE_PARTS.filter((name) => {
      try {
        return given[name] != null && new BoxShape({ [name]: given[name] });
      } catch (error) {
        if (isNew(name)) queueError(this.element, `${messageOf(error)} Ignoring it.`, error);
        return false;
      }
    });
    const parts = Object.fromEntries(sound.map((name) => [name, given[name]]));
    return (this.#shape = sound.length > 0 ? new BoxShape(parts) : undefined);
  }
}

/** Reads a value that may be absent. A bad one is warned of, and counts as absent. */
function optional<Value>(
  element: BoxHostElement,
  name: keyof typeof BOX_SETTINGS,
  parse: (value: unknown) => Value | false,
  [expected, fallback]: readonly [string, string],
): Value | undefined {
  const value = element[name];
  const parsed = value == null || value === '' ? undefined : parse(value);
  if (parsed === false) warnOfValue(element, name, value, expected, `Using ${fallback}`);
  else forgetWarning(element, name);
  return parsed === false ? undefined : parsed;
}

const asScale = (value: unknown) => Number(value) > 0 && Number(value) < Infinity && Number(value);

function asPrecision(value: unknown): number | false {
  const digits = Number(value);
  return Number.isInteger(digits) && digits >= 1 && digits <= MAX_FIT_PRECISION && digits;
}

export function readBoxSettings(
  element: BoxHostElement,
  textAlign: TextAlign | undefined,
  shape: BoxShape | undefined,
): BoxSettings {
  const { takes } = BOX_SETTINGS.verticalAlign;
  const precisions = `a whole number from 1 to ${MAX_FIT_PRECISION}`;
  return {
    shape,
    textAlign,
    verticalAlign: readKeyword(element, 'verticalAlign', element.verticalAlign, takes),
    fontScale: optional(element, 'textScale', asScale, ['a number above 0', '1']),
    shrinkToFit: !!element.shrinkToFit,
    fitPrecision: optional(element, 'fitPrecision', asPrecision, [precisions, '2']),
  };
}

export function readTint(element: BoxHostElement): string | undefined {
  const asColor = (value: unknown) =>
    typeof value === 'string' && parseCssColor(value) !== undefined && value;
  return optional(element, 'tint', asColor, ['a colour', 'white']);
}
