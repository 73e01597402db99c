import * as z from 'zod';
import { byName, CONDITION, FIELDS, ROW_FIELDS, SHIPPING_FIELDS } from './order.js';

const SCHEMAS = {
  email: () => z.email(),
  date: () => z.iso.date(),
  integer: () => z.int(),
  number: () => z.number(),
  checkbox: () => z.boolean(),
};

export function fieldSchema({ kind, items, required }) {
  if (items) return z.enum(items);
  return SCHEMAS[kind]?.() ?? (required ? z.string().min(1) : z.string());
}

export function orderSchema() {
  const shape = (fields) => byName(fields, fieldSchema);
  const common = { ...shape(FIELDS), items: z.array(z.object(shape(ROW_FIELDS))) };
  return z.discriminatedUnion(CONDITION, [
    z.object({ ...common, [CONDITION]: z.literal(true), ...shape(SHIPPING_FIELDS) }),
    z.object({ ...common, [CONDITION]: z.literal(false) }),
  ]);
}
