import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';
import { fromZod } from 'bootstrap-form-kit/zod';
import * as z from 'zod';

const form = fromZod(
  z.fromJSONSchema({
    type: 'object',
    required: ['name'],
    properties: {
      name: { type: 'string', title: 'Service', description: 'Shown on the status page.' },
      replicas: { type: 'integer', minimum: 1, maximum: 9, default: 2 },
      region: {
        oneOf: [
          { const: 'eu', title: 'Europe' },
          { const: 'us', title: 'North America' },
        ],
      },
      public: { type: 'boolean', title: 'Reachable from the internet' },
    },
  }),
);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
