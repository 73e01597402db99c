// The script of every page.
import { createRoot, hydrateRoot } from 'react-dom/client';
import { scenarios } from '../scenarios/index.js';
import { App } from './app.jsx';
import { plain } from './plain.js';

const url = location.pathname;
const scenario = scenarios[document.body.dataset.scenario];

/** Synchronous, so that the server has heard of it before the page does anything else. */
function report(list, entry) {
  const request = new XMLHttpRequest();
  request.open('POST', `${url}/${list}`, false);
  request.send(JSON.stringify(entry));
}

addEventListener('error', ({ error, message }) => report('errors', String(error ?? message)));
addEventListener('unhandledrejection', ({ reason }) => report('errors', String(reason)));
console.error = (...parts) => report('errors', parts.join(' '));

async function onSubmit(values, { submitter }) {
  report('submits', { values: await plain(values), submitter });
}

const root = document.getElementById('root');
const app = <App scenario={scenario} url={url} onSubmit={onSubmit} />;

if (scenario.drawn === 'hydrated') {
  hydrateRoot(root, app);
} else if (scenario.drawn === 'hydrated late') {
  delete document.body.dataset.starting;
  addEventListener('hydrate', () => {
    document.body.dataset.starting = '';
    hydrateRoot(root, app);
  });
} else {
  createRoot(root).render(app);
}
