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
export { CameraPanel, type CameraPanelOptions } from './three/follow/camera-panel.js';
export { projected, type ProjectedOptions } from './three/follow/projected.js';
export { PanelPointer, type PanelPointerOptions } from './three/input/panel-pointer.js';
export type { ObjectBounds } from './three/objects/bounds.js';
export { ObjectAdapter, type ObjectAdapterOptions } from './three/objects/object-adapter.js';
export { Panel, type PanelIntersection, type PanelOptions } from './three/panel.js';
