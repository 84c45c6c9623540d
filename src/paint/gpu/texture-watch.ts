// Holds the textures of one text's materials, and says which modifiers cannot be drawn for them.
import type { MaterialModifier } from '../../markup/modifiers/material.js';
import type { MaterialInstance } from '../../materials/material.js';
import { materialProblem } from '../list/rejected-materials.js';
import type { SourceStatus } from './source-status.js';
import { bindingsOf, MAX_TEXTURES, type TextureBinding } from './texture-bindings.js';
import type { WatchedSource } from './watched-source.js';

export interface TextureUser {
  /** Whether three.js draws it. */
  isInScene(): boolean;
  report(error: Error): void;
  waitFor(loading: Promise<unknown>): void;
  /** `isListStale` if it may have other materials to draw, and not only other pixels. */
  changed(isListStale: boolean): void;
}

const instancesOf = ({ instance, emojiInstance }: MaterialModifier): MaterialInstance[] =>
  [instance ?? [], emojiInstance ?? []].flat();

export class TextureWatch {
  #modifiers: readonly MaterialModifier[] = [];
  #sources = new Set<WatchedSource>();
  /** Whether the last list left a modifier out. */
  #hasLeftOut = false;
  /** Each is reported once for as long as it lasts. */
  #problems: readonly string[] = [];

  constructor(private readonly text: TextureUser) {}

  /** Takes the modifiers as they now are. Returns whether the text needs a new list. */
  follow(modifiers: readonly MaterialModifier[]): boolean {
    const before = this.#sources;
    const bindings = modifiers
      .flatMap(instancesOf)
      .flatMap(({ uniforms }) => [...bindingsOf(uniforms).values()]);
    this.#modifiers = modifiers;
    this.#sources = new Set(
      bindings.flatMap((each) => (typeof each === 'string' ? [] : each.source)),
    );
    for (const source of this.#sources) source.hold(this.#sourceChanged);
    for (const source of before)
      if (!this.#sources.has(source)) source.release(this.#sourceChanged);
    if (modifiers.length === 0) this.#problems = [];
    return this.#isListStale();
  }

  /** The modifiers whose text is to be plain for now. It reports why, unless they are only loading. */
  unready(): MaterialModifier[] {
    const problems: string[] = [];
    const unready = this.#unready(problems);
    for (const problem of new Set(problems))
      if (!this.#problems.includes(problem)) this.text.report(new Error(problem));
    this.#problems = problems;
    this.#hasLeftOut = unready.length > 0;
    return unready;
  }

  readonly #sourceChanged = (): void => this.text.changed(this.#isListStale());

  #isListStale(): boolean {
    return this.#unready([]).length > 0 || this.#hasLeftOut;
  }

  #unready(problems: string[]): MaterialModifier[] {
    for (const { loading } of this.#sources) if (loading) this.text.waitFor(loading);
    return this.#modifiers.filter((modifier) =>
      instancesOf(modifier)
        .map((instance) => this.#isReady(instance, problems))
        .includes(false),
    );
  }

  #isReady({ material, uniforms }: MaterialInstance, problems: string[]): boolean {
    const bindings = bindingsOf(uniforms);
    let isReady = bindings.size <= MAX_TEXTURES;
    if (!isReady) {
      const cause = `It has ${bindings.size} textures, and the most is ${MAX_TEXTURES}.`;
      problems.push(materialProblem(material, cause));
    }
    for (const [name, binding] of bindings) {
      const status = this.#statusOf(binding);
      isReady &&= status === 'ready';
      if (typeof status === 'object')
        problems.push(materialProblem(material, `The uniform "${name}" ${status.problem}.`));
    }
    return isReady;
  }

  #statusOf(binding: TextureBinding | string): SourceStatus {
    if (typeof binding === 'string') return { problem: binding };
    const { source, wrap, filter } = binding;
    const { threeTexture, status, media } = source;
    if (!threeTexture) return status;
    if (!this.text.isInScene())
      return { problem: 'is a three.js Texture, which only text in a Panel or a Label can use' };
    const isFixed = status === 'ready' && !media && !('isDataTexture' in threeTexture);
    return isFixed && (wrap ?? filter)
      ? { problem: 'is a texture that lives on the GPU. Set its wrap and filter in three.js' }
      : status;
  }
}
