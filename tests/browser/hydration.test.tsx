import { render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { cs } from 'bootstrap-form-kit/locales';
import { BootstrapForm, useBootstrapForm, useSubmitState } from 'bootstrap-form-kit/react';
import { StrictMode, Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as z from 'zod';

function Widget({ id, name, value, onChange }) {
  return (
    <input {...{ id, name }} value={value ?? ''} onChange={(it) => onChange(it.target.value)} />
  );
}

const items = ['a', 'b', 'c'];

/** Each control's default, the text that is typed over it, and the value that this gives. */
const TYPED = {
  text: ['old', 'new', 'new'],
  password: ['', ' new ', ' new '],
  email: ['old@example.com', 'new@example.com', 'new@example.com'],
  url: ['https://example.com/old', 'example.com/new', 'https://example.com/new'],
  tel: ['1', '2', '2'],
  search: ['old', '', ''],
  textarea: ['\nold', '\nnew\nlines', '\nnew\nlines'],
  integer: [1, '2', 2],
  number: [1.5, '2,5', 2.5],
  slider: [10, '20', 20],
  color: ['#111111', '#222222', '#222222'],
  date: ['2024-01-01', '2025-02-02', '2025-02-02'],
  time: ['01:01', '02:02', '02:02'],
  dateTime: ['2024-01-01T01:01', '2025-02-02T02:02', '2025-02-02T02:02'],
  formattedDate: ['2024-01-01', '2.3.2025', '2025-03-02'],
  formattedDateTime: ['2024-01-01T01:01', '2.3.2025 4:05', '2025-03-02T04:05'],
};
const column = (index) =>
  Object.fromEntries(Object.entries(TYPED).map(([kind, row]) => [kind, row[index]]));

const form = f.defineForm([
  ...Object.keys(TYPED).map((kind) => f[kind](kind, kind)),
  f.checkbox('on', 'On'),
  f.checkbox('off', 'Off'),
  ...['select', 'radioList', 'multiSelect', 'checkboxList'].map((it) => f[it](it, it, { items })),
  f.upload('upload', 'Upload'),
  f.multiUpload('multiUpload', 'Uploads'),
  f.hidden('hidden'),
  f.custom('custom', 'Custom', { widget: Widget, schema: z.string() }),
  f.repeat('rows', 'Rows', [f.text('cell', 'Cell')]),
  f.submit('send', 'Send'),
]);

const defaultValues = {
  ...column(0),
  ...{ on: false, off: true, select: 'b', radioList: 'b', multiSelect: ['b'], checkboxList: ['b'] },
  ...{ upload: null, multiUpload: [], hidden: 'token', custom: 'old', rows: [{ cell: 'old' }] },
};

const input = (name, value?) =>
  document.querySelector(`[name="${name}"][id]${value ? `[value=${value}]` : ''}`);

/** Puts the server's HTML on the page, and returns the function that hydrates it. */
function serve(element) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<StrictMode>{element}</StrictMode>);
  return () =>
    render(<StrictMode>{element}</StrictMode>, {
      container,
      hydrate: true,
      onRecoverableError: console.error,
    });
}

async function submitted(onSubmit) {
  await userEvent.click(screen.getByRole('button', { name: 'Send' }));
  await waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
  return onSubmit.mock.calls[0][0];
}

beforeEach(() => {
  vi.spyOn(console, 'error');
});

afterEach(() => expect(console.error).not.toHaveBeenCalled());

describe.each([4, 5])('every control in version %i', (version) => {
  const props = { form, version, defaultValues, locale: cs };

  it('has its default in the server’s HTML', async () => {
    const hydrate = serve(<BootstrapForm {...props} />);
    const { values } = await f.parseForm(form, new FormData(document.forms[0]));
    expect(values).toEqual(defaultValues);
    hydrate();
  });

  it('keeps and submits what was entered before hydration', async () => {
    const onSubmit = vi.fn();
    const hydrate = serve(<BootstrapForm {...props} onSubmit={onSubmit} />);
    const files = new DataTransfer();
    files.items.add(new File([''], 'a.txt'));
    const texts = { ...column(1), select: 'c', custom: 'new', 'rows.0.cell': 'new' };
    for (const [name, text] of Object.entries(texts)) input(name).value = text;
    for (const option of input('multiSelect').options) option.selected = !option.selected;
    for (const item of items) input('checkboxList', item).click();
    for (const box of [input('on'), input('off'), input('radioList', 'c')]) box.click();
    input('upload').files = input('multiUpload').files = files.files;
    const focused = input('textarea');
    focused.focus();
    focused.setSelectionRange(2, 2);
    hydrate();

    expect([document.activeElement, focused.selectionStart]).toEqual([focused, 2]);
    const entered = {
      ...column(2),
      ...{ on: true, off: false, select: 'c', radioList: 'c', hidden: 'token', custom: 'new' },
      ...{ multiSelect: ['a', 'c'], checkboxList: ['a', 'c'], rows: [{ cell: 'new' }] },
      ...{ upload: files.files[0], multiUpload: [files.files[0]] },
    };
    expect(await submitted(onSubmit)).toEqual(entered);
    expect((await f.parseForm(form, new FormData(document.forms[0]))).values).toEqual(entered);
  });
});

it('an untouched form is not dirty after hydration', () => {
  function Page() {
    const handle = useBootstrapForm(form, {
      defaultValues: { ...defaultValues, textarea: 'a\r\nb' },
    });
    return <BootstrapForm form={handle} aria-label={`Dirty: ${useSubmitState(handle).isDirty}`} />;
  }
  serve(<Page />)();
  expect(screen.getByRole('form')).toHaveAccessibleName('Dirty: false');
});

it('what was chosen early brings up its fields and items', async () => {
  const cities = { cz: ['Brno'], at: ['Graz'] };
  const address = f.defineForm([
    f.select('country', 'Country', { items: ['cz', 'at'], defaultValue: 'cz' }),
    f.select('city', 'City', {
      items: f.dependsOn('country', (it) => cities[it]),
      defaultValue: 'Brno',
    }),
    f.when(f.is('country', 'at'), [f.text('state', 'State', { defaultValue: 'Styria' })]),
    f.submit('send', 'Send'),
  ]);
  const onSubmit = vi.fn();
  const hydrate = serve(<BootstrapForm form={address} onSubmit={onSubmit} />);
  input('country').value = 'at';
  hydrate();
  expect(input('city')).toHaveValue('');
  expect(input('city')).toHaveTextContent('Graz');
  expect(await submitted(onSubmit)).toEqual({ country: 'at', city: null, state: 'Styria' });
});

describe('a failed result', () => {
  async function failure() {
    const data = { email: 'jo@', integer: 'two', textarea: 'a\r\nb', rows: [{}, { cell: 'x' }] };
    return f.withErrors(await f.parseForm(form, data), {
      errors: { hidden: 'Expired.', textarea: 'Too short.' },
      formErrors: ['Look again.'],
    });
  }

  it('is in the server’s HTML, and only the error of a field that was corrected early goes', async () => {
    const hydrate = serve(<BootstrapForm form={form} result={await failure()} errorSummary />);
    const expectShown = () => {
      expect(input('email')).toHaveValue('jo@');
      expect(input('email')).toHaveAccessibleDescription(/Enter an e-mail address/);
      expect(input('textarea')).toHaveAccessibleDescription('Too short.');
      expect(input('rows.1.cell')).toHaveValue('x');
      expect(screen.getAllByRole('alert').map((it) => it.textContent)).toEqual([
        'Look again.',
        'hidden: Expired.',
      ]);
    };
    expectShown();
    input('integer').value = '2';
    hydrate();
    expectShown();
    expect(input('integer')).not.toHaveAttribute('aria-invalid');
  });

  it('hydrates inside a Suspense boundary, later than the handle', async () => {
    const result = await failure();
    function Page() {
      const handle = useBootstrapForm(form);
      return (
        <Suspense>
          <BootstrapForm form={handle} result={result} />
        </Suspense>
      );
    }
    const hydrate = serve(<Page />);
    const served = input('email');
    hydrate();
    expect(input('email')).toBe(served);
    expect(served).toHaveAttribute('aria-invalid', 'true');
  });
});
