/** A quoted cell, which may hold tabs, line breaks and doubled quotes, or a plain one; then its end. */
const CELL = /(?:"([^"]*(?:""[^"]*)*)"(?=[\t\n]|$)|[^\t\n]*)(\t|\n|$)/g;

/** What Excel, LibreOffice and Google Sheets put on the clipboard beside the text. */
const SHEET_MARKUP = /<table|data-sheets-/i;

/** The rows and cells of a spreadsheet's text. */
function splitCells(text: string): string[][] {
  let row: string[] = [];
  const rows = [row];
  for (const [whole, quoted = '', end] of text.matchAll(CELL)) {
    // A spreadsheet quotes only what needs it, so other quotes are the cell's own.
    const isWrapped = /["\t\n]/.test(quoted);
    row.push(isWrapped ? quoted.replaceAll('""', '"') : end ? whole.slice(0, -1) : whole);
    if (!end) break;
    if (end === '\n') rows.push((row = []));
  }
  return rows;
}

/** Prose and code have lines of any length, and tabs only before them. */
function isGrid(rows: readonly string[][]): boolean {
  const widths = new Set(rows.map((row) => row.length));
  return widths.size === 1 && !widths.has(1) && rows.some(([first]) => first);
}

/** What a paste means: cells to fill, text for the caret, or nothing that the browser cannot do. */
export function readPaste(data: DataTransfer, target: Element): string[][] | string | undefined {
  const pasted = data.getData('text/plain');
  const text = pasted.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const rows = splitCells(text);
  const isFromSheet = SHEET_MARKUP.test(data.getData('text/html'));
  const takesLines = target.localName === 'textarea';
  if (!pasted || (takesLines && !isFromSheet && !isGrid(rows))) return undefined;
  const [only = '', ...others] = rows.flat();
  const hasCaret = (target as HTMLInputElement).selectionStart != null;
  if (others.length || !hasCaret) return rows;
  if (takesLines) return only === pasted ? undefined : only;
  // An input drops the line end by itself, and only a paste of the browser's own can be undone.
  return only === text || !(isFromSheet || text.includes('\n')) ? undefined : only;
}
