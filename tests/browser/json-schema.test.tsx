import { render, screen, waitFor } from '@testing-library/react';
import { fromJSONSchema } from 'bootstrap-form-kit/json-schema';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { loadBootstrap } from './support/bootstrap';

describe('a masked text of a schema', () => {
  const form = fromJSONSchema({ properties: { key: { format: 'password' } } });
  const key = () => screen.getByLabelText('Key');

  function open(stored) {
    const onSubmit = vi.fn();
    loadBootstrap(5);
    render(<BootstrapForm form={form} defaultValues={{ key: stored }} onSubmit={onSubmit} />);
    return async () => {
      await userEvent.click(screen.getByRole('button'));
      await waitFor(() => expect(onSubmit).toHaveBeenCalled());
      return onSubmit.mock.lastCall[0].key;
    };
  }

  /** Tells whether the browser is left to do it. The real clipboard is shared with other tests. */
  function paste(text) {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    const init = { clipboardData, bubbles: true, cancelable: true };
    return key().dispatchEvent(new ClipboardEvent('paste', init));
  }

  test('keeps its stored lines through an edit, and hides them', async () => {
    const submit = open('a\r\nb\r\n');
    key().focus();
    key().setSelectionRange(1, 1);
    await userEvent.keyboard('x');
    expect(getComputedStyle(key()).webkitTextSecurity).toBe('disc');
    expect(await submit()).toBe('ax\r\nb\r\n');
  });

  test('takes pasted lines over its selection, and typing goes on after them', async () => {
    const submit = open('123');
    key().focus();
    key().setSelectionRange(1, 2);
    expect(paste('a\r\nb')).toBe(false);
    await waitFor(() => expect(document.activeElement).toBe(document.querySelector('textarea')));
    await userEvent.keyboard('c');
    expect(await submit()).toBe('1a\nbc3');
  });

  test('stays a password input for one line with its end', () => {
    open('');
    expect([paste('secret\n'), key().type]).toEqual([true, 'password']);
  });
});
