import type { Place } from '../../drawing/place.js';
import { isControl } from '../../engine/field.js';
import type { Field, RepeatField } from '../../engine/field.js';
import type { Scope } from '../../engine/scope.js';
import type { Language } from '../../i18n/text.js';
import { isMember } from '../../model/plan.js';
import type { RepeatMember } from '../../model/plan.js';
import { newRow } from './change-rows.js';
import { scopeOf, shownIn } from './columns.js';
import type { Column } from './columns.js';

/** A quoted cell, which may hold tabs, line breaks and doubled quotes, or a plain one; then its end. */
const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))(\t|\n|$)/y;

/** The rows and cells of what a spreadsheet puts on the clipboard. */
export function readCells(pasted: string): string[][] {
  const text = pasted.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const rows: string[][] = [[]];
  CELL.lastIndex = 0;
  for (;;) {
    const [whole = '', quoted, plain = '', end] = CELL.exec(text) ?? [];
    // A spreadsheet quotes only what needs it, so other quotes are the cell's own.
    const isWrapped = quoted !== undefined && /["\t\n]/.test(quoted);
    rows
      .at(-1)
      ?.push(
        isWrapped ? quoted.replaceAll('""', '"') : quoted === undefined ? plain : whole.trimEnd(),
      );
    if (!end) return rows;
    if (end === '\n') rows.push([]);
  }
}

function fill(field: Field, text: string, language: Language): void {
  if (!isControl(field) || field.disabled) return;
  const { node, state } = field;
  if (node.options.readOnly || node.derivation?.always || (!node.fromText && node.shape !== 'text'))
    return;
  const input = node.fromText?.(text, field, language) ?? node.nearest?.(text) ?? text;
  state.put({ value: input, typedIn: language.locale });
  // Nobody reads a hundred cells to see whether each has been understood.
  if (field.reading.issue) state.checked.set(true);
}

/**
 * Fills cells from one on, and adds the rows that this needs. Rows past `max` are added too, with
 * the list's error, so that none is lost unseen.
 */
export function pasteCells(
  field: RepeatField,
  { mounted, locale, translate }: Place,
  columns: readonly Column[],
  firstRow: number,
  cells: string[][],
): void {
  const { state, member } = field;
  const { editor, inputs } = mounted;
  inputs.pullAll();
  editor.change(field, () => {
    const missing = Math.max(0, firstRow + cells.length - state.rows.value.length);
    if (missing)
      state.setRows([
        ...state.rows.value,
        ...Array.from({ length: missing }, () => newRow(member as RepeatMember)),
      ]);
    if (field.verdict.issue) state.checked.set(true);
    cells.forEach((texts, at) => {
      const row = field.scopes[firstRow + at] as Scope;
      columns.slice(0, texts.length).forEach((column, index) => {
        const placed = shownIn(column, row);
        if (placed && isMember(placed))
          fill(scopeOf(column, row).field(placed), texts[index] as string, { locale, translate });
      });
    });
    inputs.paintAll();
  });
}
