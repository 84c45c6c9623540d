import { register } from '../shared/register.js';
import { TextBox } from './text-box.js';

register('text-box', TextBox);

export { TextBox };

declare global {
  interface HTMLElementTagNameMap {
    'text-box': TextBox;
  }
}
