import * as THREE from 'three';
import { settled } from '../../dist/browser/glyphframe.js';
import { CameraPanel, projected } from '../../dist/browser/three.js';
import { play, RADIUS, remark, teams, units } from './game.js';
import { createDrones, createFloor } from './models.js';

const LEADERS = 8;
const LINES_AT_START = 1500;
const SECONDS_A_LINE = 0.4;
const SIDEBAR_WIDTH = 320;

const byId = (id) => document.getElementById(id);
const copyOf = (id) => document.importNode(byId(id).content.firstElementChild, true);

// The match has been on for a minute when the page opens.
for (let step = 0; step < 300; step++) play(0.2);

// An ordinary three.js scene, with one panel over it.
const canvas = document.querySelector('canvas');
const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
const camera = new THREE.PerspectiveCamera(30, 1, 10, 500);
camera.position.set(0, 100, 72);
camera.lookAt(0, 0, 2);
const { drones, follow } = createDrones(units);
const sun = new THREE.DirectionalLight('white', 2.4);
sun.position.set(-2, 3, 1);
const scene = new THREE.Scene().add(
  createFloor(RADIUS, teams),
  drones,
  sun,
  new THREE.AmbientLight('white', 0.7),
  new CameraPanel(byId('screen'), { camera, renderer }),
);
scene.background = new THREE.Color('#070b18');

// From here on it is the DOM, as in any page.
for (const { name, color } of teams) byId('screen').style.setProperty(`--${name}`, color);

const offset = new THREE.Vector3(0, 1.3, 0);
const chargeBars = units.map(({ name, team, position }) => {
  const plate = copyOf('plate');
  plate.dataset.team = team.name;
  plate.firstElementChild.textContent = name;
  byId('plates').add(plate, { pin: 'bottom', to: projected(position, camera, { offset }) });
  return plate.lastElementChild;
});

function showCharges() {
  for (const [index, { charge }] of units.entries())
    chargeBars[index].width = `${10 * Math.floor(10 * charge)}%`;
}

/** Setting `textContent` replaces the text node even when the words are the same. */
function write(element, value) {
  if (element && element.textContent !== String(value)) element.textContent = value;
}

/** Gives a function that shows the best `count` of `entries` in `list`. Each keeps its own row. */
function ranking(list, template, entries, count) {
  const rows = new Map();
  function createRow(entry) {
    const row = copyOf(template);
    row.dataset.team = (entry.team ?? entry).name;
    row.querySelector('.name').textContent = entry.name;
    rows.set(entry, row);
    return row;
  }
  return () => {
    const best = entries.toSorted((a, b) => b.score - a.score).slice(0, count);
    for (const [index, entry] of best.entries()) {
      const row = rows.get(entry) ?? createRow(entry);
      write(row.querySelector('.rank'), index + 1);
      write(row.querySelector('.score'), entry.score.toLocaleString('en'));
      if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
    }
    while (list.children.length > count) list.lastElementChild.remove();
  };
}
const showTeams = ranking(byId('teams'), 'team', teams, teams.length);
const showLeaders = ranking(byId('leaders'), 'leader', units, LEADERS);

const log = byId('log');

function createLine() {
  const { speaker, words } = remark();
  const row = copyOf('line');
  row.dataset.team = speaker.team.name;
  row.firstElementChild.textContent = speaker.name;
  row.lastElementChild.textContent = words;
  return row;
}

/** Follows the newest line, unless the reader has scrolled back. */
function addLines(count) {
  const isAtBottom = log.scrollHeight - log.scrollTop - log.clientHeight < 4;
  for (let added = 0; added < count; added++) log.append(createLine());
  if (isAtBottom) log.scrollTop = log.scrollHeight;
  byId('count').textContent = `${log.childElementCount.toLocaleString('en')} LINES`;
}

function showMatch() {
  follow();
  showCharges();
  showTeams();
  showLeaders();
}

// While the match is paused, a frame is drawn only when something has happened.
let framesLeft = 0;
const wake = () => (framesLeft = 2);
const causes = 'pointermove pointerup pointerout wheel focusin focusout scroll resize gf-layout';
for (const type of causes.split(' '))
  addEventListener(type, wake, { capture: true, passive: true });

let isPlaying;
function setPlaying(plays) {
  isPlaying = plays;
  byId('motion').textContent = plays ? 'Pause' : 'Play';
}

const calm = matchMedia('(prefers-reduced-motion: reduce)');
calm.addEventListener('change', () => setPlaying(!calm.matches));
byId('motion').addEventListener('click', () => setPlaying(!isPlaying));

/** The arena fills the room beside the sidebar. */
function fitWindow() {
  renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
  renderer.setSize(innerWidth, innerHeight, false);
  const room = Math.max(innerWidth - SIDEBAR_WIDTH, innerWidth / 2);
  camera.zoom = Math.min(1.1, (0.94 * room) / innerHeight);
  camera.setViewOffset(room, innerHeight, 0, 0, innerWidth, innerHeight);
}
addEventListener('resize', fitWindow);

fitWindow();
setPlaying(!calm.matches);
showMatch();

const timer = new THREE.Timer();
let sinceLine = 0;
function drawFrame() {
  const elapsed = Math.min(timer.update().getDelta(), 0.1);
  if (isPlaying) {
    play(elapsed);
    sinceLine += elapsed;
    if (sinceLine >= SECONDS_A_LINE) {
      sinceLine = 0;
      addLines(1);
    }
    showMatch();
    wake();
  }
  if (framesLeft-- > 0) renderer.render(scene, camera);
}

// Where the log ends depends on how its lines wrap, so it is filled once the font is there.
await settled();
addLines(LINES_AT_START);
settled().then(wake);
renderer.setAnimationLoop(drawFrame);
