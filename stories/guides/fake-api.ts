// Stands in for the servers that the guides' examples talk to.
import type { Listing } from './examples/listing';
import { saveListing } from './examples/save-listing';

const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0z" fill="#cfe2ff"/><path d="M1 4l3-3 3 3H6v3H2V4z" fill="#0a58ca"/></svg>';

export const storedListing: Listing = {
  photo: {
    id: 1,
    name: 'front.png',
    size: 480_000,
    url: URL.createObjectURL(new Blob([PICTURE], { type: 'image/svg+xml' })),
  },
  papers: [{ id: 2, name: 'floor-plan.pdf', size: 1_250_000 }],
};

function createRoutes(): Record<string, (request: Request) => Promise<Response>> {
  let lastId = 2;
  let product = {
    id: 7,
    name: 'Green tea',
    price: '7.50',
    variants: [
      { id: 1, sku: 'TEA-100', stock: 12 },
      { id: 2, sku: 'TEA-250', stock: 0 },
    ],
  };
  const store = {
    record: storedListing,
    putFile: async ({ name, size }: File) => ({ id: ++lastId, name, size }),
  };

  return {
    async 'POST /api/bookings'(request) {
      const { day } = await request.json();
      return new Response(null, { status: day.endsWith('-12-24') ? 409 : 201 });
    },
    'GET /api/products/7': async () => Response.json(product),
    async 'PATCH /api/products/7'(request) {
      const wanted: typeof product = { ...product, ...(await request.json()) };
      const taken = wanted.variants.findIndex(({ sku }) => sku === 'TEA-500');
      if (taken >= 0) {
        const errors = { [`variants[${taken}].sku`]: ['Another product has this code.'] };
        return Response.json({ errors }, { status: 422 });
      }
      const variants = wanted.variants.map((it) => ({ ...it, id: it.id ?? ++lastId }));
      return Response.json((product = { ...wanted, variants }));
    },
    'POST /api/listing': (request) => saveListing(request, store),
  };
}

/** Answers the examples' requests, from fresh data. Returns the function that stops it. */
export function startFakeApi() {
  const routes = createRoutes();
  const realFetch = window.fetch;
  window.fetch = (input, init) => {
    const request = new Request(input, init);
    const route = routes[`${request.method} ${new URL(request.url).pathname}`];
    return route ? route(request) : realFetch(request);
  };
  return () => {
    window.fetch = realFetch;
  };
}
