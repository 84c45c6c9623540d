import { register } from '../shared/register.js';
import { FlexRoot } from './flex-root.js';

register('flex-root', FlexRoot);

export { FlexRoot };

declare global {
  interface HTMLElementTagNameMap {
    'flex-root': FlexRoot;
  }
}
