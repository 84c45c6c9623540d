// Chooses among panels: the one that is seen on top, unless one of its occluders is before it.
import type { Intersection, Mesh, Object3D, Raycaster, Sprite } from 'three';
import type { Panel } from '../../three/panel.js';
import { is, isShown } from '../../three/scene-graph.js';
import { hitOf, type Hit } from './hit.js';

/** A pointer's ray, as one panel has it. Panels that other cameras draw have other rays. */
export interface PanelRay {
  readonly panel: Panel;
  readonly raycaster: Raycaster;
  /** Which call of `render` drew the panel. */
  readonly pass: number;
}

interface Candidate extends PanelRay {
  readonly hit: Hit;
}

export function pick(aims: readonly PanelRay[]): Hit | undefined {
  const [top] = aims
    .filter(({ panel }) => isShown(panel))
    .flatMap((aim) => {
      const hit = hitOf(aim.panel, aim.raycaster);
      return hit ? { ...aim, hit } : [];
    })
    .sort(topFirst);
  return top && !isOccluded(top) ? top.hit : undefined;
}

function topFirst(a: Candidate, b: Candidate): number {
  if (a.raycaster.camera !== b.raycaster.camera) return b.pass - a.pass;
  if (a.panel.depthTest !== b.panel.depthTest) return a.panel.depthTest ? 1 : -1;
  const byOrder = b.panel.renderOrder - a.panel.renderOrder;
  const byDistance = a.hit.distance - b.hit.distance;
  return a.panel.depthTest ? byDistance || byOrder : byOrder || byDistance;
}

/** Lines and points are left out: three hits them from a whole unit away, and rays are drawn as lines. */
function isOccluded({ panel, raycaster, hit }: Candidate): boolean {
  const camera = raycaster.camera as Raycaster['camera'] | null;
  const blocks = (object: Object3D): boolean => {
    if (!object.visible || object === panel) return false;
    const isSolid = is<Mesh>(object, 'isMesh') || (!!camera && is<Sprite>(object, 'isSprite'));
    const found: Intersection[] = [];
    if (isSolid && object.layers.test((camera ?? raycaster).layers))
      object.raycast(raycaster, found);
    return found.some(({ distance }) => distance < hit.distance) || object.children.some(blocks);
  };
  return panel.depthTest && panel.occluders.filter(isShown).some(blocks);
}
