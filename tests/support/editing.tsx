import { act, render } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, useBootstrapForm } from 'bootstrap-form-kit/react';
import { createRef, StrictMode, useImperativeHandle } from 'react';
import { vi } from 'vitest';

export function gate() {
  let open;
  const passed = new Promise((resolve) => (open = resolve));
  return { passed, open: (value?) => act(async () => open(value)) };
}

/** An edit page. `use` runs hooks beside the handle, and `update` gives the page new props. */
export function edit(nodes, record?, first = {}) {
  const onSubmit = vi.fn();
  const refs = { handle: createRef(), used: createRef() };
  function Page({ definition, record, recordKey, formKey, use, shown = true, ...props }) {
    const form = useBootstrapForm(definition, { defaultValues: record, key: recordKey });
    const used = use?.(form);
    useImperativeHandle(refs.handle, () => form);
    useImperativeHandle(refs.used, () => used);
    return shown && <BootstrapForm key={formKey} form={form} onSubmit={onSubmit} {...props} />;
  }
  const define = (given) => (Array.isArray(given) ? f.defineForm(given) : given);
  let props = { definition: define(nodes), record, ...first };
  const { rerender, unmount } = render(<Page {...props} />, { wrapper: StrictMode });
  const page = {
    onSubmit,
    unmount,
    get form() {
      return refs.handle.current;
    },
    get used() {
      return refs.used.current;
    },
    update: (more) => rerender(<Page {...(props = { ...props, ...more })} />),
    refetch: (record) => page.update({ record }),
    redefine: (given) => page.update({ definition: define(given) }),
    /** Submits, and gives what the handler got, if it went through. */
    async save() {
      onSubmit.mockClear();
      await act(() => page.form.submit());
      const [values, context] = onSubmit.mock.lastCall ?? [];
      return { values, changes: context?.changes };
    },
    /** Submits, and gives the function that ends the handler. */
    async startSaving() {
      const { passed, open } = gate();
      onSubmit.mockImplementationOnce(() => passed);
      await act(async () => void page.form.submit());
      return open;
    },
    /** What a server that knows the record makes of the page's post. */
    post: (options?) =>
      f.parseForm(props.definition, new FormData(document.forms[0]), {
        defaultValues: props.record,
        ...options,
      }),
  };
  return page;
}
