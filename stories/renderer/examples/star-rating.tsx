import * as f from 'bootstrap-form-kit';
import { BootstrapForm, type BootstrapFormProps } from 'bootstrap-form-kit/react';
import { z } from 'zod';

/** Radio buttons under the stars give it the arrow keys, and a name for each choice. */
function Stars({ value, onChange, onBlur, ref, ...props }: f.WidgetProps<number | null>) {
  return (
    <div
      id={props.id}
      role="radiogroup"
      aria-labelledby={props.labelledBy}
      aria-describedby={props.describedBy}
      aria-invalid={props.invalid}
      aria-required={props.required}
    >
      <style>{'.star:has(:focus-visible) { outline: 2px solid }'}</style>
      {[1, 2, 3, 4, 5].map((stars) => (
        <label key={stars} className="star h3 position-relative mb-0 px-1 rounded">
          <input
            ref={stars === (value ?? 1) ? ref : undefined}
            type="radio"
            name={props.name}
            value={stars}
            style={{ position: 'absolute', opacity: 0 }}
            aria-label={`${stars} of 5`}
            checked={stars === value}
            disabled={props.disabled}
            onChange={() => onChange(stars)}
            onBlur={onBlur}
          />
          <span aria-hidden className={props.invalid ? 'text-danger' : 'text-primary'}>
            {stars <= (value ?? 0) ? '★' : '☆'}
          </span>
        </label>
      ))}
    </div>
  );
}

const form = f.defineForm([
  f.custom('rating', 'Rating', {
    widget: Stars,
    schema: z.int().min(1).max(5),
    required: 'Choose a rating.',
    description: 'Five is the best.',
  }),
  f.buttons([f.submit('send', 'Send'), f.reset('clear', 'Clear')]),
]);

export default function Example(props: Partial<BootstrapFormProps<typeof form>>) {
  return <BootstrapForm form={form} onSubmit={(values) => console.log(values)} {...props} />;
}
