import type { BoxHost } from '../dom/boxes/box-parts.js';
import type { Panel } from './panel.js';

/** Finds the panel that shows an element, from the `host` of its box. */
export const panelsByHost = new WeakMap<BoxHost, Panel>();
