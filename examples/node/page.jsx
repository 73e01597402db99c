import { renderToStaticMarkup, renderToString } from 'react-dom/server';
import { App } from './app.jsx';

export function renderPage(props) {
  // The app is a React root of its own, as it is in the browser, so that both make the same ids.
  const app = { __html: renderToString(<App {...props} />) };

  return `<!doctype html>${renderToStaticMarkup(
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Order</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="/client.css" />
      </head>
      <body>
        <main className="container col-lg-6 py-4">
          <h1>Order</h1>
          <p>
            Send it as <a href="/">an ordinary post</a> or <a href="/ajax">with ajax</a>. Both work
            without JavaScript too.
          </p>
          <div id="app" data-props={JSON.stringify(props)} dangerouslySetInnerHTML={app} />
        </main>
        <script type="module" src="/client.js" />
      </body>
    </html>,
  )}`;
}
