import type { Place } from '../../drawing/place.js';
import { readText } from '../../drawing/plaintext.js';
import { isControl } from '../../engine/field.js';
import type { ControlField, RepeatField } from '../../engine/field.js';
import type { Input } from '../../engine/node-state.js';
import type { Scope } from '../../engine/scope.js';
import { plainText } from '../../i18n/text.js';
import { isMember } from '../../model/plan.js';
import type { RepeatMember } from '../../model/plan.js';
import { inputFor } from './cell-input.js';
import { newRow } from './change-rows.js';
import { scopeOf, shownIn } from './columns.js';
import type { Column } from './columns.js';

/** Cells from a spreadsheet, and where they go. */
export interface Paste {
  rows: readonly string[][];
  firstRow: number;
  /** From the one that the first cell goes to. */
  columns: readonly Column[];
}

/** The texts of one row that no field has taken. */
export type LeftOut = [row: number, texts: string[]];

interface Cell {
  text: string;
  column: Column | undefined;
  /** What its field was given. */
  given?: Input;
}

/** The control that a column shows in a row, if it shows one. */
export function controlIn(column: Column | undefined, row: Scope): ControlField | undefined {
  const placed = column && shownIn(column, row);
  const field = placed && isMember(placed) && scopeOf(column, row).field(placed);
  return field && isControl(field) ? field : undefined;
}

function fill(cell: Cell, row: Scope, place: Place): void {
  const field = controlIn(cell.column, row);
  if (!field || field.disabled || field.node.options.readOnly) return;
  // An empty cell has nothing to put in the place of a value that follows others.
  if (field.derivedInput && !cell.text.trim()) return;
  const value = inputFor(field, cell.text, place);
  if (value !== undefined) field.state.put((cell.given = { value, typedIn: place.locale }));
}

/** A sheet may well have a column for what the form computes or locks. */
function showsAlready(field: ControlField, text: string, place: Place): boolean {
  const { value } = field.reading;
  const squeezed = (it: string): string => it.replace(/\s/g, '');
  if (squeezed(text) === squeezed(plainText(readText(field, place)))) return true;
  return typeof value === 'number' && Math.abs(Number(text.replace(',', '.')) - value) < 1e-9;
}

function isLeftOut({ text, column, given }: Cell, row: Scope, place: Place): boolean {
  const field = controlIn(column, row);
  if (!text.trim()) return false;
  return !field || (field.state.input.value !== given && !showsAlready(field, text, place));
}

/** Blank rows at the end would only add rows that are to be removed again. */
function rowsToFill({ rows, firstRow }: Paste, count: number): readonly string[][] {
  const last = rows.findLastIndex((texts, at) => firstRow + at < count || texts.join('').trim());
  return rows.slice(0, last + 1);
}

/**
 * Fills the cells, adds the rows that this needs, and tells what has found no place. Rows past
 * `max` are added too, with the list's error, so that the person chooses which to remove.
 */
export function pasteCells(field: RepeatField, paste: Paste, place: Place): LeftOut[] {
  const { state, member } = field;
  const { editor, inputs } = place.mounted;
  const { firstRow, columns } = paste;
  const before = state.rows.value;
  const grid = rowsToFill(paste, before.length).map((texts) =>
    texts.map((text, at): Cell => ({ text, column: columns[at] })),
  );
  const rowAt = (at: number): Scope => field.scopes[firstRow + at] as Scope;

  inputs.pullAll();
  editor.change(field, () => {
    const added = grid.slice(before.length - firstRow).map(() => newRow(member as RepeatMember));
    if (added.length) state.setRows([...before, ...added]);
    if (field.verdict.issue) state.checked.set(true);
    // Twice, because a cell may show a field, or decide its items, in a column before its own.
    grid.forEach((cells, at) => [...cells, ...cells].forEach((it) => fill(it, rowAt(at), place)));
    // Nobody reads a hundred cells to see whether each has been understood.
    grid.forEach((cells, at) => {
      for (const { text, column } of cells) {
        const filled = text.trim() && controlIn(column, rowAt(at));
        if (filled && filled.verdict.issue) filled.state.checked.set(true);
      }
    });
    inputs.paintAll();
  });

  // Only now, because a list clears a choice that its source no longer offers.
  return grid.flatMap((cells, at): LeftOut[] => {
    const texts = cells.filter((it) => isLeftOut(it, rowAt(at), place)).map((it) => it.text);
    return texts.length ? [[firstRow + at, texts]] : [];
  });
}
