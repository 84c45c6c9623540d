// Teaches Vue's templates the elements.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { ChildAttributes } from './child-attributes.js';
import type { ElementProps } from './props.js';

/** Vue looks up `flex-grow` as `flexGrow`, and `@gf-layout` as `onGfLayout`. */
type VueName<Name> = Name extends `ongf-${infer Event}`
  ? VueName<`on-gf-${Event}`>
  : Name extends `${infer First}-${infer Rest}`
    ? VueName<`${First}${Capitalize<Rest>}`>
    : Name;

type VueProps<Props> = { [Name in keyof Props as VueName<Name>]: Props[Name] } & PublicProps &
  Omit<HTMLAttributes, keyof Props>;

type Elements = {
  [Tag in keyof ElementProps]: new () => HTMLElementTagNameMap[Tag] & {
    $props: VueProps<ElementProps[Tag]>;
  };
};

declare module 'vue' {
  interface HTMLAttributes extends ChildAttributes {}
  interface GlobalComponents extends Elements {}
}
