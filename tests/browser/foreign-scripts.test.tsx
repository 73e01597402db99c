import { act, fireEvent, render, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { button, input } from '../support/changing-form';
import { loadBootstrap } from './support/bootstrap';
import { CONTROLS, everyControl, failing, inputsIn } from './support/controls';
import { showForm, VERSIONS } from './support/page';
import { translatePage } from './support/translator';

const Message = ({ text }) => text;

beforeEach(() => void vi.spyOn(console, 'error'));
afterEach(() => expect(console.error).not.toHaveBeenCalled());

describe.each(VERSIONS)('on a translated page in version %i', (version) => {
  beforeEach(() => loadBootstrap(version));

  test.each([
    ['a string', 'Send'],
    ['a component', <Message text="Send" />],
  ])('a button labelled with %s gets and loses its spinner', async (_, label) => {
    let finish;
    const onSubmit = () => new Promise((resolve) => (finish = resolve));
    const { form } = showForm([f.submit('send', label)], { version, onSubmit });
    translatePage();
    await userEvent.click(button(/send/i));
    await waitFor(() => expect(form.querySelector('.spinner-border')).toBeVisible());
    translatePage();
    await act(async () => finish());
    expect(form.querySelector('.spinner-border')).toBeNull();
    expect(button(/^send$/i)).toHaveFocus();
  });

  test('“Checking…” turns into an error, and that into the next', async () => {
    let answer;
    const check = f.checkAsync(() => new Promise((resolve) => (answer = resolve)));
    const { form } = showForm([f.text('a', 'A', { rules: [f.minLength(2), check] })], {
      version,
      validateOn: 'change',
    });
    await userEvent.fill(input('a'), 'ab');
    await waitFor(() => expect(answer).toBeDefined());
    translatePage();
    await act(async () =>
      answer(
        <>
          Already <b>taken</b>.
        </>,
      ),
    );
    expect(input('a')).toHaveAccessibleDescription('Already taken.');
    translatePage();
    await userEvent.fill(input('a'), 'a');
    expect(form).toHaveTextContent(/^AEnter at least 2 characters.$/);
  });

  test.each([{}, { plaintext: true }, { errorSummary: true }])(
    'every text follows the language, with %j',
    async (props) => {
      const form = f.defineForm([
        f.steps([
          f.step('One', [
            ...everyControl({ ...failing, required: true, description: 'Help' }),
            f.repeat('rows', 'Rows', [f.textarea('cell', 'Cell', { defaultValue: 'a\nb' })], {
              min: 1,
            }),
          ]),
          f.step('Two', [f.text('last', 'Last')]),
        ]),
      ]);
      const page = (language) => (
        <BootstrapForm form={form} version={version} {...props} {...language} />
      );
      const { container, rerender } = render(page());
      await act(async () => container.firstChild.requestSubmit());
      const german = { locale: de, translate: (text) => `${text} auf Deutsch` };
      rerender(page(german));
      const expected = container.textContent.toUpperCase();
      rerender(page());
      translatePage();
      rerender(page(german));
      expect(container.textContent.toUpperCase()).toBe(expected);
    },
  );

  test('form errors replace each other', async () => {
    const answers = [
      [
        <>
          One <i>thing</i>
        </>,
        'Two',
      ],
      ['Three', <Message text="Four" />],
      [<Message text="Five" />],
    ];
    const { form } = showForm([], { version, onSubmit: () => ({ formErrors: answers.shift() }) });
    for (const expected of [/one thingtwo/i, /^threefour$/i, /^five$/i]) {
      await act(async () => form.requestSubmit());
      expect(form).toHaveTextContent(expected);
      translatePage();
    }
  });
});

test.each(CONTROLS.filter(({ title }) => !/widget|custom/.test(title)))(
  '$title keeps the classes of a plugin',
  async ({ make }) => {
    const { form, refuse } = showForm([make('x', 'X', failing), f.reset('clear', 'Clear')]);
    const [element] = inputsIn(form);
    const before = [...element.classList, 'plugged'].sort();
    element.classList.add('plugged');
    await refuse();
    expect(element).toHaveClass('plugged', 'is-invalid');
    fireEvent.click(button('Clear'));
    expect([...element.classList].sort()).toEqual(before);
  },
);
