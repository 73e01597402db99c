import type { Services } from '../shared/forms';
import { SUPPLIERS } from './seed';

export const suppliers: Services['suppliers'] = {
  search: async (text) =>
    SUPPLIERS.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase())),
  lookup: async (ids) => SUPPLIERS.filter(({ value }) => ids.map(Number).includes(value)),
};
