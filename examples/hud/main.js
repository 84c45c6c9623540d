import { between, tracked, xAndY } from '../../dist/browser/glyphframe.js';

const $ = (id) => document.getElementById(id);
const [hud, sky, controls, stage] = ['hud', 'sky', 'controls', 'stage'].map($);

function applyControls() {
  const { surface, degrees } = controls.elements;
  hud.surface = surface.value;
  hud.degreesLeft = hud.degreesRight = degrees.valueAsNumber;
  degrees.disabled = surface.value === 'plane';
}

/** An even grid of marks, which shows how the surface bends. */
function addGrid(columns, rows) {
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      const mark = Object.assign(document.createElement('div'), { className: 'mark' });
      const x = between('left', 'right', column / columns);
      const y = between('top', 'bottom', row / rows);
      hud.add(mark, { pin: 'center', to: xAndY(x, y), depth: -1 });
    }
  }
}

let flightTime = 0;
let lastFrame;
function fly(now) {
  if (controls.elements.flying.checked) flightTime += (now - (lastFrame ?? now)) / 1000;
  lastFrame = now;
  requestAnimationFrame(fly);
}

/** A loop in the sky, around a point given in fractions of it. */
const orbit = (x, y, pace) =>
  tracked(({ width, height }) => ({
    x: width * (x + 0.05 * Math.sin(flightTime * pace)),
    y: height * (y + 0.04 * Math.sin(flightTime * pace * 2)),
  }));

function showAlert() {
  if ($('shield').value < 50) hud.show($('alert'));
  else hud.dismiss($('alert'));
}

const ACTIONS = {
  fire() {
    $('ammo').textContent = Number($('ammo').textContent) - 1 || 24;
    $('shield').value -= 10;
    return 'Good hit. Mind the return fire.';
  },
  boost() {
    const speed = Number($('speed').textContent);
    $('speed').textContent = speed < 800 ? speed + 120 : 412;
    $('energy').value = speed < 800 ? $('energy').value - 20 : 90;
    return speed < 800 ? 'We see your burn, Kestrel.' : 'Easing off.';
  },
  repair() {
    $('shield').value = 100;
    return 'Your shield reads full from here.';
  },
};

for (const [id, act] of Object.entries(ACTIONS)) {
  $(id).addEventListener('click', () => {
    $('comms').textContent = act();
    showAlert();
  });
}

// The stage is drawn at one size, and scaled down for a narrower window.
new ResizeObserver(([{ contentRect }]) => {
  stage.style.scale = Math.min(1, contentRect.width / stage.offsetWidth);
}).observe(stage.parentElement);

controls.elements.flying.checked = !matchMedia('(prefers-reduced-motion: reduce)').matches;
controls.addEventListener('input', applyControls);
applyControls();
addGrid(16, 8);
sky.add($('raider'), { to: orbit(0.62, 0.3, 0.6) });
sky.add($('convoy'), { to: orbit(0.31, 0.66, -0.25) });
requestAnimationFrame(fly);
