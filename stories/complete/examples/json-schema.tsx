import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const form = fromJSONSchema({
  type: 'object',
  required: ['name'],
  properties: {
    name: { type: 'string', title: 'Service', description: 'Shown on the status page.' },
    replicas: { type: 'integer', minimum: 1, maximum: 9, default: 2 },
    since: { type: 'string', format: 'date-time' },
    hosts: { type: 'array', items: { type: 'string', format: 'hostname' } },
    env: { title: 'Environment', type: 'object', additionalProperties: { type: 'string' } },
    storage: {
      oneOf: [
        {
          title: 'Database',
          required: ['kind', 'address'],
          properties: { kind: { const: 'sql' }, address: { type: 'string', format: 'uri' } },
        },
        {
          title: 'Disk',
          required: ['kind'],
          properties: { kind: { const: 'disk' }, gigabytes: { type: 'integer', default: 10 } },
        },
      ],
    },
    extra: { description: 'Handed to the service as it is.' },
  },
});

const stored = {
  revision: 7,
  name: 'Search',
  since: '2024-03-01T09:30:00+01:00',
  hosts: ['search.example.com', 'find.example.com'],
  env: { LOG_LEVEL: 'debug' },
  storage: { kind: 'sql', address: 'postgres://db.example.com/search' },
  extra: { weights: [1, 0.5] },
};

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      defaultValues={stored}
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
