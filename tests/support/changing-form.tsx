import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { BootstrapForm, useBootstrapForm } from 'bootstrap-form-kit/react';
import { expect, vi } from 'vitest';

/** Mounts a definition with a handle and spies. `submit` gives the values, if they went through. */
export function mountForm(definition, props = {}) {
  const onSubmit = vi.fn();
  const onPartialSubmit = vi.fn();
  const handles = [];
  function Page() {
    const handle = useBootstrapForm(definition);
    const ref = () => void handles.push(handle);
    return <BootstrapForm form={handle} {...{ ref, onSubmit, onPartialSubmit }} {...props} />;
  }
  const view = render(<Page />);
  const [handle] = handles;
  async function submit() {
    onSubmit.mockClear();
    await act(() => handle.submit());
    return onSubmit.mock.lastCall?.[0];
  }
  return { ...view, handle, onSubmit, onPartialSubmit, submit };
}

/** The input at a path, or `null`. A label cannot tell one row from another. */
export function input(path: string) {
  return document.querySelector<HTMLInputElement>(`[name="${path}"]`);
}

export function enter(path: string, value: string) {
  fireEvent.change(input(path), { target: { value } });
}

export function toggle(path: string) {
  fireEvent.click(input(path));
}

export function box(name: string) {
  return screen.getByRole('textbox', { name });
}

/** The input with this label, and not a group or a button of the same name. */
export function labelled(label: string) {
  return screen.getByLabelText<HTMLInputElement>(label, { selector: 'input, select, textarea' });
}

export function button(name: string) {
  return screen.queryByRole('button', { name });
}

export async function press(name: string) {
  const target = screen.getByRole('button', { name });
  await act(async () => target.click());
}

/** Submits with no button, as Enter does. */
export async function submitForm() {
  await act(async () => void fireEvent.submit(document.forms[0]));
}

export function idle() {
  return waitFor(() => expect(document.querySelector('[aria-busy]')).toBeNull());
}

/** The messages on the page, by the path of their input. */
export function errors() {
  const entries = [...document.querySelectorAll<HTMLInputElement>('[aria-invalid]')].map((it) => {
    const [id] = it.getAttribute('aria-describedby').split(' ');
    return [it.name, document.getElementById(id).textContent];
  });
  return Object.fromEntries(entries);
}

/** Lets time pass on fake timers. */
export async function wait(milliseconds: number) {
  await act(() => vi.advanceTimersByTimeAsync(milliseconds));
}

export const REQUIRED = 'Fill in this field.';
