import { act, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { formParts } from 'bootstrap-form-kit/react';
import { describe, expect, test } from 'vitest';
import {
  button,
  enter,
  errors,
  input,
  mountForm,
  press,
  REQUIRED,
  toggle,
} from '../support/changing-form';

const wizard = f.defineForm([
  f.steps([
    f.step('You', [f.text('name', 'Name', { required: true }), f.checkbox('works', 'I work')]),
    f.step('Job', [f.when(f.is('works', true), [f.text('job', 'Job', { required: true })])]),
    f.step('End', [
      f.text('note', 'Note', { required: true, rules: [f.notEquals(f.ref('name'))] }),
    ]),
  ]),
  f.submit('send', 'Send'),
  f.submit('draft', 'Draft', { validate: false }),
]);

const openStep = () => screen.getByRole('listitem', { current: 'step' }).textContent;
const texts = (role) => screen.getAllByRole(role).map((it) => it.textContent);

async function mountOnLastStep(props = {}) {
  const view = mountForm(wizard, { defaultValues: { name: 'Jo', note: 'Hi' }, ...props });
  await press('Next');
  return view;
}

test('Next checks only its step', async () => {
  mountForm(wizard);
  await press('Next');
  expect(openStep()).toBe('You');
  expect(errors()).toEqual({ name: REQUIRED });
  enter('name', 'Jo');
  await press('Next');
  expect(openStep()).toBe('End');
  expect(errors()).toEqual({});
  expect(input('name')).not.toBeVisible();
  expect(input('note')).toBeVisible();
});

test('Back checks nothing and keeps everything', async () => {
  await mountOnLastStep();
  enter('note', 'Jo');
  await press('Back');
  expect(errors()).toEqual({});
  expect(input('name')).toHaveValue('Jo');
  await press('Next');
  expect(input('note')).toHaveValue('Jo');
});

test('the final button waits for the last step, and a draft button is on each', async () => {
  const { onSubmit } = mountForm(wizard, { defaultValues: { name: 'Jo', note: 'Hi' } });
  expect(texts('button')).toEqual(['Next', 'Draft']);
  await press('Next');
  expect(texts('button')).toEqual(['Back', 'Send', 'Draft']);
  expect(onSubmit).not.toHaveBeenCalled();
  await press('Send');
  expect(onSubmit.mock.lastCall[0]).toStrictEqual({ name: 'Jo', works: false, note: 'Hi' });
});

test('a step with nothing to show is skipped and not counted', async () => {
  mountForm(wizard, { defaultValues: { name: 'Jo' } });
  expect(texts('listitem')).toEqual(['You', 'End']);
  toggle('works');
  expect(texts('listitem')).toEqual(['You', 'Job', 'End']);
  await press('Next');
  expect(screen.getByRole('group', { name: 'Step 2 of 3: Job' })).toBeVisible();
});

test('a late error from the handler opens its step', async () => {
  await mountOnLastStep({ onSubmit: () => ({ errors: { name: 'Unknown.' } }) });
  await press('Send');
  expect(openStep()).toBe('You');
  expect(screen.getByText('Unknown.')).toBeVisible();
});

test('a submit checks the earlier steps again', async () => {
  const { handle, onSubmit } = await mountOnLastStep();
  act(() => handle.setValues({ works: true }));
  await press('Send');
  expect(openStep()).toBe('Job');
  expect(errors()).toEqual({ job: REQUIRED });
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a reset returns to the first step', async () => {
  const { handle } = await mountOnLastStep();
  act(() => handle.reset());
  expect(openStep()).toBe('You');
});

test('Back does not wait for a slow Next, which then moves nothing', async () => {
  let answer;
  const slow = f.checkAsync(() => new Promise((resolve) => (answer = resolve)));
  mountForm(
    f.defineForm([
      f.steps([
        f.step('One', [f.text('one', 'One')]),
        f.step('Two', [f.text('two', 'Two', { defaultValue: 'a', rules: [slow] })]),
        f.step('Three', [f.text('three', 'Three')]),
      ]),
    ]),
  );
  await press('Next');
  await press('Next');
  expect(button('Next')).toHaveAttribute('aria-busy', 'true');
  await press('Back');
  expect(openStep()).toBe('One');
  expect(button('Next')).not.toHaveAttribute('aria-busy');
  await act(async () => answer(true));
  expect(openStep()).toBe('One');
});

test('a second steps, or one in a row, is refused', () => {
  const steps = (name) => f.steps([f.step(name, [f.text(name, name)])]);
  expect(() => f.defineForm([steps('a'), steps('b')])).toThrow('one steps() at most');
  expect(() => f.defineForm([f.repeat('rows', null, [steps('a')])])).toThrow('outside any repeat');
});

describe('two steps', () => {
  const first = f.step('One', [f.text('a', 'A')], { description: 'Start here.' });
  const second = f.step('Two', [f.text('b', 'B')]);
  const both = f.steps([first, second]);

  test('are described', () => {
    mountForm(f.defineForm([both]));
    expect(screen.getByRole('group', { name: /One/ })).toHaveAccessibleDescription('Start here.');
  });

  test('work inside other nodes, after fields and rows', async () => {
    mountForm(
      f.defineForm([
        f.text('c', 'C'),
        f.repeat('d', 'D', [f.text('e', 'E')]),
        f.group('All', [both]),
      ]),
    );
    await press('Next');
    expect(openStep()).toBe('Two');
  });

  test('keep the final button of a line for the last, and leave later fields alone', async () => {
    const line = f.buttons([f.submit('send', 'Send'), f.reset('clear', 'Clear')]);
    mountForm(f.defineForm([both, line, f.text('c', 'C')]));
    expect(texts('button')).toEqual(['Next', 'Clear']);
    expect(input('c')).toBeVisible();
    await press('Next');
    expect(texts('button')).toEqual(['Back', 'Send', 'Clear']);
  });

  test('stay where they are for an error outside them', async () => {
    const form = f.defineForm([f.text('c', 'C', { required: true }), both]);
    const { submit } = mountForm(form);
    await press('Next');
    await submit();
    expect([openStep(), errors()]).toEqual(['Two', { c: REQUIRED }]);
  });

  test('have a step of buttons alone between them, but not one whose fields are hidden', () => {
    const never = f.when(f.is('a', 'never'), [f.text('c', 'C')]);
    const skipped = f.step('Skipped', [never, f.reset('undo', 'Undo')]);
    const choice = f.step('Choice', [f.reset('clear', 'Clear')]);
    mountForm(f.defineForm([f.steps([first, skipped, choice, second])]));
    expect(texts('listitem')).toEqual(['One', 'Choice', 'Two']);
  });

  test('post the hidden fields of a skipped step, without its group', () => {
    const skipped = f.step('Skipped', [f.group('Empty', [f.hidden('id', { defaultValue: '7' })])]);
    mountForm(f.defineForm([f.steps([first, skipped, second])]));
    expect(new FormData(document.forms[0]).getAll('id')).toEqual(['7']);
    expect(screen.queryByText('Empty')).toBeNull();
  });

  test('are both drawn by hand as plain text', () => {
    const form = f.defineForm([both]);
    const { Pair } = formParts(form);
    mountForm(form, {
      plaintext: true,
      children: <Pair name="b" />,
      defaultValues: { b: 'Later' },
    });
    expect(screen.getByText('Later')).toBeVisible();
  });
});
