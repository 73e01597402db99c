import { FEATURE_TABLES } from './features/all.js';
import type { ResolvedSlot } from './merge.js';
import { DEFAULT_SETTINGS, extendSettings } from './settings.js';
import type { Mode, RendererOptions, Settings, Version } from './settings.js';
import type { SlotName } from './slots.js';
import { createTheme } from './theme.js';
import type { Theme } from './theme.js';

/** Decides the markup of a form. It is immutable. */
export interface Renderer {
  readonly version: Version;
  readonly mode: Mode;
  /** A renderer that inherits whatever the options leave out. Configs add up. */
  extend(options: RendererOptions): Renderer;
  /** The slot as it will be drawn, with every layer applied. */
  resolve(slot: SlotName): ResolvedSlot;
}

interface ThemedRenderer extends Renderer {
  theme: Theme;
}

function rendererOf(settings: Settings): Renderer {
  const theme = createTheme(settings);
  const renderer: ThemedRenderer = {
    version: settings.version,
    mode: settings.mode,
    extend: (options) => rendererOf(extendSettings(settings, options)),
    resolve: (slot) => FEATURE_TABLES.reduce((all, table) => all.with(table), theme).slot(slot),
    theme,
  };
  return Object.freeze(renderer);
}

/** Makes a renderer: a version of Bootstrap, a mode, and your changes to any element. */
export function createRenderer(options: RendererOptions = {}): Renderer {
  return rendererOf(extendSettings(DEFAULT_SETTINGS, options));
}

/** Shared, so that its slots are resolved once and not for each form. */
let defaultTheme: Theme | undefined;

/** The theme of a renderer, or of the default one, in a version and mode that may be others. */
export function themeOf(renderer: Renderer | undefined, { version, mode }: RendererOptions): Theme {
  const theme = renderer
    ? (renderer as ThemedRenderer).theme
    : (defaultTheme ??= createTheme(DEFAULT_SETTINGS));
  return version || mode ? createTheme(extendSettings(theme.settings, { version, mode })) : theme;
}
