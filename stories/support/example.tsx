import type { Meta, StoryObj } from '@storybook/react-vite';
import type { BootstrapFormProps } from 'bootstrap-form-kit/react';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { useRef, useState } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { fn } from 'storybook/test';
import { Code, HtmlView } from './html-view';

/** The props of the form that the controls panel changes. */
type Args = Pick<
  BootstrapFormProps,
  'validateOn' | 'showValidation' | 'errorSummary' | 'disabled' | 'plaintext'
> & { onSubmit: (values: unknown) => void };

type Example = (props: never) => ReactNode;

export type Story = StoryObj<Args>;

// No `parameters` here: Storybook replaces them with the description of a meta that spreads this.
export const formMeta = {
  component: BootstrapForm as unknown as ComponentType<Args>,
  args: { onSubmit: fn() },
  argTypes: {
    validateOn: { control: 'inline-radio', options: ['submit', 'blur', 'change'] },
    showValidation: { control: 'inline-radio', options: ['auto', true, false] },
  },
} satisfies Meta<Args>;

function describeFile(_: string, value: unknown): unknown {
  return value instanceof File ? `File: ${value.name}` : value;
}

function Showcase({ Example, args }: { Example: Example; args: Args }): ReactNode {
  const Form = Example as ComponentType<Args>;
  const stage = useRef<HTMLDivElement>(null);
  const [submitted, setSubmitted] = useState<string>();
  const [showsHtml, setShowsHtml] = useState(false);

  function onSubmit(values: unknown): void {
    args.onSubmit(values);
    setSubmitted(JSON.stringify(values, describeFile, 2));
  }

  return (
    <>
      <div ref={stage}>
        <Form {...args} onSubmit={onSubmit} />
      </div>
      {submitted && (
        <div className="mt-3">
          <small>Submitted values</small>
          <Code label="Submitted values">{submitted}</Code>
        </div>
      )}
      <details
        className="border-top mt-3 pt-2"
        onToggle={(event) => setShowsHtml(event.currentTarget.open)}
      >
        <summary className="small">HTML</summary>
        {showsHtml && <HtmlView of={stage} />}
      </details>
    </>
  );
}

/** A story that runs an example, and shows its source, its HTML and what it submits. */
export function example(Example: Example, source: string): Story {
  return {
    render: (args) => <Showcase Example={Example} args={args} />,
    parameters: { docs: { source: { code: source, language: 'tsx' } } },
  };
}
