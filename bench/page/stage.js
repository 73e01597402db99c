import { createRoot, hydrateRoot } from 'react-dom/client';
import { scriptTime } from './clock.js';

export const stage = document.querySelector('main');

const formSource = await (await fetch('/form.js')).text();

/** The exports of the form's script. The first call compiles and runs it, library and all. */
export function loadForm() {
  if (!window.formModule) {
    document.head.append(Object.assign(document.createElement('script'), { text: formSource }));
  }
  return window.formModule;
}

let root;

/** Times loading the script, defining a form with `createElement(exports)`, and drawing it. */
export function mount(createElement) {
  root = createRoot(stage.appendChild(document.createElement('div')));
  return scriptTime(() => root.render(createElement(loadForm())));
}

/** The same over the server's HTML. React reports a mismatch as an error of the page. */
export const hydrate = (createElement) =>
  scriptTime(() => (root = hydrateRoot(stage.firstElementChild, createElement(loadForm()))));

export async function unmount() {
  await scriptTime(() => root.unmount());
  root = undefined;
  stage.replaceChildren();
}

export const click = (element) => scriptTime(() => element.click());
export const focus = (element) => scriptTime(() => element.focus());

const setNativeValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

/** Times the events of the key press that leaves `value` in `input`. */
export function pressKey(input, key, value) {
  const inputType = key === 'Backspace' ? 'deleteContentBackward' : 'insertText';
  const keyDown = new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true });
  const change = new InputEvent('input', { inputType, bubbles: true });
  const keyUp = new KeyboardEvent('keyup', { key, bubbles: true });
  return scriptTime(() => {
    input.dispatchEvent(keyDown);
    setNativeValue.call(input, value);
    input.dispatchEvent(change);
    input.dispatchEvent(keyUp);
  });
}

export const find = (selector) => stage.querySelector(selector);
export const findAll = (selector) => [...stage.querySelectorAll(selector)];
export const textInputs = () => stage.querySelectorAll('input.form-control');
export const submitButton = () => findAll('[type=submit]').at(-1);

export function expectEqual(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what}: expected ${expected}, found ${actual}`);
}

export const expectCount = (selector, count) =>
  expectEqual(selector, findAll(selector).length, count);
