// Labels on a stage where a unit is a pixel, and ways to measure what they draw.
import { expect } from 'chai';
import { PerspectiveCamera, Raycaster, Vector2 } from 'three';
import { Label, LabelGroup } from '../../src/three.ts';
import { afterTest, inkOf } from '../support/page.js';
import { Stage } from '../three/stage.js';

export class LabelStage extends Stage {
  constructor(width = 240, height = 120, renderer = undefined) {
    super(width, height, renderer);
  }

  /** Black, and 40 pixels high, unless the options say otherwise. */
  label(options, parent = this.scene) {
    const label = new Label({ fontSize: 40, color: 'black', ...options });
    parent.add(label);
    afterTest(() => label.dispose());
    return label;
  }

  async show(options, parent) {
    const label = this.label(options, parent);
    await label.ready;
    return label;
  }

  group(options) {
    const group = new LabelGroup(options);
    this.scene.add(group);
    afterTest(() => group.dispose());
    return group;
  }

  /** At z = 0 a unit is still a pixel. */
  usePerspective(distance = 400) {
    const fov = (Math.atan(this.height / 2 / distance) * 360) / Math.PI;
    this.camera = new PerspectiveCamera(fov, this.width / this.height, 1, 10_000);
    this.camera.position.z = distance;
    return this;
  }

  get calls() {
    return this.renderer.info.render.calls;
  }

  /** What a ray through a pixel meets. */
  hitsAt(x, y) {
    const raycaster = new Raycaster();
    const point = new Vector2((2 * x) / this.width - 1, 1 - (2 * y) / this.height);
    raycaster.setFromCamera(point, this.camera);
    return raycaster.intersectObject(this.scene);
  }
}

/** What one label draws on a stage of its own. */
export async function pictureOf(options, width, height) {
  const stage = new LabelStage(width, height);
  await stage.show(options);
  return stage.render();
}

/** `[left, top, right, bottom]` of the pixels that are more than a quarter dark. */
export function inkBox(image) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  inkOf(image).forEach((ink, pixel) => {
    if (ink <= 0.25) return;
    const [x, y] = [pixel % image.width, Math.floor(pixel / image.width)];
    [box[0], box[1]] = [Math.min(box[0], x), Math.min(box[1], y)];
    [box[2], box[3]] = [Math.max(box[2], x + 1), Math.max(box[3], y + 1)];
  });
  return box;
}

/** How many pixels are nearly of a colour. */
export function countOf({ data }, color, tolerance = 12) {
  let count = 0;
  for (let at = 0; at < data.length; at += 4)
    count += color.every((channel, index) => Math.abs(data[at + index] - channel) <= tolerance);
  return count;
}

export function expectNear(actual, expected, tolerance) {
  expect(actual).to.have.length(expected.length);
  const gaps = actual.map((value, index) => Math.abs(value - expected[index]));
  expect(Math.max(...gaps), `${actual} against ${expected}`).to.be.at.most(tolerance);
}

/** No channel of any pixel differs by more than `tolerance`. */
export function expectSame(image, reference, tolerance = 2) {
  let worst = 0;
  image.data.forEach(
    (value, at) => (worst = Math.max(worst, Math.abs(value - reference.data[at]))),
  );
  expect(worst, 'the largest difference of a channel').to.be.at.most(tolerance);
  expect(
    reference.data.some((value) => value < 200),
    'the picture is not blank',
  ).to.equal(true);
}

/** The messages of a label's `error` events from now on. */
export function errorsOf(label) {
  const messages = [];
  label.addEventListener('error', ({ error }) => messages.push(error.message));
  return messages;
}

/** A full block, whose middle is all ink. */
export const BLOCK = '■';
