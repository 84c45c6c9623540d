// Types into the focused field, with the events that a real key would give it.
import { editing } from '../part-watch.js';
import { tellOfEdit } from '../views/gesture.js';
import { isTextField } from '../views/kinds.js';

const SPREADING = { bubbles: true, composed: true, cancelable: true };
const POINTER_EVENTS = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click', 'dblclick'];

/** For each key that edits: the browser's command, and what `beforeinput` calls that. */
const COMMANDS: Partial<Record<string, readonly [command: string, inputType: string]>> = {
  Backspace: ['delete', 'deleteContentBackward'],
  Delete: ['forwardDelete', 'deleteContentForward'],
};

/**
 * Makes an element a keyboard: a click on anything with a `data-key` types that. The page hears nothing of
 * presses on it, since they would take the focus, and close a menu that the field is in.
 */
export function useAsKeyboard(
  keyboard: HTMLElement,
  field: HTMLElement,
  signal: AbortSignal,
): void {
  const listener = (event: Event): void => {
    event.stopPropagation();
    if (event.type === 'mousedown') event.preventDefault();
    if (event.type !== 'click') return;
    const keys = event.composedPath().map((each) => (each as Partial<HTMLElement>).dataset?.key);
    const key = keys.find(Boolean);
    if (key) typeKey(field, key);
  };
  for (const type of POINTER_EVENTS) keyboard.addEventListener(type, listener, { signal });
}

function typeKey(field: HTMLElement, key: string): void {
  if (key === 'Done') return field.blur();
  const init = {
    ...SPREADING,
    key,
    view: window,
    ...(key === 'Enter' && { code: key, keyCode: 13 }),
  };
  if (field.dispatchEvent(new KeyboardEvent('keydown', init))) act(field, key);
  field.dispatchEvent(new KeyboardEvent('keyup', init));
}

function act(field: HTMLElement, key: string): void {
  if (key === 'ArrowLeft' || key === 'ArrowRight')
    return editing.module?.moveCaret(field, key === 'ArrowLeft' ? -1 : 1);
  if (key === 'Enter' && field instanceof HTMLInputElement) return submit(field);
  const newLine = isTextField(field) ? 'insertLineBreak' : 'insertParagraph';
  const [command, inputType] =
    key === 'Enter' ? [newLine, newLine] : (COMMANDS[key] ?? ['insertText', 'insertText']);
  const data = command === 'insertText' ? key : undefined;
  if (
    !field.dispatchEvent(
      new InputEvent('beforeinput', { ...SPREADING, inputType, data: data ?? null }),
    )
  )
    return;
  // Nothing else edits as a key does: with undo, `maxlength`, and an `input` event that React accepts.
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  document.execCommand(command, false, data);
  edited.add(field);
}

/** The fields that have been typed in since their last `change`. */
const edited = new WeakSet<Element>();

/** HTML §4.10.21.2. */
function submit(input: HTMLInputElement): void {
  if (edited.delete(input)) commit(input);
  const { form } = input;
  if (!form) return;
  const controls = [...form.elements] as HTMLInputElement[];
  const button = controls.find(({ type }) => type === 'submit');
  if (button) button.click();
  else if (
    controls.filter((each) => each instanceof HTMLInputElement && isTextField(each)).length === 1
  )
    form.requestSubmit();
}

/** The browser does not know that it has been told, and would fire `change` again when the focus leaves. */
function commit(input: HTMLInputElement): void {
  const { value } = input;
  tellOfEdit(input, 'change');
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const swallow = (event: Event): void => {
    if (event.target === input && event.isTrusted && input.value === value)
      event.stopImmediatePropagation();
  };
  input.getRootNode().addEventListener('change', swallow, options);
  input.addEventListener('blur', () => listening.abort(), options);
}
