import { fireEvent, screen } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { describe, expect, test } from 'vitest';
import { CONTROLS, everyControl, failing, inputsIn, MESSAGE } from './support/controls';
import { htmlErrors } from './support/html';
import { axeViolations, classesIn, LOOKS, rectOf, showForm } from './support/page';

// To add a control, add a line to CONTROLS.

/** Two files would be equal whatever they held, so they are compared by name. */
const comparable = (value) =>
  Array.isArray(value) ? value.map(comparable) : value instanceof File ? value.name : value;

/** What a person sees in the inputs, and in the lists of badges and files. */
const shown = (form) =>
  [...inputsIn(form), ...form.querySelectorAll('li')].map(
    ({ value, innerText, checked, selectedOptions = [] }) => [
      innerText,
      value,
      checked,
      ...[...selectedOptions].map((option) => option.text),
    ],
  );

function unknownClasses(form) {
  const css = [...document.querySelectorAll('style')].map((style) => style.textContent).join();
  const known = new Set(css.match(/\.[a-z][\w-]*/g));
  return classesIn(form).filter((name) => !known.has(`.${name}`));
}

describe.each(LOOKS)('Bootstrap $version, $mode', (look) => {
  describe.each(CONTROLS)('$title', ({ make, defaultValue, edit, edited }) => {
    const show = (options, props) =>
      showForm([make('field', 'Label', options), f.reset('clear', 'Clear')], { ...look, ...props });

    test('is labelled, and its error is visible once and linked to it', async () => {
      const { form, refuse } = show({ ...failing, description: 'Help.' });
      const inputs = inputsIn(form);
      const list = inputs[0].closest('fieldset');
      expect(list ?? inputs[0]).toHaveAccessibleName('Label');
      if (list) expect(inputs[1]).toHaveAccessibleName('Blue');
      expect(inputs[0]).toHaveAccessibleDescription(/^Help\./);
      expect(inputs[0]).not.toHaveAttribute('aria-invalid');

      await refuse();
      const message = screen.getByText(MESSAGE);
      expect(message).toBeVisible();
      expect(rectOf(message).width).toBeGreaterThan(10);
      expect(rectOf(message).top).toBeGreaterThan(rectOf(inputs.at(-1)).top);
      for (const input of inputs) {
        expect(input).toHaveClass('is-invalid');
        expect(input).toHaveAttribute('aria-invalid', 'true');
        expect(input).toHaveAccessibleDescription(new RegExp(`^${MESSAGE} Help.`));
      }
    });

    test('submits its default, an edit, and the default again after a reset', async () => {
      const { form, values } = show();
      const submitted = async () => comparable((await values()).field);
      expect(await submitted()).toEqual(comparable(defaultValue));
      const atFirst = shown(form);

      edit(inputsIn(form)[0]);
      expect(shown(form)).not.toEqual(atFirst);
      expect(await submitted()).toEqual(comparable(edited));

      fireEvent.click(screen.getByText('Clear'));
      expect(shown(form)).toEqual(atFirst);
      expect(await submitted()).toEqual(comparable(defaultValue));
    });

    test('when disabled, is neither checked nor submitted', async () => {
      const { form, values } = show({ ...failing, disabled: true });
      for (const input of inputsIn(form)) expect(input).toBeDisabled();
      expect(await values()).toEqual({});
      expect(new FormData(form).has('field')).toBe(false);
    });
  });

  // One page holds every control, because axe costs more to start than to run.
  test.each([
    ['valid', { required: true, validFeedback: 'Fine.' }, { showValidation: true }],
    ['invalid', { ...failing, description: 'Help.' }, { errorSummary: true }],
    ['plaintext', { description: 'Help.' }, { plaintext: true }],
  ])('%s controls pass axe and html-validate, in known classes', async (state, options, props) => {
    const nodes = [
      f.group('Group', [f.content('Content'), ...everyControl(options)], { description: 'All.' }),
      f.row([f.cell(6, f.hidden('id')), f.cell('auto', null), f.cell({ xxl: 'fill' }, null)]),
      f.buttons([f.submit('send', 'Send'), f.button('help', 'Help'), f.reset('clear', 'Clear')]),
    ];
    const { form, refuse } = showForm(nodes, { ...look, ...props });
    if (state === 'invalid') await refuse();
    expect(unknownClasses(form)).toEqual([]);
    expect(classesIn(form)).not.toContain('was-validated');
    expect(await htmlErrors(form.outerHTML)).toEqual([]);
    expect(await axeViolations(form, look.version)).toEqual([]);
  });
});

test('the suite has every control that the package exports', () => {
  const isControl = (make) => {
    try {
      return (
        make('name', 'Label', { items: ['a'], widget: () => null, schema: {}, currency: 'EUR' })
          .type === 'control'
      );
    } catch {
      return false;
    }
  };
  const tested = new Set(CONTROLS.map(({ make }) => make('name', 'Label').kind));
  const exported = Object.keys(f).filter((name) => !/^parse/.test(name) && isControl(f[name]));
  expect(exported.filter((name) => !tested.has(name))).toEqual(['hidden']);
});
