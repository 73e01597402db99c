import * as f from 'bootstrap-form-kit';
import { formParts } from 'bootstrap-form-kit/react';
import { Profiler } from 'react';
import { expect, test } from 'vitest';
import { enter, mountForm, press, toggle } from '../support/changing-form';

/** A form that notes each rule call, and each render of each top-level field. */
async function mountCounted() {
  const checks = [];
  const renders = [];
  const counted = (name) => f.check((value) => checks.push(`${name}=${value}`) > 0);
  const text = (name, ...rules) =>
    f.text(name, name, { defaultValue: 'a', rules: [counted(name), ...rules] });
  const form = f.defineForm([
    text('alone', f.maxLength(3)),
    text('password'),
    text('again', f.equals(f.ref('password'))),
    text('mode'),
    text('strict', f.onlyIf(f.is('mode', 'strict'), [f.digits()])),
    f.checkbox('more', 'More'),
    f.when(f.is('more', true), [text('extra')]),
    f.repeat('rows', 'Rows', [text('from'), text('to', f.equals(f.ref('from')))], {
      min: 3,
      sortable: true,
    }),
  ]);
  const { Pair } = formParts(form);
  const names = ['alone', 'password', 'again', 'mode', 'strict', 'more', 'extra', 'rows'] as const;
  const children = names.map((name) => (
    <Profiler key={name} id={name} onRender={() => renders.push(name)}>
      <Pair name={name} />
    </Profiler>
  ));
  const { submit } = mountForm(form, { children });
  expect(checks).toEqual([]);
  await submit();

  return async (action) => {
    checks.length = renders.length = 0;
    await action(submit);
    return { checks: checks.toSorted(), renders: [...renders] };
  };
}

test.each([
  ['a key press that changes no message', () => enter('alone', 'ab'), ['alone=ab'], []],
  ['a key press that brings a message', () => enter('alone', 'abcd'), ['alone=abcd'], ['alone']],
  ['a field with a dependant', () => enter('password', 'b'), ['again=a', 'password=b'], ['again']],
  ['a condition that stays false', () => enter('mode', 's'), ['mode=s'], []],
  [
    'a condition that turns',
    () => enter('mode', 'strict'),
    ['mode=strict', 'strict=a'],
    ['strict'],
  ],
  ['showing a field', () => toggle('more'), [], ['extra']],
  ['a key press in a row', () => enter('rows.1.from', 'b'), ['from=b', 'to=a'], ['rows']],
  ['moving a row', () => press('Move up (Row 2)'), [], ['rows']],
  ['adding a row', () => press('Add row'), [], ['rows']],
  ['submitting again', (submit) => submit(), [], []],
])('%s checks and renders only what it affects', async (_, action, checks, renders) => {
  const workOf = await mountCounted();
  expect(await workOf(action)).toEqual({ checks, renders });
});

test('in the automatic layout, the rows and fields around a change do not render', async () => {
  const renders = [];
  function Probe({ name }) {
    renders.push(name);
    return null;
  }
  const probe = f.text('probe', 'Probe', { widget: Probe });
  const row = [f.text('name', 'Name'), f.when(f.is('name', 'x'), [f.text('why', 'Why')]), probe];
  mountForm(
    f.defineForm([f.steps([f.step('One', [probe, f.repeat('rows', null, row, { min: 3 })])])]),
  );
  renders.length = 0;
  enter('rows.1.name', 'x');
  await press('Add row');
  expect(renders).toEqual(['rows.3.probe']);
});
