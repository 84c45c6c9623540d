import { register } from '../shared/register.js';
import { PinnedLayout } from './pinned-layout.js';

register('pinned-layout', PinnedLayout);

export { PinnedLayout };

declare global {
  interface HTMLElementTagNameMap {
    'pinned-layout': PinnedLayout;
  }
}
