import { byName, FIELDS, SHIPPING_FIELDS } from './order.js';

const ROWS = 20;

const SAMPLES = {
  email: 'ada@example.com',
  tel: '+420 123 456 789',
  date: '2025-03-14',
  integer: 12,
  number: 7.5,
  checkbox: true,
};

const sampleOf = ({ kind, label, items }) => items?.[1] ?? SAMPLES[kind] ?? `Saved ${label}`;

/** The saved order, which is every form's default values. */
export const record = {
  ...byName([...FIELDS, ...SHIPPING_FIELDS], sampleOf),
  items: Array.from({ length: ROWS }, (_, index) => ({
    product: `Product ${index}`,
    qty: index + 1,
    price: 2.5 * (index + 1),
  })),
};
