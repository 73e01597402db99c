import type { FeatureTable } from '../version.js';

export type ComboboxSlots = Record<never, never>;

export const comboboxTable: FeatureTable = { slots: () => ({}) };
