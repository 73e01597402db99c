import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';

const SLOTS_BY_COLOUR = {
  '#495057': 'form body group formErrors',
  '#6f42c1': 'pair listPair nonLabel inputGroup list radio',
  '#0a58ca': 'groupLabel label listLabel checkLabel addonText description',
  '#146c43': 'textInput submitButton',
  '#b02a37': 'formError feedback',
};

// The padding pulls nested elements apart, so that each has room for its name.
const STYLE = `
  main { padding-top: 20px }
  [data-slot] { outline: 1px dashed var(--slot); outline-offset: -1px }
  :is(form, div, fieldset)[data-slot]:has([data-slot]) { padding: 20px 10px 8px; margin-bottom: 14px }
  .row { margin-inline: 0 }
  [data-slot=nonLabel]:has([data-slot]) { margin-bottom: 0 !important }
  [data-slot=group] > legend + * { clear: both }
  [data-slot=groupLabel] { margin-bottom: 20px }
  [data-slot=radio]:has([data-slot]) { padding-left: 36px !important }
  [data-slot=checkLabel] { min-width: 90px }
  [data-slot=description], [data-slot=feedback] { margin-top: 18px }
  .name { position: absolute; z-index: 9; padding: 0 4px; color: white; font: 11px/14px monospace }
`;

const form = f.defineForm([
  f.group('Order', [
    f.email('email', 'E-mail', { required: true, description: 'For the receipt.' }),
    f.number('budget', 'Budget', { suffix: 'EUR' }),
    f.radioList('size', 'Size', { items: ['Small', 'Large'], inline: true }),
  ]),
  f.submit('send', 'Order'),
]);

const config = Object.fromEntries(
  Object.entries(SLOTS_BY_COLOUR).flatMap(([colour, names]) =>
    names
      .split(' ')
      .map((name) => [name, { attributes: { 'data-slot': name, style: { '--slot': colour } } }]),
  ),
);
const renderer = f.createRenderer({ mode: 'side-by-side', config });
const result = f.withErrors(await f.parseForm(form, {}), { formErrors: ['The shop is closed.'] });

/** A form in which each slot is outlined. */
export function Slots() {
  return (
    <>
      <style>{STYLE}</style>
      <BootstrapForm form={form} renderer={renderer} result={result} />
    </>
  );
}
