/**
 * Flexbox, pins and surfaces without a DOM.
 *
 * ```ts
 * const row = new LayoutNode({ padding: 8, gap: 4 });
 * const icon = new LayoutNode({ width: 24, height: 24 });
 * const label = new LayoutNode({ flex: 1 });
 * label.adapter = { measure: () => ({ width: 60, height: 16 }) };
 * row.append(icon, label);
 * row.layout({ width: 200 });
 * label.x; // 36
 * label.width; // 156
 * ```
 *
 * @module
 */
import './layout/all-parts.js';

export { flexbox } from './layout/flexbox-algorithm.js';
export { ElementBounds, FixedBounds, SurfaceBounds, ViewportBounds } from './pin/bounds.js';
export { alignBox, insetBox, unionBox } from './pin/box-helpers.js';
export { BOX_POINTS, boxPoint, keepInside, type BoxPoint } from './pin/box-model.js';
export { NamedLayouts, PinLayout, type Layout } from './pin/layouts.js';
export { NodePinLayout } from './pin/node-layout.js';
export { between, derived, pointOf, tracked, xAndY } from './pin/pin.js';
export type {
  PinAnchor,
  PinFunction,
  PinOffset,
  PinOptions,
  PinPoint,
  PinTarget,
} from './pin/pin.js';
export { PinSolver2D } from './pin/solver-2d.js';
export { PinSolver3D } from './pin/solver-3d.js';
export {
  LayoutSolver,
  type BoundsProvider,
  type PinPlacement,
  type PinProblem,
} from './pin/solver.js';
export { CylinderSurface, type CylinderOptions } from './surface/cylinder.js';
export { PlaneSurface, type PlaneOptions } from './surface/plane.js';
export { SphereSurface, type SphereOptions } from './surface/sphere.js';
export { Surface, type SurfaceFrame, type SurfaceHit } from './surface/surface.js';
export type { Point } from './common/rects.js';
export type { Point3 } from './surface/vectors.js';
export type {
  AvailableSpace,
  ContentAdapter,
  MeasureRequest,
  MeasureResult,
  Scale,
} from './tree/content-adapter.js';
export type {
  ContentSizeCalculator,
  LayoutAlgorithm,
  LayoutArea,
  Placement,
} from './layout/extensions.js';
export type { BoxModel, ContainingBlock } from './flex/box-model.js';
export type { LayoutOptions } from './flex/root.js';
export type { Rect, Size } from './common/rects.js';
export { snapToPixels } from './tree/snap.js';
export type { BoxSizes } from './tree/geometry.js';
export { LayoutNode } from './layout/node.js';
export type { LayoutOwner, LayoutProblem } from './layout/problems.js';
export type { LayoutStyle } from './tree/properties.js';
