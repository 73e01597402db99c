import type { ControlView } from '../../drawing/control.js';
import type { Text } from '../../i18n/text.js';
import type { Behaviour } from '../../model/control-node.js';
import { definitionError } from '../../model/errors.js';
import { seal } from '../../model/infer.js';
import type { Control, Exactly } from '../../model/infer.js';
import type { ControlOptions, TypedOptions } from '../../model/options.js';
import { notationOf, placesOf } from './currency.js';
import { storedDecimal } from './decimal.js';
import { withDecimals } from './fixed-decimals.js';
import { moneyView } from './money-view.js';
import { numberControl } from './number.js';
import { unitsOf } from './units.js';

interface MoneyOptions<Value>
  extends ControlOptions<Value, 'number', number | string>, TypedOptions {
  /** The ISO 4217 code, such as `'EUR'`. */
  currency: string;
  /** How many decimals it shows and takes. The currency's by default. */
  decimals?: number;
}

interface AsNumber extends MoneyOptions<number> {
  /** `'string'` gives an exact decimal, such as `'19.90'`. */
  as?: 'number';
}

interface AsString extends MoneyOptions<string> {
  /** `'string'` gives an exact decimal, such as `'19.90'`. */
  as: 'string';
}

type MoneyControl<Name extends string, Options> = Control<
  Name,
  Options,
  Options extends { as: 'string' } ? string : number,
  null,
  number | string
>;

/** An amount of money, with the currency's symbol and decimals. It is never rounded. */
export function money<const Name extends string, const Options extends AsNumber | AsString>(
  name: Name,
  label: Text,
  options: Exactly<Options, AsNumber | AsString>,
): MoneyControl<Name, Options> {
  if (!/^[a-z]{3}$/i.test(options?.currency)) {
    throw definitionError(name, 'give it the code of a currency, such as { currency: "EUR" }.');
  }
  const currency = options.currency.toUpperCase();
  const { decimals: places = placesOf(currency) } = options;
  const exact = options.as === 'string';
  const addons = unitsOf(options);
  const amount = withDecimals(numberControl('money', name, label, options, !places), {
    places,
    exact,
    units: (spelling) => [...addons, ...notationOf(currency, spelling).signs],
  });
  const asDecimal: Partial<Behaviour> = {
    gives: 'decimal',
    limit: (limit) => storedDecimal(limit, places),
  };
  return seal({
    ...amount,
    ...(exact && asDecimal),
    view: moneyView(amount.view as ControlView, currency),
    show(value, locale) {
      const { symbol, leads } = notationOf(currency, locale);
      const digits = amount.write(value, locale) as string;
      if (!leads) return `${digits}\u00a0${symbol}`;
      return digits.replace(/^-?/, (sign) => sign + symbol.replace(/[\p{L}.]$/u, '$&\u00a0'));
    },
  });
}
