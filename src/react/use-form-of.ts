import { useContext } from 'react';
import type { Definition } from '../model/define-form.js';
import { mountedFormOf } from '../mounted/handle.js';
import type { MountedForm } from '../mounted/mounted-form.js';
import { PlaceContext } from './place-context.js';

/** A definition stands for the form that the component is inside. */
export function useFormOf(form: Definition): MountedForm {
  const around = useContext(PlaceContext);
  const mounted = mountedFormOf(form) ?? around?.mounted;
  if (!mounted)
    throw new Error('Outside <BootstrapForm>, give the handle from useBootstrapForm().');
  return mounted;
}
