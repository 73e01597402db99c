import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

const order = f.defineForm([
  f.steps([
    f.step('Customer', [f.text('name', 'Name')]),
    f.step('Order', [
      f.repeat('items', 'Items', [f.text('product', 'Product', { required: true })], {
        min: 2,
        sortable: true,
      }),
    ]),
  ]),
  f.submit('send', 'Place order'),
]);

test.each([4, 5] as const)(
  'steps and rows need no style attribute, which a strict policy refuses, in version %i',
  async (version) => {
    const result = await f.parseForm(order, { items: [{}, {}], __step: '1' });
    const html = renderToString(createElement(BootstrapForm, { form: order, version, result }));
    expect(html).toMatch(/<button[^>]* role="link"[^>]*>Customer/);
    expect(html).not.toContain(' style=');
  },
);
