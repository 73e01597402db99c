import { hidden } from '../controls/text/text.js';
import { isObject, own, toArray } from '../model/data.js';
import type { Data } from '../model/data.js';
import type { FormNode } from '../model/infer.js';
import { asJson } from './json.js';
import type { Names } from './names.js';
import type { DocumentForm } from './reading.js';
import { checkSize } from './schema/limits.js';

// A server gets the inputs of a page, or the document that `onSubmit` gave. Their shapes differ.

const PAGE = 'page';

/** What every page posts, so that its inputs are known for such however a framework parses them. */
export function pageMark(names: Names): { name: string; node: FormNode } {
  const name = names.claim('posted-by');
  return { name, node: hidden(name, { defaultValue: PAGE }) };
}

function isDocument({ plan, mark, checker }: DocumentForm, body: object): boolean {
  if (Array.isArray(body)) return true;
  if (Symbol.iterator in body || toArray(own(body, mark)).includes(PAGE)) return false;
  const names = Object.keys(body);
  const isTyped = (name: string): boolean =>
    typeof own(body, name) === 'string' && plan.byName.has(name.replace(/[.[].*/s, ''));
  // A button posts no text.
  const isKey = (name: string): boolean =>
    !!plan.byName.get(name)?.some(({ node }) => node.type !== 'button' || own(body, name));
  // Texts under the names of fields are input, whoever wrote them, unless they are valid as they are.
  return !names.every(isTyped) || (names.every(isKey) && checker.accepts(checker.root, body));
}

/** The values of the controls that show a posted document. It throws on one that is too large. */
export function showPosted(form: DocumentForm, body: unknown): Data | undefined {
  form.checker.restart();
  if (!isObject(body) || !isDocument(form, body)) return undefined;
  checkSize(body);
  return form.part.show(asJson(body), { fills: false });
}
