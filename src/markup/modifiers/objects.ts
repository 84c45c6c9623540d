import type { TextLength } from '../../text-style/appearance.js';
import type { InlineObject } from '../../text-style/options.js';
import { Modifier, type RangeStyler, type TextEdit, type TextRange } from '../styles/modifier.js';

/** A picture, or an empty box, that markup can put in a line by its name. */
export interface ObjectDefinition extends Pick<InlineObject, 'source' | 'alt'> {
  /** Each defaults to the other, and both to `1em`. */
  readonly width?: TextLength;
  readonly height?: TextLength;
  /** How far below its top the text's baseline runs. Default: its middle is that of a capital. */
  readonly baseline?: TextLength;
}

/** Half the height of a typical capital, in ems. */
const MIDDLE = 0.35;

/** `<obj=coin>`: puts an object in place of a range. One with an unknown name shows as typed. */
export class ObjectModifier extends Modifier {
  readonly #objects: Map<string, ObjectDefinition>;

  constructor(objects: Readonly<Record<string, ObjectDefinition>> = {}) {
    super();
    this.#objects = new Map(Object.entries(objects));
  }

  set(name: string, definition: ObjectDefinition): this {
    this.#objects.set(name, definition);
    this.changed();
    return this;
  }

  delete(name: string): void {
    if (this.#objects.delete(name)) this.changed();
  }

  override edit(range: TextRange): TextEdit | undefined {
    return this.#objects.has(nameOf(range)) ? { replacement: '\ufffc' } : undefined;
  }

  apply(range: TextRange, styler: RangeStyler): void {
    const definition = this.#objects.get(nameOf(range));
    if (!definition) return styler.reject('a registered object', nameOf(range));
    const { fontSize } = styler.inherited;
    const pixels = (length: TextLength) => styler.parse.length(`${length}`, fontSize) ?? NaN;
    const width = pixels(definition.width ?? definition.height ?? '1em');
    const height = pixels(definition.height ?? definition.width ?? '1em');
    const baseline =
      definition.baseline == null ? height / 2 + MIDDLE * fontSize : pixels(definition.baseline);
    styler.setStyle({ object: { ...definition, width, height, baseline } });
  }
}

const nameOf = ({ parameter, attributes }: TextRange) => attributes.name ?? parameter;
