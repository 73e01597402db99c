import type { Meta } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example, formMeta, type Story } from '../support/example';
import AttachmentsExample from './examples/attachments';
import attachmentsSource from './examples/attachments?raw';

/** The files of a record, to keep, replace or remove. */
export default { ...formMeta, title: 'Controls/Attachments' } satisfies Meta;

export const Stored: Story = example(AttachmentsExample, attachmentsSource);

/** One upload is running, and one has failed. */
export const Uploading: Story = {
  ...Stored,
  async play({ canvas, userEvent }) {
    const files = ['warranty.pdf', 'will-fail.pdf'].map((name) => new File(['text'], name));
    await userEvent.upload(canvas.getByLabelText('Manuals'), files);
    await expect(await canvas.findByText('Try again')).toBeVisible();
  },
};
