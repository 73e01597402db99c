import { config, util } from 'zod/v4/core';
import type { $ZodIssue, $ZodRawIssue, $ZodType } from 'zod/v4/core';
import type { Issue } from '../i18n/issue.js';
import * as phrases from '../i18n/phrases.js';
import type { ControlNode } from '../model/control-node.js';
import type { PathIssue } from '../model/define-form.js';
import { checkDefOf, run } from '../model/zod-internals.js';
import type { Check, Parsed } from '../model/zod-internals.js';
import { rulesFor } from './limits.js';

/** Every message that the schema does not write itself comes out empty. */
const CONTEXT = { async: true, error: () => '' };

/** The field whose own schema was run. */
interface Checked {
  control: ControlNode | undefined;
  value: unknown;
}

/** Parses once. Only the messages that the schema writes itself are worded. */
export function parse(schema: $ZodType, value: unknown): Parsed | Promise<Parsed> {
  return run(schema, value, CONTEXT);
}

export function writtenMessage(raw: $ZodRawIssue): string | undefined {
  return util.finalizeIssue(raw, CONTEXT, config()).message || undefined;
}

function rowsIssue(raw: $ZodRawIssue): Issue | undefined {
  if (raw.code !== 'too_small' && raw.code !== 'too_big') return undefined;
  const count = Number(raw.code === 'too_small' ? raw.minimum : raw.maximum);
  const phrase = raw.code === 'too_small' ? phrases.minRows : phrases.maxRows;
  return { phrase, count, params: () => ({ min: count, max: count }) };
}

/** What our own rule says about the failed check. */
function ruleIssue(raw: $ZodRawIssue, field: Checked | undefined): Issue | undefined {
  const def = raw.inst && checkDefOf(raw.inst as Check);
  const { control } = field ?? {};
  const { input } = raw;
  // Our rules take dates and files as the control gives them.
  const needsField =
    input instanceof Date || def?.check === 'mime_type' || def?.check === 'max_size';
  if (!def || (needsField && !control?.limit && control?.shape !== 'files')) return undefined;
  const value = needsField ? field?.value : typeof input === 'bigint' ? Number(input) : input;
  const context = { control, lookup: () => ({ value: null, filled: false }) };
  return rulesFor(def, control?.kind)
    .map((rule) => rule.test?.(value, context))
    .find((issue) => issue);
}

function builtInIssue(raw: $ZodRawIssue, field: Checked | undefined): Issue | undefined {
  if (raw.code === 'custom') return undefined;
  if (raw.input == null) return { phrase: phrases.required };
  if (raw.code === 'invalid_format') {
    return {
      phrase: [phrases.email, phrases.url].find(([key]) => key === raw.format) ?? phrases.pattern,
    };
  }
  if (raw.code === 'invalid_type' && raw.expected === 'int') return { phrase: phrases.integer };
  return Array.isArray(raw.input) && !field ? rowsIssue(raw) : ruleIssue(raw, field);
}

/** The issues of the member of a union that the value was meant for. */
function intendedBranch(branches: readonly $ZodIssue[][]): readonly $ZodIssue[] {
  return branches.find((issues) => issues.every(({ code }) => code !== 'invalid_value')) ?? [];
}

/** A zod issue as ours, at its dotted path. A message written in the schema wins. */
export function translateIssue(raw: $ZodRawIssue, field?: Checked): PathIssue[] {
  const at = (inner: readonly PropertyKey[] = []): string | undefined =>
    [...(raw.path ?? []), ...inner].map(String).join('.') || undefined;
  const message = writtenMessage(raw);
  const inner = raw.code === 'invalid_union' && !message ? intendedBranch(raw.errors) : [];
  if (inner.length)
    return inner.map((it) => [at(it.path), { phrase: phrases.invalid, message: it.message }]);
  return [[at(), { phrase: phrases.invalid, ...builtInIssue(raw, field), message }]];
}
