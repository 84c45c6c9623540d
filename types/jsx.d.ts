// Teaches React's JSX the elements.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { ElementProps } from './props.js';

type Html<Element> = DetailedHTMLProps<HTMLAttributes<Element>, Element>;

type Elements = {
  [Tag in keyof ElementProps]: ElementProps[Tag] &
    Omit<Html<HTMLElementTagNameMap[Tag]>, keyof ElementProps[Tag]>;
};

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
