// The way into VR, and rays to point with. The panels find the controllers by themselves.
import * as THREE from 'three';

const RAY_LENGTH = 3;

export async function offerVr(renderer, button) {
  renderer.xr.enabled = true;
  const isSupported = await navigator.xr?.isSessionSupported('immersive-vr').catch(() => false);
  if (!isSupported) return;
  Object.assign(button, { disabled: false, title: '' });
  button.addEventListener('click', async () => {
    if (renderer.xr.isPresenting) return renderer.xr.getSession().end();
    const features = { requiredFeatures: ['local-floor'], optionalFeatures: ['hand-tracking'] };
    return renderer.xr.setSession(await navigator.xr.requestSession('immersive-vr', features));
  });
  renderer.xr.addEventListener('sessionstart', () => (button.textContent = 'Leave VR'));
  renderer.xr.addEventListener('sessionend', () => (button.textContent = 'Enter VR'));
}

/** Returns a function that ends each ray where it meets a panel. */
export function showRays(renderer, scene, panels) {
  const material = new THREE.MeshBasicMaterial({ color: '#ffd48a' });
  const rod = new THREE.CylinderGeometry(0.002, 0.001, 1, 6)
    .translate(0, 0.5, 0)
    .rotateX(-Math.PI / 2);
  const rays = [0, 1].map((index) => {
    const beam = new THREE.Mesh(rod, material);
    const tip = new THREE.Mesh(new THREE.SphereGeometry(0.007), material);
    const controller = renderer.xr.getController(index).add(beam, tip);
    scene.add(controller);
    return { controller, beam, tip };
  });
  const raycaster = new THREE.Raycaster();
  return () => {
    // A panel's keyboard is a child of it.
    const targets = panels.flatMap((each) => [
      each,
      ...each.children.filter(({ isPanel }) => isPanel),
    ]);
    for (const { controller, beam, tip } of rays) {
      if (!controller.visible) continue;
      controller.updateMatrixWorld();
      const [hit] = raycaster.setFromXRController(controller).intersectObjects(targets, false);
      beam.scale.z = hit?.distance ?? RAY_LENGTH;
      tip.position.z = -beam.scale.z;
      tip.visible = !!hit;
    }
  };
}
