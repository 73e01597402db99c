import type { PathIssue } from '../model/define-form.js';
import { isHidden } from '../model/nodes.js';
import type { RepeatNode } from '../model/nodes.js';
import { changeRows } from '../validation/actions.js';
import type { RowChange } from '../validation/actions.js';
import { isControl } from '../validation/field.js';
import type { Field } from '../validation/field.js';
import { batch } from '../validation/signals.js';
import { focusFirst } from './focus.js';
import { elementById, idOf } from './ids.js';
import type { Store } from './store.js';

type RepeatField = Field<RepeatNode>;

export function rowButtonId(
  idPrefix: string | undefined,
  path: string,
  change: RowChange,
  index: number,
): string {
  return `${idOf(idPrefix, path)}_${change}${index}`;
}

/** A moved row keeps the focus on its button. Otherwise it goes to the new or the nearest row. */
function focusAfter(store: Store, field: RepeatField, change: RowChange, index: number): void {
  const { element, host } = store;
  const focusButton = (kind: RowChange, at: number): boolean => {
    const button = elementById(element, rowButtonId(host.idPrefix, field.path, kind, at));
    button?.focus();
    return !!button?.matches(':enabled');
  };
  if (change === 'up' || change === 'down') {
    const at = index + (change === 'up' ? -1 : 1);
    if (!focusButton(change, at)) focusButton(change === 'up' ? 'down' : 'up', at);
    return;
  }
  const row = (change === 'remove' && field.scopes[index]) || field.scopes.at(-1);
  const inputs = row?.select((it) => isControl(it) && !it.disabled && !isHidden(it));
  if (!focusFirst(store, inputs ?? [])) focusButton('add', 0);
}

/**
 * An answer names the rows as they stand now. Returns the function that moves one of its errors to
 * where that row is by then, or among the form errors if the row is gone.
 */
export function followRows(store: Store): (issue: PathIssue) => PathIssue {
  const inner = store.root.select((it) => !!it.scope.owner);
  const sent = new Map<unknown, Field>(inner.map((it) => [it.path, it]));
  return ([path, issue]) => {
    const field = sent.get(path);
    if (!field) return [path, issue];
    return [store.root.find(field.path)?.entry === field.entry ? field.path : undefined, issue];
  };
}

export function pressRowButton(
  store: Store,
  field: RepeatField,
  change: RowChange,
  index: number,
): void {
  batch(() => {
    changeRows(field, change, index);
    store.save(field);
    store.dropStaleChoices();
    store.afterCommit.set(() => focusAfter(store, field, change, index));
  });
}
