import { BootstrapForm, useBootstrapForm } from 'bootstrap-form-kit/react';
import { listing, type Listing } from './listing';

export function EditListing({ record }: { record: Listing }) {
  const form = useBootstrapForm(listing, { defaultValues: record });
  return (
    <BootstrapForm
      form={form}
      action="/api/listing"
      ajax
      onResult={(answer) => {
        const { saved } = answer as { saved?: Listing };
        if (saved) form.markSaved(saved);
      }}
    />
  );
}
