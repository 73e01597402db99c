import { render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { errors, input, REQUIRED } from '../../support/changing-form';
import { loadBootstrap } from '../support/bootstrap';
import { CONTROLS, inputsIn } from '../support/controls';
import { htmlErrors } from '../support/html';
import { axeViolations, showForm, VERSIONS } from '../support/page';
import { everything, invoice, product, send } from './nodes';

let container;

/** The server's HTML, with no script. What the browser would post is answered with a new page. */
function serve(nodes, props = {}) {
  const form = f.defineForm(nodes);
  let result;
  const element = () => (
    <StrictMode>
      <BootstrapForm {...{ form, result }} {...props} />
    </StrictMode>
  );
  const load = () => (container.innerHTML = renderToString(element()));
  loadBootstrap(props.version ?? 5);
  load();
  return {
    async press(name, role = 'button') {
      const posted = new Promise((resolve) => {
        container.firstChild.onsubmit = (event) => {
          event.preventDefault();
          resolve(new FormData(event.target, event.submitter));
        };
      });
      await userEvent.click(screen.getByRole(role, { name }));
      result = await f.parseForm(form, await posted, { defaultValues: props.defaultValues });
      load();
      return result;
    },
    hydrate: () =>
      render(element(), { container, hydrate: true, onRecoverableError: console.error }),
  };
}

const fill = (path, text) => userEvent.fill(input(path), text);
const openStep = () => screen.getByRole('listitem', { current: 'step' }).textContent;
const texts = (selector) => [...container.querySelectorAll(selector)].map((it) => it.textContent);

beforeEach(() => {
  container = document.body.appendChild(document.createElement('main'));
  vi.spyOn(console, 'error');
});

afterEach(() => {
  container.remove();
  expect(console.error).not.toHaveBeenCalled();
});

describe('without JavaScript', () => {
  test.each(VERSIONS)('the page of version %i passes axe and html-validate', async (version) => {
    await serve(everything, { version }).press('Next');
    expect(await axeViolations(container, version)).toEqual([]);
    expect(await htmlErrors(container.innerHTML)).toEqual([]);
  });

  test('every panel shows under its name, and a section opens for an error and stays open', async () => {
    const page = serve([product, f.text('z', 'Z', { required: true }), send]);
    for (const name of ['Product', 'Stock', 'Notes'])
      expect(screen.getByRole('group', { name })).toBeVisible();
    expect([screen.queryByRole('tab'), input('ean').checkVisibility()]).toEqual([null, false]);
    await page.press('Send');
    await fill('ean', '1');
    await page.press('Send');
    expect([errors(), input('ean').checkVisibility()]).toEqual([{ z: REQUIRED }, true]);
    await fill('z', 'z');
    expect((await page.press('Send')).values).toEqual({ name: '', slug: '', ean: '1', z: 'z' });
  });

  test('a table copies, adds, moves and removes rows, adds up, and refuses twins', async () => {
    const page = serve([...invoice, send]);
    await fill('items.0.sku', 'A');
    await fill('items.0.price', '5');
    for (const name of ['Duplicate (Row 1)', 'Add row', 'Move up (Row 3)']) await page.press(name);
    expect(texts('output')).toEqual(['5', '-2', '5', '€8.00']);
    await page.press('Remove (Row 2)');
    await page.press('Send');
    expect(Object.keys(errors())).toEqual(['items.0.sku', 'items.1.sku']);
    await fill('items.1.sku', 'B');
    expect((await page.press('Send')).values.total).toBe(10);
  });

  test('a default follows at each round trip, in rows and with brackets, until it is edited', async () => {
    const rows = f.repeat('r', 'Rows', [product], { min: 1 });
    const page = serve([rows], { nameStyle: 'brackets' });
    for (const name of ['Tea', 'Pot']) {
      await fill('r[0][name]', name);
      await page.press('Add row');
      expect(input('r[0][slug]')).toHaveValue(name.toLowerCase());
    }
    await fill('r[0][slug]', '');
    await page.press('Add row');
    await page.press('Add row');
    expect(input('r[0][slug]')).toHaveValue('');
  });

  test('so does a hidden one, a list in another order, and a widget that posts itself', async () => {
    const follow = (compute) => f.derive(['a'], compute);
    const widget = ({ id, name, value }) => <input {...{ id, name }} defaultValue={value} />;
    const page = serve(
      [
        f.text('a', 'A'),
        f.hidden('b', { defaultValue: follow(String) }),
        f.text('c', 'C', { widget, defaultValue: follow(String) }),
        f.checkboxList('d', 'D', { items: ['z', 'x', 'y'], defaultValue: follow((a) => [a, 'z']) }),
        send,
      ],
      { defaultValues: { a: 'x' } },
    );
    await fill('a', 'y');
    expect((await page.press('Send')).values).toEqual({ a: 'y', b: 'y', c: 'y', d: ['z', 'y'] });
  });

  const wizard = [
    f.steps([
      f.step('You', [f.text('name', 'Name', { required: true }), f.checkbox('works', 'Works')]),
      f.step('Home', [f.text('city', 'City')]),
      ...['job', 'boss'].map((it) => f.step(it, [f.when(f.is('works', true), [f.text(it, it)])])),
      f.step('Check', [f.review()]),
    ]),
    send,
  ];

  async function changeFirstStep() {
    const page = serve(wizard, { defaultValues: { name: 'Jo' } });
    for (const name of ['Next', 'Next', 'Change (You)']) await page.press(name);
    return page;
  }

  test('Change returns to the review, also after an error, and the indicator leads back', async () => {
    const page = await changeFirstStep();
    for (const name of ['', 'Al']) {
      await fill('name', name);
      await page.press('Next');
    }
    expect([openStep(), texts('dd')]).toEqual(['Check', ['Al', 'No', '—']]);
    await page.press('Home', 'link');
    expect(openStep()).toBe('Home');
  });

  test('Change skips none of the steps that it brings up', async () => {
    const page = await changeFirstStep();
    await userEvent.click(input('works'));
    const stops = [];
    while (openStep() !== 'Check') stops.push((await page.press('Next')) && openStep());
    expect(stops).toEqual(expect.arrayContaining(['job', 'boss']));
  });
});

describe.each(CONTROLS)('a default of $title', ({ make, defaultValue, edit, edited, title }) => {
  const follows = f.derive(['on'], (on) => (on ? edited : defaultValue));
  const nodes = [f.checkbox('on', 'On'), make('x', 'X', { defaultValue: follows }), send];

  test('follows on the page and in the post, until it is edited', async () => {
    const { form, values } = showForm(nodes);
    async function expectValue(x) {
      const sent = await values();
      const posted = await f.parseForm(f.defineForm(nodes), new FormData(form));
      expect([sent.x, posted.values.x]).toEqual([x, x]);
    }
    input('on').click();
    await expectValue(edited);
    input('on').click();
    await expectValue(defaultValue);
    edit(inputsIn(form)[1]);
    input('on').click();
    input('on').click();
    await expectValue(edited);
  });

  // No page from a server can hold a file.
  if (!/upload/i.test(title)) {
    test('follows without JavaScript', async () => {
      const page = serve(nodes);
      input('on').click();
      expect((await page.press('Send')).values.x).toEqual(edited);
    });
  }
});

describe('hydration', () => {
  test.each(VERSIONS)(
    'of every node in version %i has no warnings, and leaves no marker',
    async (version) => {
      serve(everything, { version, locale: de }).hydrate();
      expect(await screen.findByRole('tabpanel')).toBeVisible();
      expect([
        input('ean').checkVisibility(),
        container.querySelector('[name*=__derived]'),
      ]).toEqual([false, null]);
    },
  );

  test('of a refused page opens the tab with the error', async () => {
    const page = serve([product, send]);
    await page.press('Send');
    page.hydrate();
    expect(screen.getByRole('tab', { selected: true })).toHaveAccessibleName('Stock (1 error)');
    expect(screen.getByText(REQUIRED)).toBeVisible();
  });

  test('of the review has no warnings', async () => {
    const page = serve(everything, { defaultValues: { ean: '1', items: [{ sku: 'A' }] } });
    await page.press('Next');
    page.hydrate();
    await userEvent.click(screen.getByRole('button', { name: 'Change (Order)' }));
    expect(openStep()).toBe('Order');
  });

  test('keeps the person in their tab and section, and follows what they have typed', async () => {
    const page = serve([product, ...invoice]);
    await fill('name', 'Tea');
    await fill('items.0.qty', '3');
    await userEvent.click(screen.getByText('Codes'));
    await fill('ean', '1');
    page.hydrate();
    await waitFor(() =>
      expect(screen.getByRole('tab', { selected: true })).toHaveTextContent('Stock'),
    );
    await userEvent.keyboard('2');
    expect([input('ean').value, input('slug').value, texts('output')]).toEqual([
      '12',
      'tea',
      ['-6', '-€6.00'],
    ]);
  });
});
