export const MIN_LENGTH = 3;
export const REQUIRED = 'This field is required.';
export const TOO_SHORT = `Enter at least ${MIN_LENGTH} characters.`;

export const listFields = (count) =>
  Array.from({ length: count }, (_, index) => ({ name: `field${index}`, label: `Field ${index}` }));

export const mapFields = (fields, toValue) =>
  Object.fromEntries(fields.map((field) => [field.name, toValue(field)]));

// The markup of the hand-written forms. These are plain functions, not components, so that sharing
// them costs a peer nothing.

export function drawPair({ name, label }, error, inputProps) {
  // An id that is not the name, as any form needs that may stand on a page twice.
  const id = `form-${name}`;
  const feedbackId = `${id}-feedback`;
  return (
    <div className="mb-3">
      <label className="form-label" htmlFor={id}>
        {label}
        <span className="text-danger ms-1" aria-hidden="true">
          *
        </span>
      </label>
      <input
        type="text"
        id={id}
        name={name}
        className={error ? 'form-control is-invalid' : 'form-control'}
        required
        aria-invalid={error ? true : undefined}
        aria-describedby={error ? feedbackId : undefined}
        {...inputProps}
      />
      {error && (
        <div className="invalid-feedback" id={feedbackId}>
          {error}
        </div>
      )}
    </div>
  );
}

export function drawForm(onSubmit, pairs) {
  return (
    <form noValidate onSubmit={onSubmit}>
      <div>
        {pairs}
        <div className="mb-3">
          <button type="submit" className="btn btn-primary">
            Send
          </button>
        </div>
      </div>
    </form>
  );
}
