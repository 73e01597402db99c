import { listen } from './dom.js';
import { completeFormData } from './form-data.js';
import type { MountedForm } from './mounted-form.js';

/** Resets the form in place of the browser, which knows only the first defaults. */
export function takeReset(mounted: MountedForm, event: Event): void {
  if (event.target !== mounted.page.form || event.defaultPrevented) return;
  event.preventDefault();
  mounted.reset();
}

/** The ref of the form element. It listens there, because React passes these events on too late. */
export function formRefOf(mounted: MountedForm): (form: HTMLFormElement | null) => void {
  const { page, reports, inputs, presses } = mounted;
  let stops: (() => void)[] = [];
  return (form) => {
    for (const stop of stops) stop();
    page.attach(form);
    if (!form) return;
    if (reports.refused) reports.findUnplaced();
    stops = [
      ...presses.listenTo(document),
      listen(form, 'formdata', (event) => completeFormData(mounted, event.formData)),
      listen(form, 'change', () => inputs.pullAll()),
      listen(form, 'reset', (event) => page.host.hearsReset || takeReset(mounted, event)),
    ];
  };
}
