import { show } from '../common/messages.js';
import type { ProblemDetails } from '../tree/problem-details.js';
import type { LayoutNode } from './node.js';

/** Bad input that layout worked around. */
export interface LayoutProblem {
  readonly kind:
    'unknown-property' | 'invalid-value' | 'invalid-measure' | 'adapter-error' | 'algorithm-error';
  readonly node: LayoutNode;
  /** All of the below in a sentence or two. */
  readonly message: string;
  /** The style property, or the field of an adapter or of its answer. */
  readonly property?: string;
  readonly value?: unknown;
  /** Completes the sentence "… is not ". */
  readonly expected?: string;
  /** What is used instead. */
  readonly fallback?: string;
  /** What was thrown. */
  readonly cause?: unknown;
}

/** Whatever a node stands for, such as an element. */
export interface LayoutOwner {
  report(problem: LayoutProblem): void;
}

function describe({ kind, property = '', value, expected, fallback, cause }: ProblemDetails) {
  if (kind === 'unknown-property') return `${property} is not a layout property.`;
  if (!expected) return `The ${kind.replace('-error', '')} threw: ${show(cause)}`;
  const subject = kind === 'invalid-measure' ? `The measured ${property}` : property;
  return `${subject}=${show(value)} is not ${expected}. Using ${fallback ?? 'none'}.`;
}

export function report(node: LayoutNode, details: ProblemDetails): void {
  const message = describe(details);
  if (node.owner) node.owner.report({ ...details, node, message });
  else console.warn(`LayoutNode: ${message}`, ...(details.cause ? [details.cause] : []));
}
