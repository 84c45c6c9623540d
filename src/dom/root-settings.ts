// The settings that only a <flex-root> has.
import { flexbox } from '../flex/flexbox.js';
import type { ContentSizeCalculator, LayoutAlgorithm } from '../tree/extensions.js';
import {
  updateAlgorithms,
  type UpdateAlgorithm,
  type UpdateMode,
} from '../tree/update-algorithms.js';
import { quoted, warn } from './announcements.js';
import { debuggedBoxes } from './debug-overlay.js';
import type { ElementBox } from './element-box.js';
import type { SizeMode } from './host-rule.js';
import { Scope } from './scope.js';
import { snapAgain, snappingBoxes } from './write-boxes.js';

export interface RootSettings {
  readonly sizeMode: string | undefined;
  readonly updateMode: string | undefined;
  readonly snap: boolean | undefined;
  readonly debug: boolean | undefined;
  readonly layoutAlgorithm: LayoutAlgorithm | undefined;
  readonly updateAlgorithm: UpdateAlgorithm | undefined;
  readonly contentSizeCalculator: ContentSizeCalculator | undefined;
}

const SIZE_MODES: readonly SizeMode[] = ['auto', 'host', 'fit-content'];
const UPDATE_MODES = Object.keys(updateAlgorithms) as UpdateMode[];

/** A nested root is independent: it does not inherit the calculator of the root around it. */
const OWN_ADAPTERS: ContentSizeCalculator = { adapterFor: (node) => node.adapter };

export function configureRoot(box: ElementBox, settings: RootSettings): void {
  const sizeMode = keywordReader(box.element, 'size-mode', SIZE_MODES);
  const updateMode = keywordReader(box.element, 'update-mode', UPDATE_MODES);
  // The algorithm is looked up for each change, so a new one also decides on the change that sets it.
  box.scope = new Scope(
    box,
    () => settings.updateAlgorithm ?? updateAlgorithms[updateMode(settings.updateMode)],
  );

  box.configure = (connected) => {
    const mode = sizeMode(settings.sizeMode);
    updateMode(settings.updateMode);
    const snaps = connected && !!settings.snap;
    if (snaps !== snappingBoxes.has(box)) box.rewriteTree();
    if (snaps) addEventListener('resize', snapAgain);
    include(snappingBoxes, box, snaps);
    include(debuggedBoxes, box, connected && !!settings.debug);
    box.sizeMode = mode;
    box.node.algorithm = settings.layoutAlgorithm ?? flexbox;
    box.node.calculator = settings.contentSizeCalculator ?? OWN_ADAPTERS;
  };
}

function include(set: Set<ElementBox>, box: ElementBox, included: boolean): void {
  if (included) set.add(box);
  else set.delete(box);
}

/** Reads a keyword as CSS would. Each wrong value gives one warning, and the first keyword is used. */
function keywordReader<Keyword extends string>(
  element: Element,
  attribute: string,
  keywords: readonly Keyword[],
): (value: unknown) => Keyword {
  let warnedOf: unknown;
  return (value) => {
    const found = keywords.find(
      (keyword) => typeof value === 'string' && keyword === value.trim().toLowerCase(),
    );
    if (!found && value != null && value !== warnedOf) {
      warn(
        element,
        `${attribute}=${quoted(value)} is not one of ${keywords.join(', ')}. Using ${keywords[0]!}.`,
      );
    }
    warnedOf = value;
    return found ?? keywords[0]!;
  };
}
