/** @jsxRuntime classic */
/** @jsx h */
import type { ClipboardEvent, ReactNode } from 'react';
import { decorate, h, Slot } from '../../drawing/jsx.js';
import { memoised } from '../../drawing/memoised.js';
import { drawNodes } from '../../drawing/nodes.js';
import { varied } from '../../drawing/place.js';
import type { ContainerProps, Place } from '../../drawing/place.js';
import { keyOf } from '../../drawing/text-nodes.js';
import { useWatched } from '../../drawing/use-watched.js';
import type { RepeatField } from '../../engine/field.js';
import { labelText } from '../../engine/messages.js';
import type { Scope } from '../../engine/scope.js';
import * as phrases from '../../i18n/phrases.js';
import { builtIn, translated } from '../../i18n/text.js';
import type { Text } from '../../i18n/text.js';
import { useMemo } from '../../model/borrowed-react.js';
import type { Node } from '../../model/nodes.js';
import type { Member, Placed } from '../../model/plan.js';
import { asCondition } from '../../model/rule.js';
import { cellTable, tableTable } from '../../renderer/features/long-forms.js';
import type { SlotName } from '../../renderer/slots.js';
import type { RowChange } from './change-rows.js';
import { columnsOf, isSeen, scopeOf, shownIn } from './columns.js';
import type { Column } from './columns.js';
import { List } from './list.js';
import { pasteCells, readCells } from './paste.js';
import { buttonsOf, drawRowButton, drawRowMarker, rowName } from './row-buttons.js';
import type { RowButton, RowProps } from './row-buttons.js';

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

const known = new WeakMap<Member, Column[]>();

function allColumns({ member }: RepeatField): Column[] {
  const columns = known.get(member) ?? columnsOf(member.children);
  known.set(member, columns);
  return columns;
}

function nodeOf({ holds }: Column): Node {
  return (holds[0] as Placed).node;
}

function widthOf(column: Column): SlotName | false {
  const node = nodeOf(column);
  if (node.type !== 'control') return false;
  const { empty, shape, limit, options, view } = node;
  const hasAddons = !!(options.prefix ?? options.suffix ?? view?.drawAddons);
  return (empty === '' || shape.startsWith('choice') || !!limit || hasAddons) && 'tableWide';
}

interface CellProps {
  column: Column;
  row: Scope;
  place: Place;
  index: number;
}

/** Wrapped, because results are compared key by key. */
function readShown(column: Column, row: Scope): [Placed | undefined] {
  return [shownIn(column, row)];
}

function CellContent({ column, row, place, index }: CellProps): ReactNode {
  const [placed] = useWatched(readShown, column, row);
  const inside = useMemo(() => {
    const own = { ...varied(place, { mode: 'vertical' }), scope: scopeOf(column, row) };
    if (placed?.node.type !== 'control') return own;
    return { ...varied(own, {}, cellTable), rowName: rowName(place, index) };
  }, [place, column, row, placed, index]);
  return placed && drawNodes([placed], inside);
}

function Row(props: RowProps): ReactNode {
  const { field, scope, place, index, layout } = props;
  const { theme } = place;
  const columns = allColumns(field);
  const Content = memoised(CellContent);
  const content = (column: Column, key?: number): ReactNode => (
    <Content key={key} column={column} row={scope} place={place} index={index} />
  );

  function paste(event: ClipboardEvent, from: number): void {
    const text = event.clipboardData.getData('text/plain');
    const cells = readCells(text);
    const isProse = (event.target as Element).localName === 'textarea' && !text.includes('\t');
    if (event.defaultPrevented || isProse || place.locked || cells.flat().length < 2) return;
    event.preventDefault();
    event.stopPropagation();
    pasteCells(field, place, columns.filter(isSeen).slice(from), index, cells);
  }

  const icon = ({ change }: RowButton): ReactNode => {
    const slot = theme.slot('tableIcon');
    return slot.elementName === 'svg'
      ? decorate(slot, ICON, <path d={PATHS[change]} />)
      : decorate(slot, { 'data-change': change });
  };

  return (
    <Slot of={theme.slot('tableRow')}>
      {layout
        ? layout(index)
        : columns.filter(isSeen).map((column, at) => (
            <Slot
              key={at}
              of={theme.slot('tableCell', widthOf(column))}
              onPaste={(event: ClipboardEvent) => paste(event, at)}
            >
              {content(column)}
            </Slot>
          ))}
      <Slot of={theme.slot('tableActions')}>
        {drawRowMarker(props)}
        {!layout && columns.filter((column) => !isSeen(column)).map(content)}
        <Slot of={theme.slot('tableButtons')}>
          {buttonsOf(props).map((button) =>
            drawRowButton(props, button, 'tableButton', icon(button)),
          )}
        </Slot>
      </Slot>
    </Slot>
  );
}

function drawHeading(column: Column, key: number, place: Place): ReactNode {
  const { theme } = place;
  const node = nodeOf(column);
  const label = 'label' in node && translated(node.label as Text, place);
  const { required, description } = node.type === 'control' ? node.options : {};
  const marked = required && !asCondition(required) && !place.plaintext;
  // A heading without a text would be announced as a blank one.
  if (!label) return <Slot key={key} of={theme.slot('tableHeading')} tag="td" />;
  return (
    <Slot key={key + keyOf(label)} of={theme.slot('tableHeading')} scope="col">
      {label}
      {marked && decorate(theme.slot('requiredMark'), undefined, '*')}
      {description && decorate(theme.slot('tableHint'), undefined, translated(description, place))}
    </Slot>
  );
}

export function Table(props: ContainerProps<RepeatField>): ReactNode {
  const { field } = props;
  function drawAround(rows: ReactNode[], place: Place): ReactNode {
    const { theme, locale } = place;
    const name = labelText(field, place);
    // With nothing in it that takes the focus, a keyboard could not scroll it.
    const reachable = (place.plaintext || place.locked || !rows.length) && {
      tabIndex: 0,
      role: 'group',
      'aria-label': name,
    };
    return (
      <Slot of={theme.slot('tableScroller')} {...reachable}>
        <Slot of={theme.slot('table')} aria-label={name}>
          <Slot of={theme.slot('tableHead')}>
            <Slot of={theme.slot('tableRow')}>
              {allColumns(field)
                .filter(isSeen)
                .map((column, at) => drawHeading(column, at, place))}
              <Slot of={theme.slot('tableHeading')} scope="col">
                <Slot of={theme.slot('assistiveText')}>{builtIn(phrases.rowActions, locale)}</Slot>
              </Slot>
            </Slot>
          </Slot>
          <Slot of={theme.slot('tableBody')}>{rows}</Slot>
        </Slot>
      </Slot>
    );
  }
  return <List {...props} table={tableTable} Row={Row} drawAround={drawAround} />;
}
