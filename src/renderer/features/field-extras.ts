import type { FeatureTable } from '../version.js';

export type FieldExtraSlots = Record<never, never>;

export const fieldExtraTable: FeatureTable = { slots: () => ({}) };
