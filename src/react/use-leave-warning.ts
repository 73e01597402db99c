import { useEffect } from 'react';
import type { Definition } from '../model/define-form.js';
import { leaving } from '../mounted/send.js';
import { useFormOf } from './use-form-of.js';

/**
 * Has the browser ask before the page is closed, reloaded or left while the form has changes.
 * A router's own navigation needs its blocker, with `form.isDirty()`.
 */
export function useLeaveWarning(form: Definition): void {
  const mounted = useFormOf(form);
  useEffect(() => {
    const { page, inputs, defaults } = mounted;
    function warn(event: BeforeUnloadEvent): void {
      inputs.pullAll();
      if (!defaults.hasUnsaved || (page.form && leaving.has(page.form))) return;
      event.preventDefault();
      // For Safari, and Chromium before version 119.
      event.returnValue = true;
    }
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [mounted]);
}
