// Lets `npm start` work in an example's folder on a fresh clone.
import '../ensure-dependencies.js';
import { installExample, packSources } from './install.js';

console.log('Packing the library and installing it in the example…');
await installExample(process.cwd(), await packSources());
