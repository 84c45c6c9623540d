import type { PropertyDeclarations } from '@lit/reactive-element';
import type { SizeMode } from '../../src/dom/attributes/host-rule.js';
import type { BoxConfig } from '../../src/dom/boxes/box-parts.js';
import { readRootConfig, updateAlgorithmOf } from '../../src/dom/boxes/root-settings.js';
import type { ContentSizeCalculator, LayoutAlgorithm } from '../../src/layout/extensions.js';
import type { UpdateAlgorithm, UpdateMode } from '../../src/layout/update-algorithms.js';
import { optionalText } from '../shared/converters.js';
import { LayoutElement } from '../shared/layout-element.js';

/**
 * A flex container that lays out everything inside it. In the page it behaves as a block.
 *
 * @tag flex-root
 * @slot - Items: Glyphframe elements, plain HTML and text.
 */
export class FlexRoot extends LayoutElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    sizeMode: { attribute: 'size-mode', converter: optionalText },
    updateMode: { attribute: 'update-mode', converter: optionalText },
    snap: { type: Boolean },
    debug: { type: Boolean },
    layoutAlgorithm: { attribute: false },
    updateAlgorithm: { attribute: false },
    contentSizeCalculator: { attribute: false },
  };

  /**
   * Who sizes the root: the page where its CSS says so and else the content (`auto`), the page alone
   * (`host`), or the content alone (`fit-content`).
   * @attr size-mode
   * @default auto
   */
  declare sizeMode: SizeMode | undefined;

  /**
   * When changes are applied: once a frame, at once, or only when asked.
   * @attr update-mode
   * @default batched
   */
  declare updateMode: UpdateMode | undefined;

  /**
   * Puts the edges of the boxes inside on device pixels.
   * @attr
   */
  declare snap: boolean | undefined;

  /**
   * Outlines the boxes inside, and warns of the CSS and attributes that layout ignores.
   * @attr
   */
  declare debug: boolean | undefined;

  /** Lays out the containers inside, in place of flexbox. */
  declare layoutAlgorithm: LayoutAlgorithm | undefined;

  /** Decides when changes are applied, in place of `updateMode`. */
  declare updateAlgorithm: UpdateAlgorithm | undefined;

  /** Decides how every leaf inside is measured. */
  declare contentSizeCalculator: ContentSizeCalculator | undefined;

  constructor() {
    super('root');
  }

  /** @internal */
  override readBoxConfig(): BoxConfig {
    return readRootConfig(this);
  }

  /** @internal */
  override chooseUpdateAlgorithm(): UpdateAlgorithm {
    return updateAlgorithmOf(this);
  }
}
