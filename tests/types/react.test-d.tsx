import * as f from 'bootstrap-form-kit';
import {
  BootstrapForm,
  formParts,
  useBootstrapForm,
  useFieldValue,
} from 'bootstrap-form-kit/react';
import { expectTypeOf, test } from 'vitest';

const order = f.defineForm([
  f.text('id', '', { disabled: true }),
  f.integer('count', '', { required: true }),
  f.nested('address', [f.text('city', '')]),
  f.repeat('items', '', [f.number('price', '')]),
  f.submit('send', ''),
]);

test('handlers and defaults follow the definition', () => {
  void (
    <BootstrapForm
      form={order}
      defaultValues={{ id: 'a', address: {}, items: [{ price: 1 }] }}
      onSubmit={(values) => expectTypeOf(values).toEqualTypeOf<f.Values<typeof order>>()}
      onChange={(values) => expectTypeOf(values.count).toEqualTypeOf<number | null | undefined>()}
    />
  );
  // @ts-expect-error a default of the wrong type
  void (<BootstrapForm form={order} defaultValues={{ count: '1' }} />);
  // @ts-expect-error a default for no field
  void (<BootstrapForm form={order} defaultValues={{ cont: 1 }} />);
});

test('submitted values can be given back as defaults', () => {
  void ((values: f.Values<typeof order>) => <BootstrapForm form={order} defaultValues={values} />);
});

test('a handle keeps the types', () => {
  void function Page() {
    const form = useBootstrapForm(order, { defaultValues: { count: 1 } });
    expectTypeOf(useFieldValue(form, 'address.city')).toEqualTypeOf<string | undefined>();
    expectTypeOf(useFieldValue(form, 'items.0.price')).toEqualTypeOf<number | null | undefined>();
    expectTypeOf(useFieldValue(form, 'items')).toEqualTypeOf<
      { price?: number | null }[] | undefined
    >();
    // @ts-expect-error no such field
    useFieldValue(form, 'address.town');
    // @ts-expect-error a value of the wrong type
    form.setValues({ count: '1' });
    return (
      <BootstrapForm
        form={form}
        onSubmit={(values, context) => {
          expectTypeOf(values.count).toEqualTypeOf<number>();
          context.form.focus('address.city');
        }}
      />
    );
  };
});

test('the names of parts are checked', () => {
  const { Pair, Fields } = formParts(order);
  void (<Pair name="items">{(index) => <Pair name={`items.${index}.price`} />}</Pair>);
  void (<Fields except={['send', 'address.city']} />);
  // @ts-expect-error no such field
  void (<Pair name="city" />);
});
