// Notes when presets, modifiers and materials change. Labels look the times up and subscribe to nothing,
// so that no shared style keeps a label alive.
import { registryListeners } from '../font/families/registry.js';
import { MaterialModifier } from '../markup/modifiers/material.js';
import type { Rule } from '../markup/styles/rule.js';
import { glslTypeOf, materialListeners, type Uniforms } from '../materials/material.js';

/** A preset, a rule or a modifier. */
export type Changing = Pick<Rule, 'subscribe'>;

/** Goes up with every change. */
export let changeClock = 0;

const restyled = new WeakMap<object, number>();
const repainted = new WeakMap<object, number>();
let fontsRegisteredAt = 0;
let isListening = false;

function listen(): void {
  isListening = true;
  registryListeners.add(() => (fontsRegisteredAt = ++changeClock));
  materialListeners.push((changed, uniform) => {
    // Any other uniform is read as it is drawn.
    const isTexture = uniform && glslTypeOf((changed as Uniforms)[uniform]) === 'sampler2D';
    if (!uniform || isTexture) repainted.set(changed, ++changeClock);
  });
}

/** When a preset, a rule or a modifier last called for styling again. It is followed from the first call. */
export function restyledAt(source: Changing): number {
  if (!isListening) listen();
  if (!restyled.has(source)) {
    restyled.set(source, 0);
    source.subscribe?.((change, changed) => {
      if (change === 'style') restyled.set(source, ++changeClock);
      else repainted.set(changed, ++changeClock);
    });
  }
  return Math.max(restyled.get(source)!, fontsRegisteredAt);
}

/** Whether a modifier, or a material that it has, has called for drawing again. */
export function isRepaintedSince(modifier: object, time: number): boolean {
  const instances =
    modifier instanceof MaterialModifier ? [modifier.instance, modifier.emojiInstance] : [];
  const sources = instances.flatMap((each) => (each ? [each.material, each.uniforms] : []));
  return [modifier, ...sources].some((source) => (repainted.get(source) ?? 0) > time);
}
