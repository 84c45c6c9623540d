// Has texts drawn again as their materials change, and on every frame if those read the time.
import type { MaterialModifier } from '../../../markup/modifiers/material.js';
import { materialListeners, TextMaterial } from '../../../materials/material.js';
import { needsUniformChecks } from '../../../paint/gpu/shaders.js';
import type { TextureWatch } from '../../../paint/gpu/texture-watch.js';
import { lessMotion } from '../../../paint/list/material-clock.js';
import { materialProblem, withoutMaterials } from '../../../paint/list/rejected-materials.js';
import { scheduler } from '../../update/page.js';
import type { Drawing } from './drawing.js';
import { paintNow, type Paintable } from './paint-queue.js';
import type { TexturedText } from './page-textures.js';

export interface Shaded extends Paintable, TexturedText {
  /** Its display list is as it was, but the pixels are not. */
  reshade(): void;
}

/** By each modifier, material and set of uniforms, the watches of the texts that use it. */
const users = new WeakMap<object, Set<MaterialWatch>>();
/** The time-driven texts that are on screen. */
const moving = new Set<Shaded>();
const byTarget = new WeakMap<Element, Shaded>();
let observer: IntersectionObserver | undefined;
let frame = 0;
let textureCode: typeof import('./page-textures.js') | undefined;

materialListeners.push((changed) => {
  for (const watch of [...(users.get(changed) ?? [])]) watch.notice(changed);
});

function noteVisibility(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) {
    const text = byTarget.get(target);
    if (text && isIntersecting) moving.add(text);
    else if (text) moving.delete(text);
  }
  keepMoving();
}

function keepMoving(): void {
  if (frame || moving.size === 0 || lessMotion().matches) return;
  frame = requestAnimationFrame(() => {
    frame = 0;
    for (const text of moving) text.reshade();
    paintNow([]);
    keepMoving();
  });
}

/** Follows the materials of one text. */
export class MaterialWatch {
  #modifiers: MaterialModifier[] = [];
  #sources: object[] = [];
  /** Those that need the code for textures. */
  #checked: MaterialModifier[] = [];
  #textures: TextureWatch | undefined;
  readonly #reported = new Set<string | undefined>();

  constructor(private readonly text: Shaded) {}

  follow(drawing: Drawing | undefined): void {
    const uses = drawing?.appearances.flatMap(({ appearance }) => appearance.materials ?? []) ?? [];
    if (uses.length === 0 && this.#modifiers.length === 0) return;
    this.#modifiers = [...new Set(uses.map(({ modifier }) => modifier as MaterialModifier))];
    this.#subscribe();
  }

  notice(changed: object): void {
    const isModifier = this.#modifiers.includes(changed as MaterialModifier);
    if (isModifier) this.#subscribe();
    const isListStale = this.#textures?.follow(this.#checked);
    this.text.materialChanged(isModifier || changed instanceof TextMaterial || !!isListStale);
  }

  /** The drawing without the materials whose textures are loading or at fault. */
  drawable(drawing: Drawing): Drawing {
    const unready = this.#textures?.unready() ?? this.#checked;
    if (unready.length === 0) return drawing;
    return { ...drawing, appearances: withoutMaterials(drawing.appearances, unready) };
  }

  /** Tells the text why none of these modifiers' materials can be drawn. */
  report(cause: string, modifiers = this.#modifiers): void {
    for (const { material, emojiMaterial } of modifiers) {
      const named = material ?? emojiMaterial;
      const problem = named && materialProblem(named, cause);
      if (problem && !this.#reported.has(problem)) this.text.owner.report(new Error(problem));
      this.#reported.add(problem);
    }
  }

  /** Says whether what the page has drawn of the text reads the time. It moves while `target` is on screen. */
  setMoving(target: Element, isMoving: boolean): void {
    const { text } = this;
    if (isMoving && !byTarget.has(target)) {
      byTarget.set(target, text);
      (observer ??= new IntersectionObserver(noteVisibility)).observe(target);
    } else if (!isMoving && byTarget.delete(target)) {
      observer?.unobserve(target);
      moving.delete(text);
    }
    keepMoving();
  }

  #subscribe(): void {
    for (const source of this.#sources) users.get(source)!.delete(this);
    this.#sources = this.#modifiers.flatMap((modifier) => {
      const instances = [modifier.instance ?? [], modifier.emojiInstance ?? []].flat();
      return [modifier, ...instances.flatMap(({ material, uniforms }) => [material, uniforms])];
    });
    for (const source of this.#sources)
      users.set(source, (users.get(source) ?? new Set()).add(this));
    this.#checked = this.#modifiers.filter(({ material, emojiMaterial }) =>
      [material, emojiMaterial].some((each) => each && needsUniformChecks(each)),
    );
    if (textureCode) {
      (this.#textures ??= textureCode.watchTextures(this.text)).follow(this.#checked);
    } else if (this.#checked.length > 0) {
      scheduler.waitFor(this.#loadTextureCode());
    }
  }

  async #loadTextureCode(): Promise<void> {
    try {
      textureCode = await import('./page-textures.js');
      this.#subscribe();
    } catch (error) {
      this.report(`The code for textures did not load: ${String(error)}`, this.#checked);
    }
    if (this.#checked.length > 0) this.text.invalidate();
  }
}
