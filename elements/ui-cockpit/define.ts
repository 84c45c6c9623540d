import '../pinned-layout/define.js';
import { register } from '../shared/register.js';
import { UiCockpit } from './ui-cockpit.js';

register('ui-cockpit', UiCockpit);

export { UiCockpit };

declare global {
  interface HTMLElementTagNameMap {
    'ui-cockpit': UiCockpit;
  }
}
