export { fromJSONSchema } from './from-json-schema.js';
export type { JsonValue } from './types.js';
