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
export { CameraPanel, type CameraPanelOptions } from './three/camera-panel.js';
export type { KeyboardKey, KeyboardLayout, KeyboardLayouts } from './panel/keyboard/layouts.js';
export { projected, type ProjectedOptions } from './three/projected.js';
export { PanelPointer, type PanelPointerOptions } from './three/panel-pointer.js';
export type { ObjectBounds } from './three/object-bounds.js';
export { ObjectAdapter, type ObjectAdapterOptions } from './three/object-adapter.js';
export { Panel, type PanelIntersection, type PanelOptions } from './three/panel.js';
