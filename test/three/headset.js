// An emulated headset, with a desk whose renderer is in its session.
import { metaQuest3, XRDevice } from 'iwer/build/iwer.module.js';
import { Group, Matrix4, Quaternion, Vector3 } from 'three';
import { afterTest } from '../support/page.js';
import { Desk } from './desk.js';
import { ownRenderer } from './stage.js';

export const device = new XRDevice(metaQuest3, { stereoEnabled: true });
device.installRuntime({ forceInstall: true });

/** The viewer stands in a rig that is moved and turned, and everything is placed in the rig. */
export async function enterVr() {
  const desk = new Desk(400, 200, ownRenderer());
  const { renderer, scene } = desk;
  const rig = new Group().translateX(20).rotateY(1).add(desk.usePerspective());
  scene.add(rig);
  device.position.set(0, 1.6, 0);
  device.quaternion.set(0, 0, 0, 1);
  for (const controller of Object.values(device.controllers)) aim(controller, 0, 9, 0);
  renderer.xr.enabled = true;
  const session = await navigator.xr.requestSession('immersive-vr', {
    requiredFeatures: ['local-floor'],
  });
  await renderer.xr.setSession(session);

  const waiting = [];
  renderer.setAnimationLoop(() => {
    desk.draw();
    for (const callback of waiting.splice(0)) callback();
  });
  const frame = (read) => new Promise((resolve) => waiting.push(() => resolve(read?.())));
  const until = async (isMet) => {
    while (!isMet()) await frame();
  };
  const end = async () => {
    renderer.setAnimationLoop(null);
    if (renderer.xr.isPresenting) await session.end();
  };
  afterTest(end);
  return { desk, rig, frame, until, end };
}

export function aim(controller, x, y, z) {
  const from = new Vector3(0.1, 1.3, -0.2);
  const turn = new Matrix4().lookAt(from, new Vector3(x, y, z), new Vector3(0, 1, 0));
  controller.position.set(...from);
  controller.quaternion.set(...new Quaternion().setFromRotationMatrix(turn));
}
