import Form from '@rjsf/react-bootstrap';
import { deepEquals } from '@rjsf/utils';
import validator from '@rjsf/validator-ajv8';
import { useCallback, useState } from 'react';
import { drawSave, drawStatus, drawTotal } from './markup.jsx';
import { byName, CONDITION, FIELDS, ROW_FIELDS, SHIPPING_FIELDS, totalOf } from './order.js';

const SCHEMAS = {
  email: { format: 'email' },
  date: { format: 'date' },
  integer: { type: 'integer' },
  number: { type: 'number' },
  checkbox: { type: 'boolean' },
};

const UI_SCHEMAS = {
  radio: { 'ui:widget': 'radio' },
  textarea: { 'ui:widget': 'textarea' },
  tel: { 'ui:options': { inputType: 'tel' } },
};

const objectOf = (fields, more) => ({
  type: 'object',
  required: fields.filter(({ required }) => required).map(({ name }) => name),
  properties: {
    ...byName(fields, ({ kind, label, items }) => ({
      type: 'string',
      title: label,
      ...SCHEMAS[kind],
      ...(items && { enum: items }),
    })),
    ...more,
  },
});

const schema = {
  ...objectOf(FIELDS, { items: { type: 'array', title: 'Items', items: objectOf(ROW_FIELDS) } }),
  if: { properties: { [CONDITION]: { const: true } } },
  then: objectOf(SHIPPING_FIELDS),
};

const uiSchema = {
  ...byName(FIELDS, ({ kind }) => UI_SCHEMAS[kind] ?? {}),
  items: { 'ui:options': { orderable: false } },
  'ui:order': ['*', 'items'],
};

// rjsf has no dirty flag and no derived values, so the page keeps the data.
function OrderPage({ record, onSubmit }) {
  const [formData, setFormData] = useState(record);
  const onChange = useCallback((event) => setFormData(event.formData), []);
  return (
    <Form {...{ schema, uiSchema, validator, formData, onChange, onSubmit }} noHtml5Validate>
      {drawTotal(totalOf(formData.items))}
      {drawSave()}
      {drawStatus(!deepEquals(formData, record))}
    </Form>
  );
}

export const createForm = (record, onSubmit) => (
  <OrderPage record={record} onSubmit={({ formData }) => onSubmit(formData)} />
);
