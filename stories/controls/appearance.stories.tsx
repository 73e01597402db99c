import type { Meta } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import AddOnsExample from './examples/add-ons';
import addOnsSource from './examples/add-ons?raw';
import SizesExample from './examples/sizes';
import sizesSource from './examples/sizes?raw';
import HiddenLabelsExample from './examples/hidden-labels';
import hiddenLabelsSource from './examples/hidden-labels?raw';
import DisabledExample from './examples/disabled';
import disabledSource from './examples/disabled?raw';
import ReadOnlyExample from './examples/read-only';
import readOnlySource from './examples/read-only?raw';
import ValidAndInvalidExample from './examples/valid-and-invalid';
import validAndInvalidSource from './examples/valid-and-invalid?raw';

/** Options that the controls share. */
export default { ...formMeta, title: 'Controls/Appearance' } satisfies Meta;

/** `prefix` and `suffix` take text or a button. */
export const AddOns: Story = example(AddOnsExample, addOnsSource);

/** The message stands under the whole group, which keeps its corners. */
export const InvalidAddOns: Story = {
  ...example(AddOnsExample, addOnsSource),

  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Submit' }));
    await expect(await canvas.findByText('Choose a user name.')).toBeVisible();
  },
};

/** `size` reaches the add-ons and, side by side, the label. */
export const Sizes: Story = example(SizesExample, sizesSource);

/** `hideLabel` keeps the label for screen readers. */
export const HiddenLabels: Story = example(HiddenLabelsExample, hiddenLabelsSource);

/** A disabled control is not validated and is left out of the values. */
export const Disabled: Story = example(DisabledExample, disabledSource);

/** A read-only control cannot be edited, but is validated and submitted. */
export const ReadOnly: Story = example(ReadOnlyExample, readOnlySource);

/** After a failed submit, the filled fields that pass turn green. */
export const ValidAndInvalid: Story = {
  ...example(ValidAndInvalidExample, validAndInvalidSource),

  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Submit' }));
    await expect(await canvas.findByText('Looks good.')).toBeVisible();
  },
};
