import { BREAKPOINTS, isColumnCount } from './grid.js';
import type { Breakpoint } from './grid.js';
import type { RendererConfig } from './slots.js';

/** The major version of Bootstrap. */
export type Version = 4 | 5;

/** Labels above their inputs, beside them, or everything on one line. */
export type Mode = 'vertical' | 'side-by-side' | 'inline';

/** What `createRenderer` and `extend` take. */
export interface RendererOptions {
  /** @default 5 */
  version?: Version;
  /** @default 'vertical' */
  mode?: Mode;
  /**
   * The widths of the label and the control, side by side. `n` means `[n, 12 - n]`.
   * @default [3, 9]
   */
  columns?: number | readonly [label: number, control: number];
  /**
   * Below it, columns and cells stack. With `null` they never do.
   * @default 'sm'
   */
  breakpoint?: Breakpoint | null;
  /**
   * Draws hidden inputs at the end of the form, not where they are declared.
   * @default true
   */
  groupHidden?: boolean;
  /**
   * Has an effect in version 5, in vertical mode.
   * @default false
   */
  floatingLabels?: boolean;
  /** Changes to slots, in every mode. */
  config?: RendererConfig;
  /** Changes to slots in one mode, applied after that mode's own classes. */
  configOverride?: Partial<Record<Mode, RendererConfig>>;
}

export interface Settings {
  version: Version;
  mode: Mode;
  columns: readonly [number, number];
  breakpoint: Breakpoint | null;
  groupHidden: boolean;
  floatingLabels: boolean;
  /** The options of each renderer, from parent to child. */
  lineage: readonly RendererOptions[];
}

export const DEFAULT_SETTINGS: Settings = {
  version: 5,
  mode: 'vertical',
  columns: [3, 9],
  breakpoint: 'sm',
  groupHidden: true,
  floatingLabels: false,
  lineage: [],
};

function demand(holds: boolean, option: string, value: unknown, allowed: string): void {
  if (!holds) throw new Error(`${option} cannot be ${JSON.stringify(value)}. Use ${allowed}.`);
}

export function extendSettings(parent: Settings, options: RendererOptions): Settings {
  const {
    version = parent.version,
    mode = parent.mode,
    columns: given = parent.columns,
    breakpoint = parent.breakpoint,
    groupHidden = parent.groupHidden,
    floatingLabels = parent.floatingLabels,
  } = options;
  const columns = typeof given === 'number' ? ([given, 12 - given] as const) : given;
  const modes = ['vertical', 'side-by-side', 'inline'];
  const breakpoints = BREAKPOINTS.slice(0, version === 4 ? -1 : undefined);
  demand(version === 4 || version === 5, 'version', version, '4 or 5');
  demand(modes.includes(mode), 'mode', mode, modes.join(', '));
  const isPair = Array.isArray(columns) && columns.length === 2 && columns.every(isColumnCount);
  demand(isPair, 'columns', given, 'a width from 1 to 11, or two from 1 to 12');
  demand(
    breakpoint === null || breakpoints.includes(breakpoint),
    'breakpoint',
    breakpoint,
    `${breakpoints.join(', ')} or null`,
  );
  const lineage = [...parent.lineage, options];
  return { version, mode, columns, breakpoint, groupHidden, floatingLabels, lineage };
}
