import { meaningOf, meanTheSame } from '../../engine/defaults.js';
import { isControl } from '../../engine/field.js';
import type { ControlField, Field } from '../../engine/field.js';
import type { Input } from '../../engine/node-state.js';
import type { Scope } from '../../engine/scope.js';
import { defaultLocale } from '../../i18n/default-locale.js';
import { holdsList } from '../../model/control-node.js';
import type { Behaviour, Dependence } from '../../model/control-node.js';
import { equal, toArray } from '../../model/data.js';
import { textIn } from '../../model/entries.js';
import { listItems } from '../../model/items.js';
import type { DependentItems, Items, StaticItems } from '../../model/items.js';
import type { Editor } from '../../mounted/editor.js';
import { canBeChosen, sourceOf } from './items.js';
import { drawSource } from './posted.js';

/** What `dependsOn` gives, behind its public type. */
interface FollowingItems extends DependentItems {
  behaviour: Pick<Behaviour, 'dependence' | 'onEdit'>;
}

/** What a control with these items does beyond a fixed list, if they follow another field. */
export function dependentBehaviour(items: Items): FollowingItems['behaviour'] | undefined {
  return '~dependsOn' in items ? (items as FollowingItems).behaviour : undefined;
}

/** A disabled field still shows its value, so its list stays. */
function sourceValue(field: ControlField): unknown {
  const source = sourceOf(field);
  const shown = source?.visible && source.disabled ? source.reading.value : undefined;
  return shown ?? source?.peer.value ?? null;
}

function followsEdit(field: ControlField): boolean {
  const source = sourceOf(field);
  if (!source) return false;
  // A list gives the items nothing but its rows.
  if (!isControl(source)) return source.state.rows.get().length !== source.state.savedRows.length;
  const saved = source.state.saved.get();
  // A `computed` has no saved input.
  const start = { value: source.derivedInput ? saved?.value : saved?.input };
  return !meanTheSame(source.node, source.input, start) || followsEdit(source);
}

function isDependent(field: Field): field is ControlField {
  return isControl(field) && !!field.node.dependence;
}

/** Text in a combobox is no other value yet, and may end in the same one. */
function isSearched(source: Field | undefined): boolean {
  return !!source && isControl(source) && !!source.node.entries && !!textIn(source.input.value);
}

/** Clears each choice that an edit of its source leaves unoffered, down a whole chain of lists. */
function dropStaleChoices(editor: Editor, root: Scope): () => void {
  const inputOf = ({ state }: Field): Input => state.input.value;
  const sourceInput = (field: ControlField): unknown => {
    const source = sourceOf(field);
    // Its input and not its value, which also changes when the source's own items arrive.
    return (
      source?.visible &&
      (isControl(source) ? meaningOf(source.node, source.input) : source.peer.value)
    );
  };
  const before = new Map(
    allFields(root)
      .filter(isDependent)
      .map((field) => [field, [inputOf(field), sourceInput(field)]]),
  );

  function isStale(field: ControlField): boolean {
    const [input, source] = before.get(field) ?? [];
    // A choice that was set along with its source may be waiting for its items.
    const isAwaited = input !== inputOf(field) && !field.items.length;
    if (isAwaited || isSearched(sourceOf(field))) return false;
    return !equal(source, sourceInput(field)) && !!field.reading.issue;
  }

  return () => {
    const stale: (Field | undefined)[] = [...before.keys()].filter(isStale);
    for (const field of [...before.keys()].filter(
      (it) => stale.includes(it) && !stale.includes(sourceOf(it)),
    )) {
      const offered: unknown[] = field.items.filter(canBeChosen).map((item) => item.key);
      const kept = toArray(field.inputIn(defaultLocale)).filter((key) => offered.includes(key));
      const value = field.node.write(holdsList(field.node) ? kept : null, defaultLocale);
      editor.change(field, () => field.state.put({ value }));
    }
  };
}

function allFields(scope: Scope): Field[] {
  return scope.fields.flatMap((field) => [field, ...field.scopes.flatMap(allFields)]);
}

/**
 * Items that follow another field. An edit of that field clears a choice that it leaves unoffered.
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
    sourceValue,
    followsEdit,
    drawSource,
  };
  const items = { '~dependsOn': name, list, behaviour: { dependence, onEdit: dropStaleChoices } };
  return items;
}
