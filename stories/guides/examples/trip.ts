import * as f from 'bootstrap-form-kit';

export const trip = f.defineForm([
  f.row([
    f.cell(4, f.combobox('city', 'Trip to', { items: ['Kraków', 'Lisbon', 'Oslo'] })),
    f.cell(4, f.date('day', 'On', { required: true })),
    f.cell(4, f.radioList('by', 'By', { items: ['Train', 'Plane', 'Car'], buttons: true })),
  ]),
  f.table('costs', 'Costs', [
    f.text('what', 'What', { required: true }),
    f.money('amount', 'Amount', { currency: 'EUR', required: true, rules: [f.max(500)] }),
  ]),
  f.attachments('receipts', 'Receipts', { rules: [f.maxFileSize(5_000_000)] }),
  f.submit('claim', 'Claim expenses'),
]);
