// Tells the console of each problem once, and of only the first few among many alike.
import { describe } from '../browser/event-queue.js';

export interface Problem {
  /** What is at fault, whatever its value, such as `CSS padding`. */
  readonly subject: string;
  /** The cause and the cure. */
  readonly text: string;
}

/** How many warnings one subject gets for elements of the same tag and class, and for all. */
const MOST_ALIKE = 3;
const MOST = 20;

const subjectsOf = new WeakMap<Element, Set<string>>();
const ofRoots = new WeakMap<object, Warnings>();

/** The warnings of one root. */
export class Warnings {
  readonly #given = new Set<string>();
  readonly #counts = new Map<string, number>();

  static of(root: object): Warnings {
    if (!ofRoots.has(root)) ofRoots.set(root, new Warnings());
    return ofRoots.get(root)!;
  }

  report(element: Element, problems: readonly Problem[]): void {
    for (const problem of problems) {
      const subjects = subjectsOf.get(element) ?? new Set();
      if (!subjects.has(problem.subject)) this.#warn(element, problem);
      subjectsOf.set(element, subjects.add(problem.subject));
    }
  }

  #warn(element: Element, { subject, text }: Problem): void {
    const message = `${describe(element)}: ${text}`;
    const kind = [subject, element.localName, element.className].join();
    const [alike = 0, all = 0] = [this.#counts.get(kind), this.#counts.get(subject)];
    if (this.#given.has(message) || alike >= MOST_ALIKE || all >= MOST) return;
    this.#given.add(message);
    this.#counts.set(kind, alike + 1).set(subject, all + 1);
    const isLast = alike + 1 === MOST_ALIKE || all + 1 === MOST;
    console.warn(isLast ? `${message} Further warnings like this one are left out.` : message);
  }
}
