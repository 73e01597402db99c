import * as f from 'bootstrap-form-kit';
import { BootstrapForm, useBootstrapForm, useSubmitState } from 'bootstrap-form-kit/react';
import { drawStatus } from './markup.jsx';
import { CONDITION, FIELDS, ROW_FIELDS, SHIPPING_FIELDS, totalOf } from './order.js';

const KINDS = {
  text: f.text,
  email: f.email,
  tel: f.tel,
  textarea: f.textarea,
  integer: f.integer,
  number: f.number,
  date: f.date,
  checkbox: f.checkbox,
  select: f.select,
  radio: f.radioList,
};

const control = ({ kind, name, label, ...options }) => KINDS[kind](name, label, options);

const order = f.defineForm([
  ...FIELDS.map(control),
  f.when(f.is(CONDITION, true), SHIPPING_FIELDS.map(control)),
  f.repeat('items', 'Items', [f.row(ROW_FIELDS.map((field) => f.cell(4, control(field))))]),
  f.computed('total', 'Total', f.derive(['items'], totalOf), { omitted: true }),
  f.submit('save', 'Save'),
]);

const Status = ({ form }) => drawStatus(useSubmitState(form).isDirty);

function OrderPage({ record, onSubmit }) {
  const form = useBootstrapForm(order, { defaultValues: record });
  return (
    <>
      <BootstrapForm form={form} onSubmit={onSubmit} />
      <Status form={form} />
    </>
  );
}

export const createForm = (record, onSubmit) => <OrderPage record={record} onSubmit={onSubmit} />;
