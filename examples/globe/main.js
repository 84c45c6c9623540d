import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { Label, LabelGroup } from '../../dist/browser/three.js';
import { countries, countryAt, drawMap } from './countries.js';

const LANGUAGES = 'en ar hi zh ru th he el ta vi bn km uk fa'.split(' ');
const SCRIPTS = ['', 'Arabic', 'Devanagari', 'SC', 'Thai', 'Hebrew', 'Tamil', 'Bengali', 'Khmer'];
/** The room for one name, in degrees. The globe's radius is 1. */
const CELL = { width: 4.6, height: 1.05 };

const { degToRad } = THREE.MathUtils;
const fonts = SCRIPTS.map((script) => {
  const folder = `noto-sans${script && '-'}${script.toLowerCase()}`;
  return `../../node_modules/@expo-google-fonts/${folder}/400Regular/NotoSans${script}_400Regular.ttf`;
}).concat('../../node_modules/twemoji-colr-font/twemoji.woff2');
const names = new Map(
  LANGUAGES.map((lang) => [lang, new Intl.DisplayNames(lang, { type: 'region', style: 'short' })]),
);

const canvas = document.querySelector('canvas');
const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
const camera = new THREE.PerspectiveCamera(30, 1, 0.05, 10);
camera.position.setFromSphericalCoords(2.5, degToRad(62), degToRad(150));
const map = new THREE.CanvasTexture(drawMap('#0a1430', '#18264f'));
map.colorSpace = THREE.SRGBColorSpace;
const globe = new THREE.Mesh(
  new THREE.SphereGeometry(1, 96, 48),
  new THREE.MeshBasicMaterial({ map }),
);

// All the names are one group, and so one draw call.
const group = new LabelGroup();
const scene = new THREE.Scene().add(globe, group);
scene.background = new THREE.Color('#050814');

function addName(country, longitude, latitude) {
  const lang = LANGUAGES[(group.children.length * 5) % LANGUAGES.length];
  const label = new Label({
    text: names.get(lang).of(country.region),
    lang,
    fonts,
    fontSize: degToRad(0.8 * CELL.height),
    maxWidth: degToRad(0.94 * CELL.width),
    maxLines: 1,
    autoSize: true,
    color: `hsl(${countries.indexOf(country) * 137.5} 90% 78%)`,
  });
  label.position.setFromSphericalCoords(1.002, degToRad(90 - latitude), degToRad(longitude + 90));
  label.lookAt(label.position.clone().multiplyScalar(2));
  label.userData.region = country.region;
  group.add(label);
}

for (let row = 0, latitude = -56; latitude < 82; row++, latitude += CELL.height) {
  const count = Math.floor((360 * Math.cos(degToRad(latitude))) / CELL.width);
  for (let column = 0; column < count; column++) {
    const longitude = ((column + ((row * 0.38) % 1)) / count) * 360 - 180;
    const country = countryAt(longitude, latitude);
    if (country?.region) addName(country, longitude, latitude);
  }
}

// This one faces the camera, is sized in pixels of the screen, and lies over everything.
const tip = new Label({
  fonts,
  markup: true,
  fontSize: 22,
  screenSize: true,
  faceCamera: true,
  anchor: [0.5, 1.2],
  textAlign: 'center',
  outline: '4 #050814',
  depthTest: false,
});
tip.renderOrder = 1;
scene.add(tip);

const flagOf = (region) =>
  String.fromCodePoint(...Array.from(region, (letter) => 0x1f1a5 + letter.charCodeAt(0)));
const raycaster = new THREE.Raycaster();
let isStale = true;

canvas.addEventListener('pointermove', ({ clientX, clientY }) => {
  const point = new THREE.Vector2((2 * clientX) / innerWidth - 1, 1 - (2 * clientY) / innerHeight);
  raycaster.setFromCamera(point, camera);
  const [hit] = raycaster.intersectObjects([globe, group]);
  tip.visible = hit?.object instanceof Label;
  isStale = true;
  if (!tip.visible) return;
  const { text, lang, position, userData } = hit.object;
  const language = new Intl.DisplayNames('en', { type: 'language' }).of(lang);
  const meaning = `${names.get('en').of(userData.region)}, in ${language}`;
  tip.text = `${flagOf(userData.region)} ${text}\n<size=60%><color=#b4c0e2>${meaning}</color></size>`;
  tip.position.copy(position);
});

const controls = Object.assign(new OrbitControls(camera, canvas), {
  enablePan: false,
  minDistance: 1.15,
  maxDistance: 5,
  rotateSpeed: 0.25,
  autoRotateSpeed: 0.2,
});
controls.addEventListener('change', () => (isStale = true));

const motion = document.getElementById('motion');
function setTurning(turns) {
  controls.autoRotate = turns;
  motion.textContent = turns ? 'Pause' : 'Turn';
}
motion.addEventListener('click', () => setTurning(!controls.autoRotate));
setTurning(!matchMedia('(prefers-reduced-motion: reduce)').matches);

function fitWindow() {
  renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
  renderer.setSize(innerWidth, innerHeight, false);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
  isStale = true;
}
addEventListener('resize', fitWindow);
fitWindow();

await Promise.all([tip, ...group.children].map((label) => label.ready));
document.getElementById('status').textContent =
  `${group.children.length.toLocaleString('en')} labels in ${LANGUAGES.length} languages, in one draw call.`;

const timer = new THREE.Timer();
renderer.setAnimationLoop(() => {
  controls.update(Math.min(timer.update().getDelta(), 0.1));
  if (isStale) renderer.render(scene, camera);
  isStale = false;
});
