import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type FormHandle } from 'bootstrap-form-kit/react';
import { expectTypeOf, test } from 'vitest';

declare const isAdmin: boolean;

const product = f.defineForm([
  f.number('price', 'Price', { required: true }),
  f.nested('size', [f.integer('width', 'Width'), f.text('unit', 'Unit')]),
  f.checkbox('ship', 'Ship'),
  f.when(f.is('ship', true), [f.text('street', 'Street')]),
  f.repeat('rows', 'Rows', [f.hidden('id'), f.integer('qty', 'Qty')], { key: 'id' }),
]);

type Changes = {
  price?: number;
  size?: { width?: number | null; unit?: string };
  ship?: boolean;
  street?: string | null;
  rows?: { id: string; qty: number | null }[];
};

test('changes are typed, in a handler and on a server that knows the record', async () => {
  expectTypeOf<f.Changes<typeof product>>().toEqualTypeOf<Changes>();
  <BootstrapForm
    form={product}
    onSubmit={(_, { changes }) => expectTypeOf(changes).toEqualTypeOf<Changes>()}
  />;
  const edited = await f.parseForm(product, {}, { defaultValues: { price: 1 } });
  if (edited.ok) expectTypeOf(edited.changes).toEqualTypeOf<Changes>();
  // @ts-expect-error: a price is a number
  await f.parseForm(product, {}, { defaultValues: { price: true } });
});

test('setValue takes a path and the value at it', () => {
  const form = {} as FormHandle<typeof product>;
  form.setValue('rows.0.qty', 1);
  form.setValue('size', { width: null });
  // @ts-expect-error: no such path
  form.setValue('size.depth', 1);
  // @ts-expect-error: a quantity is a number
  form.setValue('rows.0.qty', 'one');
  const anyForm: FormHandle = form;
  expectTypeOf(anyForm.isDirty()).toBeBoolean();
  expectTypeOf(form.getChanges().street).toEqualTypeOf<string | null | undefined>();
});

test('a node that may be skipped gives an optional key', () => {
  const user = f.defineForm([
    f.text('name', 'Name'),
    isAdmin && f.text('role', 'Role'),
    null,
    f.row([
      f.cell(6, isAdmin ? f.checkbox('owner', 'Owner') : undefined),
      f.cell(6, isAdmin && [f.text('team', 'Team')]),
    ]),
  ]);
  expectTypeOf(user['~form'].values).toEqualTypeOf<{
    name: string;
    role?: string;
    owner?: boolean;
    team?: string;
  }>();
});
