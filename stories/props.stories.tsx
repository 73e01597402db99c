import type { Meta } from '@storybook/react-vite';
import SignUp from './complete/examples/sign-up';
import source from './complete/examples/sign-up?raw';
import { example, formMeta, type Story } from './support/example';

const typed = (summary: string) => ({ table: { type: { summary } } });

// Only feeds the table of props.mdx. The types that derive from a definition get readable names.
export default {
  ...formMeta,
  title: 'Prop table',
  tags: ['!dev', '!autodocs'],
  parameters: { controls: { include: /./ } },
  argTypes: {
    form: typed('Definition | FormHandle'),
    onSubmit: typed('(values, { submitter, form }) => unknown'),
    onPartialSubmit: typed('(draft, { submitter, form }) => unknown'),
    onChange: typed('(draft) => void'),
    defaultValues: typed('Partial values | null'),
    method: { description: 'How the form is sent to the URL in `action`.' },
  },
} satisfies Meta;

export const Form: Story = example(SignUp, source);
