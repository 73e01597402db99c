/** @jsxRuntime classic */
/** @jsx h */
import type { ReactNode } from 'react';
import { h, Slot } from '../../drawing/jsx.js';
import { memoised } from '../../drawing/memoised.js';
import { drawNodes } from '../../drawing/nodes.js';
import type { ContainerProps } from '../../drawing/place.js';
import type { RepeatField } from '../../engine/field.js';
import { useMemo } from '../../model/borrowed-react.js';
import { rowsTable } from '../../renderer/features/long-forms.js';
import type { SlotName } from '../../renderer/slots.js';
import type { RowChange } from './change-rows.js';
import { List } from './list.js';
import { buttonsOf, drawRowButton, drawRowMarker, rowName } from './row-buttons.js';
import type { RowProps } from './row-buttons.js';

const SLOTS: Record<RowChange, SlotName> = {
  add: 'addButton',
  remove: 'removeButton',
  up: 'moveButton',
  down: 'moveButton',
  duplicate: 'duplicateButton',
};

function Row(row: RowProps): ReactNode {
  const { field, scope, place, index, layout } = row;
  const { theme } = place;
  const fields = useMemo(
    () => drawNodes(field.member.children, { ...place, scope }),
    [field, place, scope],
  );
  const slot = theme.slot('repeatRow');
  const named = slot.elementName === 'div' && {
    role: 'group',
    'aria-label': rowName(place, index),
  };
  return (
    <Slot of={slot} {...named}>
      {layout ? layout(index) : <Slot of={theme.slot('groupBody')}>{fields}</Slot>}
      <Slot of={theme.slot('repeatButtons')}>
        {drawRowMarker(row)}
        {buttonsOf(row).map((button) => drawRowButton(row, button, SLOTS[button.change]))}
      </Slot>
    </Slot>
  );
}

function drawRows(rows: RowProps[]): ReactNode {
  const MemoisedRow = memoised(Row);
  return rows.map((row) => <MemoisedRow key={row.scope.state.key} {...row} />);
}

export function Repeat(props: ContainerProps<RepeatField>): ReactNode {
  return <List {...props} table={rowsTable} drawRows={drawRows} />;
}
