import { UNSAVED } from './order.js';

// The markup of the hand-written order pages. These are plain functions, not components, so that
// sharing them costs a peer nothing.

const INPUT_TYPES = { integer: 'number', number: 'number' };

const marked = (className, error) => (error ? `${className} is-invalid` : className);

const drawMark = ({ required }) =>
  required && (
    <span className="text-danger ms-1" aria-hidden="true">
      *
    </span>
  );

const drawCheck = (type, id, label, error, props) => (
  <div key={id} className="form-check">
    <input type={type} id={id} className={marked('form-check-input', error)} {...props} />
    <label className="form-check-label" htmlFor={id}>
      {label}
    </label>
  </div>
);

function drawInput({ kind, items }, error, props) {
  if (kind === 'select') {
    return (
      <select className={marked('form-select', error)} {...props}>
        <option value="" />
        {items.map((item) => (
          <option key={item}>{item}</option>
        ))}
      </select>
    );
  }
  const className = marked('form-control', error);
  if (kind === 'textarea') return <textarea className={className} {...props} />;
  const step = kind === 'number' ? 'any' : undefined;
  return <input type={INPUT_TYPES[kind] ?? kind} step={step} className={className} {...props} />;
}

/** `bind` gives the props of the input, and is called with the item for each radio button. */
export function drawField(field, name, error, bind) {
  const { kind, label, items, required } = field;
  const id = `order-${name}`;
  const feedbackId = error ? `${id}-feedback` : undefined;
  const common = { name, required, 'aria-invalid': !!error, 'aria-describedby': feedbackId };
  const feedback = error && (
    <div className="invalid-feedback d-block" id={feedbackId}>
      {error}
    </div>
  );
  if (kind === 'radio') {
    return (
      <fieldset className="mb-3">
        <legend className="form-label fs-6">
          {label}
          {drawMark(field)}
        </legend>
        {items.map((item) =>
          drawCheck(kind, `${id}-${item}`, item, error, { ...common, value: item, ...bind(item) }),
        )}
        {feedback}
      </fieldset>
    );
  }
  return (
    <div className="mb-3">
      {kind === 'checkbox' ? (
        drawCheck(kind, id, label, error, { ...common, ...bind() })
      ) : (
        <>
          <label className="form-label" htmlFor={id}>
            {label}
            {drawMark(field)}
          </label>
          {drawInput(field, error, { id, ...common, ...bind() })}
        </>
      )}
      {feedback}
    </div>
  );
}

/** The props of a controlled input, for `drawField`. */
export const controlled = (field, value, onChange, more) => (item) => {
  if (field.kind === 'radio') {
    return { checked: value === item, onChange: () => onChange(item), ...more };
  }
  if (field.kind === 'checkbox') {
    return { checked: value, onChange: ({ target }) => onChange(target.checked), ...more };
  }
  const read = ({ type, value }) => (type === 'number' && value !== '' ? Number(value) : value);
  return { value, onChange: ({ target }) => onChange(read(target)), ...more };
};

export const drawRow = (key, cells, onRemove) => (
  <div key={key} className="mb-3">
    <div className="row">
      {cells.map((cell, index) => (
        <div key={index} className="col-sm-4">
          {cell}
        </div>
      ))}
    </div>
    <button type="button" className="btn btn-outline-danger" onClick={onRemove}>
      Remove
    </button>
  </div>
);

export const drawRows = (rows, onAdd) => (
  <fieldset className="mb-3">
    <legend>Items</legend>
    {rows}
    <button type="button" className="btn btn-outline-secondary" onClick={onAdd}>
      Add row
    </button>
  </fieldset>
);

export const drawTotal = (total) => (
  <div className="mb-3">
    <label className="form-label" htmlFor="order-total">
      Total
    </label>
    <output id="order-total" className="form-control-plaintext">
      {total}
    </output>
  </div>
);

export const drawStatus = (isDirty) => <p id="status">{isDirty && UNSAVED}</p>;

export const drawSave = () => (
  <button type="submit" className="btn btn-primary">
    Save
  </button>
);
