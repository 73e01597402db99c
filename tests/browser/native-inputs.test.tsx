import { fireEvent, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { labelled } from '../support/changing-form';
import { CONTROLS, inputsIn } from './support/controls';
import { rectOf, showForm, VERSIONS } from './support/page';

describe('an upload', () => {
  const files = ['a.txt', 'b.txt'].map((name) => new File(['text'], name));
  const caption = () => document.querySelector('.custom-file-label');

  test('in version 4 shows the chosen names, and a reset clears both', async () => {
    const { form, values } = showForm([f.multiUpload('a', 'Files')], { version: 4 });
    expect(caption()).toHaveTextContent('Choose files');
    await userEvent.upload(labelled('Files'), files);
    await waitFor(() => expect(caption()).toHaveTextContent('a.txt, b.txt'));
    form.reset();
    await waitFor(() => expect(caption()).toHaveTextContent('Choose files'));
    expect(labelled('Files').files).toHaveLength(0);
    expect(await values()).toEqual({ a: [] });
  });

  test('in version 4 has a Browse text in the language of the form', () => {
    showForm([f.upload('a', 'File')], { version: 4, locale: de });
    expect(getComputedStyle(caption(), '::after').content).toBe(`"${de.messages.browse}"`);
  });

  test.each(['vertical', 'inline'])('in version 4 cuts a long name short, %s', (mode) => {
    const defaultValue = new File([''], 'long name '.repeat(40));
    showForm([f.upload('a', 'File', { defaultValue })], { version: 4, mode });
    expect(rectOf(caption()).width).toBe(rectOf(labelled('File')).width);
    expect(getComputedStyle(caption())).toMatchObject({
      display: 'block',
      textOverflow: 'ellipsis',
    });
  });

  test.each(VERSIONS)(
    'in version %i shows buttonCaption, and accepts what its rules do',
    (version) => {
      const rules = [f.mimeType(['application/pdf', '.csv'])];
      showForm([f.upload('a', 'File', { buttonCaption: 'Attach', rules })], { version });
      expect(screen.getByText('Attach')).toBeVisible();
      expect(screen.getByText('Attach').control).toBe(labelled('File'));
      expect(labelled('File').accept).toBe('application/pdf,.csv');
    },
  );
});

describe('the calendar button', () => {
  const button = () => screen.getByRole('button', { name: 'Open calendar' });

  /** The browser's calendar is outside the page, so the test stands in for it. */
  async function openCalendar() {
    const showPicker = vi.spyOn(HTMLInputElement.prototype, 'showPicker');
    showPicker.mockImplementation(() => {});
    await userEvent.click(button());
    return showPicker.mock.contexts[0];
  }

  test.each(VERSIONS)(
    'in version %i opens at the typed date, and writes the choice in the format',
    async (version) => {
      const options = { format: 'MM/dd/yyyy', rules: [f.min('2024-01-01')] };
      const { form, values } = showForm([f.formattedDate('a', 'Day', options)], { version });
      await userEvent.fill(labelled('Day'), '2/1/2024');
      const calendar = await openCalendar();
      expect(calendar).toMatchObject({ type: 'date', value: '2024-02-01', min: '2024-01-01' });
      expect(Math.abs(rectOf(calendar).top - rectOf(labelled('Day')).bottom)).toBeLessThan(4);

      fireEvent.input(calendar, { target: { value: '2024-12-31' } });
      expect(labelled('Day')).toHaveValue('12/31/2024');
      expect(labelled('Day')).toHaveFocus();
      expect(await values()).toEqual({ a: '2024-12-31' });
      expect(new FormData(form).getAll('a')).toEqual(['12/31/2024']);
    },
  );

  test('asks for a time too, and a choice clears the error', async () => {
    await showForm([f.formattedDateTime('a', 'At', { required: true })]).refuse();
    const calendar = await openCalendar();
    expect(calendar.type).toBe('datetime-local');
    fireEvent.input(calendar, { target: { value: '2024-12-31T09:05' } });
    expect(screen.getByRole('textbox')).toHaveValue('31.12.2024 9:05');
    expect(screen.queryByText('Fill in this field.')).toBeNull();
  });

  test('sends the focus to the text where the browser will not open a calendar', () => {
    showForm([f.formattedDate('a', 'Day')]);
    vi.spyOn(HTMLInputElement.prototype, 'showPicker').mockImplementation(() => {
      throw new DOMException('', 'SecurityError');
    });
    fireEvent.click(button());
    expect(labelled('Day')).toHaveFocus();
  });

  test('is the only stop between the text and the next field', async () => {
    showForm([f.formattedDate('a', 'Day'), f.text('b', 'Next')]);
    labelled('Day').focus();
    await userEvent.tab();
    expect(button()).toHaveFocus();
    await userEvent.tab();
    expect(labelled('Next')).toHaveFocus();
  });

  test.each(['disabled', 'readOnly'])('is disabled with %s', (option) => {
    showForm([f.formattedDate('a', 'Day', { [option]: true })]);
    expect(button()).toBeDisabled();
  });
});

describe('an outside picker', () => {
  const day = f.formattedDate('a', 'Day', { picker: false, className: 'picker', required: true });

  test('has what it writes with no event submitted', async () => {
    const { form, values, refuse } = showForm([day]);
    expect(screen.queryByRole('button')).toBeNull();
    await refuse();
    form.querySelector('.picker').value = '31.12.2024';
    expect(await values()).toEqual({ a: '2024-12-31' });
  });

  test.each(['input', 'change'])('clears the error when it sends the event %s', async (type) => {
    const { form, refuse } = showForm([day]);
    await refuse();
    const element = form.querySelector('.picker');
    element.value = '31.12.2024';
    fireEvent(element, new Event(type, { bubbles: true }));
    expect(screen.queryByText('Fill in this field.')).toBeNull();
  });

  test('has what it wrote with no event taken back by a reset', async () => {
    const { form } = showForm([day]);
    form.querySelector('.picker').value = '31.12.2024';
    form.reset();
    await waitFor(() => expect(form.querySelector('.picker')).toHaveValue(''));
  });
});

describe.each(['date', 'time', 'dateTime'])('a half-filled %s', (kind) => {
  async function halfFill() {
    const shown = showForm([f[kind]('a', 'When')]);
    labelled('When').focus();
    await userEvent.keyboard('11');
    return shown;
  }

  test('is an error and not null, until it is erased', async () => {
    const { refuse, values } = await halfFill();
    await refuse();
    expect(screen.getByText(/is incomplete/)).toBeVisible();
    expect(labelled('When').validity.badInput).toBe(true);
    await userEvent.keyboard('{ArrowLeft}{Backspace}');
    expect(await values()).toEqual({ a: null });
  });

  test('is erased by a reset', async () => {
    const { form, values } = await halfFill();
    form.reset();
    expect(await values()).toEqual({ a: null });
  });
});

test.each(CONTROLS)(
  'a readOnly $title cannot be edited, and is submitted',
  async ({ make, defaultValue }) => {
    const { form, values } = showForm([make('field', 'Label', { readOnly: true })]);
    for (const element of inputsIn(form)) {
      // HTML honours `readonly` on these alone.
      const typed = element.matches(
        'textarea, [type=text], [type=password], [type=email], [type=url], [type=tel], [type=search], [type^=date], [type=time]',
      );
      expect(element.disabled || (typed && element.readOnly)).toBe(true);
    }
    expect(await values()).toEqual({ field: defaultValue });
    const posted = await f.parseForm(
      f.defineForm([make('field', 'Label', { defaultValue: null })]),
      new FormData(form),
    );
    expect(posted.values).toEqual({ field: defaultValue });
  },
);
