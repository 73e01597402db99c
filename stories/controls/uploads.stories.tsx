import type { Meta } from '@storybook/react-vite';
import { example, formMeta, type Story } from '../support/example';
import UploadExample from './examples/upload';
import uploadSource from './examples/upload?raw';
import MultiUploadExample from './examples/multi-upload';
import multiUploadSource from './examples/multi-upload?raw';

/** The value is a `File`, or an array of them. `accept` follows the rules. */
export default { ...formMeta, title: 'Controls/Uploads' } satisfies Meta;

/** One file. */
export const Upload: Story = example(UploadExample, uploadSource);

/** Any number of files. Reset clears them. */
export const MultiUpload: Story = example(MultiUploadExample, multiUploadSource);
