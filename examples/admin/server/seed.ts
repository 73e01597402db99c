import type { NewProduct, Product, Supplier } from '../shared/forms';

export const SUPPLIERS: Supplier[] = [
  { value: 1, label: 'Alpine Metalworks' },
  { value: 2, label: 'Baltic Linen' },
  { value: 3, label: 'Bohemia Glass' },
  { value: 4, label: 'Porto Ceramics' },
  { value: 5, label: 'Nordic Wood' },
  { value: 6, label: 'Zürich Precision' },
];

/** What a new product has in the fields that its modal does not ask for. */
export const BLANK: Omit<Product, 'id' | keyof NewProduct> = {
  status: 'draft',
  tags: [],
  description: '',
  stock: [],
  stockWorth: 0,
  photo: null,
  documents: [],
};

export const PRODUCTS: Product[] = [
  {
    ...BLANK,
    id: 1,
    name: 'Copper kettle',
    supplier: 1,
    price: 89.9,
    status: 'active',
    tags: ['kitchen', 'gift'],
    description: 'Holds 1.5 litres.\nNot for induction hobs.',
    stock: [
      { id: 11, code: 'CK-01', supplier: 1, quantity: 3, cost: 19.9, worth: 59.7 },
      { id: 12, code: 'CK-02', supplier: 6, quantity: 40, cost: 31.25, worth: 1250 },
    ],
    stockWorth: 1309.7,
  },
  {
    ...BLANK,
    id: 2,
    name: 'Linen apron',
    supplier: 2,
    price: 34,
    status: 'active',
    stock: [{ id: 21, code: 'LA-01', supplier: 2, quantity: 10, cost: 12, worth: 120 }],
    stockWorth: 120,
    tags: ['kitchen'],
  },
  {
    ...BLANK,
    id: 3,
    name: 'Crystal vase',
    supplier: 3,
    price: 1299.5,
    status: 'draft',
    tags: ['gift'],
  },
  { ...BLANK, id: 4, name: 'Oak tray', supplier: 5, price: 27.5, status: 'retired' },
];
