/**
 * Shows text, and Glyphframe's elements, in a three.js scene.
 *
 * ```js
 * import 'glyphframe';
 * import { Label, Panel } from 'glyphframe/three';
 *
 * scene.add(new Label({ text: 'Hello', fontSize: 0.1 }));
 * scene.add(new Panel(document.querySelector('flex-root'), { pixelSize: 0.002 }));
 * ```
 *
 * @module
 */
export * from './three-labels.js';
export * from './three-panels.js';
