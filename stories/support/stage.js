import { Label, LabelGroup, Panel } from 'glyphframe/three';
import { html, render } from 'lit';
import { Color, GridHelper, HemisphereLight, PerspectiveCamera, Scene, WebGLRenderer } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

const [WIDTH, HEIGHT] = [900, 520];

/**
 * A three.js scene for a story. `fill` is given the scene, its camera and renderer, and the element
 * that `template` makes. It may return a function of the time in seconds, to call before each frame.
 */
export function stage(template, fill) {
  const renderer = new WebGLRenderer({ antialias: true });
  renderer.setPixelRatio(devicePixelRatio);
  renderer.setSize(WIDTH, HEIGHT);
  const camera = new PerspectiveCamera(50, WIDTH / HEIGHT, 0.05, 50).translateZ(1);
  const controls = new OrbitControls(camera, renderer.domElement);
  const scene = new Scene().add(
    new HemisphereLight(0xffffff, 0x303050, 3),
    new GridHelper(12, 24, 0x343b52, 0x232840).translateY(-0.7),
  );
  scene.background = new Color(0x0a0c13);

  const holder = document.createElement('div');
  render(html`${template}${renderer.domElement}`, holder);
  const animate = fill({ scene, camera, renderer, element: holder.firstElementChild });

  const reducedMotion = matchMedia('(prefers-reduced-motion)');
  renderer.setAnimationLoop((time) => {
    if (holder.isConnected) {
      animate?.(reducedMotion.matches ? 1 : time / 1000);
      return renderer.render(scene, camera);
    }
    for (const child of [...scene.children])
      if ([Panel, Label, LabelGroup].some((kind) => child instanceof kind)) child.dispose();
    controls.dispose();
    renderer.dispose();
    renderer.forceContextLoss();
  });
  return holder;
}
