import { register } from '../shared/register.js';
import { UniText } from './uni-text.js';

register('uni-text', UniText);

export { UniText };

declare global {
  interface HTMLElementTagNameMap {
    'uni-text': UniText;
  }
}
