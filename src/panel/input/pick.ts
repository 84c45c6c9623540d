// Chooses among panels: the one that is seen on top, unless something of the scene is before it.
import { hitOf, type Hit, type PanelRay } from './hit.js';

/** A pointer's ray, with how its panel is drawn. Panels that other cameras draw have other rays. */
export interface PointerRay extends PanelRay {
  readonly isShown: boolean;
  /** The host's camera that it comes from, if any. It is only compared. */
  readonly camera: unknown;
  /** Which render drew the panel. A later one lies over an earlier one. */
  readonly pass: number;
  readonly depthTest: boolean;
  readonly renderOrder: number;
  /** Whether something that keeps the pointer from the panel lies within this distance. */
  isBlockedWithin(distance: number): boolean;
}

interface Candidate {
  readonly ray: PointerRay;
  readonly hit: Hit;
}

export function pick(rays: readonly PointerRay[]): Hit | undefined {
  const [top] = rays
    .flatMap((ray) => {
      const hit = ray.isShown && hitOf(ray);
      return hit ? { ray, hit } : [];
    })
    .sort(topFirst);
  return top?.ray.depthTest && top.ray.isBlockedWithin(top.hit.distance) ? undefined : top?.hit;
}

function topFirst({ ray: a, hit: hitA }: Candidate, { ray: b, hit: hitB }: Candidate): number {
  if (a.camera !== b.camera) return b.pass - a.pass;
  if (a.depthTest !== b.depthTest) return a.depthTest ? 1 : -1;
  const byOrder = b.renderOrder - a.renderOrder;
  const byDistance = hitA.distance - hitB.distance;
  return a.depthTest ? byDistance || byOrder : byOrder || byDistance;
}
