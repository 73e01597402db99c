export { fromJSONSchema } from './from-json-schema.js';
