import '../../dist/browser/glyphframe.js';

/** The room between the moon and the text around it. */
const MARGIN = 14;
const STEPS = 32;

const [controls, spread, moon, second, third] = [
  'controls',
  'spread',
  'moon',
  'second',
  'third',
].map((id) => document.getElementById(id));

/** The half of a circle that reaches into a column from one side, as that side's contour. */
function contourAround(circle, column, side) {
  const radius = circle.width / 2 + MARGIN;
  const centerX = circle.x + circle.width / 2;
  const centerY = circle.y + circle.height / 2 - column.y;
  const inset = side === 'left' ? centerX - column.left : column.right - centerX;
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const angle = (Math.PI * step) / STEPS;
    return [inset + radius * Math.sin(angle), centerY - radius * Math.cos(angle)];
  });
}

function wrapAroundMoon() {
  const [circle, left, right] = [moon, second, third].map((box) => box.getBoundingClientRect());
  // On a narrow screen the three stand one above another.
  const isBetween = left.right <= right.left;
  second.rightContour = isBetween ? contourAround(circle, left, 'right') : undefined;
  third.leftContour = isBetween ? contourAround(circle, right, 'left') : undefined;
}

function applyControls() {
  const { rise, size, text, outlines } = controls.elements;
  spread.style.setProperty('--rise', rise.value / 100);
  spread.style.setProperty('--moon', `${size.value}px`);
  spread.style.setProperty('--text', `${text.value}px`);
  spread.classList.toggle('outlined', outlines.checked);
  wrapAroundMoon();
}

controls.addEventListener('input', applyControls);
addEventListener('resize', wrapAroundMoon);
applyControls();
