import type { $ZodRawIssue, $ZodType } from 'zod/v4/core';
import { checkDefOf, defOf, issuesOfCheck, issuesOfType } from '../model/zod-internals.js';
import type { Check } from '../model/zod-internals.js';
import { writtenMessage } from './issues.js';

// A control refuses a blank or unreadable field before the schema sees it, and borrows the schema's
// message. That may be a function, so it is asked only then, and with the issue that zod raises.

/** zod may take what a control does not, as `z.url()` takes `ftp:`. The stand-in is for that. */
function messageOf(
  inst: object,
  raised: () => $ZodRawIssue[],
  standIn: object,
): string | undefined {
  try {
    const raw = raised().find((issue) => issue.inst === inst) ?? { ...standIn, inst };
    return writtenMessage(raw as $ZodRawIssue);
  } catch (error) {
    console.error(error);
    return undefined;
  }
}

/** The message that a built-in check was given, as it reads for this input. */
export function messageOfCheck(check: Check | undefined, input: unknown): string | undefined {
  const def = check && checkDefOf(check);
  if (!check || !def?.error) return undefined;
  const { format } = def as { format?: string };
  const standIn = { code: 'invalid_format', format, input };
  return messageOf(check, () => issuesOfCheck(check, input), standIn);
}

/** The message that a schema was given for its type, as it reads for this input. */
export function messageOfType(schema: $ZodType, input: unknown): string | undefined {
  const { error, type } = defOf(schema);
  const standIn = { code: 'invalid_type', expected: type, input };
  return error && messageOf(schema, () => issuesOfType(schema, input), standIn);
}
