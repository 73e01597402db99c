import type { ReactNode } from 'react';
import * as phrases from '../i18n/phrases.js';
import type { Phrase } from '../i18n/phrases.js';
import { builtIn, translated } from '../i18n/text.js';
import type { RepeatNode } from '../model/nodes.js';
import { postedName, ROW } from '../model/posting.js';
import { idOf } from '../state/ids.js';
import { pressRowButton, rowButtonId } from '../state/rows.js';
import { canChangeRows } from '../validation/actions.js';
import type { RowChange } from '../validation/actions.js';
import type { Field } from '../validation/field.js';
import type { Scope } from '../validation/scope.js';
import { drawButtonLine, drawIntentButton } from './buttons.js';
import { describedBy } from './field-state.js';
import { memoised } from './memoised.js';
import { varied } from './place.js';
import type { ContainerProps, Place, RowLayout } from './place.js';
import { boxProps, mergeProps } from './props.js';

type RepeatField = Field<RepeatNode>;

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
    press: () => pressRowButton(place.store, field, change, index),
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
  layout: RowLayout | undefined;
}

function Row({ field, scope, place, path, index, canRemove, isLast, layout }: RowProps): ReactNode {
  const { theme } = place;
  const { createElement, draw, useMemo } = place.ui;
  const editable = !place.plaintext;
  const { sortable, min, max = Infinity } = field.node.options;
  const fields = useMemo(
    () => place.ui.drawNodes(field.member.children, { ...place, scope }),
    [field, place, scope],
  );
  const name = postedName(`${path}.${index}.${ROW}`, place.nameStyle);
  const slot = theme.slot('repeatRow');
  return draw(
    slot,
    slot.elementName === 'div' ? { role: 'group', 'aria-label': rowName(place, index) } : undefined,
    layout ? layout(index) : draw(theme.slot('groupBody'), undefined, fields),
    draw(
      theme.slot('repeatButtons'),
      undefined,
      createElement('input', { type: 'hidden', name, value: '' }),
      editable && sortable && drawRowButton(field, place, 'up', index, index > 0),
      editable && sortable && drawRowButton(field, place, 'down', index, !isLast),
      editable &&
        (min !== max || canRemove) &&
        drawRowButton(field, place, 'remove', index, canRemove),
    ),
  );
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
  const { ui } = outer;
  const { createElement, draw, useFieldState, useMemo, useWatched } = ui;
  const { label, options } = field.node;
  const place = useMemo(() => varied(outer, options), [outer, options]);
  const state = useFieldState(field, place);
  const rows = useWatched(readRows, field);
  const { theme } = place;
  const id = idOf(place.idPrefix, state.path);
  const subject = { field, place, state, id };
  const canAdd = canChangeRows(field, 'add', 0);
  const canRemove = canChangeRows(field, 'remove', 0);
  const offersAdd = !place.plaintext && (canAdd || options.min !== options.max);
  return draw(
    theme.slot('repeat'),
    mergeProps(boxProps(options), extra, {
      id,
      tabIndex: -1,
      'aria-describedby': describedBy(subject),
    }),
    label != null && draw(theme.slot('repeatLabel'), undefined, translated(label, place)),
    ui.drawDescription(subject, 'groupDescription'),
    rows.map((scope, index) =>
      createElement(memoised(ui, Row), {
        ...{ field, scope, place, index, canRemove, layout },
        key: scope.entry.key,
        path: state.path,
        isLast: index === rows.length - 1,
      }),
    ),
    offersAdd && drawButtonLine(place, drawRowButton(field, place, 'add', 0, canAdd)),
    ui.drawFeedback(subject, false),
  );
}
