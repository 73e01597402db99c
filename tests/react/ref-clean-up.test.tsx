import { render } from '@testing-library/react';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm, formParts } from 'bootstrap-form-kit/react';
import { expect, test, vi } from 'vitest';

const definition = f.defineForm([
  f.text('plain', 'Plain'),
  f.text('drawn', 'Drawn', { widget: ({ id, ref }) => <input id={id} ref={ref} /> }),
  f.submit('send', 'Send'),
]);
const { Input } = formParts(definition);

test.each(['plain', 'drawn', 'send'])('the clean-up of a ref on %s is called, once', (name) => {
  const cleanUp = vi.fn();
  const ref = vi.fn(() => cleanUp);
  const { unmount } = render(
    <BootstrapForm form={definition}>
      <Input name={name} ref={ref} />
    </BootstrapForm>,
  );
  unmount();
  expect(ref.mock.calls).toEqual([[expect.any(HTMLElement)]]);
  expect(cleanUp).toHaveBeenCalledOnce();
});
