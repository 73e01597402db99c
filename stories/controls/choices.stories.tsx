import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import CheckboxExample from './examples/checkbox';
import checkboxSource from './examples/checkbox?raw';
import SwitchExample from './examples/switch';
import switchSource from './examples/switch?raw';
import SelectExample from './examples/select';
import selectSource from './examples/select?raw';
import MultiSelectExample from './examples/multi-select';
import multiSelectSource from './examples/multi-select?raw';
import RadioListExample from './examples/radio-list';
import radioListSource from './examples/radio-list?raw';
import CheckboxListExample from './examples/checkbox-list';
import checkboxListSource from './examples/checkbox-list?raw';
import InlineListsExample from './examples/inline-lists';
import inlineListsSource from './examples/inline-lists?raw';
import ColorExample from './examples/color';
import colorSource from './examples/color?raw';
import ToggleButtonsExample from './examples/toggle-buttons';
import toggleButtonsSource from './examples/toggle-buttons?raw';

/** The value of an item comes back with its type: string, number or boolean. */
export default { ...formMeta, title: 'Controls/Choices' } satisfies Meta;

/** A required checkbox must be ticked. */
export const Checkbox: Story = example(CheckboxExample, checkboxSource);

/** A checkbox with `switch`. */
export const Switch: Story = example(SwitchExample, switchSource);

/** Without a default, a select starts blank. A nested record is an `<optgroup>`. */
export const Select: Story = {
  ...example(SelectExample, selectSource),

  async play({ canvas, userEvent, args }) {
    await userEvent.selectOptions(canvas.getByLabelText('Country'), 'Japan');
    await userEvent.click(canvas.getByRole('button', { name: 'Submit' }));
    await waitFor(() => expect(args.onSubmit).toHaveBeenCalledWith({ country: 'jp', perPage: 25 }));
  },
};

/** The value is an array, in the order of the items. */
export const MultiSelect: Story = example(MultiSelectExample, multiSelectSource);

/** A fieldset with a legend. An item can be disabled. */
export const RadioList: Story = example(RadioListExample, radioListSource);

/** The length rules count the ticked items. */
export const CheckboxList: Story = example(CheckboxListExample, checkboxListSource);

/** `inline` puts the items on one line, and the message under all of them. */
export const InlineLists: Story = {
  ...example(InlineListsExample, inlineListsSource),

  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Submit' }));
    await expect(await canvas.findByText('Choose a day.')).toBeVisible();
  },
};

/** The browser's picker. The value is `'#rrggbb'`. */
export const Color: Story = example(ColorExample, colorSource);

/** `buttons` draws a radio or checkbox list as toggle buttons. */
export const ToggleButtons: Story = {
  ...example(ToggleButtonsExample, toggleButtonsSource),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('M'));
    await expect(canvas.getByLabelText('M')).toBeChecked();
  },
};
