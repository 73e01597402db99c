import { checksAll, enterAction, submitButtons } from '../engine/actions.js';
import type { Field } from '../engine/field.js';
import { INTENT, postedName } from '../model/posting.js';
import { listen, memberOf, submittersOf } from './dom.js';
import { completeFormData } from './form-data.js';
import type { MountedForm } from './mounted-form.js';
import { submitBy } from './submit.js';

/** Resets the form in place of the browser, which knows only the first defaults. */
export function takeReset(mounted: MountedForm, event: Event): void {
  if (event.target !== mounted.page.form || event.defaultPrevented) return;
  event.preventDefault();
  mounted.reset('user');
}

/** The forms that React is about to reset, because it has run their action itself. */
const replayed = new WeakSet<HTMLFormElement>();

/** React replays a submit made before hydration by calling the action. Here the button is pressed again. */
export function replaySubmit(mounted: MountedForm, data: FormData): void {
  const { form } = mounted.page;
  if (!form) return;
  replayed.add(form);
  const button = submittersOf(form).find(({ name, value }) => data.getAll(name).includes(value));
  setTimeout(() => (button ? button.click() : submitBy(mounted)));
}

/** Enter does what a click on the main button does, wherever and however that is drawn. */
export function pressMainButton(mounted: MountedForm, event: Pick<Event, 'preventDefault'>): void {
  const { tree, page } = mounted;
  const action = enterAction(tree.root, tree.progress);
  if (action.kind !== 'submit' || !page.form) return;
  const nameOf = ({ path }: Field): string => postedName(path, page.host.nameStyle);
  const known = [INTENT, ...submitButtons(tree.root).map(nameOf)];
  const drawn = submittersOf(page.form);
  const own = action.button && drawn.find(({ name }) => name === nameOf(action.button as Field));
  const foreign = drawn.find(({ name }) => !known.includes(name));
  const main = checksAll(action.button?.node) ? (own ?? foreign) : (foreign ?? own);
  if (!main) return;
  event.preventDefault();
  main.click();
}

/** The ref of the form element. It listens there, because React passes these events on too late. */
export function formRefOf(mounted: MountedForm): (form: HTMLFormElement | null) => void {
  const { page, reports, inputs, presses } = mounted;
  let stops: (() => void)[] = [];
  return (form) => {
    for (const stop of stops) stop();
    page.attach(form);
    if (!form) return;
    if (reports.refused) reports.places.update();
    const pull = (): void => inputs.pullAll();
    // After Back, a browser restores the inputs with no event, around this time.
    const pullSoon = (): unknown => setTimeout(pull);
    const view = memberOf(form, 'ownerDocument').defaultView;
    view?.addEventListener('pageshow', pullSoon);
    // As a property, because jQuery's `trigger`, which select2 uses, reaches no listener.
    Reflect.set(HTMLElement.prototype, 'onchange', pull, form);
    stops = [
      ...presses.listenTo(form),
      listen(form, 'formdata', (event) => completeFormData(mounted, event.formData)),
      () => view?.removeEventListener('pageshow', pullSoon),
      listen(form, 'reset', (event) => {
        if (replayed.delete(form)) event.preventDefault();
        else if (!page.host.hearsReset) takeReset(mounted, event);
      }),
    ];
  };
}
