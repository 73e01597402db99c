import * as f from 'bootstrap-form-kit';
import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import type { FormHandle } from 'bootstrap-form-kit/react';
import { expectTypeOf, test } from 'vitest';

interface Service {
  name: string;
  limits: { cpu?: number };
}

test('a document has the type that it is given', async () => {
  const form = fromJSONSchema<Service>({});
  expectTypeOf<f.Values<typeof form>>().toEqualTypeOf<Service>();
  const result = await f.parseForm(form, {}, { defaultValues: { limits: {} } });
  if (result.ok) expectTypeOf(result.changes.name).toEqualTypeOf<string | null | undefined>();
  const handle = {} as FormHandle<typeof form>;
  handle.setValue('limits.cpu', 2);
  // @ts-expect-error It is a number.
  handle.setValue('limits.cpu', 'two');
});

test('any other is JSON, and what is submitted can be the next defaults', () => {
  const form = fromJSONSchema(true, {
    fields: { a: { kind: 'textarea', rules: [f.minLength(1), f.check((text: string) => !!text)] } },
    layout: ({ a, b }) => [f.row([a, b]), f.submit('send', 'Send')],
  });
  const handleOf = <Of extends f.Definition>(_: Of) => ({}) as FormHandle<Of>;
  const handle = handleOf(form);
  handle.reset({} as f.Values<typeof form>);
  handle.setValue('any.path', [{ a: null }]);
  // @ts-expect-error It is no JSON.
  handle.setValues(Symbol());
  // @ts-expect-error A document holds no files.
  fromJSONSchema({}, { fields: { a: { kind: 'upload' } } });
});
