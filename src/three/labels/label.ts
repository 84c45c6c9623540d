// Takes: a text and its options, in a three.js scene.
// Gives: a mesh that draws it and answers rays, by itself or in a group. It makes no element.
import {
  Box3,
  Sphere,
  Vector3,
  type Intersection,
  type Object3D,
  type Object3DEventMap,
  type Raycaster,
} from 'three';
import { edgesOf } from '../../common/rects.js';
import { graphemesOf } from '../../label/label-list.js';
import { LabelModel } from '../../label/label-model.js';
import { findReach } from '../../label/label-reach.js';
import type {
  LabelOwnProperties,
  LabelProperties,
  LabelStyleProperties,
} from '../../label/properties.js';
import { SETTINGS } from '../../label/settings.js';
import type { Affinity, Caret, TextHit, TextRect } from '../../text/queries/queries.js';
import type { TextLayout } from '../../text/text-layout.js';
import type { LabelDrawOptions } from './label-drawing.js';
import { DRAW_OPTIONS, LabelMesh } from './label-mesh.js';
import { intersectLabel, type TextIntersection } from './label-raycast.js';
import type { SceneLabel } from './label-sight.js';

export interface LabelOptions
  extends
    LabelStyleProperties,
    Partial<Omit<LabelOwnProperties, 'text'>>,
    Partial<LabelDrawOptions> {
  text?: string | number;
}

export interface LabelEventMap extends Object3DEventMap {
  /** A font, a value or some markup is at fault. With no listener, it is a warning in the console. */
  error: { error: Error };
}

export type LabelIntersection = TextIntersection<Label>;

function isInGroup({ parent }: Object3D): boolean {
  return !!parent && ('isLabelGroup' in parent || isInGroup(parent));
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- The class makes these from their table. */
export interface Label extends LabelStyleProperties, LabelOwnProperties {}

/**
 * Text in a three.js scene. It faces +z, and by default is centred on its origin. Every option is a
 * property, and the next render shows a change.
 *
 * Queries describe the text as it now is, and find nothing until its fonts have come. Their points are in
 * the label's own units with y up, as if it were flat. Offsets are into `cleanText`.
 */
export class Label extends LabelMesh<LabelEventMap> {
  readonly isLabel = true;
  override readonly type: string = 'Label';
  /** @internal */
  readonly labelModel = new LabelModel(this);
  #sphere: Sphere | undefined;

  static {
    for (const name of Object.keys(SETTINGS) as (keyof LabelProperties)[]) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: Label) {
          return this.labelModel.get(name);
        },
        set(this: Label, value: unknown) {
          this.labelModel.assign(name, value);
        },
      });
    }
    // Its group draws it, so a renderer is to pass it by.
    Object.defineProperty(this.prototype, 'isMesh', {
      get(this: Label) {
        return !isInGroup(this);
      },
      set: () => undefined,
    });
  }

  constructor(options: LabelOptions = {}) {
    super();
    if (Object(options) !== options)
      throw new TypeError("A Label takes options, such as { text: 'Hello' }.");
    for (const name of Object.keys(options) as (keyof LabelOptions)[]) {
      const value = options[name];
      if (Object.hasOwn(SETTINGS, name))
        this.labelModel.assign(name as keyof LabelProperties, value);
      else if (!DRAW_OPTIONS.includes(name))
        this.labelModel.report(new TypeError(`There is no option "${name}". Ignoring it.`));
      else if (value !== undefined) Object.assign(this, { [name]: value });
    }
  }

  /** Resolves once the fonts and pictures of its present text have come or failed, and its glyphs are made. */
  get ready(): Promise<void> {
    return this.labelModel.settle();
  }

  /** What shows: the text without its markup. */
  get cleanText(): string {
    return this.#laidOut.set?.text ?? '';
  }

  /** How many graphemes it has, which is the `reveal` that shows them all. */
  get graphemeCount(): number {
    const { textLayout } = this;
    return textLayout ? graphemesOf(textLayout).length - 1 : 0;
  }

  /** Its lines and glyphs. Every label is laid out with an em of 100 pixels, and y down. */
  get textLayout(): TextLayout | undefined {
    return this.#laidOut.set?.layout;
  }

  /** The box of its text in its own coordinates, on its surface if it has one. Effects may reach past it. */
  get boundingBox(): Box3 {
    const { set, frame } = this.#laidOut;
    const points = set && frame ? frame.outlineOf(edgesOf(set.box)) : [];
    return new Box3().setFromPoints(points.map((point) => new Vector3().copy(point)));
  }

  /** Holds all that it may draw, whichever way it turns. A renderer culls it by this. */
  get boundingSphere(): Sphere {
    const model = this.#laidOut;
    const sphere = (this.#sphere ??= new Sphere());
    if (model.frame?.space) model.paint();
    findReach(model, sphere);
    // Only a camera can tell how large that is. The label is culled as it is drawn.
    if (model.own.screenSize || model.own.depthOffset !== 0) sphere.radius = Infinity;
    return sphere;
  }

  get #laidOut(): LabelModel {
    this.labelModel.layOut();
    return this.labelModel;
  }

  /** The grapheme at or nearest to a point, unless that is farther than `maxDistance`. */
  hitTest(x: number, y: number, maxDistance = Infinity): TextHit | undefined {
    const { set, frame } = this.#laidOut;
    if (!set || !frame) return undefined;
    const point = frame.toLayout(x, y);
    const hit = set.layout.hitTest(point.x, point.y, maxDistance / frame.unit);
    return hit && { ...hit, distance: hit.distance * frame.unit };
  }

  /** A rectangle for each unbroken stretch of a range on each line. `x` and `y` are its bottom left corner. */
  rangeRects(start: number, end: number): TextRect[] {
    const { set, frame } = this.#laidOut;
    if (!set || !frame) return [];
    return set.layout
      .rangeRects(start, end)
      .map((rect) => ({ ...rect, ...frame.fromLayout(rect) }));
  }

  /** The caret at an offset, moved back to a grapheme boundary. `y` is its bottom end. */
  caretAt(offset: number, affinity?: Affinity): Caret | undefined {
    const { set, frame } = this.#laidOut;
    if (!set || !frame) return undefined;
    const caret = set.layout.caretAt(offset, affinity);
    const { x, y, height } = frame.fromLayout({ ...caret, width: 0 });
    return { ...caret, x, y, height };
  }

  /** Where a point that a query gave lies in the label's coordinates, once its surface has bent it. */
  pointAt(x: number, y: number, target = new Vector3()): Vector3 {
    const { frame } = this.#laidOut;
    if (!frame?.space) return target.set(x, y, 0);
    const point = frame.toLayout(x, y);
    return target.copy(frame.pointAt(point.x, point.y));
  }

  /** Adds a `LabelIntersection` if the ray passes through the box of its text. */
  override raycast(raycaster: Raycaster, intersections: Intersection[]): void {
    const intersection = intersectLabel(this, raycaster);
    if (intersection) intersections.push(intersection);
  }

  override copy(source: Label, recursive?: boolean): this {
    this.labelModel.copy(source.labelModel);
    return super.copy(source, recursive);
  }

  /** Frees all that the label has on the GPU, and takes it out of the scene. It can be added again. */
  override dispose(): void {
    this.freeDrawing();
    this.removeFromParent();
    super.dispose();
  }

  /** @internal */
  override freeDrawing(): void {
    super.freeDrawing();
    this.labelModel.dispose();
  }

  /** @internal Returns whether anyone listens. */
  tellError(error: Error): boolean {
    const { _listeners: listeners } = this as { _listeners?: { error?: unknown[] } };
    const isHeard = !!listeners?.error?.length;
    this.dispatchEvent({ type: 'error', error });
    return isHeard;
  }

  /** @internal */
  protected override listLabels(): readonly SceneLabel[] {
    return [this];
  }
}
