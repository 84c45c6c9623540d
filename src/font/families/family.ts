import { Font, type FaceSettings } from '../faces/font.js';
import { loadFont, loadFontAlone, type FontSource } from '../faces/load.js';
import { FontError } from '../files/font-error.js';
import { parseUnicodeRange } from './unicode-range.js';

export type FontStyle = 'normal' | 'italic' | 'oblique';

/** One face of a family, described as in a CSS `@font-face` rule. */
export interface FaceDescriptor {
  /** Anything but a loaded font is fetched when text first needs it. A list is tried in order. */
  source: Font | FontSource | readonly FontSource[];
  /** One weight or a range. Default: what a loaded font declares, or else 400. */
  weight?: number | readonly [min: number, max: number];
  /** Default: what a loaded font declares, or else `normal`. */
  style?: FontStyle;
  /** The characters to use it for, such as `U+0-FF, U+20AC`. Default: all. */
  unicodeRange?: string;
  /**
   * @internal For a font cut in two. The `whole` is fetched only for what the `part` after it lacks,
   * and from then on used first. The range of either says only when to fetch it.
   */
  cut?: 'whole' | 'part';
  /** @internal The range of `font-stretch`, in percent. */
  stretch?: Range;
  /** @internal The range of an oblique `font-style`, in degrees. */
  slant?: Range;
  /** @internal */
  settings?: FaceSettings;
}

export type Range = readonly [min: number, max: number];

/** The angle that stands for italics, and for `oblique` with none given. */
export const ITALIC_DEGREES = 14;

/** The files of a family by their URLs. Faces that share a file share its `Font`, and so shape as one. */
type Files = Map<unknown, Promise<Font>>;

/** A face that may not have arrived yet. */
export class FamilyFace {
  font: Font | undefined;
  error: FontError | undefined;
  readonly descriptor: FaceDescriptor;
  /** Undefined when the face is for every character. */
  readonly inRange: ((codePoint: number) => boolean) | undefined;
  /** The same object for all the faces of a family. */
  readonly files: Files | undefined;
  #loading: Promise<void> | undefined;

  constructor(descriptor: FaceDescriptor, files?: Files) {
    this.files = files;
    const { source, unicodeRange } = descriptor;
    this.descriptor = descriptor;
    this.font = source instanceof Font ? source : undefined;
    this.inRange = unicodeRange ? parseUnicodeRange(unicodeRange) : undefined;
  }

  /** The weights that matching goes by. They stay the same when the font arrives. */
  get weights(): readonly [min: number, max: number] {
    const { source, weight } = this.descriptor;
    if (weight !== undefined) return typeof weight === 'number' ? [weight, weight] : weight;
    if (!(source instanceof Font)) return [400, 400];
    const axis = source.axes.wght;
    return axis ? [axis.min, axis.max] : [source.weight, source.weight];
  }

  get italic(): boolean {
    const { source, style } = this.descriptor;
    return style ? style !== 'normal' : source instanceof Font && source.italic;
  }

  get slants(): Range {
    return this.descriptor.slant ?? (this.italic ? [ITALIC_DEGREES, ITALIC_DEGREES] : [0, 0]);
  }

  /** Resolves when either `font` or `error` is set. */
  load(): Promise<void> {
    return (this.#loading ??= this.#trySources());
  }

  async #trySources(): Promise<void> {
    const load = this.descriptor.cut ? loadFontAlone : loadFont;
    let failure: FontError | undefined;
    for (const source of [this.descriptor.source].flat()) {
      try {
        const key = source instanceof URL ? source.href : source;
        const file =
          this.files?.get(key) ?? (source instanceof Font ? Promise.resolve(source) : load(source));
        this.files?.set(key, file);
        this.font = await file;
        return;
      } catch (error) {
        failure ??= error as FontError;
      }
    }
    this.error = failure ?? new FontError(undefined, 'the face has no source');
  }
}

/**
 * Faces that differ in weight, style or the characters they hold. Layout picks among them as CSS
 * does, and synthesises a bold or an italic that is not there.
 */
export class FontFamily {
  readonly name: string;
  /** @internal */
  readonly faces: readonly FamilyFace[];

  constructor(name: string, faces: Iterable<Font | FaceDescriptor>) {
    this.name = name;
    const files: Files = new Map();
    this.faces = Array.from(
      faces,
      (face) => new FamilyFace(face instanceof Font ? { source: face } : face, files),
    );
  }
}
