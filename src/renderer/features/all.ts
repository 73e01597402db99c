import type { FeatureTable } from '../version.js';
import { attachmentTable } from './attachment.js';
import type { AttachmentSlots } from './attachment.js';
import { comboboxTable } from './combobox.js';
import type { ComboboxSlots } from './combobox.js';
import { fieldExtraTable } from './field-extras.js';
import type { FieldExtraSlots } from './field-extras.js';
import {
  computedTable,
  reviewTable,
  rowsTable,
  sectionTable,
  stepsTable,
  tabsTable,
} from './long-forms.js';
import type { LongFormSlots } from './long-forms.js';
import { tableTable } from './table.js';
import type { TableSlots } from './table.js';

/** The slots whose classes a node brings along. */
export interface FeatureSlots
  extends AttachmentSlots, ComboboxSlots, FieldExtraSlots, LongFormSlots, TableSlots {}

/** For `resolve`, which is asked with no node at hand. */
export const FEATURE_TABLES: readonly FeatureTable[] = [
  attachmentTable,
  comboboxTable,
  fieldExtraTable,
  tabsTable,
  sectionTable,
  rowsTable,
  tableTable,
  computedTable,
  stepsTable,
  reviewTable,
];
