import { register } from '../shared/register.js';
import { FlexItem } from './flex-item.js';

register('flex-item', FlexItem);

export { FlexItem };

declare global {
  interface HTMLElementTagNameMap {
    'flex-item': FlexItem;
  }
}
