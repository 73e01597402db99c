import type { Field } from '../../validation/field.js';
import { elementById, idOf } from './ids.js';
import type { Store } from './store.js';

export const ERRORS_ID = '_errors';
export const SUMMARY_ID = '_summary';

function elementOf({ inputs, host }: Store, field: Field): HTMLElement | undefined {
  const enabled = inputs
    .of(field.entry)
    .flatMap(({ element }) => (element.disabled ? [] : element));
  const chosen = enabled.find((element) => element.type === 'radio' && element.checked);
  const widget = inputs.widgets.get(field.entry);
  if (widget instanceof HTMLElement) return widget;
  return chosen ?? enabled[0] ?? elementById(host.element, idOf(host.idPrefix, field.path));
}

/** Focuses the field that comes first on the page, which a manual layout may have reordered. */
export function focusFirst(store: Store, fields: readonly Field[]): boolean {
  const { inputs, host } = store;
  const byElement = new Map(fields.map((field) => [elementOf(store, field), field]));
  const all = host.element && Element.prototype.querySelectorAll.call(host.element, '*');
  let first: Field | undefined;
  for (const element of all ?? []) if ((first = byElement.get(element as HTMLElement))) break;
  first ??= fields.find((field) => elementOf(store, field) ?? inputs.widgets.get(field.entry));
  const target = first && (inputs.widgets.get(first.entry) ?? elementOf(store, first));
  target?.focus();
  return !!target;
}

/** Focuses the element whose id is the form's with this ending. */
export function focusPart({ host }: Store, ending: string): boolean {
  const element = elementById(host.element, host.idPrefix + ending);
  element?.focus();
  return !!element;
}

/** Opens the step of a field and focuses it. */
export function focusField(store: Store, field: Field): void {
  const inside = field.scopes.flatMap((scope) => scope.select((it) => it.node.type === 'control'));
  const focus = (): boolean => focusFirst(store, inside.length ? inside : [field]);
  const { step = store.step.value } = field.member;
  store.step.set(step);
  focus();
  store.afterCommit.set(focus);
}
