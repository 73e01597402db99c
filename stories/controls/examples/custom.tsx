import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';
import { z } from 'zod';
function Stars({ value, onChange, onBlur, ref, ...props }: f.WidgetProps<number | null>) {
  return (
    <div
      id={props.id}
      role="group"
      aria-labelledby={props.labelledBy}
      aria-describedby={props.describedBy}
    >
      {[1, 2, 3, 4, 5].map((stars) => (
        <button
          key={stars}
          ref={stars === 1 ? ref : undefined}
          type="button"
          className="btn btn-link btn-lg p-1 text-decoration-none"
          aria-label={`${stars} of 5`}
          aria-pressed={stars === value}
          disabled={props.disabled}
          onClick={() => onChange(stars)}
          onBlur={onBlur}
        >
          {stars <= (value ?? 0) ? '★' : '☆'}
        </button>
      ))}
    </div>
  );
}

const form = f.defineForm([
  f.custom('rating', 'Rating', {
    widget: Stars,
    schema: z.int().min(1).max(5),
    required: 'Choose a rating.',
  }),
  f.submit('send', 'Submit'),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
