/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { describedBy, useDisplay } from '../../drawing/display.js';
import { drawDescription, drawFeedback } from '../../drawing/feedback.js';
import { h, Slot } from '../../drawing/jsx.js';
import { varied } from '../../drawing/place.js';
import type { ContainerProps, Place } from '../../drawing/place.js';
import { boxProps, mergeProps } from '../../drawing/props.js';
import { withoutTags } from '../../drawing/text-nodes.js';
import { useWatched } from '../../drawing/use-watched.js';
import type { RepeatField } from '../../engine/field.js';
import type { Scope } from '../../engine/scope.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn, translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { useMemo } from '../../model/borrowed-react.js';
import type { RepeatMember } from '../../model/plan.js';
import { idOf } from '../../mounted/page.js';
import type { SlotName } from '../../renderer/slots.js';
import type { FeatureTable } from '../../renderer/version.js';
import { canChangeRows } from './change-rows.js';
import { keyMemberOf } from './identity.js';
import { placeIn } from './match-rows.js';
import { drawRowButton } from './row-buttons.js';
import type { RowButton, RowProps } from './row-buttons.js';

/** For a server that knows the record: which of its rows each is, unless a key or its place tells. */
function readOrigins({ state, member }: RepeatField): string[] {
  state.saved.get();
  const hasKey = keyMemberOf(member as RepeatMember);
  const placeOf = placeIn(state.savedRows);
  return state.rows.get().map((row, index) => {
    const place = placeOf(row) ?? (index < state.savedRows.length ? 'new' : `${index}`);
    return hasKey || place === `${index}` ? '' : place;
  });
}

function readRows(field: RepeatField): readonly Scope[] {
  return field.scopes;
}

/** In the cell of a table, a legend is for screen readers alone, and also names the row. */
export function drawLegend(
  slot: SlotName,
  label: Text,
  place: Place,
  row: string | undefined,
  id?: string,
): ReactNode {
  if (label == null) return null;
  const text = translated(label, place);
  return (
    <Slot of={place.theme.slot(slot, !!row && 'labelHidden')} id={id}>
      {row ? withoutTags([text, ` (${row})`]) : text}
    </Slot>
  );
}

interface ListProps extends ContainerProps<RepeatField> {
  table: FeatureTable;
  drawRows: (rows: RowProps[], place: Place, labelId: string | undefined) => ReactNode;
}

/** What a `repeat` and a `table` share: the fieldset, the button that adds a row, and the message. */
export function List({
  field,
  place: outer,
  extra,
  layout,
  table,
  drawRows,
}: ListProps): ReactNode {
  const { label, options } = field.node;
  const place = useMemo(
    () => ({ ...varied(outer, options, table), rowName: undefined }),
    [outer, options, table],
  );
  const display = useDisplay(field, place);
  const scopes = useWatched(readRows, field);
  const origins = useWatched(readOrigins, field);
  const { theme, locale } = place;
  const id = idOf(place.idPrefix, display.path);
  const subject = { field, place, display, id };
  const canAdd = canChangeRows(field, 'add', 0);
  const canRemove = canChangeRows(field, 'remove', 0);
  const offersAdd = !place.plaintext && (canAdd || options.min !== options.max);
  const add: RowButton = { change: 'add', text: builtIn(phrases.addRow, locale), enabled: canAdd };
  const own = { id, tabIndex: -1, 'aria-describedby': describedBy(subject) };
  const labelId =
    label != null && theme.slot('repeatLabel').elementName ? `${id}_label` : undefined;
  const rows = scopes.map((scope, index) => ({
    ...{ field, scope, place, index, canRemove, layout },
    canAdd: canAdd && !!options.duplicable,
    path: display.path,
    origin: origins[index] as string,
    isLast: index === scopes.length - 1,
  }));
  return (
    <Slot of={theme.slot('repeat')} {...mergeProps(boxProps(options), extra, own)}>
      {drawLegend('repeatLabel', label, place, outer.rowName, labelId)}
      {drawDescription(subject, 'groupDescription')}
      {drawRows(rows, place, labelId)}
      {offersAdd && (
        <Slot of={theme.slot('buttons')}>
          {drawRowButton({ field, place, index: 0 }, add, 'addButton')}
        </Slot>
      )}
      {drawFeedback(subject, false)}
    </Slot>
  );
}
