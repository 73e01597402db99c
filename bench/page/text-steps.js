import { listFields, MIN_LENGTH } from '../forms/text/shared.jsx';
import { timeUntilDrawn } from './clock.js';
import {
  click,
  expectCount,
  expectEqual,
  find,
  findAll,
  focus,
  mount,
  pressKey,
  submitButton,
  textInputs,
  unmount,
} from './stage.js';

const VALID = 'a'.repeat(MIN_LENGTH);
const TOO_SHORT = VALID.slice(1);

/** The last two are those of rjsf's and uniforms' themes. */
const MESSAGES = '.invalid-feedback, small.text-danger, .form-text.text-danger';

let changedValues;

/** Only the form that is drawn as an edit page has a status. */
const isEditPage = () => !!find('#status');

export function expectErrors(count) {
  const messages = findAll(MESSAGES).filter((element) => element.textContent);
  expectEqual('Error messages', messages.length, count);
  expectCount('input.is-invalid', count);
  if (isEditPage()) expectCount('.alert a', count);
}

function refuseSubmit() {
  throw new Error('An invalid form was submitted');
}

const middleInput = (size) => textInputs()[Math.floor(size / 2)];

async function keyPress(size, key, value) {
  const input = middleInput(size);
  const invalid = value === TOO_SHORT;
  await focus(input);
  return {
    run: () => pressKey(input, key, value),
    check() {
      expectEqual('The typed text', middleInput(size).value, value);
      expectEqual('The input is invalid', input.classList.contains('is-invalid'), invalid);
      expectErrors(invalid ? size : size - 1);
      if (!isEditPage()) return;
      expectEqual('The value given to onChange', changedValues[input.name], value);
      expectEqual('The status', find('#status').textContent, 'Unsaved changes');
    },
  };
}

/** The steps of the form of required text fields. */
export const textSteps = {
  mount(size) {
    const fields = listFields(size);
    const onChange = (values) => (changedValues = values);
    return {
      run: () => mount(({ createForm }) => createForm(fields, refuseSubmit, onChange)),
      check() {
        expectEqual('Inputs', textInputs().length, size);
        expectErrors(0);
      },
    };
  },
  submit(size) {
    const button = submitButton();
    return { run: () => click(button), check: () => expectErrors(size) };
  },
  /** Script time counts a layout only if a library forces it, so this also waits for the frame. */
  watchedSubmit(size) {
    const { run, check } = textSteps.submit(size);
    return { run: () => Promise.all([run(), timeUntilDrawn(() => find('.is-invalid'))]), check };
  },
  clearError: (size) => keyPress(size, 'a', VALID),
  showError: (size) => keyPress(size, 'Backspace', TOO_SHORT),
  unmount: () => ({ run: unmount, check: () => expectCount('input', 0) }),
};
