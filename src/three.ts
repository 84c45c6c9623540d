/**
 * Shows Glyphframe's elements in a three.js scene.
 *
 * ```js
 * import 'glyphframe';
 * import { Panel } from 'glyphframe/three';
 *
 * scene.add(new Panel(document.querySelector('flex-root'), { pixelSize: 0.002 }));
 * ```
 *
 * @module
 */
export { Panel, type PanelOptions } from './three/panel.js';
