import { act, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { enter, errors, input, mountForm, REQUIRED, toggle } from '../support/changing-form';

describe('when', () => {
  const shipping = f.defineForm([
    f.checkbox('ship', 'Ship'),
    f.when(f.is('ship', true), [f.text('street', 'Street', { required: true })]),
    f.when(f.is('street', f.filled()), [f.text('floor', 'Floor')], [f.text('why', 'Why not')]),
  ]);

  test('a hidden field neither blocks the submit nor appears in the values', async () => {
    const { submit } = mountForm(shipping);
    toggle('ship');
    expect(await submit()).toBeUndefined();
    expect(errors()).toEqual({ street: REQUIRED });
    toggle('ship');
    expect(input('street')).toBeNull();
    expect(await submit()).toStrictEqual({ ship: false, why: '' });
  });

  test('a hidden field counts as empty, and what was typed returns with it', async () => {
    const { submit } = mountForm(shipping);
    toggle('ship');
    enter('street', 'Main ');
    enter('floor', '3');
    toggle('ship');
    expect(input('floor')).toBeNull();
    expect(input('why')).toBeVisible();
    toggle('ship');
    expect(input('street')).toHaveValue('Main ');
    expect(await submit()).toStrictEqual({ ship: true, street: 'Main', floor: '3' });
  });

  test('a field that appears after a failed submit shows no error yet', async () => {
    const { submit } = mountForm(shipping, { onSubmit: () => ({ formErrors: ['No.'] }) });
    await submit();
    toggle('ship');
    expect(input('street')).not.toHaveAttribute('aria-invalid');
  });

  test('an outside error of a hidden field is shown once, wherever the field is', () => {
    const { handle } = mountForm(shipping);
    act(() => handle.setErrors({ errors: { street: 'No such street.' } }));
    expect(screen.getByRole('alert')).toHaveTextContent('No such street.');
    toggle('ship');
    expect(screen.getAllByText(/No such street/)).toHaveLength(1);
    expect(errors()).toEqual({ street: 'No such street.' });
  });

  test('branches that share a name keep their own input and type', async () => {
    const { submit } = mountForm(
      f.defineForm([
        f.checkbox('company', 'Company'),
        f.when(f.is('company', true), [f.integer('id', 'Number')], [f.text('id', 'Passport')]),
      ]),
    );
    enter('id', 'AB1');
    toggle('company');
    expect(input('id')).toHaveValue('');
    enter('id', '42');
    expect(await submit()).toEqual({ company: true, id: 42 });
    toggle('company');
    expect(await submit()).toEqual({ company: false, id: 'AB1' });
  });

  test('a name means the nearest level that has it', () => {
    const shown = (name, ref) => f.when(f.is(ref, true), [f.text(name, name)]);
    mountForm(
      f.defineForm([
        f.checkbox('on', 'Outer'),
        f.checkbox('top', 'Top'),
        f.nested('box', [f.checkbox('on', 'Inner'), shown('near', 'on'), shown('far', 'top')]),
        shown('dotted', 'box.on'),
      ]),
    );
    const present = () => ['box.near', 'box.far', 'dotted'].filter(input);
    toggle('on');
    expect(present()).toEqual([]);
    toggle('box.on');
    expect(present()).toEqual(['box.near', 'dotted']);
    toggle('top');
    expect(present()).toEqual(['box.near', 'box.far', 'dotted']);
  });
});

describe('conditions', () => {
  const [yes, no] = [f.is('n', 0), f.is('n', 1)];

  test.each([
    ['zero is a value', yes, true],
    ['zero is not empty', f.is('n', null), false],
    ['an unticked box is false', f.is('flag', false), true],
    ['a list has each chosen value', f.is('list', 'b'), true],
    ['a list lacks the others', f.is('list', 'c'), false],
    ['a rule that passes', f.is('n', f.max(5)), true],
    ['a rule that fails', f.is('n', f.min(5)), false],
    ['a rule does not hold for an empty field', f.is('empty', f.maxLength(5)), false],
    ['blank holds for an empty field', f.is('empty', f.blank()), true],
    ['a rule with a ref', f.is('n', f.max(f.ref('invalid'))), true],
    ['an invalid field keeps its value', f.is('invalid', 7), true],
    ['an unreadable field is empty', f.is('unreadable', null), true],
    ['a disabled field is empty', f.is('disabled', 'a'), false],
    ['and of all true', f.and(yes, yes), true],
    ['and of one false', f.and(yes, no), false],
    ['or of one true', f.or(no, yes), true],
    ['or of all false', f.or(no, no), false],
    ['not', f.not(f.and(yes, no)), true],
  ])('%s', async (_, condition, holds) => {
    const form = f.defineForm([
      f.integer('n', 'N'),
      f.integer('invalid', 'Invalid', { rules: [f.max(1)] }),
      f.integer('unreadable', 'Unreadable'),
      f.text('empty', 'Empty'),
      f.text('disabled', 'Disabled', { disabled: true, defaultValue: 'a' }),
      f.checkbox('flag', 'Flag'),
      f.checkboxList('list', 'List', { items: ['a', 'b', 'c'] }),
      f.when(condition, [f.text('probe', 'Probe', { required: true })]),
    ]);
    const posted = new URLSearchParams('n=0&invalid=7&unreadable=x&disabled=a&list=a&list=b');
    expect('probe' in (await f.parseForm(form, posted)).errors).toBe(holds);

    mountForm(form, { defaultValues: { n: 0, invalid: 7, list: ['a', 'b'] } });
    enter('unreadable', 'x');
    expect(!!input('probe')).toBe(holds);
  });

  test('required and disabled follow a condition', async () => {
    const { submit } = mountForm(
      f.defineForm([
        f.checkbox('call', 'Call me'),
        f.tel('phone', 'Phone', { required: f.is('call', true) }),
        f.email('email', 'E-mail', { disabled: f.is('call', true) }),
      ]),
    );
    enter('email', 'bad');
    await submit();
    expect(Object.keys(errors())).toEqual(['email']);
    expect(input('phone')).not.toBeRequired();
    toggle('call');
    expect(input('phone')).toBeRequired();
    expect(input('email')).toBeDisabled();
    expect(errors()).toEqual({ phone: REQUIRED });
    enter('phone', '1');
    expect(await submit()).toStrictEqual({ call: true, phone: '1' });
  });
});

describe('dependsOn', () => {
  const CITIES = { cz: ['Brno', 'Border'], sk: ['Nitra', 'Border'] };
  const cities = f.dependsOn('country', (country) => CITIES[country]);
  const streets = f.dependsOn('city', (city) => (city ? [`${city} Road`] : []));
  const places = f.defineForm([
    f.checkbox('away', 'Away'),
    f.when(f.is('away', false), [
      f.select('street', 'Street', { items: streets }),
      f.select('country', 'Country', { items: ['cz', 'sk'] }),
      f.select('city', 'City', { items: cities }),
      f.checkboxList('seen', 'Seen', { items: cities }),
    ]),
  ]);
  const inBrno = { country: 'cz', city: 'Brno', street: 'Brno Road', seen: ['Brno', 'Border'] };

  test('what is no longer offered is cleared, down the whole chain, and stays cleared', async () => {
    const { submit } = mountForm(places, { defaultValues: inBrno });
    enter('country', 'sk');
    const cleared = { city: null, street: null, seen: ['Border'] };
    expect(await submit()).toMatchObject(cleared);
    enter('country', 'cz');
    expect(input('city')).toHaveValue('');
    expect(await submit()).toMatchObject(cleared);
  });

  test('a list keeps what is still offered while the list that it follows loses an item', async () => {
    const sights = f.dependsOn('seen', (seen: string[]) => seen.map((city) => `${city} Castle`));
    const { submit } = mountForm(
      f.defineForm([
        f.select('best', 'Best', { items: sights }),
        f.select('country', 'Country', { items: ['cz', 'sk'] }),
        f.checkboxList('seen', 'Seen', { items: cities }),
      ]),
      { defaultValues: { ...inBrno, best: 'Border Castle' } },
    );
    enter('country', 'sk');
    expect(await submit()).toEqual({ best: 'Border Castle', country: 'sk', seen: ['Border'] });
  });

  test('choices return with the fields that were hidden', async () => {
    const { submit } = mountForm(places, { defaultValues: inBrno });
    toggle('away');
    toggle('away');
    expect(await submit()).toMatchObject(inBrno);
  });

  test('setValues takes a value together with the one that offers it', () => {
    const { handle } = mountForm(places, { defaultValues: inBrno });
    act(() => handle.setValues({ street: 'Nitra Road', city: 'Nitra', country: 'sk' }));
    expect(input('street')).toHaveValue('Nitra Road');
  });

  test('the server refuses a value from another list', async () => {
    const result = await f.parseForm(places, { country: 'sk', city: 'Brno' });
    expect(result.errors).toEqual({ city: ['Choose one of the available options.'] });
  });
});

test('a choice that becomes disabled is dropped', async () => {
  const items = f.dependsOn('small', (small) => ['s', { value: 'l', label: 'L', disabled: small }]);
  const form = f.defineForm([
    f.checkbox('small', 'Small'),
    f.checkboxList('sizes', 'Sizes', { items }),
  ]);
  const { submit } = mountForm(form, { defaultValues: { sizes: ['s', 'l'] } });
  toggle('small');
  expect(await submit()).toEqual({ small: true, sizes: ['s'] });
});

test('a page without scripts offers a field that its answer enables', async () => {
  const form = f.defineForm([
    f.checkbox('ship', 'Ship'),
    f.text('street', 'Street', { disabled: f.is('ship', false) }),
  ]);
  document.body.innerHTML = renderToString(<BootstrapForm form={form} />);
  input('ship').checked = true;
  const result = await f.parseForm(form, new FormData(document.forms[0]));
  expect([result.ok, result.errors]).toEqual([false, {}]);
});
