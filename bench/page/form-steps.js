import { MIN_LENGTH } from '../forms/shared.jsx';
import {
  click,
  expectEqual,
  listFields,
  mount,
  pressKey,
  stage,
  textInputs,
  unmount,
} from './stage.js';

const VALID = 'a'.repeat(MIN_LENGTH);
const TOO_SHORT = VALID.slice(1);

/**
 * The steps that every library takes. A step does its untimed setup, then returns `run`, which
 * resolves to the script time, and `check`, which throws unless the DOM shows that it happened.
 */
export function formSteps(createForm, feedbackSelector = '.invalid-feedback') {
  function expectErrors(count) {
    const messages = [...stage.querySelectorAll(feedbackSelector)].filter((e) => e.textContent);
    expectEqual('Error messages', messages.length, count);
    expectEqual('Invalid inputs', stage.querySelectorAll('input.is-invalid').length, count);
  }

  function refuseSubmit() {
    throw new Error('An invalid form was submitted');
  }

  const middleInput = (size) => textInputs()[Math.floor(size / 2)];

  function keyPress(size, key, value) {
    const input = middleInput(size);
    const invalid = value === TOO_SHORT;
    return {
      run: () => pressKey(input, key, value),
      check() {
        expectEqual('The typed text', middleInput(size).value, value);
        expectEqual('The input is invalid', input.classList.contains('is-invalid'), invalid);
        expectErrors(invalid ? size : size - 1);
      },
    };
  }

  return {
    mount(size) {
      const fields = listFields(size);
      return {
        run: () => mount(() => createForm(fields, refuseSubmit)),
        check() {
          expectEqual('Inputs', textInputs().length, size);
          expectErrors(0);
        },
      };
    },
    submit(size) {
      const button = stage.querySelector('[type=submit]');
      return { run: () => click(button), check: () => expectErrors(size) };
    },
    clearError: (size) => keyPress(size, 'a', VALID),
    showError: (size) => keyPress(size, 'Backspace', TOO_SHORT),
    unmount: () => ({ run: unmount, check: () => expectEqual('Inputs', textInputs().length, 0) }),
  };
}
