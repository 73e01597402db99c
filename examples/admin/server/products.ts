import type { IncomingMessage } from 'node:http';
import * as f from 'bootstrap-form-kit';
import { defineForms, type Filter, type Listing, type Product } from '../shared/forms';
import { json, NOT_FOUND, type Answer } from './answer';
import { isUploaded } from './files';
import { BLANK } from './seed';
import { data, nextId, persist } from './store';
import { suppliers } from './suppliers';

const forms = defineForms({ suppliers });

const findProduct = (id: string) => data.products.find((product) => `${product.id}` === id);

function matches(product: Product, { q, status, supplier }: Filter) {
  return (
    [product.name, ...product.tags].some((text) => text.toLowerCase().includes(q.toLowerCase())) &&
    (status === null || status === product.status) &&
    (supplier === null || supplier === product.supplier)
  );
}

/** What only the server can know: the other products, and which files and rows there are. */
function problemsOf(product: Product, stored?: Product) {
  const errors: Record<string, string> = {};
  const name = product.name.toLowerCase();
  if (data.products.some((other) => other !== stored && other.name.toLowerCase() === name)) {
    errors.name = 'Another product has this name.';
  }
  if (product.photo && !isUploaded(product.photo)) errors.photo = 'Upload this file again.';
  if (!product.documents.every(isUploaded)) errors.documents = 'Upload these files again.';

  const batchesElsewhere = data.products.flatMap((other) => (other === stored ? [] : other.stock));
  const ownIds = new Set(stored?.stock.map((row) => row.id));
  product.stock.forEach(({ id, code }, at) => {
    if (id !== null && !ownIds.delete(id)) {
      errors[`stock.${at}.code`] = 'Someone has deleted this batch. Remove it, or add it anew.';
    } else if (batchesElsewhere.some((row) => row.code === code)) {
      errors[`stock.${at}.code`] = 'Another product has this batch.';
    }
  });
  return Object.keys(errors).length > 0 ? { errors } : undefined;
}

export async function listProducts(request: IncomingMessage): Promise<Answer> {
  const filter = await f.parseRequest(forms.filter, request);
  const products = filter.ok ? data.products.filter((it) => matches(it, filter.values)) : [];
  return json({ filter, products } satisfies Listing);
}

export function showProduct(id: string): Answer {
  const product = findProduct(id);
  return product ? json(product) : NOT_FOUND;
}

export async function createProduct(request: IncomingMessage): Promise<Answer> {
  const result = await f.parseRequest(forms.newProduct, request);
  if (!result.ok) return json(result, result.status);
  const product = { id: nextId(), ...BLANK, ...result.values };
  const problems = problemsOf(product);
  if (problems) return json(problems, 422);
  data.products.push(product);
  persist();
  return json(product, 201);
}

export async function updateProduct(request: IncomingMessage, id: string): Promise<Answer> {
  const stored = findProduct(id);
  if (!stored) return NOT_FOUND;
  const result = await f.parseRequest(forms.product, request, {
    defaultValues: stored,
    patch: true,
  });
  if (!result.ok) return json(result, result.status);
  // The changes and not the values, so that what someone else saved to other fields stays.
  const product = { ...stored, ...result.changes };
  const problems = problemsOf(product, stored);
  if (problems) return json(problems, 422);
  for (const row of product.stock) row.id ??= nextId();
  Object.assign(stored, product);
  persist();
  return json(stored);
}
