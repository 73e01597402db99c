import type { Meta } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import ComboboxExample from './examples/combobox';
import comboboxSource from './examples/combobox?raw';
import SearchExample from './examples/combobox-search';
import searchSource from './examples/combobox-search?raw';
import TagsExample from './examples/tags';
import tagsSource from './examples/tags?raw';

/** Choices that are found by typing, and lists of free texts. */
export default { ...formMeta, title: 'Controls/Comboboxes and tags' } satisfies Meta;

/** The search ignores case and accents. */
export const Combobox: Story = example(ComboboxExample, comboboxSource);

/** The focus stays in the input while the arrows move through the list. */
export const ComboboxOpen: Story = {
  ...Combobox,
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText(/^From/), '{ArrowDown}{ArrowDown}');
    await expect(canvas.getByRole('option', { selected: true })).toHaveTextContent('Málaga');
  },
};

/** `search` gives the items, and `lookup` the labels of the saved values. */
export const Search: Story = {
  ...example(SearchExample, searchSource),
  async play({ canvas, userEvent }) {
    await canvas.findByText('Ada Lovelace', {}, { timeout: 5000 });
    await userEvent.type(canvas.getByLabelText('Reviewers'), 'a');
    await expect(await canvas.findAllByRole('option', {}, { timeout: 5000 })).toHaveLength(3);
  },
};

/** A failed search can be repeated, by Enter or by a click. */
export const SearchFailed: Story = {
  ...Search,
  async play({ canvas, userEvent }) {
    const owner = await canvas.findByDisplayValue('Alan Turing', {}, { timeout: 5000 });
    await userEvent.clear(owner);
    await userEvent.type(owner, '!');
    await expect(await canvas.findByText('Try again', {}, { timeout: 5000 })).toBeVisible();
  },
};

/** Enter, a comma or a paste adds tags. */
export const Tags: Story = example(TagsExample, tagsSource);
