/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { drawIntentButton } from '../../drawing/intent-button.js';
import { h } from '../../drawing/jsx.js';
import type { Place, RowLayout } from '../../drawing/place.js';
import type { RepeatField } from '../../engine/field.js';
import type { Scope } from '../../engine/scope.js';
import * as phrases from '../../i18n/phrases.js';
import type { Phrase } from '../../i18n/phrases.js';
import { builtIn, translated } from '../../i18n/text.js';
import { Fragment } from '../../model/borrowed-react.js';
import { postedName, ROW } from '../../model/posting.js';
import type { SlotName } from '../../renderer/slots.js';
import type { RowChange } from './change-rows.js';
import { pressRowButton, rowButtonId } from './press.js';

/** What the drawing of one row is given. It renders again only when one of these changes. */
export interface RowProps {
  field: RepeatField;
  scope: Scope;
  place: Place;
  path: string;
  index: number;
  canAdd: boolean;
  canRemove: boolean;
  isLast: boolean;
  origin: string;
  layout: RowLayout | undefined;
}

export interface RowButton {
  change: RowChange;
  text: string;
  enabled: boolean;
}

export function rowName({ locale }: Place, index: number): string {
  return builtIn(phrases.row, locale, { number: index + 1 });
}

/** The buttons that a row has. */
export function buttonsOf({
  field,
  place,
  index,
  canAdd,
  canRemove,
  isLast,
}: RowProps): RowButton[] {
  const { sortable, duplicable, min, max = Infinity } = field.node.options;
  const all: [unknown, RowChange, Phrase, boolean][] = [
    [sortable, 'up', phrases.moveUp, index > 0],
    [sortable, 'down', phrases.moveDown, !isLast],
    [duplicable, 'duplicate', phrases.duplicateRow, canAdd],
    [min !== max || canRemove, 'remove', phrases.removeRow, canRemove],
  ];
  return all.flatMap(([offered, change, phrase, enabled]) =>
    offered && !place.plaintext ? { change, enabled, text: builtIn(phrase, place.locale) } : [],
  );
}

export function drawRowButton(
  { field, place, index }: Pick<RowProps, 'field' | 'place' | 'index'>,
  { change, text, enabled }: RowButton,
  slot: SlotName,
  icon?: ReactNode,
): ReactNode {
  const { path, node } = field;
  const adds = change === 'add';
  return (
    <Fragment key={change}>
      {drawIntentButton(place, {
        slot,
        intent: `${change}:${index}:${path}`,
        press: () => pressRowButton(place.mounted, field, change, index),
        label: icon || (adds && translated(node.options.addLabel, place)) || text,
        joined: slot === 'tableButton',
        props: {
          id: rowButtonId(place.idPrefix, path, change, index),
          title: icon ? text : undefined,
          'aria-label': adds ? undefined : `${text} (${rowName(place, index)})`,
          disabled: !enabled,
        },
      })}
    </Fragment>
  );
}

/** Posts the row even if all that it holds is unticked. */
export function drawRowMarker({ path, index, origin, place }: RowProps): ReactNode {
  return (
    <input
      type="hidden"
      name={postedName(`${path}.${index}.${ROW}`, place.nameStyle)}
      value={origin}
    />
  );
}
