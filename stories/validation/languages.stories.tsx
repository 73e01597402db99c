import type { Meta } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import OwnLocale from './examples/own-locale';
import ownLocaleSource from './examples/own-locale?raw';
import SwitchLanguage from './examples/switch-language';
import switchLanguageSource from './examples/switch-language?raw';
import Translate from './examples/translate';
import translateSource from './examples/translate?raw';

/** `locale` gives the built-in messages and the spelling of numbers and dates. `translate` gives your own texts. */
export default { ...formMeta, title: 'Validation/Languages' } satisfies Meta;

/** A change of locale reaches the errors on show, and spells numbers and dates again. */
export const Switching: Story = {
  ...example(SwitchLanguage, switchLanguageSource),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await expect(await canvas.findByText('Enter 999.9 or less.')).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'Deutsch' }));
    await expect(canvas.getByRole('textbox', { name: 'Price' })).toHaveValue('1234,5');
    await expect(canvas.getByRole('textbox', { name: 'Price' })).toHaveAccessibleDescription(
      /999,9/,
    );
    await expect(canvas.getByRole('textbox', { name: 'Day' })).toHaveValue('01.02.2024');
  },
};

/** Every string of the definition goes through `translate`. Placeholders are filled in afterwards. */
export const Translating: Story = {
  ...example(Translate, translateSource),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Věk' }), '15{Enter}');
    await expect(await canvas.findByText('Vyplňte toto pole.')).toBeVisible();
    await expect(await canvas.findByText('Musí vám být alespoň 18 let.')).toBeVisible();
  },
};

/** A locale is a plain object. This one puts the month first and changes one message. */
export const YourOwnLocale: Story = {
  ...example(OwnLocale, ownLocaleSource),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await expect(await canvas.findByText('Name is required.')).toBeVisible();
    await expect(canvas.getByRole('textbox', { name: 'Day' })).toHaveAttribute(
      'placeholder',
      'm/d/yyyy (12/31/1998)',
    );
  },
};
