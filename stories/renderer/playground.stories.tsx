import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fireEvent, spyOn, waitFor } from 'storybook/test';
import { Playground as Editor } from './playground/playground';

/** Edit the options beside a live form, read the HTML they give, and copy the call. */
export default {
  title: 'Renderer/Playground',
  render: (_, { globals }) => <Editor version={globals['version'] === 'bs4' ? 4 : 5} />,
} satisfies Meta;

export const Playground: StoryObj = {};

/** The form, its HTML and the call follow the text. */
export const Edited: StoryObj = {
  async play({ canvas, userEvent }) {
    const value = '{ "config": { "description": { "elementName": "p", "classSet": "lead" } } }';
    await fireEvent.change(canvas.getByLabelText(/Renderer options/), { target: { value } });
    await expect(canvas.getByText('For the receipt.', { selector: 'p.lead' })).toBeVisible();
    await waitFor(() => expect(canvas.getByLabelText('HTML')).toHaveTextContent('<p class="lead"'));

    const write = spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
    await userEvent.click(canvas.getByRole('button', { name: 'Copy the call' }));
    await expect(await canvas.findByText('Copied.')).toBeVisible();
    await expect(write.mock.lastCall?.[0]).toMatch(/f\.createRenderer\(\{.*elementName: "p"/s);
    write.mockRestore();
  },
};

/** A mistake is named, and the form keeps the last options that worked. */
export const Mistakes: StoryObj = {
  async play({ canvas }) {
    const editor = canvas.getByLabelText(/Renderer options/);
    for (const [value, message] of [
      ['{ mode: 1 }', /^This is not JSON/],
      ['[]', 'options must be an object.'],
      ['{ "version": 3 }', 'version cannot be 3. Use 4 or 5.'],
      ['{ "config": { "pair": { "classAdd": 1 } } }', /^options.config.pair.classAdd must be/],
      ['{ "config": { "formError": { "attributes": { "class": "a" } } } }', /Use classAdd/],
      ['{ "config": { "lable": {} } }', 'options.config has no "lable". Try label, labelHidden.'],
    ] as const) {
      await fireEvent.change(editor, { target: { value } });
      await expect(editor).toHaveAccessibleDescription(message);
      await expect(canvas.getByText('Budget', { selector: 'label' })).toHaveClass('text-uppercase');
    }
  },
};
