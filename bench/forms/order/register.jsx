import { zodResolver } from '@hookform/resolvers/zod';
import { HookFormPage } from './hook-form-page.jsx';
import { drawRegistered } from './registered-field.jsx';
import { orderSchema } from './zod-schema.js';

const resolver = zodResolver(orderSchema());

export const createForm = (record, onSubmit) => (
  <HookFormPage draw={drawRegistered} {...{ resolver, record, onSubmit }} />
);
