import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';

const people = ['Ada Lovelace', 'Alan Turing', 'Grace Hopper'].map((label, at) => ({
  value: at + 1,
  label,
}));

const pause = () => new Promise((resolve) => setTimeout(resolve, 300));

async function search(query: string) {
  await pause();
  if (query === '!') throw new Error('The search is offline.');
  return people.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase()));
}

async function lookup(ids: unknown[]) {
  await pause();
  return people.filter(({ value }) => ids.map(Number).includes(value));
}

const form = f.defineForm([
  f.combobox('owner', 'Owner', { search, lookup, description: 'Type ! to see a search fail.' }),
  f.multiCombobox('reviewers', 'Reviewers', { search, lookup }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return (
    <BootstrapForm
      form={form}
      defaultValues={{ owner: 2, reviewers: [1] }}
      onSubmit={(values) => console.log(values)}
      {...props}
    />
  );
}
