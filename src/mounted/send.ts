import type { PathIssue } from '../model/define-form.js';
import { attributeOf, listen } from './dom.js';
import { completeFormData } from './form-data.js';
import type { Host } from './host.js';
import type { MountedForm } from './mounted-form.js';
import type { Page } from './page.js';
import { issuesIn } from './results.js';

/** The button that sends the form. It has no element when Enter or the handle stands in for it. */
export interface Sender {
  name: string | undefined;
  value: string;
  element?: HTMLElement | null | undefined;
}

/** The forms whose next submit event is left to the browser. */
export const passingThrough = new WeakSet<HTMLFormElement>();

/** A download, or a stopped navigation, leaves the page in place; then the form has to wake up. */
const NAVIGATION_WAIT = 5000;

function addSender(data: FormData, { name, value }: Sender): void {
  if (!name || data.getAll(name).some((it) => it !== value)) return;
  // Last, whether or not the browser has added it, so that a URL is the same however it is sent.
  data.delete(name);
  data.append(name, value);
}

/** The forms that the browser is posting, or whose answer it is following. */
export const leaving = new WeakSet<HTMLFormElement>();

function leavingPage(form: HTMLFormElement): Promise<PathIssue[]> {
  leaving.add(form);
  return new Promise((resolve) => {
    function wake(): void {
      leaving.delete(form);
      resolve([]);
    }
    setTimeout(wake, NAVIGATION_WAIT);
    addEventListener('pageshow', wake, { once: true });
  });
}

async function navigate(form: HTMLFormElement, sender: Sender): Promise<PathIssue[]> {
  // Browsers ignore a submit that is asked for while the last submit event is still under way.
  await new Promise((resolve) => setTimeout(resolve));
  const button = sender.element as HTMLButtonElement | undefined;
  const stop = listen(form, 'formdata', (event) => addSender(event.formData, sender));
  passingThrough.add(form);
  try {
    const usable = button?.form === form && !button.disabled;
    HTMLFormElement.prototype.requestSubmit.call(form, usable ? button : undefined);
  } finally {
    passingThrough.delete(form);
    stop();
  }
  const setting = (name: string): string | null =>
    button?.getAttribute(`form${name}`) ?? attributeOf(form, name);
  return setting('target') || setting('method') === 'dialog' ? [] : leavingPage(form);
}

async function fetchResult(
  page: Page,
  form: HTMLFormElement,
  data: FormData,
  sender: Sender,
): Promise<PathIssue[]> {
  const action = sender.element?.getAttribute('formaction') ?? attributeOf(form, 'action');
  const url = new URL(action || location.href, document.baseURI);
  const method = attributeOf(form, 'method')?.toUpperCase();
  const encoded = new URLSearchParams(
    [...data].map(([name, value]) => [name, typeof value === 'string' ? value : value.name]),
  );
  if (method === 'GET') url.search = `${encoded}`;
  const body = attributeOf(form, 'enctype')?.startsWith('multipart') ? data : encoded;
  const response = await fetch(url.href, {
    method,
    body: method === 'GET' ? undefined : body,
    headers: { Accept: 'application/json', 'X-Requested-With': 'XMLHttpRequest' },
  });
  if (response.redirected) {
    const woken = leavingPage(form);
    location.assign(response.url);
    return woken;
  }
  const result: unknown = response.status === 204 ? { ok: true } : await response.json();
  const issues = issuesIn(result);
  if (!issues.length && !response.ok) throw new Error(`${url} answered ${response.status}.`);
  page.host.onResult?.(result);
  return issues;
}

/** Whether an action may answer with the `result` prop. That of `useActionState` is a bound function. */
export function mayAnswerLater({ action, takesResult }: Host): boolean {
  return typeof action === 'function' && (!!takesResult || action.name.startsWith('bound '));
}

/** Sends a valid form to its `action`, and gives the errors that come back. */
export async function send(mounted: MountedForm, sender: Sender): Promise<PathIssue[]> {
  const { page, results } = mounted;
  const form = page.lastForm;
  const { action, ajax, startTransition } = page.host;
  if (!form) return [];
  if (typeof action !== 'function' && !ajax) return navigate(form, sender);
  const data = new FormData(form);
  completeFormData(mounted, data);
  addSender(data, sender);
  if (typeof action !== 'function') return fetchResult(page, form, data, sender);
  let returned: unknown;
  startTransition?.(() => void (returned = action(data)));
  const result = await returned;
  if (result || !(returned ? page.host.takesResult : mayAnswerLater(page.host)))
    results.stopExpecting();
  return issuesIn(result);
}
