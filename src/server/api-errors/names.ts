import type { Member, Plan } from '../../model/plan.js';

/** What frameworks call the whole, where a message is about no field of it. */
const GENERAL = /^(base|all|nonfielderrors?|formerrors|errors?|messages?|details?|)$/;

/** What they put before the name of the first field: the request's body, or the parameter for it. */
const WRAPPER = /^(\$|body|data|attributes|model|request|input|dto|command|payload|\d+)$/;

const INDEX = /^\d+$/;

/** `first_name`, `FirstName` and `first-name` are one name. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

/** `items.0.qty`, `Items[0].Qty`, `$.items[0]['qty']` and the JSON pointer `#/items/0/qty` alike. */
export function splitPath(path: string): string[] {
  const bare = path.replace(/^#?(\/data(\/(attributes|relationships))?(?=\/|$))?/, '');
  return (bare.match(/[^./[\]'"]+/g) ?? []).map((part) => {
    try {
      return decodeURIComponent(part);
    } catch {
      return part;
    }
  });
}

/** Rails names an association where a form has its id, its ids or its nested attributes. */
function spellingsOf(name: string): string[] {
  const own = fold(name);
  const related = own.replace(/(attributes|id)$/, '');
  return [
    own,
    related,
    `${own}id`,
    `${own.replace(/ies$/, 'y').replace(/s$/, '')}ids`,
    `${own}attributes`,
  ];
}

/** The members that a name means. A name that could mean two fields means neither. */
function membersNamed(plans: readonly Plan[], name: string): Member[] {
  const members = plans.flatMap((plan) => plan.members).filter((it) => it.node.type !== 'button');
  const exact = members.filter((it) => it.node.name === name);
  const alike = spellingsOf(name).map((it) => members.filter(({ node }) => fold(node.name) === it));
  const found = [exact, ...alike].find((it) => it.length) ?? [];
  return found.every((it) => it.node.name === found[0]?.node.name) ? found : [];
}

/** The path of the control or list that some names lead to. Inside a control, they lead to it. */
function pathIn(
  plans: readonly Plan[],
  [name = '', ...rest]: readonly string[],
): string | undefined {
  const members = membersNamed(plans, name);
  const inside = members.flatMap((it) => it.plan ?? []);
  const node = members[0]?.node;
  if (!node) return undefined;
  const [index = '', ...inRow] = rest;
  const isOwn = node.type === 'repeat' && rest.every((it) => GENERAL.test(fold(it)));
  if (!inside.length || isOwn) return node.name;
  if (node.type !== 'repeat') return below(node.name, pathIn(inside, rest));
  if (!INDEX.test(index)) return undefined;
  const row = `${node.name}.${Number(index)}`;
  return node.valueKey ? row : below(row, pathIn(inside, inRow));
}

function below(path: string, inner: string | undefined): string | undefined {
  return inner && `${path}.${inner}`;
}

function unwrapped(plan: Plan, names: readonly string[]): readonly string[] {
  const first = names.findIndex((it) => !WRAPPER.test(fold(it)) || membersNamed([plan], it).length);
  return first < 0 ? [] : names.slice(first);
}

/** The form's own path for an API's names, if it has one. */
export function pathOf(plan: Plan, names: readonly string[]): string | undefined {
  return pathIn([plan], unwrapped(plan, names));
}

/** Whether a key below some names is a field, and not just a part of the control that they lead to. */
export function isField(plan: Plan, names: readonly string[], key: string): boolean {
  const path = pathOf(plan, [...names, ...splitPath(key)]);
  return !!path && path !== pathOf(plan, names);
}

/** What a message is about, for a person, who counts rows from one. It is empty for the whole form. */
export function subjectOf(plan: Plan, names: readonly string[]): string {
  return unwrapped(plan, names)
    .filter((it) => !GENERAL.test(fold(it)))
    .map((it) => (INDEX.test(it) ? Number(it) + 1 : it.replaceAll('_', ' ').trim()))
    .join(' ');
}
