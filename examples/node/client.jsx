import 'bootstrap/dist/css/bootstrap.css';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { App } from './app.jsx';

const root = document.getElementById('app');

hydrateRoot(
  root,
  <StrictMode>
    <App {...JSON.parse(root.dataset.props)} />
  </StrictMode>,
);
