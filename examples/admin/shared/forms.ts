import * as f from 'bootstrap-form-kit';

export interface Supplier {
  value: number;
  label: string;
}

/** What the forms need from outside. The browser asks the server, and the server its own data. */
export interface Services {
  suppliers: {
    search(text: string, context: { signal?: AbortSignal }): Promise<Supplier[]>;
    lookup(ids: f.ItemValue[]): Promise<Supplier[]>;
  };
  upload?(
    file: File,
    context: { signal: AbortSignal; onProgress(share: number): void },
  ): Promise<f.StoredFile>;
}

export const STATUSES = { draft: 'Draft', active: 'On sale', retired: 'Retired' };
export const EUROS = { style: 'currency', currency: 'EUR' } as const;
export const MAX_FILE_SIZE = 5_000_000;

const cents = (amount: number) => Math.round(amount * 100) / 100;
const worth = f.derive(['quantity', 'cost'], (quantity: number | null, cost: number | null) =>
  cents((quantity ?? 0) * (cost ?? 0)),
);
const stockWorth = f.derive(['stock'], (rows: { worth: number }[]) =>
  cents(rows.reduce((sum, row) => sum + row.worth, 0)),
);

/** The definitions that draw the forms in the browser and read them on the server. */
export function defineForms({ suppliers, upload }: Services) {
  const basics = [
    f.text('name', 'Name', { required: true, rules: [f.maxLength(80)] }),
    f.row([
      f.cell(
        8,
        f.combobox('supplier', 'Supplier', {
          ...suppliers,
          required: true,
          placeholder: 'Type to search',
        }),
      ),
      f.cell(4, f.money('price', 'Price', { currency: 'EUR', required: true, rules: [f.min(0)] })),
    ]),
  ] as const;

  const filter = f.defineForm([
    f.search('q', 'Name or tag', { hideLabel: true, placeholder: 'Name or tag' }),
    f.select('status', 'Status', { hideLabel: true, items: STATUSES, prompt: 'Any status' }),
    f.combobox('supplier', 'Supplier', {
      ...suppliers,
      hideLabel: true,
      placeholder: 'Any supplier',
    }),
    f.submit('filter', 'Filter', { variant: 'secondary' }),
  ]);

  const newProduct = f.defineForm(basics);

  const product = f.defineForm([
    f.tabs([
      f.tab('Details', [
        ...basics,
        f.radioList('status', 'Status', { items: STATUSES, buttons: true, required: true }),
        f.tags('tags', 'Tags', { suggestions: ['gift', 'kitchen', 'new', 'sale'] }),
        f.textarea('description', 'Description', {
          rows: 3,
          counter: true,
          rules: [f.maxLength(500)],
        }),
      ]),
      f.tab('Stock', [
        f.table(
          'stock',
          'Batches',
          [
            f.hidden('id', { as: 'number' }),
            f.text('code', 'Code', { required: true, rules: [f.unique()] }),
            f.combobox('supplier', 'Bought from', {
              ...suppliers,
              attributes: { style: { minWidth: '13rem' } },
            }),
            f.integer('quantity', 'Quantity', { required: true, rules: [f.min(0)] }),
            f.money('cost', 'Unit cost', { currency: 'EUR', required: true, rules: [f.min(0)] }),
            f.computed('worth', 'Worth', worth, { format: EUROS }),
          ],
          { max: 100, sortable: true, addLabel: 'Add batch' },
        ),
        f.computed('stockWorth', 'Total worth', stockWorth, { format: EUROS }),
      ]),
      f.tab('Files', [
        f.attachment('photo', 'Photo', {
          upload,
          rules: [f.image(), f.maxFileSize(MAX_FILE_SIZE)],
        }),
        f.attachments('documents', 'Documents', {
          upload,
          description: 'Up to five PDF or text files.',
          rules: [f.mimeType(['.pdf', '.txt']), f.maxFileSize(MAX_FILE_SIZE), f.maxLength(5)],
        }),
      ]),
    ]),
    f.submit('save', 'Save'),
  ]);

  return { filter, newProduct, product };
}

type Forms = ReturnType<typeof defineForms>;

export type Filter = f.Values<Forms['filter']>;
export type NewProduct = f.Values<Forms['newProduct']>;
export type ProductChanges = f.Changes<Forms['product']>;

/** A record is the values of its form, and an id. */
export type Product = f.Values<Forms['product']> & { id: number };

export interface Listing {
  filter: f.FormResult<Filter>;
  products: Product[];
}
