import { useState } from 'react';
import { createFormControl } from 'react-hook-form';
import { formOf } from '../model/define-form.js';
import type { Definition } from '../model/define-form.js';
import { Store } from '../state/store.js';
import { useCommitEffect } from './use-watched.js';

/** One store for the life of a component, however often its definition is built again. */
export function useStore(definition: Definition, defaultValues: unknown): Store {
  const form = formOf(definition);
  const [store] = useState(() => new Store(form, defaultValues, createFormControl));
  // During the render, so that a manual layout finds a field that has just been added.
  store.define(form);
  useCommitEffect(() => store.commit(form, defaultValues), [store, form, defaultValues]);
  return store;
}
