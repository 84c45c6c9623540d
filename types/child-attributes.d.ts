import type { ElementProps } from './props.js';

type Name = 'flex-ignore' | 'pin' | 'pin-to' | 'pin-offset' | 'pin-depth' | 'pin-inside';

/** What a container reads from a plain HTML child, which has attributes and no such properties. */
export type ChildAttributes<Unwritable = never> = {
  [Each in keyof Pick<ElementProps['flex-item'], Name>]?: Exclude<
    ElementProps['flex-item'][Each],
    object | Unwritable
  >;
};
