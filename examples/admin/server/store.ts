import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { StoredFile } from 'bootstrap-form-kit';
import type { Product } from '../shared/forms';
import { PRODUCTS } from './seed';

export const folder = process.env.DATA_FOLDER ?? 'data';
const path = join(folder, 'shop.json');

interface Data {
  lastId: number;
  products: Product[];
  files: StoredFile[];
}

mkdirSync(folder, { recursive: true });

export const data: Data = existsSync(path)
  ? JSON.parse(readFileSync(path, 'utf8'))
  : { lastId: 100, products: PRODUCTS, files: [] };

export const nextId = () => ++data.lastId;

/** Through a second file, so that a crash cannot leave half of one. */
export function persist() {
  writeFileSync(`${path}.new`, JSON.stringify(data, null, 2));
  renameSync(`${path}.new`, path);
}
