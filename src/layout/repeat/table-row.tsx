/** @jsxRuntime classic */
/** @jsx h */
import type { ClipboardEvent, ReactNode } from 'react';
import { decorate, h, Slot } from '../../drawing/jsx.js';
import { memoised } from '../../drawing/memoised.js';
import type { Place } from '../../drawing/place.js';
import type { RowChange } from './change-rows.js';
import { readPaste } from './clipboard.js';
import { otherColumns } from './columns.js';
import type { Column } from './columns.js';
import type { Notice } from './paste-notice.js';
import { controlIn, pasteCells } from './paste.js';
import { buttonsOf, drawRowButton, drawRowMarker } from './row-buttons.js';
import type { RowProps } from './row-buttons.js';
import { CellContent, widthOf } from './table-cell.js';

const ICON = {
  width: 14,
  height: 14,
  viewBox: '0 0 14 14',
  fill: 'none',
  stroke: 'currentColor',
  strokeWidth: 1.5,
};

const PATHS: Partial<Record<RowChange, string>> = {
  up: 'M7 13V1M2 6l5-5 5 5',
  down: 'M7 1v12M2 8l5 5 5-5',
  duplicate: 'M4.5 4.5h8v8h-8zM1.5 10V1.5H10',
  remove: 'M2 2l10 10M12 2L2 12',
};

interface TableRowProps extends RowProps {
  columns: readonly Column[];
  tell: (notice: Notice) => void;
}

function drawIcon({ theme }: Place, change: RowChange): ReactNode {
  const slot = theme.slot('tableIcon');
  return slot.elementName === 'svg'
    ? decorate(slot, ICON, <path d={PATHS[change]} />)
    : decorate(slot, { 'data-change': change });
}

function insertAtCaret(input: HTMLInputElement, text: string): void {
  const fitted = input.localName === 'textarea' ? text : text.replaceAll('\n', ' ');
  input.setRangeText(fitted, input.selectionStart as number, input.selectionEnd as number, 'end');
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

function paste(event: ClipboardEvent, row: TableRowProps, from: number): void {
  const { field, scope, place, index, columns, tell } = row;
  const origin = event.target as HTMLInputElement;
  const isClosed = place.locked || place.plaintext || origin.readOnly;
  // A group or a list has no columns, and an inner table has had its turn.
  if (event.defaultPrevented || isClosed || !controlIn(columns[from], scope)) return;
  const pasted = readPaste(event.clipboardData, origin);
  if (pasted === undefined) return;
  event.preventDefault();
  if (typeof pasted === 'string') return insertAtCaret(origin, pasted);
  const cells = { rows: pasted, firstRow: index, columns: columns.slice(from) };
  const leftOut = pasteCells(field, cells, place);
  tell({ leftOut, origin, rows: field.state.rows.value });
}

export function TableRow(row: TableRowProps): ReactNode {
  const { field, scope, place, index, layout, columns } = row;
  const { theme } = place;
  const buttons = buttonsOf(row);
  const Content = memoised(CellContent);
  const content = (column: Column): ReactNode => (
    <Content key={column.key} column={column} row={scope} place={place} index={index} />
  );
  const cell = (column: Column, at: number): ReactNode => (
    <Slot
      key={column.key}
      of={theme.slot('tableCell', widthOf(column))}
      onPaste={(event: ClipboardEvent) => paste(event, row, at)}
    >
      {content(column)}
    </Slot>
  );
  return (
    <Slot of={theme.slot('tableRow')}>
      {layout ? layout(index) : columns.map(cell)}
      <Slot of={theme.slot('tableActions')} hidden={!buttons.length}>
        {drawRowMarker(row)}
        {!layout && otherColumns(field, columns).map(content)}
        <Slot of={theme.slot('tableButtons')}>
          {buttons.map((it) => drawRowButton(row, it, 'tableButton', drawIcon(place, it.change)))}
        </Slot>
      </Slot>
    </Slot>
  );
}
