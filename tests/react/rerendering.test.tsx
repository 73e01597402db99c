import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import {
  BootstrapForm,
  formParts,
  useBootstrapForm,
  useFieldValue,
  useSubmitState,
} from 'bootstrap-form-kit/react';
import { StrictMode, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { box } from '../support/changing-form';

const counts = () => screen.getAllByLabelText('Count').map((input) => input.value);

const define = () =>
  f.defineForm([
    f.group('Who', [f.text('name', 'Name'), f.text('city', 'City', { defaultValue: 'Oslo' })]),
    f.checkboxList('tags', 'Tags', { items: ['a', 'b'] }),
    f.formattedDate('day', 'Day', { defaultValue: new Date() }),
    f.repeat('items', 'Items', [f.integer('count', 'Count')], { min: 1, sortable: true }),
    f.submit('send', 'Send'),
    f.reset('clear', 'Clear'),
  ]);

const profile = define();

function WithHandle({ form, defaultValues, ...props }) {
  const handle = useBootstrapForm(form, { defaultValues });
  return <BootstrapForm form={handle} {...props} />;
}

function WithDefaultsOnTheForm({ form, ...props }) {
  return <BootstrapForm form={useBootstrapForm(form)} {...props} />;
}

describe.each([
  ['a definition', BootstrapForm],
  ['a handle', WithHandle],
  ['a handle, with defaults on the form', WithDefaultsOnTheForm],
])('given %s', (_, Form) => {
  function mount(defaultValues) {
    const page = (values) => <Form form={profile} defaultValues={values} />;
    const { rerender } = render(page(defaultValues), { wrapper: StrictMode });
    return (values) => rerender(page(values));
  }

  test('late defaults with fewer rows drop the untouched ones and keep unreadable text', async () => {
    const arrive = mount({ items: [{ count: 1 }, { count: 2 }, { count: 3 }] });
    await userEvent.type(screen.getAllByLabelText('Count')[2], 'x');
    arrive({ items: [{ count: 9 }] });
    expect(counts()).toEqual(['9', '3x']);
  });

  test('late defaults fill untouched fields and leave edited ones', async () => {
    const arrive = mount();
    await userEvent.type(box('Name'), 'Mine');
    await userEvent.clear(box('City'));
    arrive({
      name: 'Ann',
      city: 'Rome',
      tags: ['b'],
      day: '2024-02-01 10:30:00',
      items: [{ count: 1 }, { count: 2 }],
    });
    expect([box('Name').value, box('City').value, box('Day').value]).toEqual([
      'Mine',
      '',
      '1.2.2024',
    ]);
    expect(screen.getByLabelText('b')).toBeChecked();
    expect(counts()).toEqual(['1', '2']);
    await userEvent.click(screen.getByText('Clear'));
    expect([box('Name').value, box('City').value]).toEqual(['Ann', 'Rome']);
  });

  test('late rows join an edited one', async () => {
    const arrive = mount();
    await userEvent.type(box('Count'), '9');
    arrive({ items: [{ count: 1 }, { count: 2 }] });
    expect(counts()).toEqual(['9', '2']);
  });

  test('late rows leave rearranged ones alone', async () => {
    const arrive = mount({ items: [{ count: 1 }, { count: 2 }] });
    await userEvent.click(screen.getByLabelText('Move down (Row 1)'));
    arrive({ items: [{ count: 5 }] });
    expect(counts()).toEqual(['2', '1']);
  });

  test('everything rebuilt on every key press costs no focus, caret or value', async () => {
    const onSubmit = vi.fn();
    function Page() {
      const [, setValues] = useState();
      return (
        <Form
          form={define()}
          renderer={f.createRenderer({ config: { label: { classAdd: 'mine' } } })}
          defaultValues={{ name: 'An', tags: ['a'] }}
          translate={(text) => text}
          onChange={setValues}
          onSubmit={onSubmit}
        />
      );
    }
    render(<Page />, { wrapper: StrictMode });
    const name = box('Name');
    await userEvent.type(name, 'dria', { initialSelectionStart: 1 });
    expect([name.isConnected, name.value, name.selectionStart]).toEqual([true, 'Adrian', 5]);
    await userEvent.click(screen.getByText('Add row'));
    await userEvent.keyboard('12{Enter}');
    expect(onSubmit.mock.calls[0][0]).toMatchObject({
      name: 'Adrian',
      tags: ['a'],
      items: [{ count: null }, { count: 12 }],
    });
  });
});

test('a component may rebuild the definition and watch it too', async () => {
  function Page() {
    const form = useBootstrapForm(define(), { defaultValues: { tags: ['a'] } });
    const watched = [useFieldValue(form, 'tags'), useSubmitState(form).isDirty];
    return (
      <>
        <BootstrapForm form={form} />
        <output>{JSON.stringify(watched)}</output>
      </>
    );
  }
  render(<Page />, { wrapper: StrictMode });
  await userEvent.click(screen.getByLabelText('b'));
  expect(screen.getByRole('status')).toHaveTextContent('[["a","b"],true]');
});

test('a definition may gain and lose fields and items', async () => {
  const onSubmit = vi.fn();
  const page = (extra, items) => {
    const form = f.defineForm([
      ...extra,
      f.group('Who', [f.text('name', 'Name')]),
      f.select('size', 'Size', { items }),
    ]);
    const { Fields, Pair } = formParts(form);
    return (
      <BootstrapForm form={form} defaultValues={{ size: 'm' }} onSubmit={onSubmit}>
        <Fields except={extra.length ? ['added'] : []} />
        {extra.length > 0 && <Pair name="added" />}
        <button>Send</button>
      </BootstrapForm>
    );
  };
  const { rerender } = render(page([], []));
  await userEvent.type(box('Name'), 'Ann');
  rerender(page([f.integer('added', 'Added', { defaultValue: 3 })], ['s', 'm']));
  expect(screen.getByLabelText('Size')).toHaveValue('m');
  await userEvent.keyboard('a{Enter}');
  rerender(page([], ['m']));
  await userEvent.click(screen.getByText('Send'));
  expect(onSubmit.mock.calls.map(([values]) => values)).toStrictEqual([
    { added: 3, name: 'Anna', size: 'm' },
    { name: 'Anna', size: 'm' },
  ]);
});

test('a field that becomes another kind of control starts afresh', async () => {
  const { rerender } = render(<BootstrapForm form={f.defineForm([f.text('agree', 'Agree')])} />);
  await userEvent.type(box('Agree'), 'never');
  rerender(<BootstrapForm form={f.defineForm([f.checkbox('agree', 'Agree')])} />);
  expect(screen.getByRole('checkbox')).not.toBeChecked();
});

test('a handle keeps its values while its form is unmounted', async () => {
  function Page({ open }) {
    const form = useBootstrapForm(profile);
    return open && <BootstrapForm form={form} />;
  }
  const { rerender } = render(<Page open />);
  await userEvent.type(box('Name'), 'Ann');
  rerender(<Page open={false} />);
  rerender(<Page open />);
  expect(box('Name')).toHaveValue('Ann');
});

test('a change of version or mode keeps the values and errors', async () => {
  const { rerender } = render(<BootstrapForm form={profile} />);
  await userEvent.type(box('Count'), 'x{Enter}');
  rerender(<BootstrapForm form={profile} version={4} mode="side-by-side" />);
  expect(box('Count')).toHaveValue('x');
  expect(box('Count')).toBeInvalid();
});
