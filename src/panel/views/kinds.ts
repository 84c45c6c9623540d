// The kinds of element and of box that a panel treats in their own ways.
import type { View } from './view.js';

const REPLACED = new Set('img video canvas svg math iframe object embed audio'.split(' '));
const CONTROLS = new Set('input select textarea progress meter'.split(' '));
const TYPED = new Set('text search url tel email password number'.split(' '));

export type TextField = HTMLInputElement | HTMLTextAreaElement;

export const isReplaced = ({ localName }: Element): boolean => REPLACED.has(localName);

/** Stand-ins show its content. */
export const isControl = ({ localName }: Element): boolean => CONTROLS.has(localName);

/** Whether the browser draws a control in its own way, in place of its CSS background and border. */
export function isThemed({ element, css, look }: View): boolean {
  if (!isControl(element) || css.appearance === 'none') return false;
  if (element instanceof HTMLInputElement) return /^(checkbox|radio|range)$/.test(element.type);
  return (
    /progress|meter/.test(element.localName) && !look.background[3] && !look.border.some(Boolean)
  );
}

export function isTextField(element: unknown): element is TextField {
  if (element instanceof HTMLInputElement) return TYPED.has(element.type);
  return element instanceof HTMLTextAreaElement;
}

/** Whether one can type in it, were it enabled. */
export function takesText(element: unknown): element is HTMLElement {
  return isTextField(element) || (element instanceof HTMLElement && element.isContentEditable);
}

/** Unlike `:focus`, it holds while the window has none, as in an immersive session. */
export const hasFocus = (element: Element): boolean =>
  (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === element;

export const isDateField = (element: Element): boolean =>
  element instanceof HTMLInputElement &&
  /^(date|time|datetime-local|month|week)$/.test(element.type);

export const isListItem = ({ look }: View): boolean => look.css.display.includes('list-item');

/** Whether its content lies on the lines of a box further out. */
export const isOnLines = ({ look }: View): boolean => /^(inline|contents)$/.test(look.css.display);

/** The view itself, or the nearest around it that has lines of its own. */
export const blockAround = (view: View): View =>
  view.parent && isOnLines(view) ? blockAround(view.parent) : view;
