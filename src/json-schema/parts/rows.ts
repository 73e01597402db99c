import type { ReactNode } from 'react';
import { varied } from '../../drawing/place.js';
import type { ContainerProps } from '../../drawing/place.js';
import type { Field, RepeatField } from '../../engine/field.js';
import type { Scope } from '../../engine/scope.js';
import type { Text } from '../../i18n/text.js';
import { listNode } from '../../layout/repeat/list-node.js';
import { Repeat } from '../../layout/repeat/view.js';
import { useMemo } from '../../model/borrowed-react.js';
import { addTo, equal } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import { seal } from '../../model/infer.js';
import type { FormNode } from '../../model/infer.js';
import type { RepeatOptions } from '../../model/options.js';
import { lineTable, listTable } from '../../renderer/features/json-schema.js';
import type { Names } from '../names.js';
import type { Outcome, Reader, Showing, Site } from '../part.js';
import { fieldOf } from './field-of.js';
import { asOrigin, NEW, Origin, originControl } from './origin.js';

/** What the rows of a list or a map hold. */
export interface RowPlan {
  name: string;
  label: Text;
  options: RepeatOptions;
  lock: Site['lock'];
  /** Those of a row. */
  names: Names;
  nodes: FormNode[];
  valueKey?: string | undefined;
  /** A row fits on one line. */
  isLine: boolean;
  /** What tells a stored row from the others, whatever else changes in it. */
  idOf(stored: unknown): string | undefined;
  show(stored: unknown, showing: Showing): Data;
  read(row: Scope, stored: unknown, reader: Reader): Outcome;
}

export interface RowsOutcome {
  field: Field;
  /** Absent while the list is not the person's to change. */
  rows?: { stored: unknown; outcome: Outcome }[];
  edited: boolean;
}

export interface Rows {
  node: FormNode;
  show(stored: readonly unknown[], showing: Showing): Data[];
  read(scope: Scope, stored: readonly unknown[], reader: Reader): RowsOutcome;
}

function List(props: ContainerProps<RepeatField>): ReactNode {
  const place = useMemo(() => varied(props.place, {}, listTable), [props.place]);
  return Repeat({ ...props, place });
}

function Lines(props: ContainerProps<RepeatField>): ReactNode {
  const place = useMemo(() => varied(props.place, { mode: 'vertical' }, lineTable), [props.place]);
  return List({ ...props, place });
}

const GONE = { attributes: { hidden: true, disabled: true } };
const NO_BUTTONS = { sortable: false, config: { addButton: GONE, removeButton: GONE } };

/** A `repeat` whose rows know which stored value each began as. `initial` is for a new row around it. */
export function rowsOf(plan: RowPlan, initial: readonly unknown[]): Rows {
  const { name, label, lock, valueKey } = plan;
  const origin = originControl(plan.names, false);
  const isLocked = lock.readOnly || lock.disabled;

  function originsOf(stored: readonly unknown[]): (Origin | undefined)[] {
    const ids = stored.map(plan.idOf);
    const areUnique = new Set(ids).size === ids.length;
    return stored.map((it, at) =>
      it === undefined ? it : new Origin(it, true, areUnique ? ids[at] : undefined),
    );
  }

  function show(stored: readonly unknown[], { fills }: Showing): Data[] {
    return originsOf(stored).map((it) => ({
      ...plan.show(it?.value, { fills }),
      [origin.name]: it,
    }));
  }

  /** The stored value of each row. No two get the same. */
  function match(rows: readonly Scope[], stored: readonly unknown[]): (Origin | undefined)[] {
    const states = rows.map((row) => origin.fieldIn(row).state);
    const inputs = states.map((state) => state.input.get());
    const free = new Map<unknown, Origin[]>();
    // A request, a draft and a page that comes back from a server hold only the marks.
    if (inputs.some(({ value }) => value !== NEW && !asOrigin(value))) {
      for (const it of originsOf(stored).reverse()) if (it) addTo(free, it.mark, it);
    }
    const taken = new Set<Origin | undefined>();
    const marked = inputs.map(({ value }) => {
      const found = asOrigin(value) ?? free.get(value)?.pop();
      return taken.size < taken.add(found).size ? found : undefined;
    });
    // Where a request has no mark, or one from before the last save, the engine's guess stands.
    return inputs.map(({ value, typedIn }, at) => {
      const guess = asOrigin(states[at]?.saved.get()?.value);
      if (marked[at] || value === NEW || asOrigin(value) || !guess) return marked[at];
      if (guess.mark === value) return guess;
      return !value || !(typedIn || guess.hasId) ? free.get(guess.mark)?.pop() : undefined;
    });
  }

  const options = { ...plan.options, ...(isLocked && NO_BUTTONS) };
  const list = listNode(
    name,
    label,
    [...plan.nodes, origin.node],
    options,
    plan.isLine ? Lines : List,
  );
  const defaultRows = show(initial, { fills: true });
  const node: FormNode = seal({ ...list, valueKey, defaultRows, originOf: origin.markIn });

  return {
    node,
    show,
    read(scope, stored, reader) {
      const field = fieldOf(scope, name, node);
      if (reader.isOff(field) || (isLocked && (!reader.isNew || lock.disabled)))
        return { field, edited: false };
      const rows = match(field.scopes, stored).map((found, at) => {
        const row = field.scopes[at] as Scope;
        const guess = origin.fieldIn(row).state.saved.get()?.value;
        const isMistaken = reader.isMistaken || `${guess ?? NEW}` !== `${found ?? NEW}`;
        const inRow = {
          ...reader,
          isMistaken,
          posted: undefined,
          isNew: reader.isNew || !found,
        };
        return {
          stored: found?.value,
          outcome: plan.read(row, found?.value, found ? inRow : { ...inRow, fills: true }),
        };
      });
      const edited =
        rows.length !== stored.length ||
        rows.some((row, at) => row.outcome.edited || !equal(row.stored, stored[at]));
      return { field, rows, edited };
    },
  };
}
