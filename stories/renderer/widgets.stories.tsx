import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import ReactSelectExample from './examples/react-select';
import reactSelectSource from './examples/react-select?raw';
import StarRatingExample from './examples/star-rating';
import starRatingSource from './examples/star-rating?raw';

/** A widget stands in for an input, and keeps its label, messages, focus, reset and posting. */
export default { ...formMeta, title: 'Renderer/Widgets' } satisfies Meta;

/** `f.custom` with a widget and a schema. */
export const StarRating: Story = {
  ...example(StarRatingExample, starRatingSource),
  async play({ canvas, canvasElement, userEvent, args }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }));
    await expect(await canvas.findByText('Choose a rating.')).toBeVisible();
    await expect(canvas.getByRole('radiogroup', { name: 'Rating' })).toHaveAccessibleDescription(
      'Choose a rating. Five is the best.',
    );
    await waitFor(() => expect(canvas.getByLabelText('1 of 5')).toHaveFocus());

    await userEvent.click(canvas.getByLabelText('2 of 5'));
    await userEvent.click(canvas.getByRole('button', { name: 'Clear' }));
    await expect(canvas.queryByRole('radio', { checked: true })).toBeNull();

    await userEvent.click(canvas.getByLabelText('4 of 5'));
    await expect(new FormData(canvasElement.querySelector('form')!).getAll('rating')).toEqual([
      '4',
    ]);
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }));
    await waitFor(() => expect(args.onSubmit).toHaveBeenCalledWith({ rating: 4 }));
  },
};

/** The widget gets `invalid`, and the form draws the message. */
export const InvalidStarRating: Story = {
  ...example(StarRatingExample, starRatingSource),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }));
    await waitFor(() => expect(canvas.getByRole('radiogroup')).toBeInvalid());
  },
};

/** A provider puts react-select in place of every `select` below it. */
export const ReactSelect: Story = {
  ...example(ReactSelectExample, reactSelectSource),
  async play({ canvas, canvasElement, userEvent, args }) {
    const input = canvas.getByRole('combobox', { name: 'Country' });
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }));
    await expect(await canvas.findByText('Choose a country.')).toBeVisible();
    await expect(input).toHaveAccessibleDescription('Choose a country.');
    await waitFor(() => expect(input).toHaveFocus());

    await userEvent.keyboard('pol{Enter}');
    await userEvent.click(canvas.getByRole('button', { name: 'Clear' }));
    await expect(canvas.getByText('Type to search')).toBeVisible();

    await userEvent.type(input, 'cze{Enter}');
    await expect(new FormData(canvasElement.querySelector('form')!).getAll('country')).toEqual([
      'cz',
    ]);
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }));
    await waitFor(() => expect(args.onSubmit).toHaveBeenCalledWith({ country: 'cz' }));
  },
};

/** The widget turns its own border red. */
export const InvalidReactSelect: Story = {
  ...example(ReactSelectExample, reactSelectSource),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }));
    await expect(await canvas.findByText('Choose a country.')).toBeVisible();
  },
};
