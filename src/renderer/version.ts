import type { Mode, Settings } from './settings.js';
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

/** A renderer's settings, with the mode and the size at one place. */
export interface Look extends Settings {
  size: Size | undefined;
}

/** The slots of one feature. Its node carries them, so that other forms do not bundle them. */
export interface FeatureTable {
  slots(look: Look): RendererConfig;
  /** It fits other slots to a place, so it applies after `config`, as a mode does. */
  adapts?: true;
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
