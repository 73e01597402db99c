import type { Meta } from '@storybook/react-vite';
import { expect, spyOn, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import { api } from './examples/api';
import AutosaveExample from './examples/autosave';
import autosaveSource from './examples/autosave?raw';
import DraftExample from './examples/draft';
import draftSource from './examples/draft?raw';
import OwnTabsExample from './examples/own-tabs';
import ownTabsSource from './examples/own-tabs?raw';
import ProductExample from './examples/product';
import productSource from './examples/product?raw';

const SLOWLY = { timeout: 5000 };

const warnsOfLeaving = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

/** A stored record goes in as `defaultValues`, and what has changed comes out. */
export default { ...formMeta, title: 'Complete forms/Editing a record' } satisfies Meta;

/** It loads, sends only its changes, shows the server's errors, and takes the ids of new rows. */
export const Product: Story = {
  ...example(ProductExample, productSource),
  beforeEach: api.restart,
};

/** The server refuses the new variant once, and then gives it an id. */
export const ProductSaved: Story = {
  ...Product,
  async play({ canvas, canvasElement, userEvent }) {
    const patch = spyOn(api, 'patch');
    const input = (name: string) => canvasElement.querySelector(`[name="${name}"]`) as HTMLElement;
    await userEvent.click(await canvas.findByRole('tab', { name: 'Variants' }, SLOWLY));
    await expect(warnsOfLeaving()).toBe(false);
    await userEvent.click(canvas.getByRole('button', { name: 'Add variant' }));
    await userEvent.type(input('variants.2.sku'), 'tea-500{Enter}');
    await expect(await canvas.findByText(/Another product/, {}, SLOWLY)).toBeVisible();
    await expect(warnsOfLeaving()).toBe(true);

    await userEvent.type(input('variants.2.sku'), 'x{Enter}');
    await canvas.findByText('Everything is saved.', {}, SLOWLY);
    await expect(patch).toHaveBeenLastCalledWith({ variants: expect.any(Array) });
    await expect(input('variants.2.id')).toHaveValue('3');
    await expect(input('variants.2.sku')).toHaveValue('TEA-500X');
    await expect(warnsOfLeaving()).toBe(false);
  },
};

/** It submits after a pause, and leaves the focus where it is. */
export const Autosave: Story = {
  ...example(AutosaveExample, autosaveSource),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('Text'), 'Milk');
    await canvas.findByText('Saved.', {}, SLOWLY);
    await expect(canvas.getByLabelText('Text')).toHaveFocus();
  },
};

/** What is typed outlasts a reload, until it is sent or discarded. */
export const Draft: Story = {
  ...example(DraftExample, draftSource),
  beforeEach() {
    if (!sessionStorage.getItem('new-message'))
      sessionStorage.setItem('new-message', '{"version":1,"fields":{"subject":"My order"}}');
  },
  async play({ canvas }) {
    await expect(await canvas.findByText('We have kept what you typed.')).toBeVisible();
  },
};

/** `onSubmitFailed` opens the app's own tab, and the focus follows. */
export const OwnTabs: Story = {
  ...example(OwnTabsExample, ownTabsSource),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await waitFor(() => expect(canvas.getByLabelText(/^IBAN/)).toHaveFocus());
  },
};
