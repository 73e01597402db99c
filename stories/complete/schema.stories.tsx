import type { Meta } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import FromJson from './examples/zod-json-schema';
import jsonSource from './examples/zod-json-schema?raw';
import LaidOut from './examples/zod-layout';
import layoutSource from './examples/zod-layout?raw';
import Plain from './examples/zod-plain';
import plainSource from './examples/zod-plain?raw';

/** `fromZod` makes the controls, labels and rules. The submitted values are the schema's output. */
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

/** Through `z.fromJSONSchema`. The region is left blank, so it is absent from the values. */
export const JsonSchema: Story = {
  ...example(FromJson, jsonSource),
  name: 'JSON Schema',
  async play({ canvas, userEvent, args }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Service' }), 'Search{Enter}');
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith({ name: 'Search', replicas: 2, public: false }),
    );
  },
};
