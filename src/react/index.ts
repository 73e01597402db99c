'use client';

export { BootstrapForm } from './bootstrap-form.js';
export { formParts } from './form-parts.js';
export type { FormParts } from './form-parts.js';
export type { FormHandle } from '../mounted/handle.js';
export { useBootstrapForm, useFieldValue, useSubmitState } from './hooks.js';
export { useAutosave } from './use-autosave.js';
export { useDraft } from './use-draft.js';
export { useLeaveWarning } from './use-leave-warning.js';
export type { BootstrapFormProps } from './props.js';
export { FormKitProvider } from './provider.js';
export type { FormKitProviderProps } from './provider.js';
