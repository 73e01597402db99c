import type { Issue } from '../i18n/issue.js';
import * as phrases from '../i18n/phrases.js';
import { hideQuoted } from '../i18n/quoting.js';
import type { Text } from '../i18n/text.js';
import type { ControlNode } from '../model/control-node.js';
import { equal, toArray } from '../model/data.js';
import { writeText } from '../model/make-control.js';
import { activeRules, asCondition } from '../model/rule.js';
import type { RuleSpec } from '../model/rule.js';
import type { SchemaResult, StandardSchema } from '../model/standard-schema.js';
import { validateOnce } from '../model/zod-internals.js';
import { isControl, onPage } from './field.js';
import type { ControlField, Field } from './field.js';

/** The value of a field, or its error, or the async work that will tell which. */
export interface Verdict {
  value?: unknown;
  issue?: Issue;
  pending?: { question: unknown; ask(signal: AbortSignal): Promise<Verdict> };
}

/** What the async checks said. It holds for as long as the question stays the same. */
export interface Answer {
  question: unknown;
  verdict: Verdict;
}

export interface Task {
  question: unknown;
  controller: AbortController;
  done: Promise<void>;
}

const REQUIRED = {
  text: phrases.required,
  any: phrases.required,
  flag: phrases.requiredCheckbox,
  choice: phrases.requiredChoice,
  choices: phrases.requiredChoice,
  files: phrases.requiredFile,
};

/** A schema shows that it is async only by being run. From then on it is debounced too. */
const asyncSchemas = new WeakSet<StandardSchema>();

/** What a message may have quoted from a value or a list, and could be taken for a placeholder. */
export function quotable(value: unknown): string {
  return toArray(value)
    .map((it) => writeText((it as File | undefined)?.name ?? it))
    .filter((text) => text.includes('{'))
    .join('\n');
}

function failure(issue: Issue, value: unknown, rule?: RuleSpec): Verdict {
  const message = hideQuoted(issue.message, quotable(value)) || rule?.message;
  return { issue: { ...issue, message } };
}

export function crashed(error: unknown): Verdict {
  console.error(error);
  return { issue: { phrase: phrases.checkFailed } };
}

function fromSchema(result: SchemaResult, value: unknown): Verdict {
  if (!result.issues) return { value: result.value };
  return failure({ phrase: phrases.invalid, message: result.issues[0]?.message }, value);
}

function judgeEmpty(field: ControlField): Verdict {
  if (!field.required) return { value: field.emptyValue() };
  const { required } = field.node.options;
  const own = required !== true && !asCondition(required) && (required as Text);
  const message = own || field.rules.find((rule) => rule.requires)?.message;
  return { issue: { phrase: field.node.requiredPhrase ?? REQUIRED[field.node.shape], message } };
}

/** Tells one set of async checks from another, in a way that a rebuilt definition keeps. */
function questionOf(control: ControlNode, value: unknown, rules: readonly RuleSpec[]): unknown {
  const all = activeRules(control.rules, () => true);
  return [value, rules.map((rule) => all.indexOf(rule))];
}

function judgeFilled(field: ControlField, read: unknown): Verdict {
  const { node, rules } = field;
  const context = { control: onPage(field), lookup: field.scope.lookup, field };
  const later: [RuleSpec, unknown][] = [];
  let value = read;
  for (const rule of rules) {
    const issue = rule.test?.(value, context);
    if (issue) return failure(issue, value, rule);
    if (rule.filter) value = rule.filter(value);
    if (rule.testLater) later.push([rule, value]);
  }
  // A filter may have left nothing.
  if (value === '' && value !== read) return judgeEmpty(field);
  const { schema } = node.options;
  if (!schema && !later.length) return { value };

  const question = questionOf(node, read, rules);
  const answer = field.state.answer.get();
  if (answer && equal(answer.question, question)) return answer.verdict;

  const runSchema = (): SchemaResult | Promise<SchemaResult> =>
    schema ? validateOnce(schema, value) : { value };
  let result = schema && asyncSchemas.has(schema) ? undefined : runSchema();
  if (schema && result instanceof Promise) {
    asyncSchemas.add(schema);
    // Nobody may ever ask for this result. Whoever does still gets the rejection.
    result.catch(() => {});
  } else if (result && !(result instanceof Promise) && (result.issues || !later.length)) {
    return fromSchema(result, value);
  }

  async function ask(signal: AbortSignal): Promise<Verdict> {
    const outcome = result ?? runSchema();
    result = undefined;
    const verdict = fromSchema(await outcome, value);
    for (const [rule, given] of verdict.issue ? [] : later) {
      const issue = await rule.testLater?.(given, signal);
      if (issue) return failure(issue, given, rule);
    }
    return verdict;
  }
  return { pending: { question, ask } };
}

export function judge(field: Field): Verdict {
  const { node } = field;
  if (!field.active) return {};
  if (node.type === 'repeat') return node.rows.judge(node, field.scopes.length);
  if (!isControl(field)) return {};
  try {
    const { value, issue, pending } = field.reading;
    if (pending) return { pending };
    if (issue) return { issue };
    const verdict = value === undefined ? judgeEmpty(field) : judgeFilled(field, value);
    return field.scope.form.adapter?.review?.(field, verdict) ?? verdict;
  } catch (error) {
    return crashed(error);
  }
}
