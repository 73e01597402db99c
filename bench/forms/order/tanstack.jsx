import { revalidateLogic, useForm } from '@tanstack/react-form';
import {
  controlled,
  drawField,
  drawRow,
  drawRows,
  drawSave,
  drawStatus,
  drawTotal,
} from './markup.jsx';
import {
  byName,
  CONDITION,
  FIELDS,
  NEW_ROW,
  ROW_FIELDS,
  SHIPPING_FIELDS,
  totalOf,
} from './order.js';
import { fieldSchema } from './zod-schema.js';

const validators = byName([...FIELDS, ...SHIPPING_FIELDS, ...ROW_FIELDS], (field) => ({
  onDynamic: fieldSchema(field),
}));

const drawFields = (form, fields, prefix = '') =>
  fields.map((field) => (
    <form.Field key={field.name} name={prefix + field.name} validators={validators[field.name]}>
      {({ name, state, handleChange, handleBlur }) => {
        const bind = controlled(field, state.value, handleChange, { onBlur: handleBlur });
        return drawField(field, name, state.meta.errors[0]?.message, bind);
      }}
    </form.Field>
  ));

function drawItems(form, items) {
  const rows = items.state.value.map((_, index) =>
    drawRow(index, drawFields(form, ROW_FIELDS, `items[${index}].`), () =>
      items.removeValue(index),
    ),
  );
  return drawRows(rows, () => items.pushValue(NEW_ROW));
}

function OrderPage({ options }) {
  const form = useForm(options);

  function handleSubmit(event) {
    event.preventDefault();
    form.handleSubmit();
  }

  return (
    <form noValidate onSubmit={handleSubmit}>
      <div>
        {drawFields(form, FIELDS)}
        <form.Subscribe selector={({ values }) => values[CONDITION]}>
          {(shown) => shown && drawFields(form, SHIPPING_FIELDS)}
        </form.Subscribe>
        <form.Field name="items" mode="array">
          {(items) => drawItems(form, items)}
        </form.Field>
        <form.Subscribe selector={({ values }) => totalOf(values.items)}>
          {drawTotal}
        </form.Subscribe>
        {drawSave()}
        <form.Subscribe selector={({ isDefaultValue }) => !isDefaultValue}>
          {drawStatus}
        </form.Subscribe>
      </div>
    </form>
  );
}

export function createForm(record, onSubmit) {
  const options = {
    defaultValues: record,
    validationLogic: revalidateLogic(),
    onSubmit: ({ value }) => onSubmit(value),
  };
  return <OrderPage options={options} />;
}
