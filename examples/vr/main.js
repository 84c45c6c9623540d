import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { settled } from '../../dist/browser/glyphframe.js';
import { CylinderSurface } from '../../dist/browser/layout.js';
import { CameraPanel, ObjectAdapter, Panel, projected } from '../../dist/browser/three.js';
import { createOrrery, createPlanet, createSky } from './models.js';
import { planets } from './planets.js';
import { offerVr, showRays } from './vr.js';

const EYE_HEIGHT = 1.6;
const byId = (id) => document.getElementById(id);

// An ordinary three.js scene.
const canvas = document.querySelector('canvas');
const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
const camera = new THREE.PerspectiveCamera(55, 1, 0.05, 100).translateY(EYE_HEIGHT);
const controls = new OrbitControls(camera, canvas);
Object.assign(controls, {
  enablePan: false,
  minDistance: 0.8,
  maxDistance: 3,
  minAzimuthAngle: -0.7,
  maxAzimuthAngle: 0.7,
  rotateSpeed: 0.4,
});
controls.target.set(0, EYE_HEIGHT, -1.5);
controls.update();
controls.saveState();

const { orrery, bodies, turnTo } = createOrrery(planets);
orrery.position.set(0, EYE_HEIGHT + 1.15, -4.8);
orrery.rotation.x = 0.5;
const lamp = new THREE.DirectionalLight('#fff4e4', 2.6);
lamp.position.set(-2, 1.6, 2);
const scene = new THREE.Scene().add(
  createSky(),
  orrery,
  lamp,
  new THREE.AmbientLight('#8f9dff', 0.35),
);

// The menu is bent around the viewer. The labels cover the screen, or in VR hang as far off as the Sun.
const menu = new Panel(byId('menu'), {
  pixelSize: 0.0016,
  surface: new CylinderSurface({ radius: 1.6 }),
});
menu.translateY(EYE_HEIGHT).rotateX(-0.25);
const labels = new CameraPanel(byId('labels'), {
  camera,
  renderer,
  distance: 4.8,
  pixelSize: 0.007,
});
scene.add(menu, labels);

// From here on it is the DOM, as in any page.
const languages = new Intl.DisplayNames('en', { type: 'language' });
const entries = planets.map((planet, index) => {
  const [native, lang] = planet.native;
  const row = document.importNode(byId('row').content.firstElementChild, true);
  row.style.setProperty('--dark', planet.colors[0]);
  row.style.setProperty('--light', planet.colors[2]);
  row.querySelector('.english').textContent = planet.name;
  row.querySelector('.language').textContent = languages.of(lang);
  Object.assign(row.querySelector('.native'), { textContent: native, lang });
  row.ariaLabel = `${planet.name} ${languages.of(lang)} ${native}`;
  byId('list').append(row);

  const label = document.createElement('uni-text');
  Object.assign(label, { className: 'label', textContent: planet.name, padding: '3 9' });
  const offset = new THREE.Vector3(0, planet.size + 0.04, 0);
  byId('labels').add(label, { pin: 'bottom', to: projected(bodies[index], camera, { offset }) });

  const entry = { planet, row, label };
  for (const element of [row, label]) element.addEventListener('click', () => choose(entry));
  return entry;
});

let chosen;
function choose(entry) {
  chosen = entry;
  for (const { row, label } of entries) {
    row.ariaPressed = row === entry.row;
    label.classList.toggle('chosen', label === entry.label);
  }
  for (const fact of ['name', 'about', 'diameter', 'year', 'orbit'])
    byId(fact).textContent = entry.planet[fact];
  entry.model ??= createPlanet(entry.planet, 120);
  byId('model').adapter = new ObjectAdapter(entry.model);
  settled().then(() => entry.row.scrollIntoView({ block: 'nearest' }));
}

let isMoving;
function setMoving(moves) {
  isMoving = moves;
  byId('motion').textContent = byId('motion').ariaLabel = moves ? 'Pause orbits' : 'Play orbits';
}

const calm = matchMedia('(prefers-reduced-motion: reduce)');
calm.addEventListener('change', () => setMoving(!calm.matches));
byId('motion').addEventListener('click', () => setMoving(!isMoving));
byId('next').addEventListener('click', () =>
  choose(entries[(entries.indexOf(chosen) + 1) % entries.length]),
);
byId('menu').addEventListener('keydown', (event) => {
  if (event.target.role !== 'button' || !['Enter', ' '].includes(event.key)) return;
  event.preventDefault();
  event.target.click();
});

/** A narrow window gets a wider view, so that the whole menu shows. */
function fitWindow() {
  if (renderer.xr.isPresenting) return;
  renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
  renderer.setSize(innerWidth, innerHeight, false);
  camera.aspect = innerWidth / innerHeight;
  camera.fov = 2 * THREE.MathUtils.radToDeg(Math.atan(Math.max(0.56, 0.66 / camera.aspect)));
  camera.updateProjectionMatrix();
}
addEventListener('resize', fitWindow);
renderer.xr.addEventListener('sessionend', () => {
  controls.reset();
  fitWindow();
});

fitWindow();
setMoving(!calm.matches);
choose(entries[5]);
offerVr(renderer, byId('enter'));
const updateRays = showRays(renderer, scene, [menu, labels]);

// While the planets stand still, a frame is drawn only when something has happened.
let framesLeft = 0;
const wake = () => (framesLeft = 2);
const causes =
  'pointermove pointerup pointerout wheel click focusin focusout scroll resize gf-layout';
for (const type of causes.split(' '))
  addEventListener(type, wake, { capture: true, passive: true });
settled().then(wake);

const timer = new THREE.Timer();
let time = 0;
renderer.setAnimationLoop(() => {
  const elapsed = Math.min(timer.update().getDelta(), 0.1);
  if (isMoving || renderer.xr.isPresenting) wake();
  if (framesLeft-- <= 0) return;
  if (isMoving) time += elapsed;
  turnTo(time);
  chosen.model.children[0].rotation.y = time / 4;
  updateRays();
  renderer.render(scene, camera);
});
