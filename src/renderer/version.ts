import type { Mode, Version } from './settings.js';
import type { RendererConfig, SlotName } from './slots.js';

/** `'sm'` or `'lg'`, Bootstrap's two sizes of control. */
export type Size = 'sm' | 'lg';

/** The classes of the two columns of side-by-side mode, and the infix of their breakpoint. */
export interface Columns {
  label: string;
  control: string;
  offset: string;
  infix: string;
}

/** The slots of one feature. Its node carries them, so that other forms do not bundle them. */
export interface FeatureTable {
  slots(look: { version: Version; mode: Mode; size: Size | undefined }): RendererConfig;
  /** The slot that each of them starts from. One whose name ends in `Button` starts from `button`. */
  parents?: Partial<Record<SlotName, SlotName>>;
}

/** Layers of config that describe a version of Bootstrap. */
export interface VersionTable {
  base: RendererConfig;
  sideBySide(columns: Columns): RendererConfig;
  inline: RendererConfig;
  /** For a part in another mode inside an inline form. */
  outOfLine(mode: Mode): RendererConfig;
  sized(size: Size): RendererConfig;
}
