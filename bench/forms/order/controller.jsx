import { zodResolver } from '@hookform/resolvers/zod';
import { memo } from 'react';
import { useController } from 'react-hook-form';
import { HookFormPage } from './hook-form-page.jsx';
import { controlled, drawField } from './markup.jsx';
import { orderSchema } from './zod-schema.js';

const resolver = zodResolver(orderSchema());

const Field = memo(function Field({ control, field, name }) {
  const { field: input, fieldState } = useController({ control, name });
  const { value, onChange, onBlur, ref } = input;
  const bind = controlled(field, value, onChange, { onBlur, ref });
  return drawField(field, name, fieldState.error?.message, bind);
});

const draw = ({ control }, field, name) => <Field key={field.name} {...{ control, field, name }} />;

export const createForm = (record, onSubmit) => (
  <HookFormPage {...{ draw, resolver, record, onSubmit }} />
);
