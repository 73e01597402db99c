import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import AjaxForm, { subscribe } from './examples/server-ajax';
import ajaxSource from './examples/server-ajax?raw';
import ActionForm from './examples/server-result';
import actionSource from './examples/server-result?raw';

const LATENCY = 300;
const SLOWLY = { timeout: 5000 };

/** Answers the example's requests inside the page, for as long as its story is shown. */
function fakeServer() {
  const realFetch = window.fetch;
  window.fetch = async (url, init) => {
    if (!String(url).endsWith('/subscribe')) return realFetch(url, init);
    await new Promise((resolve) => setTimeout(resolve, LATENCY));
    return subscribe(new Request(url, init));
  };
  return () => void (window.fetch = realFetch);
}

/** The server reads the form from the same definition. Here it is played by the page itself. */
export default { ...formMeta, title: 'Complete forms/Server' } satisfies Meta;

/** A React action gives a `result`. A failed one shows its errors, and the input stays. */
export const ActionAndResult: Story = {
  ...example(ActionForm, actionSource),
  async play({ canvas, userEvent }) {
    const user = canvas.getByRole('textbox', { name: 'User name' });
    await userEvent.type(user, 'admin');
    await userEvent.type(canvas.getByLabelText(/Password/), 'correct horse{Enter}');
    await expect(await canvas.findByText('This name is taken.', {}, SLOWLY)).toBeVisible();
    await waitFor(() => expect(user).toHaveFocus());
    await expect(canvas.getByLabelText(/Password/)).toHaveValue('correct horse');
  },
};

/** With `ajax`, the form posts with `fetch` and shows the JSON that comes back. */
export const Ajax: Story = {
  ...example(AjaxForm, ajaxSource),
  beforeEach: fakeServer,
  async play({ canvas, userEvent }) {
    const email = canvas.getByRole('textbox', { name: 'E-mail' });
    await userEvent.type(email, 'jo@example.com{Enter}');
    await expect(await canvas.findByText(/already subscribed/, {}, SLOWLY)).toBeVisible();
    await userEvent.clear(email);
    await userEvent.type(email, 'al@example.com{Enter}');
    await expect(await canvas.findByText(/write to al@example.com/, {}, SLOWLY)).toBeVisible();
  },
};
