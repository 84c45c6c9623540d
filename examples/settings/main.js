import * as THREE from 'three';
import { Panel } from '../../dist/browser/three.js';
import { offerVr, showRays } from '../vr/vr.js';

const EYE_HEIGHT = 1.6;
const $ = (selector) => document.querySelector(selector);

// An ordinary three.js scene.
const renderer = new THREE.WebGLRenderer({ canvas: $('canvas'), antialias: true });
const camera = new THREE.PerspectiveCamera(50, 1, 0.05, 50).translateY(EYE_HEIGHT);
const hulls = {
  dart: new THREE.ConeGeometry(0.2, 0.6, 5).rotateZ(-0.9),
  ring: new THREE.TorusGeometry(0.22, 0.08, 8, 20),
  gem: new THREE.IcosahedronGeometry(0.28),
};
const ship = new THREE.Mesh(hulls.dart, new THREE.MeshStandardMaterial({ flatShading: true }));
ship.position.set(0, EYE_HEIGHT, -2.6);
const scene = new THREE.Scene().add(
  ship,
  new THREE.HemisphereLight('#fff', '#335', 2.5),
  new THREE.GridHelper(20, 20, '#3b4470', '#232a4d'),
);
scene.background = new THREE.Color('#0b0e1d');

// Any element can be a panel. These two face the viewer from either side.
const panels = ['#settings', '#chat'].map((selector, index) => {
  const panel = new Panel($(selector), { pixelSize: 0.002 });
  return panel
    .translateY(EYE_HEIGHT)
    .rotateY(index ? -0.42 : 0.42)
    .translateZ(-1.65);
});
scene.add(...panels);

// From here on it is the DOM, as in any page.
const form = $('#settings > form');
const settings = form.elements;
const dialog = $('dialog');
$('#ask').addEventListener('click', () => {
  dialog.returnValue = '';
  dialog.showModal();
});
dialog.addEventListener('close', () => dialog.returnValue === 'reset' && form.reset());
form.addEventListener('submit', (event) => event.preventDefault());

$('#chat form').addEventListener('submit', (event) => {
  event.preventDefault();
  const log = $('[role=log]');
  const [line, name] = [document.createElement('p'), document.createElement('b')];
  name.textContent = settings.name.value;
  line.append(name, ' ', event.target.elements.line.value);
  log.append(line);
  log.scrollTop = log.scrollHeight;
  event.target.reset();
});

/** A narrow window gets a wider view, so that both panels show. */
function fitWindow() {
  if (renderer.xr.isPresenting) return;
  renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
  renderer.setSize(innerWidth, innerHeight, false);
  camera.position.set(0, EYE_HEIGHT, 0);
  camera.quaternion.identity();
  camera.aspect = innerWidth / innerHeight;
  camera.fov = 2 * THREE.MathUtils.radToDeg(Math.atan(Math.max(0.5, 0.84 / camera.aspect)));
  camera.updateProjectionMatrix();
}
addEventListener('resize', fitWindow);
renderer.xr.addEventListener('sessionend', fitWindow);
fitWindow();
offerVr(renderer, $('#enter'));
const updateRays = showRays(renderer, scene, panels);

const timer = new THREE.Timer();
renderer.setAnimationLoop(() => {
  ship.geometry = hulls[settings.hull.value];
  ship.material.color.set(settings.paint.value);
  ship.material.wireframe = settings.wireframe.checked;
  ship.scale.setScalar(Number(settings.size.value));
  ship.rotation.y += timer.update().getDelta() * settings.spin.valueAsNumber;
  updateRays();
  renderer.render(scene, camera);
});
