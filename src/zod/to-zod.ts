import { check } from 'zod/mini';
import type { ZodMiniType } from 'zod/mini';
import { isCheckable } from '../engine/actions.js';
import { messageOf } from '../engine/messages.js';
import { NodeState } from '../engine/node-state.js';
import { Scope } from '../engine/scope.js';
import { settle } from '../engine/settle.js';
import { issuesOf } from '../engine/values.js';
import { defaultLocale } from '../i18n/default-locale.js';
import { plainText } from '../i18n/text.js';
import type { Data } from '../model/data.js';
import { formOf } from '../model/define-form.js';
import type { Definition, Form, PathIssue, Values } from '../model/define-form.js';
import { buildInput } from '../model/input.js';
import type { SchemaForm } from './from-zod.js';
import { guessOmitted, isOmitted, objections } from './objections.js';
import { outline } from './outline.js';

type Awaitable<T> = T | Promise<T>;

/** Stays synchronous for as long as it can, so that `parse` works without async checks. */
function then<T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

function filledIn(form: Form, values: Data): Scope {
  const root = new Scope(form, form.plan, new NodeState());
  root.state.load(form.plan, buildInput(form.plan, values));
  guessOmitted(root, values);
  return root;
}

function issuesIn(root: Scope, values: Data): Awaitable<readonly PathIssue[]> {
  const fields = root.select((field) => isCheckable(field) && !isOmitted(field));
  const waiting = fields.some((field) => field.verdict.pending) ? settle(() => fields) : undefined;
  return then(waiting, (): Awaitable<readonly PathIssue[]> => {
    const found = objections(root, values);
    return found.length ? found : then(root.form.validate?.(values), issuesOf);
  });
}

/** A dotted path as zod writes it, with a number for each row. */
function zodPath(path: string | undefined, root: Scope): PropertyKey[] {
  return (path?.split('.') ?? []).map((key, at, keys) =>
    /^\d+$/.test(key) && root.find(keys.slice(0, at).join('.'))?.node.type === 'repeat'
      ? Number(key)
      : key,
  );
}

/**
 * A zod schema that accepts the values which the form can submit, and no others. A form with async
 * checks needs `parseAsync`. A form made by `fromZod` gives its own schema back.
 */
export function toZod<Of extends Definition>(definition: Of): ZodMiniType<Values<Of>, Values<Of>> {
  const form: SchemaForm = formOf(definition);
  if (form.source) return form.source as ZodMiniType<Values<Of>, Values<Of>>;
  const askTheForm = check<unknown>(({ value, issues }) => {
    const root = filledIn(form, value as Data);
    return then(issuesIn(root, value as Data), (found) => {
      for (const [path, issue] of found) {
        const field = path === undefined ? undefined : root.find(path);
        const message = plainText(messageOf(issue, field, { locale: defaultLocale }));
        issues.push({ code: 'custom', input: value, path: zodPath(path, root), message });
      }
    });
  });
  return outline(form.plan, form.nullable).check(askTheForm) as ZodMiniType<Values<Of>, Values<Of>>;
}
