// The floor and the drones, in ordinary three.js.
import * as THREE from 'three';

/** Shapes are made upright, facing +z. */
const layFlat = (geometry) => geometry.rotateX(-Math.PI / 2);

export function createFloor(radius, teams) {
  const flat = (geometry, color, height) =>
    new THREE.Mesh(layFlat(geometry), new THREE.MeshBasicMaterial({ color })).translateY(height);
  const edge = radius + 1.5;
  const arc = (2 * Math.PI) / teams.length;
  return new THREE.Group().add(
    flat(new THREE.CircleGeometry(edge + 1.6, 96), '#0d1428', -0.3),
    flat(new THREE.CircleGeometry(edge, 96), '#151f3c', -0.2),
    flat(new THREE.CircleGeometry(edge / 5, 48), '#1b284d', -0.1),
    new THREE.PolarGridHelper(edge, 12, 5, 96, '#26355f', '#26355f'),
    ...teams.map(({ color }, index) =>
      flat(new THREE.RingGeometry(edge, edge + 0.35, 32, 1, index * arc, arc - 0.06), color, 0),
    ),
  );
}

/** One mesh for all the drones. `follow` moves them to where the units are. */
export function createDrones(units) {
  const dart = new THREE.ConeGeometry(0.6, 1.7, 4).rotateX(Math.PI / 2).scale(1, 0.6, 1);
  const material = new THREE.MeshLambertMaterial({ flatShading: true });
  const drones = new THREE.InstancedMesh(dart, material, units.length);
  // The mesh's bounds are measured once, and its instances move.
  drones.frustumCulled = false;
  for (const [index, { team }] of units.entries())
    drones.setColorAt(index, new THREE.Color(team.color));

  const matrix = new THREE.Matrix4();
  function follow() {
    for (const [index, { heading, position }] of units.entries())
      drones.setMatrixAt(index, matrix.makeRotationY(heading).setPosition(position));
    drones.instanceMatrix.needsUpdate = true;
  }
  return { drones, follow };
}
