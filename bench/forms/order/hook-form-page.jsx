import { useFieldArray, useForm, useFormState, useWatch } from 'react-hook-form';
import { drawRow, drawRows, drawSave, drawStatus, drawTotal } from './markup.jsx';
import { CONDITION, FIELDS, NEW_ROW, ROW_FIELDS, SHIPPING_FIELDS, totalOf } from './order.js';

// Each part subscribes by itself, so that a key press draws only the total and the flag again.

const drawFields = (draw, form, fields, values, prefix = '') =>
  fields.map((field) => draw(form, field, prefix + field.name, values[field.name]));

function Shipping({ draw, form, record }) {
  const shown = useWatch({ control: form.control, name: CONDITION });
  return shown && drawFields(draw, form, SHIPPING_FIELDS, record);
}

function Items({ draw, form }) {
  const { fields, append, remove } = useFieldArray({ control: form.control, name: 'items' });
  const rows = fields.map((row, index) =>
    drawRow(row.id, drawFields(draw, form, ROW_FIELDS, row, `items.${index}.`), () =>
      remove(index),
    ),
  );
  return drawRows(rows, () => append(NEW_ROW));
}

const Total = ({ control }) => drawTotal(totalOf(useWatch({ control, name: 'items' })));

const Status = ({ control }) => drawStatus(useFormState({ control }).isDirty);

/** `draw(form, field, name, saved)` gives the element of one field. */
export function HookFormPage({ draw, resolver, record, onSubmit }) {
  const form = useForm({ resolver, defaultValues: record });
  return (
    <form noValidate onSubmit={form.handleSubmit(onSubmit)}>
      <div>
        {drawFields(draw, form, FIELDS, record)}
        <Shipping draw={draw} form={form} record={record} />
        <Items draw={draw} form={form} />
        <Total control={form.control} />
        {drawSave()}
        <Status control={form.control} />
      </div>
    </form>
  );
}
