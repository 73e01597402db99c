import { isObject } from '../../model/data.js';
import type { Data } from '../../model/data.js';
import type { Plan } from '../../model/plan.js';
import { isTechnical, isText, memberIn, messagesIn, namesItsField } from './messages.js';
import type { Found } from './messages.js';
import { fold, isField, splitPath } from './names.js';

/** The members of a body that hold its errors. */
const LIST = /^(errors|(form|field)errors|invalidparams|violations|modelstate)$/;

/** Those that speak of the whole. */
const SUMMARY = /^(detail|message|error)$/;

/** All that older versions of Laravel say there. */
const STOCK_SUMMARY = 'The given data was invalid.';

/** Enough for `data.items.0.name`, and an end to an object that holds itself. */
const DEEPEST_ASIDE = 4;

/** A problem has a number for its status or an address for its type, and may have any other member. */
function isProblem(body: Data): boolean {
  const [status, type] = [memberIn(body, 'status'), memberIn(body, 'type')];
  return typeof status === 'number' || (isText(type) && /^\S*[:/]\S+$/.test(type));
}

/** In what may as well be a stack trace or the record, only a list of texts counts as messages. */
function listedIn(given: unknown, names: readonly string[]): Found[] {
  if (!isObject(given) || names.length > DEEPEST_ASIDE) return [];
  if (Array.isArray(given) && given.every(isText)) return given.map((it) => [names, it]);
  return Object.entries(given).flatMap(([key, inner]) => listedIn(inner, [...names, key]));
}

/** Laravel repeats its first message, with "(and 2 more errors)" after it. */
function addsNothing(summary: string, details: readonly Found[]): boolean {
  return details.some(
    ([, it]) => summary === STOCK_SUMMARY || summary === it || summary.startsWith(`${it} (`),
  );
}

/** The messages in the body of an API's answer. The form tells a field from its namesake. */
export function messagesOfBody(plan: Plan, body: unknown): Found[] {
  if (!isObject(body) || Array.isArray(body) || namesItsField(body)) return messagesIn(plan, body);
  const members = Object.entries(body).filter(([key, inner]) => !isTechnical(key, inner));
  const isOwn = (key: string): boolean => isField(plan, [], key);
  const summaries = members.filter(([key, inner]) => SUMMARY.test(fold(key)) && isText(inner));
  const lists = members.filter(
    ([key, inner]) =>
      (LIST.test(fold(key)) || (SUMMARY.test(fold(key)) && isObject(inner))) && !isOwn(key),
  );
  const problem = isProblem(body);
  // With nothing around them, it is the errors themselves, as Rails and Django give them.
  if (!problem && !summaries.length && !lists.length)
    return messagesIn(plan, Object.fromEntries(members));

  const details = members.flatMap((member): Found[] => {
    const [key, inner] = member;
    const names = splitPath(key);
    if (summaries.includes(member)) return [];
    if (lists.includes(member)) return messagesIn(plan, inner);
    if (problem) return isOwn(key) ? listedIn(inner, names) : [];
    return isOwn(key) ? messagesIn(plan, { [key]: inner }) : listedIn(inner, names);
  });
  const general = summaries
    .map(([, text]) => text as string)
    .filter((text) => !addsNothing(text, details));
  const found = [...general.map((text): Found => [[], text]), ...details];
  // A title is the same for all problems of a kind, so it serves where nothing else is said.
  return found.length ? found : messagesIn(plan, memberIn(body, 'title'));
}
