import type { Field } from '../validation/field.js';
import type { Store } from './store.js';

// A message that appears between mousedown and mouseup moves the button away from the pointer, and
// the click misses. So what a blur changes waits until the click is over.

let pressed = false;
let waiting: (() => void)[] = [];

function track({ type }: Event): void {
  pressed = type === 'mousedown';
  if (pressed || !waiting.length) return;
  const due = waiting;
  waiting = [];
  setTimeout(() => due.forEach((run) => run()));
}

/** Adding the same listener again does nothing, so all the forms of a page share one. */
export function trackPresses(document: Document): void {
  // A native menu or a drag swallows the mouseup.
  for (const type of ['mousedown', 'mouseup', 'dragend', 'keydown', 'change']) {
    document.addEventListener(type, type === 'change' ? trackMenu : track, true);
  }
}

function trackMenu(event: Event): void {
  if (event.target instanceof HTMLSelectElement) track(event);
}

export function leaveField(store: Store, { entry }: Field): void {
  const { interruptions } = store;
  function leave(): void {
    // The click may have been on Reset or Back.
    if (store.interruptions !== interruptions) return;
    for (const binding of store.inputs.of(entry)) store.inputs.pullText(binding);
    if (store.host.validateOn === 'blur') entry.checked.set(true);
  }
  if (pressed) waiting.push(leave);
  else leave();
}
