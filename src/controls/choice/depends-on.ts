import { isControl } from '../../engine/field.js';
import type { ControlField, Field } from '../../engine/field.js';
import type { Scope } from '../../engine/scope.js';
import { defaultLocale } from '../../i18n/default-locale.js';
import { holdsList } from '../../model/control-node.js';
import type { Behaviour, Dependence } from '../../model/control-node.js';
import { toArray } from '../../model/data.js';
import { listItems } from '../../model/items.js';
import type { DependentItems, Items, StaticItems } from '../../model/items.js';
import type { Editor } from '../../mounted/editor.js';

/** What `dependsOn` gives, behind its public type. */
interface FollowingItems extends DependentItems {
  behaviour: Pick<Behaviour, 'dependence' | 'afterEdit'>;
}

/** What a control with these items does beyond a fixed list, if they follow another field. */
export function dependentBehaviour(items: Items): FollowingItems['behaviour'] | undefined {
  return '~dependsOn' in items ? (items as FollowingItems).behaviour : undefined;
}

function isStale(field: Field): field is ControlField {
  return isControl(field) && !!field.node.dependence && !!field.reading.issue;
}

/** Clears a choice that is no longer offered. That is a change too, so further lists follow. */
function dropStaleChoice(editor: Editor, root: Scope): void {
  const stale: (Field | undefined)[] = root.select(isStale);
  // A list whose source is stale too does not know yet what it offers.
  const field = root
    .select(isStale)
    .find(({ scope, node }) => !stale.includes(scope.resolve(node.dependence?.source ?? '')));
  if (!field) return;
  const offered: unknown[] = field.items.flatMap((item) => (item.disabled ? [] : item.key));
  const kept = toArray(field.inputIn(defaultLocale)).filter((key) => offered.includes(key));
  editor.change(field, () => field.state.put({ value: holdsList(field.node) ? kept : '' }));
}

/**
 * Items that follow another field. A chosen value that is no longer offered is cleared.
 * `list` is given that field's value, or its empty value; annotate it if it is not a string.
 */
export function dependsOn<
  const Name extends string,
  const List extends StaticItems,
  Value = string | null,
>(name: Name, list: (value: Value) => List | undefined): NoInfer<DependentItems<List, Name>> {
  const dependence: Dependence = {
    source: name,
    itemsFor: (value) => listItems(list(value as Value) ?? []),
  };
  const items = { '~dependsOn': name, list, behaviour: { dependence, afterEdit: dropStaleChoice } };
  return items;
}
