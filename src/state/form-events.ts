import { trackPresses } from './blur.js';
import { completeFormData } from './form-data.js';
import { findStrays } from './reports.js';
import type { Store } from './store.js';

/** Goes by the prototype, because a field may be named like any member of the form element. */
export function listen(
  form: HTMLFormElement,
  type: string,
  listener: (event: never) => void,
): () => void {
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  addEventListener.call(form, type, listener as EventListener);
  return () => removeEventListener.call(form, type, listener as EventListener);
}

/** Resets the store in place of the browser, which knows only the first defaults. */
export function takeReset(store: Store, event: Event): void {
  if (event.target !== store.element || event.defaultPrevented) return;
  event.preventDefault();
  store.reset();
}

/** The ref of the form element. It listens there, because React passes these events on too late. */
export function formRefOf(store: Store): (form: HTMLFormElement | null) => void {
  let stops: (() => void)[] = [];
  return (form) => {
    for (const stop of stops) stop();
    store.element = form;
    if (!form) return;
    trackPresses(document);
    if (store.failed.value) findStrays(store);
    stops = [
      listen(form, 'formdata', (event: FormDataEvent) => completeFormData(store, event.formData)),
      listen(form, 'change', () => store.inputs.pullAll()),
      listen(form, 'reset', (event: Event) => store.host.hearsReset || takeReset(store, event)),
    ];
  };
}
