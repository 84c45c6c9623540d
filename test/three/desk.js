// A stage whose canvas is in the page, with the real mouse and touch screen to use on it.
import { executeServerCommand, resetMouse, sendMouse } from '@web/test-runner-commands';
import { PerspectiveCamera, Vector3 } from 'three';
import { settled } from '../../elements/index.ts';
import { afterTest, frames, mount } from '../support/page.js';
import { Stage } from './stage.js';

/** Keeps the canvas's own coordinates from passing for the page's. */
const CORNER = { x: 30, y: 20 };

export class Desk extends Stage {
  constructor(width = 400, height = 300, renderer = undefined) {
    super(width, height, renderer);
    this.canvas = this.renderer.domElement;
    this.renderer.setSize(width, height);
    Object.assign(this.canvas.style, {
      position: 'fixed',
      zIndex: 1,
      cursor: '',
      left: `${CORNER.x}px`,
      top: `${CORNER.y}px`,
    });
    document.body.append(this.canvas);
    afterTest(async () => {
      await resetMouse();
      this.canvas.remove();
    });
  }

  /** Looks from the origin along -z. */
  usePerspective(fov = 60) {
    return (this.camera = new PerspectiveCamera(fov, this.width / this.height, 0.1, 5000));
  }

  async show(html, options) {
    const element = await mount(html);
    const panel = this.add(element, options);
    await settled();
    this.draw();
    return { element, panel };
  }

  /** The pixel of the canvas at which the camera sees a point of the world. */
  pixelOf(x, y, z) {
    this.camera.updateMatrixWorld();
    const seen = new Vector3(x, y, z).project(this.camera);
    return [((1 + seen.x) / 2) * this.width, ((1 - seen.y) / 2) * this.height];
  }

  move(x, y) {
    return sendMouse({ type: 'move', position: [x + CORNER.x, y + CORNER.y].map(Math.round) });
  }

  down = (button = 'left') => sendMouse({ type: 'down', button });
  up = (button = 'left') => sendMouse({ type: 'up', button });

  async click(x, y, button) {
    await this.move(x, y);
    await this.down(button);
    await this.up(button);
  }

  async drag(from, ...points) {
    await this.move(...from);
    await this.down();
    for (const point of points) await this.move(...point);
    await this.up();
  }

  /** Resolves once the page has had the event, which the driver does not wait for. */
  async wheel(deltaX, deltaY) {
    const turned = new Promise((resolve) =>
      addEventListener('wheel', resolve, { capture: true, once: true }),
    );
    await executeServerCommand('wheel', { deltaX, deltaY });
    await turned;
  }

  /** Each point is `[x, y, id]`. */
  async touch(type, ...points) {
    const touchPoints = points.map(([x, y, id = 0]) => ({ x: x + CORNER.x, y: y + CORNER.y, id }));
    // The browser drops a touch where its last frame had no listener.
    if (type === 'Start') await frames(3);
    const arrived = new Promise((resolve) =>
      addEventListener(`touch${type.toLowerCase()}`, resolve, { capture: true, once: true }),
    );
    await executeServerCommand('touch', { type: `touch${type}`, touchPoints });
    await arrived;
  }
}

/** Notes each of these events within an element, as `type target-id`. */
export function log(element, types) {
  const lines = [];
  for (const type of types.split(' '))
    element.addEventListener(type, ({ target }) => lines.push(`${type} ${target.id}`), true);
  return lines;
}

export const statesOf = (element) =>
  ['hover', 'active'].filter((name) => element.matches(`:state(${name})`));
