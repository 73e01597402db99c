import type { Field } from '../validation/field.js';
import { elementById, idOf } from './ids.js';
import type { Store } from './store.js';

export const ERRORS_ID = '_errors';
export const SUMMARY_ID = '_summary';

function elementOf({ inputs, host, element: form }: Store, field: Field): HTMLElement | undefined {
  const enabled = inputs
    .of(field.entry)
    .flatMap(({ element }) => (element.disabled ? [] : element));
  const chosen = enabled.find((element) => element.type === 'radio' && element.checked);
  const widget = inputs.widgets.get(field.entry);
  if (widget instanceof HTMLElement) return widget;
  return chosen ?? enabled[0] ?? elementById(form, idOf(host.idPrefix, field.path));
}

function firstOnPage(
  store: Store,
  form: HTMLFormElement,
  fields: readonly Field[],
): Field | undefined {
  const byElement = new Map<unknown, Field>(
    fields.map((field) => [elementOf(store, field), field]),
  );
  for (const element of Element.prototype.querySelectorAll.call(form, '*')) {
    if (byElement.has(element)) return byElement.get(element);
  }
  return undefined;
}

/** Focuses the field that comes first on the page, which a manual layout may have reordered. */
export function focusFirst(store: Store, fields: readonly Field[]): boolean {
  const { element, host } = store;
  const targetOf = (field: Field): { focus(): void } | undefined =>
    store.inputs.widgets.get(field.entry) ?? elementOf(store, field);
  const first =
    (host.manual && element && firstOnPage(store, element, fields)) || fields.find(targetOf);
  const target = first && targetOf(first);
  target?.focus();
  return !!target;
}

/** Focuses the element whose id is the form's with this ending. */
export function focusPart({ host, element: form }: Store, ending: string): boolean {
  const element = elementById(form, host.idPrefix + ending);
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
