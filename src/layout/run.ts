// Starts a layout or a measurement, and leaves the tree usable however that ends.
import { show } from '../common/messages.js';
import { containersInUse, releaseContainers } from '../flex/container.js';
import type { LayoutOptions } from '../flex/root.js';
import { BUSY, DELEGATING, STYLE } from '../tree/box.js';
import { recordChangesIn } from '../tree/changes.js';
import { buildBoxes, markEdited } from './build-boxes.js';
import type { LayoutNode, NodeBox } from './node.js';
import { containerAbove, rootOf, subtreeOf } from './walk.js';

function checkSize(name: string, value: unknown, keywords = false): void {
  if (value === undefined || (typeof value === 'number' && !Number.isNaN(value))) {
    if (keywords || value !== Infinity) return;
  }
  if (keywords && (value === 'min-content' || value === 'max-content')) return;
  const expected = keywords ? "a number, 'min-content' or 'max-content'" : 'a finite number';
  throw new TypeError(`The layout option ${name} must be ${expected}, not ${show(value)}.`);
}

function checkOptions(options: LayoutOptions): void {
  checkSize('width', options.width, true);
  checkSize('height', options.height, true);
  checkSize('forcedWidth', options.forcedWidth);
  checkSize('forcedHeight', options.forcedHeight);
}

/** Runs `job` on the up-to-date box of `node`. Only a job that `moves` no box can be nested. */
export function run<Result>(
  node: LayoutNode,
  options: LayoutOptions,
  job: (box: NodeBox, options: LayoutOptions) => Result,
  moves = false,
): Result {
  checkOptions(options);
  const container = moves ? undefined : containerAbove(node);
  if (container && container.box.traits & DELEGATING) return job(node.box, options);
  const root = rootOf(node);
  if (root.box.traits & BUSY) {
    throw new Error('This tree is being laid out. Lay it out or measure it again afterwards.');
  }
  const containers = containersInUse();
  const outerChanges = recordChangesIn(root.box.rare?.changes);
  let started = false;
  root.box.traits |= BUSY;
  try {
    buildBoxes(root);
    started = true;
    return job(node.box, options);
  } catch (error) {
    if (started) for (const member of subtreeOf(node)) markEdited(member, STYLE);
    throw error;
  } finally {
    root.box.traits &= ~BUSY;
    recordChangesIn(outerChanges);
    releaseContainers(containers);
  }
}
