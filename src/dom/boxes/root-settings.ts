// The settings that only a <flex-root> has.
import { FLEXBOX, OWN_ADAPTERS } from '../../layout/built-in.js';
import type { ContentSizeCalculator, LayoutAlgorithm } from '../../layout/extensions.js';
import {
  updateAlgorithms,
  type UpdateAlgorithm,
  type UpdateMode,
} from '../../layout/update-algorithms.js';
import type { SizeMode } from '../attributes/host-rule.js';
import { forgetWarning, readKeyword } from '../browser/bad-values.js';
import type { BoxConfig } from './box-parts.js';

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

function keywordOf<Keyword extends string>(
  root: Element & RootSettings,
  name: 'sizeMode' | 'updateMode',
  keywords: readonly Keyword[],
): Keyword {
  const found = readKeyword(root, name, root[name], keywords);
  if (found) forgetWarning(root, name);
  return found ?? keywords[0]!;
}

export function updateAlgorithmOf(root: Element & RootSettings): UpdateAlgorithm {
  return root.updateAlgorithm ?? updateAlgorithms[keywordOf(root, 'updateMode', UPDATE_MODES)];
}

export function readRootConfig(root: Element & RootSettings): BoxConfig {
  const sizeMode = keywordOf(root, 'sizeMode', SIZE_MODES);
  // A bad mode is warned of even while an algorithm stands in for it.
  keywordOf(root, 'updateMode', UPDATE_MODES);
  return {
    sizeMode,
    snap: !!root.snap,
    debug: !!root.debug,
    algorithm: root.layoutAlgorithm ?? FLEXBOX,
    calculator: root.contentSizeCalculator ?? OWN_ADAPTERS,
  };
}
