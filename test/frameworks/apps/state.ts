import type { FlexItem, LayoutEvent } from 'glyphframe';

/** What each of the apps shows. */
export interface State {
  width?: number | string | null;
  grow?: number | null;
  autoSize?: boolean;
  adapter?: FlexItem['adapter'];
  name: string;
  text?: string | null;
  items: number[];
  pin?: 'left' | 'center';
  note?: string;
  onLayout?: (event: LayoutEvent) => void;
}
