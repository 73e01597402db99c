import { toArray } from '../model/data.js';
import { dependenceIn } from '../model/nodes.js';
import { isControl } from '../validation/field.js';
import type { Field } from '../validation/field.js';
import type { Store } from './store.js';

/** The name that its items depend on, or `''`. */
function sourceName(field: Field): string {
  return dependenceIn(field)?.source ?? '';
}

/** Clears the choices that `dependsOn` no longer offers, which may change further lists. */
export function dropStaleChoices(store: Store): void {
  const stale = store.root.select((it) => !!sourceName(it) && !!it.reading.issue).filter(isControl);
  // A list whose source is stale too does not know yet what it offers.
  const due = stale.filter((it) => !stale.includes(it.scope.resolve(sourceName(it)) as never));
  for (const field of due) {
    const offered = field.items.flatMap((item) => (item.disabled ? [] : item.key));
    const kept = toArray(field.inputIn(store.host.locale)).filter((key) =>
      offered.includes(key as string),
    );
    field.entry.put({ value: field.node.shape === 'choices' ? kept : '' });
    store.save(field);
  }
  if (due.length) dropStaleChoices(store);
}
