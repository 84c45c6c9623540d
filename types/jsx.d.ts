// Teaches React's JSX the elements.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { ChildAttributes } from './child-attributes.js';
import type { ElementProps } from './props.js';

type Html<Element> = DetailedHTMLProps<HTMLAttributes<Element>, Element>;

type Elements = {
  [Tag in keyof ElementProps]: ElementProps[Tag] &
    Omit<Html<HTMLElementTagNameMap[Tag]>, keyof ElementProps[Tag]>;
};

declare module 'react' {
  // React drops `true` from an attribute of plain HTML that it does not know.
  interface HTMLAttributes<T> extends ChildAttributes<boolean> {}
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
