import { scriptTime } from './clock.js';
import { createRoot } from 'react-dom/client';

/** Hidden, so that no style, layout or paint is timed, not even one that `focus()` would force. */
export const stage = document.body.appendChild(document.createElement('div'));
stage.hidden = true;

let root;

/** Times defining a form with `createElement` and drawing it. */
export function mount(createElement) {
  root = createRoot(stage.appendChild(document.createElement('div')));
  return scriptTime(() => root.render(createElement()));
}

export async function unmount() {
  await scriptTime(() => root.unmount());
  root = undefined;
  stage.replaceChildren();
}

export const click = (button) => scriptTime(() => button.click());

const setNativeValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

/** Times the events of the key press that leaves `value` in `input`. */
export function pressKey(input, key, value) {
  const inputType = key === 'Backspace' ? 'deleteContentBackward' : 'insertText';
  const keyDown = new KeyboardEvent('keydown', { key, bubbles: true });
  const change = new InputEvent('input', { inputType, bubbles: true });
  const keyUp = new KeyboardEvent('keyup', { key, bubbles: true });
  return scriptTime(() => {
    input.dispatchEvent(keyDown);
    setNativeValue.call(input, value);
    input.dispatchEvent(change);
    input.dispatchEvent(keyUp);
  });
}

export const listFields = (count) =>
  Array.from({ length: count }, (_, index) => ({ name: `field${index}`, label: `Field ${index}` }));

export const textInputs = () => stage.querySelectorAll('input.form-control');

export function expectEqual(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what}: expected ${expected}, found ${actual}`);
}
