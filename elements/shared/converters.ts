// How the text of an attribute becomes the value of its property.
import { isCssNumber } from '../../src/tree/values.js';

/** An attribute that holds a number gives a number. Any other value stays as it was written. */
export const numberOrText = {
  fromAttribute(value: string | null): number | string | undefined {
    return value && isCssNumber(value) ? Number(value) : (value ?? undefined);
  },
};

/** An attribute that is removed leaves its property undefined, as it was before it was set. */
export const optionalText = { fromAttribute: (value: string | null) => value ?? undefined };

/** Vue and Svelte write a bound `false` into an attribute as text. */
export const booleanFlag = {
  fromAttribute: (value: string | null) => value !== null && value !== 'false',
};
