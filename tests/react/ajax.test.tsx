import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { describe, expect, it, vi } from 'vitest';
import { idle } from '../support/changing-form';

const form = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.nested('car', [f.checkboxList('colors', 'Colours', { items: ['red'], defaultValue: ['red'] })]),
  f.submit('send', 'Send'),
]);

const name = () => screen.getByRole('textbox', { name: 'Name' });

/** Draws the form before a fake server, and sends it. */
async function send(answer, props = {}) {
  const requests = [];
  const onResult = vi.fn();
  vi.stubGlobal('reportError', vi.fn());
  vi.stubGlobal('fetch', async (url, init) => {
    requests.push({ url: url.replace(location.origin, ''), ...init, body: init.body?.toString() });
    return answer(init.body);
  });
  render(<BootstrapForm form={form} action="/save?id=7" ajax onResult={onResult} {...props} />);
  await userEvent.type(name(), 'Jo{Enter}');
  await waitFor(() => expect(requests).toHaveLength(1));
  return { request: requests[0], onResult };
}

const parse = async (body) => Response.json(await f.parseForm(form, body));
const noContent = () => new Response(null, { status: 204 });

describe('the request', () => {
  it('is what the browser would post, and asks for JSON', async () => {
    const { request } = await send(parse);
    expect(request).toEqual({
      url: '/save?id=7',
      method: 'POST',
      body: 'name=Jo&car.colors=red&send=',
      headers: { Accept: 'application/json', 'X-Requested-With': 'XMLHttpRequest' },
    });
    expect(name().form).toHaveClass('ajax');
  });

  it('has brackets for PHP', async () => {
    const { request } = await send(parse, { nameStyle: 'brackets' });
    expect(decodeURIComponent(request.body)).toBe('name=Jo&car[colors][]=red&send=');
  });

  it('is a query for GET, which keeps that of the action', async () => {
    const { request } = await send(noContent, { method: 'get' });
    expect(request).toMatchObject({ method: 'GET', body: undefined });
    expect(request.url).toBe('/save?name=Jo&car.colors=red&id=7&send=');
  });

  it('goes to the page’s own URL when there is no action', async () => {
    const { request } = await send(noContent, { action: undefined });
    expect(location.origin + request.url).toBe(location.href);
  });

  it('goes to the formAction of its button, as it would without ajax', async () => {
    const attributes = { formAction: '/preview' };
    const preview = f.defineForm([
      f.text('name', 'Name'),
      f.submit('send', 'Send', { attributes }),
    ]);
    const { request } = await send(noContent, { form: preview });
    expect(request.url).toBe('/preview');
  });
});

describe('the answer', () => {
  it('goes to onResult when it is a success, and the input stays', async () => {
    const { onResult } = await send(parse);
    await idle();
    expect(onResult.mock.calls[0][0].values).toEqual({ name: 'Jo', car: { colors: ['red'] } });
    expect(name()).toHaveValue('Jo');
  });

  it('may be empty with status 204', async () => {
    const { onResult } = await send(noContent);
    await idle();
    expect(screen.queryByRole('alert')).toBeNull();
    expect(onResult).toHaveBeenCalledExactlyOnceWith({ ok: true });
  });

  it.each([200, 422])('shows its errors with status %i, and goes to onResult', async (status) => {
    const answer = { errors: { name: ['Taken.'] }, formErrors: ['Look again.'] };
    const { onResult } = await send(() => Response.json(answer, { status }));
    await idle();
    expect(name()).toHaveAccessibleDescription('Taken.');
    expect(name()).toHaveFocus();
    expect(screen.getByRole('alert')).toHaveTextContent('Look again.');
    expect(onResult).toHaveBeenCalledExactlyOnceWith(answer);
  });

  it.each([
    ['a network failure', () => Promise.reject(new TypeError('Failed to fetch'))],
    ['an HTML error page', () => new Response('<h1>Bad gateway</h1>', { status: 502 })],
    ['a page that is not JSON', () => new Response('<h1>Sign in</h1>')],
    ['an error status with other JSON', () => Response.json({ message: 'No' }, { status: 500 })],
  ])('%s shows a form error, is reported, and keeps the input', async (_, answer) => {
    const { onResult } = await send(answer);
    expect(await screen.findByRole('alert')).toHaveTextContent('The form could not be sent.');
    expect(reportError).toHaveBeenCalledOnce();
    expect(onResult).not.toHaveBeenCalled();
    expect(name()).toHaveValue('Jo');
  });

  it.each([{ ok: false }, { ok: false, input: {} }])(
    '%j does not fail without a visible reason',
    async (answer) => {
      await send(() => Response.json(answer));
      expect(await screen.findByRole('alert')).toHaveTextContent('The form could not be sent.');
    },
  );

  it('is followed when it is a redirect, and the form stays busy meanwhile', async () => {
    const url = `${location.href}#thanks`;
    const { onResult } = await send(() => ({ redirected: true, url }));
    await waitFor(() => expect(location.href).toBe(url));
    expect(screen.getByRole('button')).toHaveAttribute('aria-busy', 'true');
    expect(onResult).not.toHaveBeenCalled();
    dispatchEvent(new Event('pageshow'));
    await idle();
    history.replaceState(null, '', location.pathname);
  });
});
