import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { cs, de, en, ja } from 'bootstrap-form-kit/locales';
import { BootstrapForm, FormKitProvider } from 'bootstrap-form-kit/react';
import { describe, expect, test, vi } from 'vitest';
import { submitForm } from '../support/changing-form';

const input = (label: string) => screen.getByLabelText(label);
const type = (label: string, value: string) =>
  fireEvent.change(input(label), { target: { value } });

describe('a change of locale', () => {
  const form = f.defineForm([f.number('amount', 'Amount'), f.formattedDate('day', 'Day')]);

  test.each(['typed', 'default'])('spells %s values again and keeps their meaning', async (how) => {
    const values = { amount: 1.234, day: '2024-02-01' };
    const props = { form, onSubmit: vi.fn(), defaultValues: how === 'default' ? values : null };
    const { rerender } = render(<BootstrapForm {...props} />);
    if (how === 'typed') {
      type('Amount', '1.234');
      type('Day', '1. 2. 2024');
    }
    rerender(<BootstrapForm {...props} locale={de} />);
    expect(input('Amount')).toHaveValue('1,234');
    expect(input('Day')).toHaveValue('01.02.2024');
    rerender(<BootstrapForm {...props} locale={ja} />);
    expect(input('Day')).toHaveValue('2024/02/01');
    await submitForm();
    await waitFor(() => expect(props.onSubmit).toHaveBeenCalledWith(values, expect.anything()));
  });

  test('reaches a shown error, and leaves unreadable text as typed', async () => {
    const { rerender } = render(<BootstrapForm form={form} />);
    type('Amount', '12abc');
    await submitForm();
    await screen.findByText('Enter a number, like 1234.5.');
    rerender(<BootstrapForm form={form} locale={de} />);
    expect(input('Amount')).toHaveAccessibleDescription(/^Geben Sie eine Zahl ein.*1234,5/);
    expect(input('Amount')).toHaveValue('12abc');
  });

  test('is no change when an equal locale is built on every render', () => {
    const { rerender } = render(<BootstrapForm form={form} locale={{ ...cs }} />);
    type('Amount', '1 234,');
    rerender(<BootstrapForm form={form} locale={{ ...cs }} />);
    expect(input('Amount')).toHaveValue('1 234,');
  });

  test("comes from the provider, unless the form's own says otherwise", () => {
    render(
      <FormKitProvider locale={de}>
        <BootstrapForm form={form} />
        <BootstrapForm form={form} locale={en} />
      </FormKitProvider>,
    );
    expect(screen.getAllByLabelText('Day').map((it) => it.getAttribute('placeholder'))).toEqual([
      'dd.mm.yyyy (31.12.1998)',
      'd.m.yyyy (31.12.1998)',
    ]);
  });
});

describe.each([4, 5] as const)('translate in version %d', (version) => {
  const keys: string[] = [];
  const key = (name: string) => (keys.push(name), `raw:${name}`);
  const items = (name: string) => [{ value: 'a', label: key(name) }];
  const form = f.defineForm([
    f.steps([
      f.step(key('step'), [
        f.content(key('content')),
        f.group(
          key('legend'),
          [
            f.text('text', key('label'), {
              defaultValue: 'a',
              placeholder: key('placeholder'),
              description: key('description'),
              validFeedback: key('valid'),
              prefix: key('prefix'),
              suffix: f.button('go', key('addon')),
            }),
          ],
          { description: key('about') },
        ),
        f.select('select', key('select'), {
          prompt: key('prompt'),
          items: [{ label: key('optgroup'), items: items('option') }],
        }),
        f.select('dependent', null, { items: f.dependsOn('text', () => items('dependent')) }),
        f.radioList('list', key('list'), { items: items('radio'), required: key('required') }),
        f.checkbox('box', key('box'), { defaultValue: true, rules: [f.blank(key('rule'))] }),
        f.upload('file', key('file'), { buttonCaption: key('caption') }),
        f.formattedDate('day', key('day'), { placeholder: key('format'), hideLabel: true }),
        f.repeat('rows', key('rows'), [f.text('cell', key('cell'))], {
          min: 1,
          addLabel: key('add'),
          description: key('rowsAbout'),
        }),
        f.buttons([f.submit('send', key('send')), f.reset('clear', key('clear'))]),
      ]),
    ]),
  ]);
  const into = (language: string) => (text: string) =>
    text.replace(/^raw:(\w+)$/, `${language}:$1.`);

  test('reaches every text, and follows a new function', async () => {
    const props = { form, version, errorSummary: true };
    const { container, rerender } = render(<BootstrapForm {...props} translate={into('one')} />);
    await submitForm();
    await screen.findByText('one:rule.');
    rerender(<BootstrapForm {...props} translate={into('two')} />);
    expect(keys.filter((it) => !container.innerHTML.includes(`two:${it}.`))).toEqual([]);
    expect(container.innerHTML).not.toMatch(/raw:|one:/);
  });

  test('reaches the chosen items of a plaintext form', () => {
    const defaultValues = { select: 'a', dependent: 'a', list: 'a' };
    const props = { form, version, defaultValues, translate: into('one') };
    const { container } = render(<BootstrapForm {...props} plaintext />);
    expect(container.innerHTML).toMatch(/one:option.*one:dependent.*one:radio/);
    expect(container.innerHTML).not.toContain('raw:');
  });
});

test("translate reaches the messages of the form's validate and of onSubmit", async () => {
  const form = f.defineForm([f.text('name', 'Name')], {
    validate: ({ name }) => (name ? undefined : { errors: { name: 'empty' }, formErrors: ['no'] }),
  });
  const onSubmit = () => ({ errors: { name: 'taken' } });
  render(<BootstrapForm form={form} onSubmit={onSubmit} translate={(it) => it.toUpperCase()} />);
  await submitForm();
  expect(await screen.findByText('EMPTY')).toBeInTheDocument();
  expect(screen.getByText('NO')).toBeInTheDocument();
  type('NAME', 'Jo');
  await submitForm();
  expect(await screen.findByText('TAKEN')).toBeInTheDocument();
});

test('a translation is drawn as text, and an element is left alone', () => {
  const form = f.defineForm([f.text('a', 'First'), f.text('b', <i>Second</i>)]);
  render(<BootstrapForm form={form} translate={(text) => `<b>${text}</b>`} />);
  expect(input('<b>First</b>')).toHaveAttribute('name', 'a');
  expect(input('Second')).toHaveAttribute('name', 'b');
});
