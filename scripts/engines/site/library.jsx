// What the server needs of the library and the scenarios, which Node cannot import unbundled.
import { renderToString } from 'react-dom/server';
import { App } from './app.jsx';

export { parseForm } from 'bootstrap-form-kit';
export * as exportedControls from '../../../src/controls/index.ts';
export { controls } from '../scenarios/controls.js';
export { scenarios } from '../scenarios/index.js';

export function renderApp(props) {
  return renderToString(<App {...props} />);
}
