import * as f from 'bootstrap-form-kit';
import { expectTypeOf, test } from 'vitest';

declare function users(
  query: unknown,
  signal?: AbortSignal,
): Promise<{ value: number; label: string }[]>;

test('the values follow the items, the search and the files', () => {
  const form = f.defineForm([
    f.combobox('size', 'Size', { items: ['S', 'M'], required: true }),
    f.combobox('owner', 'Owner', {
      search: (text, { signal }) => users(text.trim(), signal),
      lookup: (ids) => users(ids),
    }),
    f.multiCombobox('sizes', 'Sizes', { items: { s: 'S' }, rules: [f.maxLength(1)] }),
    f.multiCombobox('owners', 'Owners', {
      search: (text) => users(text),
      lookup: users,
      defaultValue: [1],
    }),
    f.tags('tags', 'Tags'),
    f.attachment('file', 'File', {
      upload: async (file, { onProgress }) => (onProgress(1), { id: 1, name: file.name }),
    }),
    f.attachments('files', 'Files', { rules: [f.image()] }),
  ]);
  expectTypeOf(form).toExtend<f.Definition>();
  expectTypeOf<f.Values<typeof form>>().toEqualTypeOf<{
    size: 'S' | 'M';
    owner: number | null;
    sizes: 's'[];
    owners: number[];
    tags: string[];
    file: File | f.StoredFile | null;
    files: (File | f.StoredFile)[];
  }>();
});

test('a lookup may name the type of its values', () => {
  const lookup = (ids: string[]) => users(ids);
  expectTypeOf(
    f.combobox('a', 'A', { search: (text) => users(text), lookup }),
  ).toExtend<f.FormNode>();
});

test('mistakes do not compile', () => {
  // @ts-expect-error a search needs a lookup
  f.combobox('a', 'A', { search: () => users('') });
  // @ts-expect-error items or a search
  f.combobox('a', 'A', { items: ['a'], search: () => users(''), lookup: users });
  // @ts-expect-error not an item
  f.combobox('a', 'A', { items: ['a'], defaultValue: 'b' });
  // @ts-expect-error an upload gives a stored file
  f.attachment('a', 'A', { upload: async () => '/files/1' });
  // @ts-expect-error a rule for files
  f.tags('a', 'A', { rules: [f.image()] });
});
