// Takes: the browser's own interfaces: observers, frames, CSS text and the flat tree.
// Gives: small wrappers that know nothing of boxes. This one holds events until an update is over.
import { messageOf } from '../../common/messages.js';
import { GlyphframeErrorEvent } from './events.js';

/** Events wait here, so that no listener sees the page half laid out. */
const queue: [Element, Event][] = [];
const logged = new WeakSet<Error>();

export function queueEvent(target: Element, event: Event): void {
  queue.push([target, event]);
}

export function dispatchQueuedEvents(): void {
  for (const [target, event] of queue.splice(0)) {
    if (target.dispatchEvent(event) && event instanceof GlyphframeErrorEvent) log(event);
  }
}

/** One missing font may reach a thousand elements. Each gets its event, and the console one line. */
function log({ message, error }: GlyphframeErrorEvent): void {
  if (logged.has(error)) return;
  logged.add(error);
  console.warn(message, ...(error.message === message ? [] : [error]));
}

/** An element as its author would recognise it, such as `<flex-item id="card">`. */
export function describe({ localName, id, classList }: Element): string {
  const name = id ? ` id="${id}"` : classList.length > 0 ? ` class="${classList.value}"` : '';
  return `<${localName}${name}>`;
}

export function queueError(element: Element, problem: string, cause?: unknown): void {
  const message = `${describe(element)}: ${problem}`;
  const error = cause instanceof Error ? cause : new Error(message, { cause });
  queueEvent(element, new GlyphframeErrorEvent(message, error));
}

/** Runs one element's share of an update, so that its failure spares the rest of the page. */
export function guarded(element: Element, work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    queueError(element, `Layout failed: ${messageOf(error)}`, error);
    return false;
  }
}
