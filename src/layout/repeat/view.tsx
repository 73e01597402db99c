/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { describedBy, useDisplay } from '../../drawing/display.js';
import { drawDescription, drawFeedback } from '../../drawing/feedback.js';
import { drawIntentButton } from '../../drawing/intent-button.js';
import { h, Slot } from '../../drawing/jsx.js';
import { memoised } from '../../drawing/memoised.js';
import { drawNodes } from '../../drawing/nodes.js';
import { varied } from '../../drawing/place.js';
import type { ContainerProps, Place, RowLayout } from '../../drawing/place.js';
import { boxProps, mergeProps } from '../../drawing/props.js';
import { useWatched } from '../../drawing/use-watched.js';
import type { RepeatField } from '../../engine/field.js';
import type { Scope } from '../../engine/scope.js';
import * as phrases from '../../i18n/phrases.js';
import type { Phrase } from '../../i18n/phrases.js';
import { builtIn, translated } from '../../i18n/text.js';
import { useMemo } from '../../model/borrowed-react.js';
import type { RepeatMember } from '../../model/plan.js';
import { postedName, ROW } from '../../model/posting.js';
import { idOf } from '../../mounted/page.js';
import { canChangeRows } from './change-rows.js';
import type { RowChange } from './change-rows.js';
import { keyMemberOf } from './identity.js';
import { placeIn } from './match-rows.js';
import { pressRowButton, rowButtonId } from './press.js';

const BUTTONS = {
  add: ['addButton', phrases.addRow],
  remove: ['removeButton', phrases.removeRow],
  up: ['moveButton', phrases.moveUp],
  down: ['moveButton', phrases.moveDown],
} as const satisfies Record<RowChange, [string, Phrase]>;

function rowName({ locale }: Place, index: number): string {
  return builtIn(phrases.row, locale, { number: index + 1 });
}

function drawRowButton(
  field: RepeatField,
  place: Place,
  change: RowChange,
  index: number,
  enabled: boolean,
): ReactNode {
  const { path, node } = field;
  const [slot, phrase] = BUTTONS[change];
  const text = builtIn(phrase, place.locale);
  const adds = change === 'add';
  return drawIntentButton(place, {
    slot,
    intent: `${change}:${index}:${path}`,
    press: () => pressRowButton(place.mounted, field, change, index),
    label: (adds && translated(node.options.addLabel, place)) || text,
    props: {
      id: rowButtonId(place.idPrefix, path, change, index),
      'aria-label': adds ? undefined : `${text} (${rowName(place, index)})`,
      disabled: !enabled,
    },
  });
}

interface RowProps {
  field: RepeatField;
  scope: Scope;
  place: Place;
  path: string;
  index: number;
  canRemove: boolean;
  isLast: boolean;
  origin: string;
  layout: RowLayout | undefined;
}

function Row({
  field,
  scope,
  place,
  path,
  index,
  canRemove,
  isLast,
  origin,
  layout,
}: RowProps): ReactNode {
  const { theme } = place;
  const editable = !place.plaintext;
  const { sortable, min, max = Infinity } = field.node.options;
  const fields = useMemo(
    () => drawNodes(field.member.children, { ...place, scope }),
    [field, place, scope],
  );
  const slot = theme.slot('repeatRow');
  const named = slot.elementName === 'div' && {
    role: 'group',
    'aria-label': rowName(place, index),
  };
  const removable = editable && (min !== max || canRemove);
  return (
    <Slot of={slot} {...named}>
      {layout ? layout(index) : <Slot of={theme.slot('groupBody')}>{fields}</Slot>}
      <Slot of={theme.slot('repeatButtons')}>
        <input
          type="hidden"
          name={postedName(`${path}.${index}.${ROW}`, place.nameStyle)}
          value={origin}
        />
        {editable && sortable && drawRowButton(field, place, 'up', index, index > 0)}
        {editable && sortable && drawRowButton(field, place, 'down', index, !isLast)}
        {removable && drawRowButton(field, place, 'remove', index, canRemove)}
      </Slot>
    </Slot>
  );
}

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

export function Repeat({
  field,
  place: outer,
  extra,
  layout,
}: ContainerProps<RepeatField>): ReactNode {
  const { label, options } = field.node;
  const place = useMemo(() => varied(outer, options), [outer, options]);
  const display = useDisplay(field, place);
  const rows = useWatched(readRows, field);
  const origins = useWatched(readOrigins, field);
  const { theme } = place;
  const id = idOf(place.idPrefix, display.path);
  const subject = { field, place, display, id };
  const canAdd = canChangeRows(field, 'add', 0);
  const canRemove = canChangeRows(field, 'remove', 0);
  const offersAdd = !place.plaintext && (canAdd || options.min !== options.max);
  const own = { id, tabIndex: -1, 'aria-describedby': describedBy(subject) };
  const MemoisedRow = memoised(Row);
  return (
    <Slot of={theme.slot('repeat')} {...mergeProps(boxProps(options), extra, own)}>
      {label != null && <Slot of={theme.slot('repeatLabel')}>{translated(label, place)}</Slot>}
      {drawDescription(subject, 'groupDescription')}
      {rows.map((scope, index) => (
        <MemoisedRow
          key={scope.state.key}
          {...{ field, scope, place, index, canRemove, layout }}
          path={display.path}
          origin={origins[index] as string}
          isLast={index === rows.length - 1}
        />
      ))}
      {offersAdd && (
        <Slot of={theme.slot('buttons')}>{drawRowButton(field, place, 'add', 0, canAdd)}</Slot>
      )}
      {drawFeedback(subject, false)}
    </Slot>
  );
}
