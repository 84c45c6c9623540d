// A screen of plain HTML: a form of 20 rows beside a chat log, under a sheet of 1,500 rules.
import { OrthographicCamera, Ray, Vector3 } from 'three';

const [WIDTH, HEIGHT] = [720, 640];
const repeated = (length, make) => Array.from({ length }, (_, index) => make(index)).join('');

const CSS = `
  ${repeated(1200, (index) => `.u${index} { margin-left: ${index}px }`)}
  .screen { display: flex; width: ${WIDTH}px; height: ${HEIGHT}px; font: 14px sans-serif; background: #eee }
  label { display: flex; gap: 8px; height: 32px; align-items: center }
  label:hover { background: #acf }
  label::before { content: ''; width: 8px; height: 8px; border-radius: 50%; background: teal }
  ul { flex: 1; margin: 0; overflow-y: auto }
  ${repeated(300, (index) => `.h${index}:hover { color: rgb(${index} 0 0) }`)}`;

const CONTROLS = ['<input value="Text">', '<input type="range">', '<select><option>One</select>'];

const markupOf = (lines) => `<style>${CSS}</style><div class="screen">
  <form>${repeated(20, (row) => `<label>Setting ${row} ${CONTROLS[row % 3]}<input type="checkbox"></label>`)}</form>
  <ul>${repeated(lines, (line) => `<li><b>Name</b> says line ${line}</li>`)}</ul></div>`;

export async function application({ scene }, lines) {
  const [{ settled }, { Panel, PanelPointer }] = await Promise.all([
    import('glyphframe'),
    import('glyphframe/three'),
  ]);
  document.body.innerHTML = markupOf(lines);
  const element = document.querySelector('.screen');
  const [input, log] = ['input', 'ul'].map((tag) => element.querySelector(tag));
  const panel = new Panel(element, { pixelSize: 1 });
  const pointer = new PanelPointer();
  scene.add(panel);
  await settled();
  const point = (y) => pointer.move(new Ray(new Vector3(-340, y, 1), new Vector3(0, 0, -1)), panel);
  return {
    camera: new OrthographicCamera(-WIDTH / 2, WIDTH / 2, HEIGHT / 2, -HEIGHT / 2, -10, 10),
    hover: (frame) => point(HEIGHT / 2 - 16 - 32 * (frame % 20)),
    type(frame) {
      input.focus();
      document.execCommand(frame % 20 > 10 || frame % 20 < 1 ? 'delete' : 'insertText', false, 'x');
    },
    append(frame) {
      log.insertAdjacentHTML('beforeend', `<li><b>Name</b> adds line ${frame}</li>`);
      log.scrollTop = log.scrollHeight;
    },
  };
}
