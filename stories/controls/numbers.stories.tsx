import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import DecimalsExample from './examples/decimals';
import decimalsSource from './examples/decimals?raw';
import IntegerExample from './examples/integer';
import integerSource from './examples/integer?raw';
import MoneyExample from './examples/money';
import moneySource from './examples/money?raw';
import NumberExample from './examples/number';
import numberSource from './examples/number?raw';
import SliderExample from './examples/slider';
import sliderSource from './examples/slider?raw';

/** Numbers are typed as text and read in the form's locale. Change it in the toolbar. */
export default { ...formMeta, title: 'Controls/Numbers' } satisfies Meta;

/** With a lower limit of zero or more, a phone shows its numeric keypad. */
export const Integer: Story = example(IntegerExample, integerSource);

/** A decimal point or comma, and any usual grouping. */
export const Decimal: Story = {
  ...example(NumberExample, numberSource),
  name: 'Number',
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByLabelText('Price'), '1 234,5');
    await userEvent.click(canvas.getByRole('button', { name: 'Submit' }));
    await waitFor(() => expect(args.onSubmit).toHaveBeenCalledWith({ price: 1234.5 }));
  },
};

/** A slider is never empty. */
export const Slider: Story = example(SliderExample, sliderSource);

/** The symbol stands on the locale's side. Decimals and grouping appear once the field is left. */
export const Money: Story = {
  ...example(MoneyExample, moneySource),
  async play({ canvas, userEvent }) {
    const fee = canvas.getByLabelText(/^Fee/);
    await userEvent.type(fee, '1234.5');
    await userEvent.tab();
    await expect(fee).toHaveValue('1,234.50');
  },
};

/** More decimals are refused, never rounded. */
export const Decimals: Story = example(DecimalsExample, decimalsSource);
