// The part of `glyphframe/three` that shows elements.
export { CameraPanel, type CameraPanelOptions } from './three/camera-panel.js';
export type { KeyboardKey, KeyboardLayout, KeyboardLayouts } from './panel/keyboard/layouts.js';
export { projected, type ProjectedOptions } from './three/projected.js';
export { PanelPointer, type PanelPointerOptions } from './three/panel-pointer.js';
export type { ObjectBounds } from './three/object-bounds.js';
export { ObjectAdapter, type ObjectAdapterOptions } from './three/object-adapter.js';
export { Panel, type PanelIntersection, type PanelOptions } from './three/panel.js';
