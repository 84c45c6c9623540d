// Finds the transitions and animations of layout properties, which layout does not follow.
import type { ElementBox } from '../boxes/element-box.js';
import { kebabCase } from '../browser/css.js';
import type { Scope } from '../sheets/sheet-watch.js';
import { CSS_ATTRIBUTES, isIgnoredOn, longhandsOf, physicalName } from './css-properties.js';
import type { Problem } from './warnings.js';

function readAnimations(scope: Scope): Map<Element, string[]> {
  const properties = new Map<Element, string[]>();
  for (const animation of scope.getAnimations()) {
    const { effect } = animation;
    if (animation instanceof CSSTransition || !(effect instanceof KeyframeEffect)) continue;
    // One that takes no time is an `Override` of ours.
    if (!effect.target || effect.pseudoElement || !effect.getComputedTiming().duration) continue;
    const names = effect.getKeyframes().flatMap(Object.keys).map(kebabCase);
    properties.set(effect.target, [...(properties.get(effect.target) ?? []), ...names]);
  }
  return properties;
}

/** Gives what is animated on an element now. Asking each element would go over all animations each time. */
export function animatedProperties(): (element: Element) => string[] {
  const trees = new Map<Scope, Map<Element, string[]>>();
  return (element) => {
    const scope = element.getRootNode() as Scope;
    if (!trees.has(scope)) trees.set(scope, readAnimations(scope));
    return trees.get(scope)!.get(element) ?? [];
  };
}

/** `all` is left out, as it is mostly there for colours. */
function transitionedProperties({ transitionProperty, transitionDuration }: CSSStyleDeclaration) {
  const durations = transitionDuration.split(', ').map(parseFloat);
  return transitionProperty
    .split(', ')
    .filter((name, index) => name !== 'all' && durations[index % durations.length]! > 0);
}

/** The attributes for the properties among these that layout ignores, shorthands where they are whole. */
function attributesFor(box: ElementBox, properties: readonly string[]): string[] {
  const longhands = properties.flatMap(longhandsOf).filter((name) => isIgnoredOn(box, name));
  // The browser does see to `display`, which is animated so that an element fades before it goes.
  const left = new Set(longhands.filter((name) => name !== 'display'));
  if (left.size === 0) return [];
  const take = (): string[] =>
    CSS_ATTRIBUTES.flatMap(({ name, longhands }) => {
      if (!longhands.every((each) => left.has(each))) return [];
      for (const each of longhands) left.delete(each);
      return name;
    });
  const asWritten = take();
  for (const name of [...left]) left.add(physicalName(name, box.computed.direction));
  return [...asWritten, ...take()];
}

export function ignoredMotion(box: ElementBox, animated: readonly string[]): Problem[] {
  const problemsOf = (kind: string, properties: readonly string[]): Problem[] =>
    attributesFor(box, properties).map((name) => ({
      subject: `${kind} of ${name}`,
      text: `${kind} of ${name} does not move the layout. Change the attribute ${name} in each frame, or animate a transform.`,
    }));
  return [
    ...problemsOf('a CSS transition', transitionedProperties(box.computed)),
    ...problemsOf('an animation', animated),
  ];
}
