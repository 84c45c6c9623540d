import { checkEms, glslTypeOf, liveUniforms, materialChanged } from '../../materials/material.js';
import { TextMaterial } from '../../materials/material.js';
import type { MaterialInstance, Uniforms, Vec4 } from '../../materials/material.js';
import type { StyleChange } from '../styles/changeable.js';
import { Modifier, type RangeStyler, type TextRange } from '../styles/modifier.js';

/** Whether a material is drawn in place of the plain text and its effects, over them, or under. */
export type MaterialRenderOrder = 'replace' | 'over' | 'under';

/** A glyph that a material is about to draw. Offsets are in the clean text, and lengths pixels. */
export interface MaterialGlyph {
  /** The offset of its first character. */
  readonly cluster: number;
  /** The same, from the start of the range. */
  readonly index: number;
  /** The range that the material is applied to. */
  readonly start: number;
  readonly end: number;
  /** Its origin, on the baseline. */
  readonly x: number;
  readonly y: number;
  readonly advance: number;
  readonly fontSize: number;
}

/** What a shader gets as `glyph.data0` and `glyph.data1`. One left out is the constant. */
export interface GlyphData {
  readonly data0?: Vec4 | undefined;
  readonly data1?: Vec4 | undefined;
}

export type GlyphDataWriter = (glyph: MaterialGlyph) => GlyphData | undefined;

type Setting =
  | 'material'
  | 'emojiMaterial'
  | 'cloneMaterial'
  | 'renderOrder'
  | 'sortIndex'
  | 'quadPaddingOverride'
  | 'constantData0'
  | 'constantData1'
  | 'glyphDataWriter';

export type MaterialModifierOptions = Partial<Pick<MaterialModifier, Setting>>;

const ZERO: Vec4 = Object.freeze([0, 0, 0, 0] as const);
const RENDER_ORDERS: readonly unknown[] = ['replace', 'over', 'under'];

function check(isRight: boolean, name: string, wanted: string): void {
  if (!isRight) throw new TypeError(`MaterialModifier: ${name} must be ${wanted}.`);
}

function checkVec4(name: string, value: Vec4): Vec4 {
  check(glslTypeOf(value) === 'vec4', name, 'an array of 4 numbers');
  return Object.freeze([...value] as const);
}

/**
 * Draws its ranges with a `TextMaterial`, as a batch of their own. The range's parameter, if any,
 * is a colour that multiplies the text's: `<mat=red>`. No setting causes layout when it changes.
 */
export class MaterialModifier extends Modifier {
  /** @internal */
  instance: MaterialInstance | undefined;
  /** @internal */
  emojiInstance: MaterialInstance | undefined;
  #cloneMaterial = true;
  #renderOrder: MaterialRenderOrder = 'replace';
  #sortIndex = 0;
  #quadPaddingOverride: number | undefined;
  #constantData0 = ZERO;
  #constantData1 = ZERO;
  #glyphDataWriter: GlyphDataWriter | undefined;

  constructor(options: MaterialModifierOptions = {}) {
    super();
    check(!(options instanceof TextMaterial), 'its argument', 'options, such as { material }');
    for (const [name, value] of Object.entries<unknown>(options)) {
      check(name in this, name, 'one of its settings');
      if (value !== undefined) Object.assign(this, { [name]: value });
    }
  }

  /** Without one, the text is plain. */
  get material(): TextMaterial | undefined {
    return this.instance?.material;
  }
  set material(material: TextMaterial | undefined) {
    if (material !== this.material) this.instance = this.#instantiate('material', material);
    this.changed('paint');
  }

  /** Draws the colour emoji in the range. Without one they are plain. */
  get emojiMaterial(): TextMaterial | undefined {
    return this.emojiInstance?.material;
  }
  set emojiMaterial(material: TextMaterial | undefined) {
    if (material !== this.emojiMaterial)
      this.emojiInstance = this.#instantiate('emojiMaterial', material);
    this.changed('paint');
  }

  /** Whether it draws with its own copy of the material's uniforms. Defaults to true. */
  get cloneMaterial(): boolean {
    return this.#cloneMaterial;
  }
  set cloneMaterial(clones: boolean) {
    if (clones === this.#cloneMaterial) return;
    this.#cloneMaterial = clones;
    this.instance = this.#instantiate('material', this.material);
    this.emojiInstance = this.#instantiate('emojiMaterial', this.emojiMaterial);
    this.changed('paint');
  }

  /** The uniforms that it draws with: its own copy, or the material's. Assign to one to repaint. */
  get uniforms(): Uniforms {
    return this.instance?.uniforms ?? Object.seal({});
  }

  /** The same for `emojiMaterial`. */
  get emojiUniforms(): Uniforms {
    return this.emojiInstance?.uniforms ?? Object.seal({});
  }

  /** Defaults to `replace`. */
  get renderOrder(): MaterialRenderOrder {
    return this.#renderOrder;
  }
  set renderOrder(order: MaterialRenderOrder) {
    check(RENDER_ORDERS.includes(order), 'renderOrder', '"replace", "over" or "under"');
    this.#renderOrder = order;
    this.changed('paint');
  }

  /** Among materials with one render order, the lowest is drawn first. Defaults to 0. */
  get sortIndex(): number {
    return this.#sortIndex;
  }
  set sortIndex(index: number) {
    check(Number.isFinite(index), 'sortIndex', 'a number');
    this.#sortIndex = index;
    this.changed('paint');
  }

  /** Ems to draw past each glyph's ink. Undefined or negative takes the material's `padding`. */
  get quadPaddingOverride(): number | undefined {
    return this.#quadPaddingOverride;
  }
  set quadPaddingOverride(ems: number | undefined) {
    this.#quadPaddingOverride =
      ems === undefined || ems < 0 ? undefined : checkEms('quadPaddingOverride', ems);
    this.changed('paint');
  }

  /** Every glyph's `data0`, unless a writer gives another. */
  get constantData0(): Vec4 {
    return this.#constantData0;
  }
  set constantData0(data: Vec4) {
    this.#constantData0 = checkVec4('constantData0', data);
    this.changed('paint');
  }

  /** Every glyph's `data1`, unless a writer gives another. */
  get constantData1(): Vec4 {
    return this.#constantData1;
  }
  set constantData1(data: Vec4) {
    this.#constantData1 = checkVec4('constantData1', data);
    this.changed('paint');
  }

  /** Gives each glyph its own data, in place of `writeGlyphData`. */
  get glyphDataWriter(): GlyphDataWriter | undefined {
    return this.#glyphDataWriter;
  }
  set glyphDataWriter(writer: GlyphDataWriter | undefined) {
    check(!writer || typeof writer === 'function', 'glyphDataWriter', 'a function');
    this.#glyphDataWriter = writer;
    this.changed('paint');
  }

  /** A subclass's way to give each glyph its own data. `changed('paint')` has it asked again. */
  protected writeGlyphData?(glyph: MaterialGlyph): GlyphData | undefined;

  apply({ start, end, parameter }: TextRange, styler: RangeStyler): void {
    const tint = parameter ? styler.parse.color(parameter) : undefined;
    if (parameter && tint === undefined) styler.reject('a colour');
    styler.setAppearance({ materials: [{ modifier: this, tint, start, end }] });
  }

  /** Renderers read the settings as they draw, so for `paint` no element needs an update. */
  override changed(change: StyleChange = 'style'): void {
    materialChanged(this);
    if (change === 'style') super.changed(change);
  }

  /** @internal */
  paddingFor(material: TextMaterial): number {
    return this.#quadPaddingOverride ?? material.padding;
  }

  /** @internal */
  dataFor(glyph: MaterialGlyph): [Vec4, Vec4] {
    const writer = this.#glyphDataWriter;
    const { data0, data1 } = (writer ? writer(glyph) : this.writeGlyphData?.(glyph)) ?? {};
    return [
      data0 ? checkVec4('data0', data0) : this.#constantData0,
      data1 ? checkVec4('data1', data1) : this.#constantData1,
    ];
  }

  #instantiate(name: string, material: TextMaterial | undefined): MaterialInstance | undefined {
    if (!material) return undefined;
    check(material instanceof TextMaterial, name, 'a TextMaterial');
    const { uniforms } = material;
    return { material, uniforms: this.#cloneMaterial ? liveUniforms(uniforms) : uniforms };
  }
}
