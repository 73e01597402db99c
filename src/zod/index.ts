export { fromZod } from './from-zod.js';
export { toZod } from './to-zod.js';
