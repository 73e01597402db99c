import { zodResolver } from '@hookform/resolvers/zod';
import * as z from 'zod/mini';
import { HookFormPage } from './hook-form-page.jsx';
import { byName, CONDITION, FIELDS, ROW_FIELDS, SHIPPING_FIELDS } from './order.js';
import { drawRegistered } from './registered-field.jsx';

const SCHEMAS = {
  email: () => z.email('Enter an e-mail address.'),
  date: () => z.iso.date('Enter a date.'),
  integer: () => z.int('Enter a whole number.'),
  number: () => z.number('Enter a number.'),
  checkbox: () => z.boolean(),
};

function fieldSchema({ kind, items, required }) {
  if (items) return z.enum(items, 'Choose one.');
  if (SCHEMAS[kind]) return SCHEMAS[kind]();
  return required ? z.string().check(z.minLength(1, 'This field is required.')) : z.string();
}

const shape = (fields) => byName(fields, fieldSchema);
const common = { ...shape(FIELDS), items: z.array(z.object(shape(ROW_FIELDS))) };
const resolver = zodResolver(
  z.discriminatedUnion(CONDITION, [
    z.object({ ...common, [CONDITION]: z.literal(true), ...shape(SHIPPING_FIELDS) }),
    z.object({ ...common, [CONDITION]: z.literal(false) }),
  ]),
);

export const createForm = (record, onSubmit) => (
  <HookFormPage draw={drawRegistered} {...{ resolver, record, onSubmit }} />
);
