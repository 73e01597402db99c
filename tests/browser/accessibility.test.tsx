import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, formParts } from 'bootstrap-form-kit/react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { box } from '../support/changing-form';
import { CONTROLS, everyControl, failing, inputsIn } from './support/controls';
import { axeViolations, showForm, VERSIONS } from './support/page';

const items = ['Red', 'Blue'];
const required = true;

describe.each(VERSIONS)('Bootstrap %i', (version) => {
  test('a control with no label still has a name', async () => {
    const native = CONTROLS.filter(({ title }) => !/widget|custom/.test(title));
    const { form } = showForm(
      native.map(({ make }, index) => make(`field${index}`, null)),
      { version },
    );
    for (const input of inputsIn(form)) expect(input).toHaveAccessibleName();
    expect(await axeViolations(form, version)).toEqual([]);
  });

  test('a list is a fieldset with a legend', () => {
    showForm([f.radioList('a', 'One', { items }), f.checkboxList('b', 'Many', { items })], {
      version,
    });
    for (const name of ['One', 'Many']) {
      expect(screen.getByText(name).matches('fieldset > legend:first-child')).toBe(true);
    }
  });

  test('a required field says so, and its mark is not read out', () => {
    const { form } = showForm(
      [
        f.text('a', 'Text', { required }),
        f.select('b', 'Select', { required, items }),
        f.checkbox('c', 'Checkbox', { required }),
        f.radioList('d', 'Radios', { required, items }),
        f.upload('e', 'Upload', { required }),
      ],
      { version },
    );
    const inputs = inputsIn(form);
    ['Text', 'Select', 'Checkbox', 'Red', 'Blue', 'Upload'].forEach((name, index) => {
      expect(inputs[index]).toHaveAccessibleName(name);
      expect(inputs[index].required).toBe(true);
    });
    expect(screen.getAllByText('*')).toHaveLength(5);
  });

  test('a required checkbox list says so in its legend, as no one box is required', () => {
    const { form } = showForm([f.checkboxList('a', 'Colours', { required, items })], { version });
    expect(form.querySelector('fieldset')).toHaveAccessibleName('Colours (required)');
    expect(form.querySelector('[required]')).toBeNull();
  });
});

test.each(['light', 'dark'])('every built-in button is legible in the %s theme', async (theme) => {
  const rows = f.repeat('rows', 'Rows', [f.text('a', 'A')], { sortable: true });
  const { form } = showForm(
    [
      f.steps([f.step('One', [f.text('b', 'B')]), f.step('Two', [rows])]),
      f.buttons([f.submit('send', 'Send'), f.button('print', 'Print'), f.reset('clear', 'Clear')]),
    ],
    { defaultValues: { rows: [{ a: '' }, { a: '' }] }, className: 'bg-body text-body' },
  );
  form.dataset.bsTheme = theme;
  fireEvent.click(screen.getByRole('button', { name: 'Next' }));
  await screen.findByRole('button', { name: 'Back' });
  expect(await axeViolations(form, 5)).toEqual([]);
});

test('an input without a label is named by its placeholder', () => {
  showForm([f.text('q', null, { placeholder: 'Search' })]);
  expect(screen.getByRole('textbox')).toHaveAttribute('aria-label', 'Search');
});

test('a slot removes the required mark', () => {
  const renderer = f.createRenderer({ config: { requiredMark: { elementName: null } } });
  showForm([f.text('a', 'Name', { required })], { renderer });
  expect(screen.getByLabelText('Name')).toBeRequired();
  expect(screen.queryByText('*')).toBeNull();
});

test('the mark and the attribute follow a condition', () => {
  showForm([f.checkbox('ship', 'Ship'), f.text('a', 'Street', { required: f.is('ship', true) })]);
  expect([box('Street').required, screen.queryByText('*')]).toEqual([false, null]);
  fireEvent.click(screen.getByRole('checkbox'));
  expect(box('Street')).toBeRequired();
  expect(screen.getByText('*')).toBeVisible();
});

test('aria-invalid and aria-describedby let go of an error that is corrected', async () => {
  await showForm([f.number('a', 'Price', { required, suffix: '€', description: 'Net.' })]).refuse();
  expect(box('Price')).toHaveAccessibleDescription('Fill in this field. Net. €');
  await userEvent.fill(box('Price'), '1');
  expect(box('Price')).not.toHaveAttribute('aria-invalid');
  expect(box('Price')).toHaveAccessibleDescription('Net. €');
});

test('a group is described by its description', () => {
  showForm([f.group('Address', [f.text('a', 'A')], { description: 'For the invoice.' })]);
  expect(screen.getByRole('group', { name: 'Address' })).toHaveAccessibleDescription(
    'For the invoice.',
  );
});

describe('a failed submit', () => {
  test.each(CONTROLS)('focuses an invalid $title', async ({ make }) => {
    const { form, refuse } = showForm([
      f.text('a', 'A'),
      make('b', 'B', failing),
      f.text('c', 'C', { required }),
    ]);
    await refuse();
    await waitFor(() => expect(inputsIn(form)[1]).toHaveFocus());
  });

  const pair = [f.text('a', 'A', { required }), f.text('b', 'B', { required })];

  test('focuses the first invalid field of the page, not of the definition', async () => {
    const { Pair } = formParts(f.defineForm(pair));
    const children = ['b', 'a'].map((name) => <Pair key={name} name={name} />);
    await showForm(pair, { children }).refuse();
    await waitFor(() => expect(box('B')).toHaveFocus());
  });

  test('focuses the error summary, whose links focus the fields', async () => {
    await showForm(pair, { errorSummary: true }).refuse();
    await waitFor(() =>
      expect(screen.getByRole('group', { name: 'Correct these fields:' })).toHaveFocus(),
    );
    await userEvent.click(screen.getByRole('link', { name: 'B: Fill in this field.' }));
    expect(box('B')).toHaveFocus();
  });

  test.each(VERSIONS)('announces a form error in version %i', async (version) => {
    const onSubmit = () => ({ formErrors: ['Closed.'] });
    showForm([f.text('a', 'A')], { version, onSubmit }).form.requestSubmit();
    const alert = await screen.findByRole('alert');
    expect(alert).toHaveTextContent('Closed.');
    expect(alert).toHaveClass('alert', 'alert-danger');
  });
});

describe('ids', () => {
  const idsIn = (root) => [...root.querySelectorAll('[id]')].map(({ id }) => id);

  test('are unique with the same form twice on a page', async () => {
    const nodes = everyControl({ ...failing, description: 'Help' });
    await showForm(nodes, { errorSummary: true }).refuse();
    await showForm(nodes, { errorSummary: true }).refuse();
    const ids = idsIn(document.body);
    expect(ids).toEqual([...new Set(ids)]);
  });

  test('are unique for names that look like the ids of other parts', async () => {
    const { form, refuse } = showForm(
      [
        f.radioList('a', 'A', { items, required, description: 'Help' }),
        f.nested('b', [f.text('c', 'C')]),
        ...['a_0', 'a_feedback', 'a_description', 'a-0', 'b_c', 'b-c', 'errors', 'summary'].map(
          (name) => f.text(name, name),
        ),
      ],
      { errorSummary: true },
    );
    await refuse();
    expect(idsIn(form)).toEqual([...new Set(idsIn(form))]);
  });

  test('are the same on the server and after hydration', () => {
    const page = <BootstrapForm form={f.defineForm(everyControl({ description: 'Help' }))} />;
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(page);
    const served = idsIn(container);
    const { rerender } = render(page, { container, hydrate: true });
    // Hydration leaves the server's attributes alone, so the inputs are drawn anew.
    rerender(<BootstrapForm {...page.props} mode="side-by-side" />);
    expect(idsIn(container)).toEqual(served);
  });
});
