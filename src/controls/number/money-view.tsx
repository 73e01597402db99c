/** @jsxRuntime classic */
/** @jsx h */
import type { ControlView } from '../../drawing/control.js';
import { floats } from '../../drawing/box.js';
import { placeholderOf } from '../../drawing/input-props.js';
import { h, Slot } from '../../drawing/jsx.js';
import { mergeProps } from '../../drawing/props.js';
import { moneyTable } from '../../renderer/features/field-extras.js';
import { notationOf } from './currency.js';

/** Puts the symbol of a currency beside an amount, on the side where the locale has it. */
export function moneyView(amount: ControlView, currency: string): ControlView {
  return {
    ...amount,
    table: moneyTable,
    addsSymbol: true,
    drawInput(control, extra) {
      // A label floats only above a placeholder.
      const placeholder = floats(control) && !placeholderOf(control) ? ' ' : undefined;
      const own = { placeholder, 'aria-describedby': `${control.id}_currency` };
      return amount.drawInput?.(control, mergeProps(own, extra));
    },
    drawAddons({ place: { theme, locale }, id }) {
      const { symbol, leads } = notationOf(currency, locale);
      // The server may know another symbol than the browser, and either will do.
      const addon = (
        <Slot of={theme.slot('currency')} id={`${id}_currency`} dir="auto" suppressHydrationWarning>
          {symbol}
        </Slot>
      );
      return leads ? { before: addon } : { after: addon };
    },
  };
}
