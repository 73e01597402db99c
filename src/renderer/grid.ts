/** A breakpoint of Bootstrap's grid. `xxl` exists in version 5 only. */
export type Breakpoint = 'xs' | 'sm' | 'md' | 'lg' | 'xl' | 'xxl';

/** Columns out of twelve, `'auto'` (as wide as the content) or `'fill'` (what is left). */
type Span = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 'auto' | 'fill';

/** The width of a cell, or a width for each breakpoint. */
export type CellWidth = Span | Partial<Record<Breakpoint, Span>>;

export const BREAKPOINTS: readonly string[] = ['xs', 'sm', 'md', 'lg', 'xl', 'xxl'];

export function isColumnCount(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 1 && (value as number) <= 12;
}

/** The part of a class name that names a breakpoint: `-md`, or nothing. */
export function infix(breakpoint: string | null): string {
  return breakpoint && breakpoint !== 'xs' ? `-${breakpoint}` : '';
}

function columnClass(span: Span, breakpoint: string | null): string {
  return `col${infix(breakpoint)}${span === 'fill' ? '' : `-${span}`}`;
}

export function cellClasses(
  width: CellWidth,
  breakpoint: Breakpoint | null,
  version: number,
): string[] {
  if (typeof width === 'string') return [columnClass(width, null)];
  const spans = typeof width === 'number' ? { [breakpoint ?? 'xs']: width } : width;
  // Version 4 ends at `xl`, which stands in for `xxl` unless it has a width of its own.
  const { xxl, ...rest } = spans as Partial<Record<Breakpoint, Span>>;
  return Object.entries(version === 4 ? { xl: xxl, ...rest } : spans).flatMap(([name, span]) =>
    span ? columnClass(span, name) : [],
  );
}
