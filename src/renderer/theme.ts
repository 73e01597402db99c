import { bootstrap4 } from './bootstrap4.js';
import { bootstrap5 } from './bootstrap5.js';
import { add, common } from './common.js';
import { infix } from './grid.js';
import { applyConfig, combine, NO_ELEMENT } from './merge.js';
import type { ResolvedSlot } from './merge.js';
import type { Mode, Settings } from './settings.js';
import { parentSlot } from './slots.js';
import type { RendererConfig, SlotName } from './slots.js';
import type { Columns, FeatureTable, Size, VersionTable } from './version.js';

/** What a group, row or control may change for itself. */
export interface Variation {
  mode?: Mode;
  size?: Size;
  config?: RendererConfig;
}

/** A renderer's slots in one mode and size, each resolved once. */
export interface Theme {
  readonly settings: Settings;
  readonly mode: Mode;
  /** A slot, with the states that apply to it added. */
  slot(name: SlotName, ...states: (SlotName | false | undefined)[]): ResolvedSlot;
  vary(variation: Variation): Theme;
  /** This theme with the slots of a feature. */
  with(table: FeatureTable | undefined): Theme;
}

function columnsOf({ columns: [label, control], breakpoint }: Settings): Columns {
  const at = infix(breakpoint);
  return {
    label: `col${at}-${label}`,
    control: `col${at}-${control}`,
    // Columns that do not fit side by side stack, and then nothing is indented.
    offset: label + control > 12 ? '' : `offset${at}-${label}`,
    infix: at,
  };
}

function layersOf(
  settings: Settings,
  mode: Mode,
  { size, config }: Variation,
  withinInline: boolean,
  features: readonly FeatureTable[],
): (RendererConfig | undefined)[] {
  const tables = [common, settings.version === 4 ? bootstrap4 : bootstrap5];
  const forMode = (table: VersionTable): (RendererConfig | undefined)[] => [
    mode === 'side-by-side' ? table.sideBySide(columnsOf(settings)) : undefined,
    mode === 'inline' ? table.inline : withinInline ? table.outOfLine(mode) : undefined,
    size && table.sized(size),
  ];
  const featured = (adapts?: true): RendererConfig[] =>
    features
      .filter((table) => table.adapts === adapts)
      .map((table) => table.slots({ ...settings, mode, size }));
  return [
    ...tables.map((table) => table.base),
    ...featured(),
    ...settings.lineage.map((options) => options.config),
    ...tables.flatMap(forMode),
    ...featured(true),
    size && mode !== 'vertical' ? { label: add(`col-form-label-${size}`) } : undefined,
    ...settings.lineage.map((options) => options.configOverride?.[mode]),
    config,
  ];
}

export function createTheme(
  settings: Settings,
  variation: Variation = {},
  withinInline = false,
  features: readonly FeatureTable[] = [],
): Theme {
  const mode = variation.mode ?? settings.mode;
  const layers = layersOf(settings, mode, variation, withinInline, features);
  const slots = new Map<string, ResolvedSlot>();
  const variants = new Map<string | FeatureTable, Theme>();

  function resolve(name: SlotName): ResolvedSlot {
    const parent = features.map((table) => table.parents?.[name]).find(Boolean) ?? parentSlot(name);
    // Both tables are one layer, so the parent's classes never overwrite a kind's own.
    const [shared, own, ...later] = layers;
    const groups = [[shared, own], ...later.map((layer) => [layer])];
    return groups
      .flatMap((group) => [parent, name].flatMap((key) => group.map((it) => key && it?.[key])))
      .reduce(applyConfig, NO_ELEMENT);
  }

  const theme: Theme = {
    settings,
    mode,
    slot(name, ...states) {
      let key: string = name;
      for (const state of states) if (state) key += state;
      let slot = slots.get(key);
      if (!slot) {
        slot = resolve(name);
        for (const state of states) if (state) slot = combine(slot, resolve(state));
        slots.set(key, slot);
      }
      return slot;
    },
    vary({ mode: ownMode = mode, size = variation.size, config }) {
      if (ownMode === mode && size === variation.size && !config) return theme;
      const key = ownMode + size;
      const variant =
        (!config && variants.get(key)) ||
        createTheme(
          settings,
          { mode: ownMode, size, config },
          withinInline || mode === 'inline',
          features,
        );
      if (!config) variants.set(key, variant);
      return variant;
    },
    with(table) {
      if (!table || features.includes(table)) return theme;
      const variant =
        variants.get(table) ?? createTheme(settings, variation, withinInline, [...features, table]);
      variants.set(table, variant);
      return variant;
    },
  };
  return theme;
}

/** Swaps the colour of a button. */
export function withVariant(slot: ResolvedSlot, variant: string | undefined): ResolvedSlot {
  if (!variant) return slot;
  const classSet = slot.classes.filter((name) => !/^btn-(?!(sm|lg|block)$)/.test(name));
  return applyConfig(slot, { classSet, classAdd: `btn-${variant}` });
}
