// Has text follow CSS transitions, CSS animations and Web Animations. They change styles on every
// frame and tell of it only once, if at all.
import { boxesWithin, boxOf, type ElementBox } from '../../boxes/element-box.js';
import { Mark } from '../../boxes/marks.js';
import { renderedAncestors } from '../../browser/flat-tree.js';

const BEARS_ON_TEXT =
  /^(color|font|letter|word|lineHeight|text|verticalAlign|visibility|opacity|webkitText|paintOrder|padding|margin)/i;

const followed = new Set<Animation>();
const irrelevant = new WeakSet<Animation>();
const watchedRoots = new WeakSet<Node>();
/** The documents and shadow roots that this update has looked through. */
const searched = new Set<Document | ShadowRoot>();
let frame = 0;

/** A text was restyled, which may be the first step of an animation. */
export function noteRestyle(element: Element): void {
  for (let node: Node | undefined = element; node;) {
    const root = node.getRootNode() as Document | ShadowRoot;
    if (searched.has(root)) return;
    searched.add(root);
    follow(root.getAnimations());
    if (!watchedRoots.has(root)) {
      watchedRoots.add(root);
      for (const type of ['transitionrun', 'animationstart'])
        root.addEventListener(type, started, true);
    }
    node = root instanceof ShadowRoot ? root.host : undefined;
  }
}

function started({ target }: Event): void {
  if (target instanceof Element) follow(target.getAnimations());
}

function follow(animations: readonly Animation[]): void {
  for (const animation of animations) {
    if (followed.has(animation) || irrelevant.has(animation)) continue;
    if (animation.playState !== 'running') continue;
    const { effect } = animation;
    const keyframes = effect instanceof KeyframeEffect ? effect.getKeyframes() : [];
    const bears = keyframes.some((each) =>
      Object.keys(each).some((key) => BEARS_ON_TEXT.test(key)),
    );
    if (!bears) irrelevant.add(animation);
    else if (textsUnder(animation).length > 0) followed.add(animation);
  }
  if (followed.size > 0) frame ||= requestAnimationFrame(step);
}

/** The texts that inherit from an animation's target, or that it is a part of. */
function textsUnder({ effect }: Animation): ElementBox[] {
  const target = (effect as KeyframeEffect | null)?.target;
  if (!target?.isConnected) return [];
  const around = [target, ...renderedAncestors(target)].flatMap((each) => boxOf(each) ?? []);
  const within = boxesWithin(target);
  if (target.shadowRoot && !boxOf(target)) boxesWithin(target.shadowRoot, within);
  return [...around, ...within].filter(({ content }) => content);
}

function step(): void {
  const boxes = new Set<ElementBox>();
  for (const animation of followed) {
    const texts = textsUnder(animation);
    for (const box of texts) boxes.add(box);
    // One that has stopped gets this last look, for the value that it stopped at.
    if (animation.playState !== 'running' || texts.length === 0) followed.delete(animation);
  }
  frame = followed.size > 0 ? requestAnimationFrame(step) : 0;
  for (const box of [...boxes].filter(({ content }) => content!.isRestyled())) {
    box.mark(Mark.Style);
    box.content!.animated();
  }
}

/** An animation made by script tells no one that it has started. */
export function findAnimations(): void {
  follow(document.getAnimations());
}

/** Has the next update look for animations afresh. */
export function forgetSearchedRoots(): void {
  searched.clear();
}
