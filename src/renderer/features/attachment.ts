import type { FeatureTable } from '../version.js';

export type AttachmentSlots = Record<never, never>;

export const attachmentTable: FeatureTable = { slots: () => ({}) };
