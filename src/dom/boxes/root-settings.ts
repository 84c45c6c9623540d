// The settings that only a <flex-root> has.
import type { ContentSizeCalculator, LayoutAlgorithm } from '../../layout/extensions.js';
import { flexbox } from '../../layout/flexbox-algorithm.js';
import {
  updateAlgorithms,
  type UpdateAlgorithm,
  type UpdateMode,
} from '../../layout/update-algorithms.js';
import type { SizeMode } from '../attributes/host-rule.js';
import { forgetWarning, readKeyword } from '../browser/bad-values.js';
import { debuggedBoxes } from '../update/debug-overlay.js';
import { snapAgain, snappingBoxes } from '../update/write-boxes.js';
import type { ElementBox } from './element-box.js';
import { UpdateScope } from './update-scope.js';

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
  const keyword = <Keyword extends string>(
    name: 'sizeMode' | 'updateMode',
    keywords: readonly Keyword[],
  ): Keyword => {
    const found = readKeyword(box.element, name, settings[name], keywords);
    if (found) forgetWarning(box.element, name);
    return found ?? keywords[0]!;
  };
  const updateMode = (): UpdateMode => keyword('updateMode', UPDATE_MODES);
  // The algorithm is looked up for each change, so a new one also decides on the change that sets it.
  box.scope = new UpdateScope(
    box,
    () => settings.updateAlgorithm ?? updateAlgorithms[updateMode()],
  );

  box.configure = (connected) => {
    const mode = keyword('sizeMode', SIZE_MODES);
    updateMode();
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
