import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import FromJson from './examples/json-schema';
import Playground from './examples/json-schema-playground';
import playgroundSource from './examples/json-schema-playground?raw';
import jsonSource from './examples/json-schema?raw';
import LaidOut from './examples/zod-layout';
import layoutSource from './examples/zod-layout?raw';
import Plain from './examples/zod-plain';
import plainSource from './examples/zod-plain?raw';

/** `fromZod` and `fromJSONSchema` make the controls, labels and rules. */
export default { ...formMeta, title: 'Complete forms/From a schema' } satisfies Meta;

export const PlainSchema: Story = example(Plain, plainSource);

/** Standard failures are worded by the locale. A message written in the schema wins. */
export const Invalid: Story = {
  ...example(Plain, plainSource),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Add row' }));
    await userEvent.selectOptions(canvas.getByRole('combobox'), 'By invoice');
    await userEvent.type(canvas.getByLabelText('Age'), '12{Enter}');
    await expect(await canvas.findByText('Enter 18 or more.')).toBeVisible();
    await expect(canvas.getByText('Accept the terms to register.')).toBeVisible();
  },
};

/** `fields` changes single controls and `layout` places them. */
export const WithLayout: Story = example(LaidOut, layoutSource);

/** `fromJSONSchema` keeps what the schema does not name, and the offset of the time. */
export const JsonSchema: Story = {
  ...example(FromJson, jsonSource),
  name: 'JSON Schema',
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Service' }), ' API{Enter}');
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith(
        expect.objectContaining({
          name: 'Search API',
          revision: 7,
          since: '2024-03-01T09:30:00+01:00',
        }),
      ),
    );
  },
};

/** Paste a JSON Schema, and if you like a `uiSchema` and a document, to see its form. */
export const PasteASchema: Story = {
  ...example(Playground, playgroundSource),
  name: 'Paste a JSON Schema',
};

/** A schema that cannot be used says why. */
export const PastedSchema: Story = {
  ...example(Playground, playgroundSource),
  name: 'Paste a JSON Schema: a remote reference',
  tags: ['!autodocs'],
  async play({ canvas, userEvent }) {
    async function paste(schema: object): Promise<void> {
      await userEvent.clear(canvas.getByLabelText('Schema'));
      await userEvent.paste(JSON.stringify(schema));
    }
    await paste({ properties: { colour: { enum: ['red', 'green'] } } });
    await expect(await canvas.findByRole('combobox', { name: 'Colour' })).toBeVisible();
    await paste({ $ref: 'https://example.com/schema.json' });
    await expect(await canvas.findByRole('alert')).toHaveTextContent('is never fetched');
  },
};
