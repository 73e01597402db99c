/** @jsxRuntime classic */
/** @jsx h */
import type { FocusEvent, ReactNode } from 'react';
import { h, Slot } from '../../drawing/jsx.js';
import { memoised } from '../../drawing/memoised.js';
import type { ContainerProps, Place } from '../../drawing/place.js';
import { useWatched } from '../../drawing/use-watched.js';
import type { RepeatField } from '../../engine/field.js';
import { Fragment, useState } from '../../model/borrowed-react.js';
import { tableTable } from '../../renderer/features/table.js';
import { readColumns } from './columns.js';
import { List } from './list.js';
import { drawNotice } from './paste-notice.js';
import type { Notice } from './paste-notice.js';
import { buttonsOf } from './row-buttons.js';
import type { RowProps } from './row-buttons.js';
import { drawHead } from './table-head.js';
import { TableRow } from './table-row.js';

/** A browser leaves a half hidden input where it is, and with it the message in its cell. */
function scrollToFocus({ currentTarget: scroller, target }: FocusEvent, place: Place): void {
  // During a press, the click would miss. A widget's menu may be in a portal.
  if (place.mounted.presses.isDown || !scroller.contains(target)) return;
  const view = scroller.getBoundingClientRect();
  for (const part of [target.closest('td') ?? target, target]) {
    const { left, right } = part.getBoundingClientRect();
    scroller.scrollLeft += left < view.left ? left - view.left : Math.max(0, right - view.right);
  }
}

export function Table(props: ContainerProps<RepeatField>): ReactNode {
  const { field } = props;
  const columns = useWatched(readColumns, field);
  const [notice, tell] = useState<Notice>();
  const Row = memoised(TableRow);

  function drawRows(rows: RowProps[], place: Place, labelId: string | undefined): ReactNode {
    const { theme } = place;
    const hasButtons = rows.slice(0, 1).flatMap(buttonsOf).length > 0;
    // With nothing in it that takes the focus, a keyboard could not scroll it.
    const reachable = (place.plaintext || place.locked || !rows.length) && {
      tabIndex: 0,
      role: 'group',
      'aria-labelledby': labelId,
    };
    const hasNews = !!notice?.leftOut.length && notice.rows === field.state.rows.value;
    return (
      <Fragment>
        <Slot
          of={theme.slot('tableScroller')}
          onFocus={(event: FocusEvent) => scrollToFocus(event, place)}
          {...reachable}
        >
          <Slot of={theme.slot('table')} aria-labelledby={labelId}>
            {drawHead(field, columns, hasButtons, place)}
            <Slot of={theme.slot('tableBody')}>
              {rows.map((row) => (
                <Row key={row.scope.state.key} {...row} columns={columns} tell={tell} />
              ))}
            </Slot>
          </Slot>
        </Slot>
        {hasNews && drawNotice(notice, place, () => tell(undefined))}
      </Fragment>
    );
  }

  return <List {...props} table={tableTable} drawRows={drawRows} />;
}
