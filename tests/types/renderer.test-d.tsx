import * as f from 'bootstrap-form-kit';
import { formParts } from 'bootstrap-form-kit/react';
import { expectTypeOf, test } from 'vitest';

test('a misspelt slot, key or mode does not compile', () => {
  // @ts-expect-error: no such slot
  f.createRenderer({ config: { lable: {} } });
  // @ts-expect-error: no such key
  f.createRenderer({ config: { label: { container: { addClass: 'a' } } } });
  // @ts-expect-error: no such mode
  f.createRenderer({ configOverride: { horizontal: {} } });
  // @ts-expect-error: classes have their own keys
  f.createRenderer({ config: { label: { attributes: { className: 'a' } } } });
  // @ts-expect-error: an option can have no container
  f.createRenderer({ config: { option: { container: {} } } });
  // @ts-expect-error: no such slot
  f.createRenderer().resolve('lable');
});

test("a part takes the form's paths", () => {
  const { Pair } = formParts(f.defineForm([f.nested('address', [f.text('city', 'City')])]));
  expectTypeOf(Pair)
    .parameter(0)
    .toHaveProperty('name')
    .toEqualTypeOf<'address' | 'address.city'>();
});
