// The order that every library edits: 40 controls, four of them under a condition, and 20 rows.

const field = (kind, name, label, more) => ({ kind, name, label, ...more });
const required = { required: true };
const among = (...items) => ({ items, required: true });
const COUNTRIES = among('Austria', 'Czechia', 'France', 'Germany', 'Italy', 'Poland', 'Spain');

export const CONDITION = 'shipElsewhere';

export const FIELDS = [
  field('text', 'reference', 'Reference', required),
  field('text', 'title', 'Title', required),
  field('select', 'status', 'Status', among('Draft', 'Confirmed', 'Shipped', 'Paid')),
  field('radio', 'priority', 'Priority', among('Low', 'Normal', 'High')),
  field('date', 'ordered', 'Ordered on', required),
  field('date', 'due', 'Due on', required),
  field('date', 'delivery', 'Delivery on', required),
  field('text', 'firstName', 'First name', required),
  field('text', 'lastName', 'Last name', required),
  field('text', 'company', 'Company'),
  field('text', 'department', 'Department'),
  field('text', 'taxNumber', 'Tax number'),
  field('email', 'email', 'E-mail', required),
  field('email', 'invoiceEmail', 'E-mail for invoices', required),
  field('tel', 'phone', 'Phone'),
  field('tel', 'mobile', 'Mobile'),
  field('text', 'street', 'Street', required),
  field('text', 'city', 'City', required),
  field('text', 'postcode', 'Postcode', required),
  field('select', 'country', 'Country', COUNTRIES),
  field('select', 'currency', 'Currency', among('CZK', 'EUR', 'PLN')),
  field('select', 'payment', 'Payment', among('Card', 'Cash', 'Transfer')),
  field('radio', 'carrier', 'Carrier', among('Courier', 'Freight', 'Post')),
  field('integer', 'paymentDays', 'Days to pay', required),
  field('integer', 'parcels', 'Parcels', required),
  field('integer', 'warranty', 'Months of warranty', required),
  field('number', 'discount', 'Discount', required),
  field('number', 'weight', 'Weight', required),
  field('number', 'deposit', 'Deposit', required),
  field('checkbox', 'insured', 'Insured'),
  field('checkbox', 'fragile', 'Fragile'),
  field('checkbox', 'gift', 'Wrap as a gift'),
  field('checkbox', 'notify', 'Notify the customer'),
  field('textarea', 'note', 'Note'),
  field('textarea', 'internalNote', 'Internal note'),
  field('checkbox', CONDITION, 'Ship to another address'),
];

export const SHIPPING_FIELDS = [
  field('text', 'shipStreet', 'Shipping street', required),
  field('text', 'shipCity', 'Shipping city', required),
  field('text', 'shipPostcode', 'Shipping postcode', required),
  field('select', 'shipCountry', 'Shipping country', COUNTRIES),
];

export const ROW_FIELDS = [
  field('text', 'product', 'Product', required),
  field('integer', 'qty', 'Quantity', required),
  field('number', 'price', 'Price', required),
];

export const NEW_ROW = { product: '', qty: 1, price: 0 };
export const UNSAVED = 'Unsaved changes';

export const isNumeric = ({ kind }) => kind === 'integer' || kind === 'number';

export const totalOf = (rows) =>
  rows.reduce((sum, { qty, price }) => sum + (qty || 0) * (price || 0), 0).toFixed(2);

export const byName = (fields, toValue) =>
  Object.fromEntries(fields.map((field) => [field.name, toValue(field)]));
