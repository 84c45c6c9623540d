// Teaches Svelte's templates the elements.
import type { HTMLAttributes } from 'svelte/elements';
import type { ChildAttributes } from './child-attributes.js';
import type { ElementProps } from './props.js';

type Elements = {
  [Tag in keyof ElementProps]: ElementProps[Tag] &
    Omit<HTMLAttributes<HTMLElementTagNameMap[Tag]>, keyof ElementProps[Tag]>;
};

declare module 'svelte/elements' {
  interface HTMLAttributes<T> extends ChildAttributes {}
  interface SvelteHTMLElements extends Elements {}
}
