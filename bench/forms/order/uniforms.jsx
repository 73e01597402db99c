import { useForm } from 'uniforms';
import {
  AutoForm,
  BoolField,
  ListField,
  ListItemField,
  LongTextField,
  NumField,
  RadioField,
  SelectField,
  SubmitField,
  TextField,
} from 'uniforms-bootstrap5';
import { ZodBridge } from 'uniforms-bridge-zod';
import * as z from 'zod3';
import { drawStatus, drawTotal } from './markup.jsx';
import { byName, CONDITION, FIELDS, ROW_FIELDS, SHIPPING_FIELDS, totalOf } from './order.js';

const SCHEMAS = {
  email: () => z.string().email(),
  date: () => z.string().date(),
  integer: () => z.number().int(),
  number: () => z.number(),
  checkbox: () => z.boolean(),
};

const COMPONENTS = {
  textarea: LongTextField,
  integer: NumField,
  number: NumField,
  checkbox: BoolField,
  select: SelectField,
  radio: RadioField,
};

function fieldSchema({ kind, items, required }) {
  if (items) return z.enum(items);
  return SCHEMAS[kind]?.() ?? (required ? z.string().min(1) : z.string().optional());
}

// The bridge takes no union, so the condition is a refinement.
const schema = z
  .object({
    ...byName(FIELDS, fieldSchema),
    ...byName(SHIPPING_FIELDS, (field) => fieldSchema(field).optional()),
    items: z.array(z.object(byName(ROW_FIELDS, fieldSchema))),
  })
  .superRefine((order, context) => {
    for (const { name } of order[CONDITION] ? SHIPPING_FIELDS : []) {
      if (!order[name]) context.addIssue({ code: 'custom', path: [name], message: 'Required' });
    }
  });
const bridge = new ZodBridge({ schema });

const drawFields = (fields) =>
  fields.map(({ kind, name, label }) => {
    const Field = COMPONENTS[kind] ?? TextField;
    const type = Field === TextField && { type: kind };
    return <Field key={name} name={name} label={label} showInlineError {...type} />;
  });

const Shipping = () => useForm().model[CONDITION] && drawFields(SHIPPING_FIELDS);
const Total = () => drawTotal(totalOf(useForm().model.items));
const Status = () => drawStatus(useForm().changed);

export const createForm = (record, onSubmit) => (
  <AutoForm schema={bridge} model={record} onSubmit={onSubmit}>
    <div>
      {drawFields(FIELDS)}
      <Shipping />
      <ListField name="items" label="Items">
        <ListItemField name="$">{drawFields(ROW_FIELDS)}</ListItemField>
      </ListField>
      <Total />
      <SubmitField value="Save" inputClassName="btn btn-primary" />
      <Status />
    </div>
  </AutoForm>
);
