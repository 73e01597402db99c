import { act, fireEvent, render } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { ar, cs, de, fr, ja } from 'bootstrap-form-kit/locales';
import { BootstrapForm, useBootstrapForm } from 'bootstrap-form-kit/react';
import { expect, test, vi } from 'vitest';
import { randomDefinition } from './random/definition';
import { diceFor } from './random/dice';
import {
  bodyOf,
  cellsFor,
  changeRows,
  dottedPath,
  forgetStaleChoices,
  locate,
} from './random/model';

// After each random move, three parties must agree: the mounted form, a validation from scratch of
// what the model says was entered, and `parseForm` on the FormData that the form posts.
// For a longer run: SEEDS=0-2000 npx vitest run --project dom random-forms

const [FIRST_SEED, LAST_SEED = FIRST_SEED] = (process.env.SEEDS ?? '0-59').split('-').map(Number);
const MOVES = 16;
const LOCALES = [undefined, cs, de, fr, ar, ja];

function mount(seed: number) {
  const dice = diceFor(seed);
  const { definition, outline } = randomDefinition(dice);
  const props = {
    locale: dice.pick(LOCALES),
    nameStyle: dice.pick(['dotted', 'brackets'] as const),
    validateOn: dice.pick(['submit', 'change'] as const),
    version: dice.pick([4, 5] as const),
    onSubmit: vi.fn(),
    onPartialSubmit: vi.fn(),
  };
  const handles = [];
  function Page() {
    const handle = useBootstrapForm(definition);
    return <BootstrapForm form={handle} {...props} ref={() => void handles.push(handle)} />;
  }
  const form = render(<Page />).container.querySelector('form');
  return { dice, definition, outline, props, form, handle: handles[0], cells: cellsFor(outline) };
}

/** Edits one control as a person would, and returns what it then holds. */
function enter({ pick, chance }, { item }, elements) {
  const element = pick(elements);
  if (element.type === 'checkbox' || element.type === 'radio') {
    fireEvent.click(element);
    const ticked = elements.filter((it) => it.checked).map((it) => it.value);
    return { checkbox: element.checked, radioList: ticked[0], checkboxList: ticked }[item.kind];
  }
  if (element.multiple) {
    for (const option of element.options) option.selected = chance(50);
    fireEvent.change(element);
    return [...element.options].filter((it) => it.selected).map((it) => it.value);
  }
  const value = pick(item.typed ?? [...element.options].map((option) => option.value));
  fireEvent.change(element, { target: { value } });
  return value;
}

const stateOf = (elements) =>
  JSON.stringify(
    elements.map((it) => [
      it.value,
      it.checked,
      [...(it.options ?? [])].map((option) => option.selected),
    ]),
  );

// Each makes a move on the page and in the model, and describes it.
const moves = {
  edit({ dice, props }, located) {
    const editable = located.filter(
      ({ elements: [it] }) => it && !it.disabled && !it.readOnly && it.type !== 'hidden',
    );
    if (!editable.length) return 'nothing to edit';
    const { cell, path, elements } = dice.pick(editable);
    const before = stateOf(elements);
    cell.input = enter(dice, cell, elements);
    if (props.validateOn === 'change' && stateOf(elements) !== before) cell.checked = true;
    return `${path} = ${JSON.stringify(cell.input)}`;
  },
  rows(run, located) {
    const buttons = run.form.querySelectorAll('button[value*=":"]:enabled');
    if (!buttons.length) return moves.edit(run, located);
    const button = run.dice.pick([...buttons]);
    const intent = button.value;
    const [change, index, path] = intent.split(':');
    fireEvent.click(button);
    changeRows(located.find((it) => it.path === path).cell, change, Number(index));
    return intent;
  },
  setValues({ dice, cells, handle }) {
    const cell = dice.pick(cells.filter(({ item }) => item.values && !item.shared));
    cell.input = dice.pick([null, ...cell.item.values]);
    act(() => handle.setValues({ [cell.item.name]: cell.input }));
    return `setValues ${cell.item.name} = ${JSON.stringify(cell.input)}`;
  },
  reset(run) {
    act(() => run.form.reset());
    run.cells = cellsFor(run.outline);
    return 'reset';
  },
  async submit(run, located) {
    const { onSubmit } = run.props;
    const { ok, values } = await fromScratch(run, 'send');
    onSubmit.mockClear();
    await act(() => run.handle.submit('send'));
    expect(onSubmit.mock.calls.map(([given]) => given)).toStrictEqual(ok ? [values] : []);
    for (const { cell, elements } of located) {
      // A read-only choice is disabled on the page, and still checked.
      cell.checked ||= elements.some((it) => !it.disabled || cell.item.readOnly);
    }
    return 'submit';
  },
};

const MOVE_NAMES = Object.entries({ edit: 11, rows: 4, submit: 3, setValues: 1, reset: 1 }).flatMap(
  ([name, weight]) => Array(weight).fill(name),
);

function fromScratch({ cells, form, definition, props }, button: string) {
  const shown = locate(cells, form).flatMap((it) => (it.elements.length ? it.cell : []));
  const body = { ...bodyOf(cells, new Set(shown)), [button]: '' };
  return f.parseForm(definition, body, { locale: props.locale });
}

function fromPost({ form, definition, props }, button: string) {
  const data = new FormData(form);
  data.append(button, '');
  return f.parseForm(definition, data, { locale: props.locale });
}

function shownErrors(form: HTMLFormElement) {
  const entries = [...form.querySelectorAll<HTMLInputElement>('[data-id][aria-invalid]')].map(
    (input) => {
      const feedback = document.getElementById(input.getAttribute('aria-describedby'));
      return [dottedPath(input.name), [feedback.textContent]];
    },
  );
  return Object.fromEntries(entries);
}

/** A draft runs no async check, so only the browser can know that such a field has passed. */
const withoutSlow = (values) =>
  JSON.parse(JSON.stringify(values, (key, value) => (key.startsWith('slow') ? undefined : value)));

async function expectAgreement(run) {
  const outcome = ({ ok, values, errors, formErrors }) => ({ ok, values, errors, formErrors });
  const scratch = outcome(await fromScratch(run, 'send'));
  expect(outcome(await fromPost(run, 'send'))).toStrictEqual(scratch);

  const checked = locate(run.cells, run.form).filter((it) => it.cell.checked && it.elements.length);
  const due = Object.entries(scratch.errors ?? {}).filter(([path]) =>
    checked.some((it) => it.path === path),
  );
  expect(shownErrors(run.form)).toStrictEqual(Object.fromEntries(due));

  await act(() => run.handle.submit('draft'));
  const passed = withoutSlow(run.props.onPartialSubmit.mock.lastCall[0]);
  expect(passed).toStrictEqual(withoutSlow((await fromScratch(run, 'draft')).partial));
  expect(passed).toStrictEqual(withoutSlow((await fromPost(run, 'draft')).partial));
}

const seeds = Array.from({ length: LAST_SEED - FIRST_SEED + 1 }, (_, at) => FIRST_SEED + at);

test.each(seeds)('the page, a fresh validation and the server agree: seed %i', async (seed) => {
  vi.useFakeTimers();
  const run = mount(seed);
  const story = [];
  try {
    await expectAgreement(run);
    while (story.length < MOVES) {
      const name = story.length === MOVES - 1 ? 'submit' : run.dice.pick(MOVE_NAMES);
      story.push(await moves[name](run, locate(run.cells, run.form)));
      await act(() => vi.runAllTimersAsync());
      forgetStaleChoices(locate(run.cells, run.form));
      await expectAgreement(run);
    }
  } catch (error) {
    error.message += `\nIn ${run.props.locale?.code ?? 'en'}, after: ${story.join('; ')}`;
    throw error;
  }
});
