import { render, screen, waitFor } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { de } from 'bootstrap-form-kit/locales';
import {
  BootstrapForm,
  formParts,
  useBootstrapForm,
  useSubmitState,
} from 'bootstrap-form-kit/react';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

const form = f.defineForm([
  f.text('name', 'Name', { required: true }),
  f.repeat('items', 'Items', [f.multiSelect('sizes', 'Sizes', { items: ['s', 'm'] })]),
  f.submit('send', 'Send'),
]);
const defaultValues = { items: [{ sizes: ['s', 'm'] }] };

const name = () => screen.getByRole('textbox', { name: 'Name' });
const sendButton = () => screen.getByRole('button', { name: 'Send' });
const queryOf = (data) => decodeURIComponent(`${new URLSearchParams(data)}`);

let posts;

/** Takes down what the browser is about to post, and keeps it on the page. */
function record(event) {
  if (event.defaultPrevented) return;
  event.preventDefault();
  posts.push(new FormData(event.target, event.submitter));
}

/** The form stops the event at React's root, so that is where it can be seen last. */
function draw(element) {
  render(element).container.addEventListener('submit', record);
}

async function posted() {
  await waitFor(() => expect(posts).toHaveLength(1));
  return posts[0];
}

beforeEach(() => {
  posts = [];
});

afterEach(() => dispatchEvent(new Event('pageshow')));

describe('a URL as the action', () => {
  it('is posted to once the form is valid, and once only until the page comes back', async () => {
    draw(<BootstrapForm form={form} action="/save" defaultValues={defaultValues} />);
    await userEvent.click(sendButton());
    await userEvent.type(name(), 'Jo{Enter}');
    expect(queryOf(await posted())).toBe(
      'name=Jo&items.0.sizes=s&items.0.sizes=m&items.0.__row=&send=',
    );
    expect(name().form.method).toBe('post');

    await userEvent.type(name(), '{Enter}');
    expect(sendButton()).toHaveAttribute('aria-busy', 'true');
    dispatchEvent(new Event('pageshow'));
    await waitFor(() => expect(sendButton()).not.toHaveAttribute('aria-busy'));
    expect(posts).toHaveLength(1);
  });

  it('is the page’s own for a form with a method and no handler', async () => {
    draw(<BootstrapForm form={form} method="post" />);
    await userEvent.type(name(), 'Jo{Enter}');
    expect(queryOf(await posted())).toBe('name=Jo&send=');
  });

  it('gets brackets for PHP', async () => {
    draw(<BootstrapForm {...{ form, defaultValues }} action="/save" nameStyle="brackets" />);
    await userEvent.type(name(), 'Jo{Enter}');
    expect(queryOf(await posted())).toBe(
      'name=Jo&items[0][sizes][]=s&items[0][sizes][]=m&items[0][__row]=&send=',
    );
  });

  it('keeps its query in a GET form, except for the form’s own names', async () => {
    const action = '/find?lang=cs&tag=a&tag=b&name=old&items.0.sizes=s#top?x=1';
    draw(<BootstrapForm form={form} action={action} method="get" />);
    await userEvent.type(name(), 'Jo{Enter}');
    expect(queryOf(await posted())).toBe('name=Jo&lang=cs&tag=a&tag=b&send=');
    expect(name().form.method).toBe('get');
  });

  it('is reached by fields that are named like members of the form element', async () => {
    const names = ['action', 'method', 'target', 'requestSubmit', 'submit'];
    const odd = f.defineForm([f.text('name', 'Name'), ...names.map((it) => f.hidden(it))]);
    draw(<BootstrapForm form={odd} action="/save" />);
    await userEvent.type(name(), 'Jo{Enter}');
    expect([...(await posted()).keys()]).toEqual(['name', ...names]);
  });

  it('gets the fields that a manual layout does not draw, and the locale', async () => {
    const priced = f.defineForm([f.text('name', 'Name'), f.number('price', 'Price')]);
    const { Pair } = formParts(priced);
    draw(
      <BootstrapForm form={priced} action="/save" locale={de} defaultValues={{ price: 1.234 }}>
        <Pair name="name" />
      </BootstrapForm>,
    );
    await userEvent.type(name(), 'Jo{Enter}');
    expect((await f.parseForm(priced, await posted())).values).toEqual({
      name: 'Jo',
      price: 1.234,
    });
  });

  it('gets everything from a form that is locked while it is sent', async () => {
    function Locking() {
      const handle = useBootstrapForm(form, { defaultValues });
      return (
        <BootstrapForm
          form={handle}
          action="/save"
          disabled={useSubmitState(handle).isSubmitting}
        />
      );
    }
    draw(<Locking />);
    await userEvent.type(name(), 'Jo');
    await userEvent.click(sendButton());
    expect(await f.parseForm(form, await posted())).toMatchObject({
      values: { name: 'Jo', ...defaultValues },
      submitter: 'send',
    });
    expect(name()).toBeDisabled();
  });
});

it('ajax sends files as multipart', async () => {
  const withFile = f.defineForm([f.upload('photo', 'Photo'), f.submit('send', 'Send')]);
  const onResult = vi.fn();
  vi.stubGlobal('fetch', async (url, init) => {
    const { values } = await f.parseRequest(withFile, new Request(url, init));
    return Response.json({ text: await values.photo.text() });
  });
  draw(<BootstrapForm form={withFile} action="/save" ajax onResult={onResult} />);
  await userEvent.upload(screen.getByLabelText('Photo'), new File(['pixels'], 'me.png'));
  await userEvent.click(sendButton());
  await waitFor(() => expect(onResult).toHaveBeenCalledWith({ text: 'pixels' }));
});
