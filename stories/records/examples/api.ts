// Stands in for a REST API, which takes a JSON merge patch and answers as Rails does.

export interface Product {
  id: number;
  name: string;
  price: number;
  active: boolean;
  variants: { id: string; sku: string; stock: number | null }[];
}

const STORED: Product = {
  id: 7,
  name: 'Green tea',
  price: 7.5,
  active: true,
  variants: [
    { id: '1', sku: 'TEA-100', stock: 12 },
    { id: '2', sku: 'TEA-250', stock: 0 },
  ],
};

const LATENCY = 300;
const travel = () => new Promise((resolve) => setTimeout(resolve, LATENCY));

let product = STORED;
let lastId = 2;

export const api = {
  restart() {
    product = STORED;
    lastId = 2;
  },

  async load(): Promise<Product> {
    await travel();
    return product;
  },

  async patch(changes: object): Promise<Response> {
    await travel();
    const wanted = { ...product, ...changes };
    const variants = wanted.variants.map(({ sku }) =>
      sku.toUpperCase() === 'TEA-500' ? { sku: ['Another product has this code.'] } : {},
    );
    if (variants.some(({ sku }) => sku))
      return Response.json({ errors: { variants } }, { status: 422 });
    product = {
      ...wanted,
      variants: wanted.variants.map((it) => ({
        ...it,
        id: it.id || `${++lastId}`,
        sku: it.sku.toUpperCase(),
      })),
    };
    return Response.json(product);
  },
};
