import { hasEagerIssue } from '../../engine/eager.js';
import { isControl } from '../../engine/field.js';
import type { RepeatField } from '../../engine/field.js';
import { batch } from '../../engine/signals.js';
import { isInvisible } from '../../model/nodes.js';
import type { MountedForm } from '../../mounted/mounted-form.js';
import { idOf } from '../../mounted/page.js';
import { changeRows } from './change-rows.js';
import type { RowChange } from './change-rows.js';

export function rowButtonId(
  idPrefix: string | undefined,
  path: string,
  change: RowChange,
  index: number,
): string {
  return `${idOf(idPrefix, path)}_${change}${index}`;
}

/** A moved row keeps the focus on its button. Otherwise it goes to the new or the nearest row. */
function focusAfter(
  { page, focus }: MountedForm,
  field: RepeatField,
  change: RowChange,
  index: number,
): void {
  const focusButton = (kind: RowChange, at: number): boolean => {
    const button = page.byId(rowButtonId(page.host.idPrefix, field.path, kind, at));
    button?.focus();
    return !!button?.matches(':enabled');
  };
  if (change === 'up' || change === 'down') {
    const at = index + (change === 'up' ? -1 : 1);
    if (!focusButton(change, at)) focusButton(change === 'up' ? 'down' : 'up', at);
    return;
  }
  const at = { add: -1, remove: index, duplicate: index + 1 }[change];
  const row = field.scopes[at] ?? field.scopes.at(-1);
  const inputs = row?.select((it) => isControl(it) && !it.disabled && !isInvisible(it));
  if (!focus.first(inputs ?? [])) focusButton('add', 0);
}

export function pressRowButton(
  mounted: MountedForm,
  field: RepeatField,
  change: RowChange,
  index: number,
): void {
  batch(() => {
    mounted.inputs.pullAll();
    mounted.editor.change(field, () => changeRows(field, change, index));
    const copy = change === 'duplicate' ? field.scopes[index + 1] : undefined;
    for (const { state } of copy?.select(hasEagerIssue) ?? []) state.checked.set(true);
    mounted.page.afterCommit(() => focusAfter(mounted, field, change, index));
  });
}
